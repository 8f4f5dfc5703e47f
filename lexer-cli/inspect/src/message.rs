//! Errors and warnings, with their places in the file.

use std::ops::Range;

use lexer_codegen::{Diagnostic, InPattern};

use crate::source::{literal, Text};

/// An error or a warning. Its text can hold whatever the file does, so escape it where you show it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// Whether it keeps the lexer from being built.
    pub level: Level,
    /// What is wrong, in one line.
    pub title: String,
    /// The bytes at fault in the file. For a mistake in a regex, they lie inside the literal.
    pub span: Range<usize>,
    /// The lines that follow, such as `help: ..`.
    pub notes: Vec<String>,
}

/// How serious a [`Message`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// There is no lexer.
    Error,
    /// There is one, but it may not be what was meant.
    Warning,
}

impl Message {
    pub(crate) fn error(span: Range<usize>, [title, help]: [String; 2]) -> Self {
        Message { level: Level::Error, title, span, notes: vec![help] }
    }

    /// A diagnostic that has no place in the file gets the `fallback`.
    pub(crate) fn of_derive(diagnostic: &Diagnostic, text: &Text, fallback: &Range<usize>) -> Self {
        let [first, last] = diagnostic.spans.map(|span| span.byte_range());
        let mut span = first.start..last.end.max(first.end);
        let mut notes = diagnostic.notes.clone();
        if let Some(InPattern { regex: Some(regex), error }) = &diagnostic.in_pattern {
            match literal::locate(text.slice(first.clone()), regex, &error.span) {
                Some(inside) => span = first.start + inside.start..first.start + inside.end,
                // The derive draws the carets under a copy of the regex.
                None => notes = diagnostic.to_string().lines().skip(1).map(String::from).collect(),
            }
        }
        let span = if first.is_empty() { fallback.clone() } else { text.in_file(span) };
        let level =
            if diagnostic.level == lexer_codegen::Level::Error { Level::Error } else { Level::Warning };
        Message { level, title: diagnostic.title.clone(), span, notes }
    }
}
