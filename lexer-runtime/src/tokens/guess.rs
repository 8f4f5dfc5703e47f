//! Guesses a place where lexing can start as at the beginning of a text.

use super::bound::{Text, Tokenizable};
use super::chunk::Sizes;
use super::chunker::Chunker;
use super::code::Kinds;
use crate::Source;

/// How far to look for the start of a line.
const SEARCH: usize = 32 << 10;

/// How many bytes to lex from each candidate.
const TRIAL: usize = 2 << 10;

/// How many candidates of each sort to try.
const TRIES: usize = 6;

/// A place at `offset` or soon after it. The best is a line without indentation, where stacks tend to be empty.
/// A start inside a string turns strings inside out, which tends to give errors.
pub(super) fn guess<Token: Tokenizable<Extras: Default>>(
    text: &Token::Source,
    offset: usize,
    most: usize,
) -> usize {
    let (bytes, end) = (text.as_ref(), text.len().min(offset.saturating_add(most.min(SEARCH))));
    let lines = (offset.max(1)..end).filter(|&at| bytes[at - 1] == b'\n' && text.is_boundary(at));
    let unindented = lines.clone().filter(|&at| !bytes[at].is_ascii_whitespace());
    let anywhere = (offset..end).step_by(5).map(|at| text.find_boundary(at));
    let mut best = (usize::MAX, text.find_boundary(offset));
    for candidate in unindented.take(TRIES).chain(lines.take(TRIES)).chain(anywhere.take(TRIES)) {
        let errors = errors_from::<Token>(text.up_to(candidate.saturating_add(TRIAL)), candidate);
        if errors < best.0 {
            best = (errors, candidate);
        }
        if errors == 0 {
            break;
        }
    }
    best.1
}

/// The last token does not count, since the text is cut off.
fn errors_from<Token: Tokenizable<Extras: Default>>(text: &Token::Source, offset: usize) -> usize {
    let chunk = Chunker::<Token>::starting_at(text, offset, Sizes { slots: 200, ..Sizes::USUAL }).fill();
    let codes = chunk.run(0, chunk.origin).codes;
    codes.iter().rev().skip(1).filter(|&&code| Token::State::decode(code).is_err()).count()
}
