//! Runs a token from its opener through its closer.
//!
//! Each search starts with the span on the opener. It lengthens the span, and gives the body's range.

use super::outcome::Outcome;
use super::state::{Note, State, Unaligned};
use crate::engine::closing_line::{first_later_line, ClosingLine};
use crate::engine::delimiter::{balance, closer_lacks, first_closer, first_unescaped_closer, suffix_end};
use crate::engine::delimiter::{CloserSearch, Progress};
use crate::engine::steps::count_step;
use crate::engine::table::{StateId, Table, DEAD};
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
    match balance(text, resume(lex, text, suffix)?, marks, lex.is_partial()) {
        Ok(end) => settle(lex, text, end - marks[0].len()..end, suffix),
        Err(progress) => Err(miss_closer(lex, text, progress, &marks[..1])),
    }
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
    let (input, from) = (Input { text, partial: lex.is_partial() }, resume(lex, text, suffix)?.at);
    let found = match escape {
        None => first_closer(text, from, pieces),
        Some(escape) => first_unescaped_closer(input, from, pieces, escape),
    };
    match found {
        Ok(end) => settle(lex, text, end - length_of(pieces)..end, suffix),
        Err(progress) => Err(miss_closer(lex, text, progress, pieces)),
    }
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
    let from = resume(lex, text, suffix)?.at;
    match line.find(Input { text, partial: lex.is_partial() }, lex.end, from) {
        Ok(closer) => {
            let between = settle(lex, text, closer, suffix)?;
            Ok(first_later_line(text, between.start)..between.end)
        }
        Err(progress) => {
            let note = Note::LineWaits(Unaligned::saturating(lex.end - lex.start));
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
    resume(lex, text, suffix)?;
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
    settle(lex, text, end..end, suffix)
}

/// What a search has stopped with, but with this token in place of the error for a missing closer.
#[inline(always)]
pub fn or_unclosed<Token, Error>(stop: Outcome<Token, Error>, token: Token) -> Outcome<Token, Error> {
    match stop {
        Outcome::Failed(LexErrorKind::UnterminatedToken) => Outcome::Token(token),
        _ => stop,
    }
}

/// Where the search for the closer goes on, unless the token still waits for the end of its suffix.
#[inline(always)]
fn resume<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    suffix: Option<&Table>,
) -> Result<Progress, Outcome<L, L::Error>>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let CloserSearch { start, entry, suffix_state, progress } = lex.memory.closer;
    if progress.depth > 0 && (start, entry as usize) == (lex.start, lex.context.entry()) {
        let state = StateId(suffix_state as usize);
        let Some(suffix) = suffix.filter(|_| state != DEAD) else { return Ok(progress) };
        let input = Input { text, partial: lex.is_partial() };
        if let Err(state) = suffix_end(suffix, input, progress.at, Some(state)) {
            return Err(wait_in_suffix(lex, text, state));
        }
        // The token is whole, so it can pay for one more search, which saves keeping the closer's place.
    }
    Ok(Progress { at: lex.end, depth: 1 })
}

/// Lengthens the span through the closer and the suffix.
#[inline(always)]
fn settle<'s, L>(lex: &mut Scanner<'s, L>, text: &[u8], closer: Span, suffix: Option<&Table>) -> Body<'s, L>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let input = Input { text, partial: lex.is_partial() };
    match suffix.map_or(Ok(closer.end), |suffix| suffix_end(suffix, input, closer.end, None)) {
        Ok(end) => Ok(core::mem::replace(&mut lex.end, end)..closer.start),
        Err(state) => Err(wait_in_suffix(lex, text, state)),
    }
}

#[inline(always)]
fn wait_in_suffix<'s, L>(lex: &mut Scanner<'s, L>, text: &[u8], state: StateId) -> Outcome<L, L::Error>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let note = Note::CloserWaits(Unaligned::saturating(lex.end - lex.start));
    let stop = run_out(lex, text, Progress { at: text.len(), depth: 1 }, note);
    lex.memory.closer.suffix_state = state.0 as u32;
    stop
}

/// The text has ended before the closer, which is given in pieces.
#[inline(always)]
fn miss_closer<'s, L>(
    lex: &mut Scanner<'s, L>,
    text: &[u8],
    progress: Progress,
    closer: &[&[u8]],
) -> Outcome<L, L::Error>
where
    L: Lexer<'s, State: State<Closer = CloserSearch>>,
{
    let lacking = if lex.is_partial() { closer_lacks(text, progress.at, closer) } else { 0 };
    let lacking = u16::try_from(lacking).unwrap_or(u16::MAX).to_le_bytes();
    let reread = Unaligned::saturating(lex.end - lex.start + length_of(closer));
    run_out(lex, text, progress, Note::CloserLacks(reread, lacking))
}

#[inline(always)]
fn length_of(pieces: &[&[u8]]) -> usize {
    pieces.iter().map(|piece| piece.len()).sum()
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
        lex.memory.closer = CloserSearch {
            start: lex.start,
            entry: lex.context.entry() as u32,
            suffix_state: DEAD.0 as u32,
            progress,
        };
        lex.note = note;
        Outcome::More
    } else {
        lex.end = text.len();
        Outcome::Failed(LexErrorKind::UnterminatedToken)
    }
}
