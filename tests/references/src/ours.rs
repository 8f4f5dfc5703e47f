//! The tokens of the example lexers, written as the references write theirs.

use std::fmt::Debug;

use lexer_runtime::Lexer;

use crate::{go, javascript, python};

enum Class {
    /// Not compared.
    Exempt,
    /// Compared by its place among the other tokens.
    Inserted(&'static str),
    /// Compared by its span too.
    Text(&'static str),
}
use Class::{Exempt, Inserted, Text};

fn written<'s, Token>(text: &'s str, class: fn(Token, &str) -> Class) -> Vec<String>
where
    Token: Lexer<'s, Source = str, Extras = ()>,
{
    let tokens = Token::lexer(text).spanned();
    let tokens = tokens.filter_map(|(token, span)| {
        match token.map_or(Text("error"), |token| class(token, &text[span.clone()])) {
            Exempt => None,
            Inserted(class) => Some(class.to_owned()),
            Text(class) => Some(format!("{class} {} {}", span.start, span.end)),
        }
    });
    tokens.collect()
}

fn is_keyword(token: impl Debug) -> bool {
    format!("{token:?}").starts_with("Kw")
}

pub fn python(text: &str) -> Vec<String> {
    use python::Token::*;
    written(text, |token, _| match token {
        Comment | FStringText => Exempt,
        Newline => Inserted("newline"),
        Indent => Inserted("indent"),
        Dedent => Inserted("dedent"),
        Name => Text("name"),
        Integer | Float | Imaginary => Text("number"),
        String | Bytes => Text("string"),
        UnclosedString => Text("error"),
        _ if is_keyword(token) => Text("keyword"),
        _ => Text("mark"),
    })
}

pub fn go(text: &str) -> Vec<String> {
    use go::Token::*;
    written(text, |token, slice| match token {
        Comment => Exempt,
        Semicolon if slice != ";" => Inserted("semicolon"),
        Name => Text("name"),
        Integer | Float | Imaginary => Text("number"),
        Rune | String => Text("string"),
        _ if is_keyword(token) => Text("keyword"),
        _ => Text("mark"),
    })
}

pub fn javascript(text: &str) -> Vec<String> {
    use javascript::Token::*;
    written(text, |token, _| match token {
        TemplateText => Exempt,
        Number | BigInt => Text("number"),
        String => Text("string"),
        Regex => Text("regex"),
        Name | PrivateName => Text("name"),
        // Whether such a word is a keyword or a property's name is up to the parser.
        _ if is_keyword(token) => Text("name"),
        _ => Text("mark"),
    })
}
