//! Runs a token from its opener through its closer.
//!
//! Each search starts with the span on the opener. It lengthens the span, and gives the body's range.

use super::outcome::Outcome;
use super::state::{Note, State, Unaligned};
use crate::engine::closing_line::{first_later_line, ClosingLine};
use crate::engine::delimiter::{balance, first_closer, first_unescaped_closer, suffix_end};
use crate::engine::delimiter::{CloserSearch, Progress};
use crate::engine::steps::count_step;
use crate::engine::table::Table;
use crate::engine::Input;
use crate::{LexErrorKind, Lexer, Scanner, Source, Span};

type Body<'s, L> = Result<Span, Outcome<L, <L as Lexer<'s>>::Error>>;

/// Through the closer that balances the opener. `marks` has the closer, the opener, and the escape if there is one.
#[inline(always)]
pub fn nested<'s, L, const MARKS: usize>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    marks: [&[u8]; MARKS],
    suffix: Option<&Table>,
) -> Body<'s, L>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let found = balance(text, resume(lex), marks, lex.is_partial());
    settle(lex, text, found, marks[0].len(), suffix)
}

/// Through the first place where the pieces follow each other, and that no escape hides.
#[inline(always)]
pub fn until<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    pieces: &[&[u8]],
    escape: Option<&[u8]>,
    suffix: Option<&Table>,
) -> Body<'s, L>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let (input, from) = (Input { text, partial: lex.is_partial() }, resume(lex).at);
    let found = match escape {
        None => first_closer(text, from, pieces),
        Some(escape) => first_unescaped_closer(input, from, pieces, escape),
    };
    settle(lex, text, found, pieces.iter().map(|piece| piece.len()).sum(), suffix)
}

/// Through the first later line that matches.
#[inline(always)]
pub fn until_line<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    line: ClosingLine<'_>,
    suffix: Option<&Table>,
) -> Body<'s, L>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    match line.find(Input { text, partial: lex.is_partial() }, lex.end, resume(lex).at) {
        Ok(closer) => {
            let between = settle(lex, text, Ok(closer.end), closer.len(), suffix)?;
            Ok(first_later_line(text, between.start)..between.end)
        }
        Err(progress) => {
            let note = Note::LineWaits(Unaligned::saturating(lex.span().len()));
            Err(run_out(lex, text, progress, note))
        }
    }
}

/// Through as many bytes as the decimal `digits` say.
#[inline(always)]
pub fn take<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    digits: &[u8],
    suffix: Option<&Table>,
) -> Body<'s, L>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    // No text is as long as a count that saturates.
    let mut end = digits.iter().fold(0_usize, |count, digit| {
        count_step!();
        count.saturating_mul(10).saturating_add(usize::from(digit & 0x0F))
    });
    end = end.saturating_add(lex.end);
    if end > text.len() {
        return Err(run_out(
            lex,
            text,
            Progress::default(),
            Note::Lacks(Unaligned::saturating(end - text.len())),
        ));
    }
    if !lex.source.is_boundary(end) {
        lex.end = (end..text.len()).find(|&end| lex.source.is_boundary(end)).unwrap_or(text.len());
        return Err(Outcome::Failed(LexErrorKind::InvalidValue));
    }
    settle(lex, text, Ok(end), 0, suffix)
}

/// What a search has stopped with, but with this token in place of the error for a missing closer.
#[inline(always)]
pub fn or_unclosed<Token, Error>(stop: Outcome<Token, Error>, token: Token) -> Outcome<Token, Error> {
    match stop {
        Outcome::Failed(LexErrorKind::UnterminatedToken) => Outcome::Token(token),
        _ => stop,
    }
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

/// Given the closer's end, takes the suffix too.
#[inline(always)]
fn settle<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    found: Result<usize, Progress>,
    closer_length: usize,
    suffix: Option<&Table>,
) -> Body<'s, L>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let (progress, suffix_length) = match found {
        Ok(end) => match suffix.map_or(Some(end), |suffix| suffix_end(suffix, text, end, lex.is_partial())) {
            Some(token_end) => return Ok(core::mem::replace(&mut lex.end, token_end)..end - closer_length),
            None => (Progress { at: end - closer_length, depth: 1 }, text.len() - end),
        },
        Err(progress) => (progress, 0),
    };
    let reread = lex.span().len() + closer_length + suffix_length;
    Err(run_out(lex, text, progress, Note::CloserWaits(Unaligned::saturating(reread))))
}

/// The text has ended too soon. The token waits if more may come, and else it takes all that is left.
#[inline(always)]
fn run_out<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    progress: Progress,
    note: Note,
) -> Outcome<L, L::Error>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    if lex.is_partial() {
        lex.memory.closer = CloserSearch { token: (lex.start, lex.context.entry()), progress };
        lex.note = note;
        Outcome::More
    } else {
        lex.end = text.len();
        Outcome::Failed(LexErrorKind::UnterminatedToken)
    }
}
