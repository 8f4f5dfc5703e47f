//! Answers the page's questions with `lexer-inspect`. `../src/protocol.ts` has the shape of both.

mod analysis;
mod exports;
mod picture;
mod steps;
mod text;

use lexer_inspect::{Lexer, Token};
use serde_json::Value;

use analysis::Source;
use picture::Drawing;
use text::Text;

/// Each question holds all that its answer depends on. This keeps what the next one may need again.
#[derive(Default)]
struct Session {
    source: Option<Source>,
    sample: Option<Sample>,
    drawing: Option<Drawing>,
}

/// A text and its tokens.
struct Sample {
    text: Text,
    tokens: Vec<Token>,
}

impl Session {
    fn answer(&mut self, question: &Value) -> Value {
        let [source, name, text] =
            ["source", "name", "text"].map(|key| question["work"][key].as_str().unwrap_or_default());
        if self.source.as_ref().is_some_and(|it| !it.is_of(source, name)) {
            *self = Session::default();
            // Otherwise proc-macro2 would keep every version of the source.
            proc_macro2::extra::invalidate_current_thread_spans();
        }
        let source = self.source.get_or_insert_with(|| Source::new(source, name));
        let Some(lexer) = &source.lexer else { return source.analysis(None) };

        self.sample.take_if(|it| it.text.string != text);
        let sample = self.sample.get_or_insert_with(|| Sample::new(lexer, text));
        let token = || &sample.tokens[index(&question["token"])];
        match question["kind"].as_str() {
            Some("analyse") => source.analysis(Some(sample)),
            Some("explain") => analysis::explanation(lexer, &sample.text, token()),
            kind => {
                let Value::Array(rules) = &question["drawing"]["rules"] else {
                    panic!("the page names rules")
                };
                let rules: Vec<usize> = rules.iter().map(index).collect();
                self.drawing.take_if(|it| it.rules != rules);
                let drawing = self.drawing.get_or_insert_with(|| Drawing::new(lexer, rules));
                let stage = picture::stage(&question["drawing"]["stage"]);
                match (kind, stage) {
                    (Some("trace"), _) => steps::steps(lexer, drawing, stage, &sample.text, token()),
                    (_, Some(stage)) => drawing.picture(stage),
                    (_, None) => picture::code(lexer),
                }
            }
        }
    }
}

impl Sample {
    fn new(lexer: &Lexer, text: &str) -> Self {
        Sample { text: Text::new(text), tokens: lexer.tokens(text).collect() }
    }
}

fn index(value: &Value) -> usize {
    value.as_u64().expect("the page sends a number") as usize
}
