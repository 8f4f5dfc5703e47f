//! Runs a token from its opener through its closer.

use super::outcome::Outcome;
use super::state::{Note, State, Unaligned};
use crate::engine::delimiter::{balance, first_closer, suffix_end, CloserSearch, Progress};
use crate::engine::table::Table;
use crate::{LexErrorKind, Lexer, Scanner};

/// Lengthens the span, which is on an opener, through the closer that balances it.
#[inline(always)]
pub fn nested<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    open: &[u8],
    close: &[u8],
    suffix: Option<&Table>,
) -> Result<(), Outcome<L, L::Error>>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let found = balance(text, resume(lex), open, close, lex.is_partial());
    settle(lex, text, found, close.len(), suffix)
}

/// Lengthens the span, which is on an opener, through the first place where the pieces follow each other.
#[inline(always)]
pub fn until<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    pieces: &[&[u8]],
    suffix: Option<&Table>,
) -> Result<(), Outcome<L, L::Error>>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let found = first_closer(text, resume(lex).at, pieces);
    settle(lex, text, found, pieces.iter().map(|piece| piece.len()).sum(), suffix)
}

#[inline(always)]
fn resume<'s, L>(lex: &Scanner<'s, L>) -> Progress
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let closer = &lex.memory.closer;
    if closer.progress.depth > 0 && closer.token == (lex.start, lex.context.entry()) {
        closer.progress
    } else {
        Progress { at: lex.end, depth: 1 }
    }
}

#[inline(always)]
fn settle<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    found: Result<usize, Progress>,
    closer_length: usize,
    suffix: Option<&Table>,
) -> Result<(), Outcome<L, L::Error>>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let mut reread = lex.span().len() + closer_length;
    let found = match (found, suffix) {
        (Ok(end), Some(suffix)) => suffix_end(suffix, text, end, lex.is_partial()).ok_or_else(|| {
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
        Err(progress) if lex.is_partial() => {
            lex.memory.closer = CloserSearch { token: (lex.start, lex.context.entry()), progress };
            lex.note = Note::CloserWaits(Unaligned::saturating(reread));
            Err(Outcome::More)
        }
        Err(_) => {
            lex.end = text.len();
            Err(Outcome::Failed(LexErrorKind::UnterminatedToken))
        }
    }
}
