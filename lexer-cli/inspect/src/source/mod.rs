//! From the text of a Rust file to the enums in it that derive `Lexer`.

mod configure;
pub(crate) mod literal;
mod names;
mod search;
mod text;
pub(crate) mod tokens;

use std::ops::Range;
use std::rc::Rc;

use proc_macro2::{LexError, TokenStream, TokenTree};

use crate::{Configuration, Message};
use configure::Configured;
pub(crate) use names::Names;
use search::{Scope, Search};
pub(crate) use text::Text;

/// Parsers recurse into brackets, so a file that nests deeper could overflow the stack.
const MAX_NESTING: usize = 128;

/// A Rust file.
pub struct File {
    enums: Vec<Enum>,
    warnings: Vec<Message>,
    pub(crate) text: Rc<Text>,
    names: Rc<Names>,
}

/// An enum that derives `Lexer`. [`compile`](Self::compile) makes the lexer.
pub struct Enum {
    /// Its name.
    pub name: String,
    /// Its name after those of the modules and functions round it, such as `syntax::Token`.
    pub path: String,
    /// Where its name is in the file.
    pub span: Range<usize>,
    /// Whether the configuration is known to leave it out of the program.
    pub is_off: bool,
    /// From its attributes to its last brace, in the clean text.
    pub(crate) item: Range<usize>,
    pub(crate) configured: Configured,
    pub(crate) text: Rc<Text>,
    pub(crate) names: Rc<Names>,
}

impl File {
    /// Fails only if the text does not consist of Rust's tokens, in balanced brackets.
    pub fn parse(source: &str, configuration: &Configuration) -> Result<Self, Message> {
        let text = Text::new(source);
        let shebang = text.shebang();
        let rust = " ".repeat(shebang) + &text.clean[shebang..];
        let stream: TokenStream = rust.parse().map_err(|error| unreadable(&text, &error))?;
        check_nesting(&stream, &text)?;

        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let mut names = Names::default();
        names.collect(&tokens, false);
        let mut file =
            File { enums: Vec::new(), warnings: Vec::new(), text: text.into(), names: names.into() };
        Search { file: &mut file, configuration }.items(&tokens, Scope::default());
        Ok(file)
    }

    /// Its enums that derive `Lexer`, in order.
    pub fn enums(&self) -> &[Enum] {
        &self.enums
    }

    /// What kept other enums from being among those.
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }
}

fn unreadable(text: &Text, error: &LexError) -> Message {
    let start = error.span().byte_range().start;
    let rest = text.slice(start..text.clean.len());
    let first = rest.chars().next().unwrap_or_default();
    let words = match first {
        '(' | '[' | '{' => ["this bracket is never closed", "help: add the bracket that closes it"],
        ')' | ']' | '}' => [
            "this bracket closes nothing, or another kind of bracket",
            "help: look for a missing one before it",
        ],
        _ if rest.starts_with("/*") => ["this comment is never closed", "help: end it with `*/`"],
        _ if rest.trim_start_matches(['b', 'r', '#']).starts_with('"') => [
            "this string is never closed, or has an escape that Rust does not know",
            r#"help: a raw string, such as r"\d+", keeps its backslashes for the regex"#,
        ],
        _ => ["this is not a token of Rust", "help: the file must be Rust source code"],
    };
    Message::error(text.in_file(start..start + first.len_utf8()), words.map(String::from))
}

fn check_nesting(stream: &TokenStream, text: &Text) -> Result<(), Message> {
    let mut open = vec![stream.clone().into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if open.len() > MAX_NESTING => {
                let words = [
                    format!("brackets nest more than {MAX_NESTING} deep here"),
                    "help: move the lexer to a file of its own".into(),
                ];
                return Err(Message::error(text.in_file(group.span_open().byte_range()), words));
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    Ok(())
}
