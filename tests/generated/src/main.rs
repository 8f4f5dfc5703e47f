//! Lexes a file with a generated lexer, and prints the tokens as `cargo lexer tokenize --json` does.

use std::fmt::Debug;

use generated::{python, rust, token};
use lexer_runtime::Lexer;

fn print<'s, Token: Lexer<'s, Source = str, Extras: Default> + Debug>(text: &'s str) {
    for (token, span) in Token::lexer(text).spanned() {
        let name = token.map_or("error".into(), |token| format!("{token:?}"));
        let kind = name.split(['(', ' ']).next().unwrap();
        println!(r#"{{"kind":"{kind}","start":{},"end":{}}}"#, span.start, span.end);
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let text = std::fs::read_to_string(&arguments[2]).unwrap();
    match arguments[1].as_str() {
        "token" => print::<token::Token>(&text),
        "python" => print::<python::Token>(&text),
        "rust" => print::<rust::Token>(&text),
        other => panic!("there is no lexer `{other}`"),
    }
}
