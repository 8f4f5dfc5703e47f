//! Errors and warnings as rustc shows them.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use lexer_inspect::text::escape::{self, Escaped};
use lexer_inspect::Message;

use crate::terminal::printable;

pub fn render(message: &Message, path: &str, source: &str, is_coloured: bool) -> String {
    let level = match message.level {
        lexer_inspect::Level::Error => Level::ERROR,
        lexer_inspect::Level::Warning => Level::WARNING,
    };
    let snippet = Snippet::source(source)
        .path(Escaped(path).to_string())
        .annotation(AnnotationKind::Primary.span(message.span.clone()));
    let notes = message.notes.iter().map(|note| match note.split_once(": ") {
        Some(("help", text)) => Level::HELP.message(printable(text)),
        Some(("note", text)) => Level::NOTE.message(printable(text)),
        _ => Level::NOTE.no_name().message(printable(note.strip_prefix("    ").unwrap_or(note))),
    });
    let report = level.primary_title(printable(&message.title)).element(snippet).elements(notes);
    let renderer = if is_coloured { Renderer::styled() } else { Renderer::plain() };
    // The renderer replaces only some of the harmful characters in the source, and all of those in ASCII.
    let harmless = |it: char| {
        if it.is_ascii() || escape::character(it).eq([it]) {
            it
        } else {
            char::REPLACEMENT_CHARACTER
        }
    };
    renderer.render(&[report]).chars().map(harmless).chain(['\n']).collect()
}
