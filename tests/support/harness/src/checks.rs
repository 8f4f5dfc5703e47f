//! Each check panics if a lexer disagrees with what it gives for the whole text.

use crate::{Cursor, Seen, Subject};

/// Two vectors.
const PADDING: usize = 32;

/// The tokens of a whole text.
pub fn lex(subject: &Subject, text: &[u8]) -> Vec<Seen> {
    // A lexer that read past either end would find more of the same, and take it.
    let padding = |byte: Option<&u8>| [*byte.unwrap_or(&b' '); PADDING];
    let padded = [&padding(text.first()), text, &padding(text.last())].concat();
    let mut cursor = (subject.start)(&padded[PADDING..][..text.len()], false);
    assert_eq!(cursor.span(), 0..0, "the span before the first token");
    let tokens = drain(&mut *cursor, text);
    assert_eq!(cursor.span(), text.len()..text.len(), "the span after the last token");
    assert_eq!(cursor.advance(), None, "the end repeats");
    tokens
}

/// The tokens that a partial scanner gives, and where it stops.
pub fn lex_partial(subject: &Subject, text: &[u8]) -> (Vec<Seen>, usize) {
    let mut cursor = (subject.start)(text, true);
    let tokens = drain(&mut *cursor, text);
    assert!(cursor.span().is_empty(), "a partial scanner stops with an empty span");
    (tokens, cursor.span().end)
}

/// More tokens than any lexer gives for the text, empty ones included.
pub(crate) fn too_many(text: &[u8]) -> usize {
    32 * (text.len() + 1)
}

fn drain(cursor: &mut dyn Cursor, text: &[u8]) -> Vec<Seen> {
    let tokens: Vec<_> = std::iter::from_fn(|| cursor.advance()).take(too_many(text)).collect();
    assert!(tokens.len() < too_many(text), "the lexer does not advance: {tokens:?}");
    tokens
}

/// On every prefix a partial scanner gives the first tokens of the whole text, and stops at a
/// place from which the others follow.
pub fn check_prefixes(subject: &Subject, text: &[u8], whole: &[Seen]) {
    for end in (0..=text.len()).filter(|&end| is_boundary(subject, text, end)) {
        let (tokens, stop) = lex_partial(subject, &text[..end]);
        assert!(
            whole.starts_with(&tokens),
            "the first {end} bytes give {tokens:?}, not the start of {whole:?}"
        );
        assert!(tokens.last().is_none_or(|last| last.span.end <= stop), "{end} bytes: stops at {stop}");
        if !subject.has_state {
            let mut cursor = (subject.start)(text, false);
            cursor.seek(stop);
            let (next, expected) = (cursor.advance(), whole.get(tokens.len()));
            assert_eq!(next.as_ref().map(place), expected.map(place), "{end} bytes: going on from {stop}");
        }
    }
}

/// `peek` foretells `next`, and `seek` to the start of any token, in any order, gives that token.
pub fn check_moving_about(subject: &Subject, text: &[u8], whole: &[Seen]) {
    let mut cursor = (subject.start)(text, false);
    for token in whole {
        assert_eq!(cursor.peek().as_ref(), Some(&token.what), "peek before {token}");
        assert_eq!(cursor.advance().as_ref(), Some(token), "next after peek");
    }
    assert_eq!(cursor.peek(), None, "peek at the end");
    if !subject.has_state {
        for token in whole.iter().rev().chain(whole.iter().step_by(3)) {
            cursor.seek(token.span.start);
            assert_eq!(cursor.advance().as_ref().map(place), Some(place(token)), "next after seek");
        }
    }
}

/// All but the count of calls.
fn place(token: &Seen) -> (&str, usize, usize) {
    (&token.what, token.span.start, token.span.end)
}

fn is_boundary(subject: &Subject, text: &[u8], offset: usize) -> bool {
    subject.bytes || text.get(offset).is_none_or(|byte| byte & 0xC0 != 0x80)
}
