//! Runs a token from its opener through its closer.

use super::block::{run, ByteRange, ByteSet};
use super::needle::Needle;
use super::steps::count_step;
use super::table::DEAD;
use super::{Note, Outcome, Parts, State, Table, Unaligned};
use crate::{LexErrorKind, Lexer, Scanner};

/// The last search that ran out of text on a partial scanner, so that it can go on from there.
#[derive(Clone, Copy, Default)]
pub struct CloserSearch {
    /// The token's start and the mode's entry, which together fix the opener.
    token: (usize, usize),
    progress: Progress,
}

/// No delimiter that starts before `at` is left to count. A `depth` of 0 means no search.
#[derive(Clone, Copy, Default)]
struct Progress {
    at: usize,
    depth: usize,
}

impl State for CloserSearch {
    fn rebase(&mut self, dropped: usize) {
        let CloserSearch { token: (start, entry), progress } = *self;
        *self = start.checked_sub(dropped).map_or_else(Self::default, |start| CloserSearch {
            token: (start, entry),
            progress: Progress { at: progress.at.saturating_sub(dropped), ..progress },
        });
    }
}

/// Lengthens the span, which is on an opener, through the closer that balances it.
#[inline(always)]
pub fn nested<'s, L, M: State, R>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    open: &[u8],
    close: &[u8],
    suffix: Option<&Table>,
) -> Result<(), Outcome<L, L::Error>>
where
    L: Lexer<'s, State = Parts<M, R, CloserSearch>>,
{
    let found = balance(text, resume(lex), open, close, lex.partial);
    settle(lex, text, found, close.len(), suffix)
}

/// Lengthens the span, which is on an opener, through the first place where the pieces follow each other.
#[inline(always)]
pub fn until<'s, L, M: State, R>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    pieces: &[&[u8]],
    suffix: Option<&Table>,
) -> Result<(), Outcome<L, L::Error>>
where
    L: Lexer<'s, State = Parts<M, R, CloserSearch>>,
{
    let (closer, from) = (Needle::new(pieces), resume(lex).at);
    let found = match closer.find(text, from) {
        Some(at) => Ok(at + closer.len()),
        None => Err(Progress { at: from.max((text.len() + 1).saturating_sub(closer.len())), depth: 1 }),
    };
    settle(lex, text, found, closer.len(), suffix)
}

#[inline(always)]
fn resume<'s, L, M: State, R>(lex: &Scanner<'s, L>) -> Progress
where
    L: Lexer<'s, State = Parts<M, R, CloserSearch>>,
{
    let Parts { modes, closer, .. } = &lex.state;
    if closer.progress.depth > 0 && closer.token == (lex.start, modes.entry()) {
        closer.progress
    } else {
        Progress { at: lex.end, depth: 1 }
    }
}

#[inline(always)]
fn settle<'s, L, M: State, R>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    found: Result<usize, Progress>,
    closer_length: usize,
    suffix: Option<&Table>,
) -> Result<(), Outcome<L, L::Error>>
where
    L: Lexer<'s, State = Parts<M, R, CloserSearch>>,
{
    let mut reread = lex.span().len() + closer_length;
    let found = match (found, suffix) {
        (Ok(end), Some(suffix)) => suffix_end(suffix, text, end, lex.partial).ok_or_else(|| {
            reread += text.len() - end;
            Progress { at: end - closer_length, depth: 1 }
        }),
        _ => found,
    };
    match found {
        Ok(end) => {
            lex.end = end;
            Ok(())
        }
        Err(progress) if lex.partial => {
            lex.state.closer = CloserSearch { token: (lex.start, lex.state.modes.entry()), progress };
            lex.note = Note::CloserWaits(Unaligned(u32::try_from(reread).unwrap_or(u32::MAX)));
            Err(Outcome::More)
        }
        Err(_) => {
            lex.end = text.len();
            Err(Outcome::Failed(LexErrorKind::UnterminatedToken))
        }
    }
}

/// Where a suffix that starts at `pos` ends, unless more text could lengthen it.
#[inline(never)]
fn suffix_end(suffix: &Table, text: &[u8], mut pos: usize, partial: bool) -> Option<usize> {
    let mut state = suffix.start(0, text, pos);
    while pos < text.len() {
        let (class, width) = suffix.classes.at(text, pos);
        state = suffix.follow(suffix.row(state), class);
        if state == DEAD {
            return Some(pos);
        }
        pos += width;
    }
    (!partial || suffix.is_final(state)).then_some(pos)
}

/// The end of the closer that brings the depth to 0, or else how far the search got.
#[inline]
fn balance(text: &[u8], from: Progress, open: &[u8], close: &[u8], partial: bool) -> Result<usize, Progress> {
    let Progress { mut at, mut depth } = from;
    let (Some(&opens), Some(&closes)) = (open.first(), close.first()) else { return Ok(at) };
    let plain = ByteSet { ranges: [ByteRange(0, opens, opens), ByteRange(0, closes, closes)], negated: true };
    loop {
        at = run(text, at, &plain);
        count_step!();
        let rest = &text[at..];
        let may_become = |delimiter: &[u8]| partial && delimiter.starts_with(rest);
        if rest.starts_with(close) {
            (at, depth) = (at + close.len(), depth - 1);
            if depth == 0 {
                return Ok(at);
            }
        } else if rest.starts_with(open) && !may_become(close) {
            (at, depth) = (at + open.len(), depth + 1);
        } else if rest.is_empty() || may_become(close) || may_become(open) {
            return Err(Progress { at, depth });
        } else {
            at += 1;
        }
    }
}
