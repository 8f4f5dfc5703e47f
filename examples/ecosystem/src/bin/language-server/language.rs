//! All that the server knows about Python. To serve another language, replace this file.

#[path = "../../../../languages/python.rs"]
mod python;

pub use python::{Kind, Token};

use crate::highlights::Style;

/// How to colour a token, if at all.
pub fn style(kind: Kind) -> Option<Style> {
    // Kinds are ordered as the variants are written.
    Some(match kind {
        _ if (Kind::KwFalse..=Kind::KwYield).contains(&kind) => Style::Keyword,
        _ if (Kind::String..=Kind::FStringEnd).contains(&kind) => Style::String,
        _ if (Kind::Arrow..=Kind::ShrEq).contains(&kind) => Style::Operator,
        Kind::Integer | Kind::Float | Kind::Imaginary => Style::Number,
        Kind::Name => Style::Variable,
        Kind::Comment => Style::Comment,
        _ => return None,
    })
}

/// The message for a token that stands for a mistake. The lexer's own errors are reported anyway.
pub fn mistake(kind: Kind) -> Option<&'static str> {
    (kind == Kind::UnclosedString).then_some("unclosed string")
}
