//! The answers about an enum and its tokens.

use lexer_inspect::{Configuration, File, Kind, Level, Lexer, Message, Rule, Token};
use serde_json::{json, Value};

use crate::text::Text;
use crate::Sample;

/// A Rust file, and what has come of one of its enums.
pub struct Source {
    text: Text,
    name: String,
    enums: Vec<String>,
    messages: Vec<Message>,
    pub lexer: Option<Lexer>,
}

impl Source {
    pub fn new(text: &str, name: &str) -> Self {
        let mut source =
            Source { text: Text::new(text), name: name.into(), enums: vec![], messages: vec![], lexer: None };
        // No feature is on.
        let mut configuration = Configuration::default();
        configuration.add_features([]);
        match File::parse(text, &configuration) {
            Ok(file) => source.compile(&file),
            Err(message) => source.messages.push(message),
        }
        source
    }

    fn compile(&mut self, file: &File) {
        let enums: Vec<_> = file.enums().iter().filter(|it| !it.is_off).collect();
        self.enums = enums.iter().map(|it| it.path.clone()).collect();
        self.messages = file.warnings().to_vec();
        if let Some(chosen) = enums.iter().find(|it| it.path == self.name).or(enums.first()) {
            let checked = chosen.compile();
            self.messages.extend(checked.messages);
            self.lexer = checked.lexer;
        } else {
            self.messages.push(Message {
                level: Level::Error,
                title: "there is no enum that derives `Lexer`".into(),
                span: 0..0,
                notes: vec!["help: write `#[derive(Lexer)]` above an enum".into()],
            });
        }
    }

    pub fn is_of(&self, text: &str, name: &str) -> bool {
        self.text.string == text && self.name == name
    }

    pub fn analysis(&self, sample: Option<&Sample>) -> Value {
        let problems: Value = self.messages.iter().map(|message| self.problem(message)).collect();
        let mut analysis = json!({ "enums": self.enums, "problems": problems });
        // `json!` would copy the tokens.
        analysis["lexer"] =
            self.lexer.as_ref().zip(sample).map(|(it, sample)| self.describe(it, sample)).into();
        analysis
    }

    fn problem(&self, Message { level, title, span, notes }: &Message) -> Value {
        // The library's help for a `#[cfg]` speaks of a command line, and the page has none.
        let notes =
            notes.iter().map(|it| if it.contains("`--cfg ") { "help: remove the condition" } else { it });
        json!({
            "severity": if *level == Level::Error { "error" } else { "warning" },
            "message": notes.fold(title.clone(), |message, note| message + "\n" + note),
            "from": self.text.offset(span.start),
            "to": self.text.offset(span.end),
        })
    }

    fn describe(&self, lexer: &Lexer, Sample { text, tokens }: &Sample) -> Value {
        let rule = |rule: &Rule| {
            json!({
                "name": rule.variant.as_deref().unwrap_or("skip"),
                "pattern": rule.pattern,
                "from": self.text.offset(rule.span.start),
                "to": self.text.offset(rule.span.end),
                "runsCode": rule.guess.is_some(),
            })
        };
        let others = [("skip", "skip"), ("error", "error")];
        let kinds = others.into_iter().chain(lexer.variants().iter().map(|name| (&**name, "variant")));
        let numbers = |token: &Token| {
            let kind = match token.kind {
                Kind::Skip => 0,
                Kind::Error(_) => 1,
                Kind::Variant(variant) => others.len() + variant,
            };
            [text.offset(token.span.start), text.offset(token.span.end), kind as u32]
        };
        let mut described = json!({
            "states": lexer.size().states,
            "rules": lexer.rules().iter().map(rule).collect::<Value>(),
            "kinds": kinds.map(|(name, role)| json!({ "name": name, "role": role })).collect::<Value>(),
        });
        described["tokens"] = tokens.iter().flat_map(numbers).collect();
        described
    }
}

pub fn explanation(lexer: &Lexer, text: &Text, token: &Token) -> Value {
    let why = lexer.why(text.string.as_bytes(), token);
    let matches = why
        .attempts
        .iter()
        .map(|it| json!({ "rule": it.rule, "to": text.offset(it.end), "outcome": it.outcome.to_string() }));
    json!({
        "rule": token.rule,
        "situation": why.situation,
        "reason": why.reasons.join(" "),
        "matches": matches.collect::<Value>(),
    })
}
