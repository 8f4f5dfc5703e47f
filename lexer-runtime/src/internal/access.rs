//! How generated code reaches into the scanner.

use core::marker::PhantomData;

use super::bytes::rarely;
use super::{
    Found, Machine, Note, Parts, Remembers, State, Table, Unaligned, MORE, UNEXPECTED, UNTERMINATED,
};
use crate::{LexErrorKind, Lexer, Scanner};

/// The offset of the next token.
#[inline(always)]
pub fn offset<'s, L: Lexer<'s>>(lex: &Scanner<'s, L>) -> usize {
    lex.end
}

#[inline(always)]
pub fn set_span<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, start: usize, end: usize) {
    lex.start = start;
    lex.end = end;
}

#[inline(always)]
pub fn is_partial<'s, L: Lexer<'s>>(lex: &Scanner<'s, L>) -> bool {
    lex.partial
}

/// Whether more input could come at `pos`. The rare half goes first, so that a token costs one test.
#[inline(always)]
pub fn ends_partial_text<'s, L: Lexer<'s>>(lex: &Scanner<'s, L>, text: &[u8], pos: usize) -> bool {
    pos >= text.len() && {
        rarely();
        lex.partial
    }
}

/// The automaton's entry for the current mode.
#[inline(always)]
pub fn entry<'s, L: Lexer<'s>>(lex: &Scanner<'s, L>) -> usize {
    lex.state.entry()
}

/// Whether an earlier scan failed on text that is still ahead, so that only the table stays linear.
#[inline(always)]
pub fn knows_doomed_states<'s, L, M, R: Remembers, C>(lex: &Scanner<'s, L>) -> bool
where
    L: Lexer<'s, State = Parts<M, R, C>>,
{
    lex.state.memory.is_active()
}

/// A lexer's table as a type, so that the driver is compiled with the table's shape known.
struct TableOf<'s, L>(PhantomData<fn(&'s ()) -> L>);

impl<'s, L: Lexer<'s>> Machine for TableOf<'s, L> {
    #[inline(always)]
    fn table(&self) -> &Table {
        L::__TABLE
    }
}

/// Scans one token by table, sets the span, and gives the action.
#[inline(always)]
pub fn scan_by_table<'s, L, M: State, R: Remembers, C>(lex: &mut Scanner<'s, L>, text: &[u8]) -> u32
where
    L: Lexer<'s, State = Parts<M, R, C>>,
{
    let (table, Parts { modes, memory, .. }) = (TableOf::<L>(PhantomData), &mut lex.state);
    let found = memory.scan(&table, text, lex.end, modes.entry(), lex.partial);
    record(lex, found)
}

/// The same out of line, for the rare tokens that direct code hands over.
#[inline(always)]
pub fn hand_over<'s, L, M: State, R: Remembers, C>(lex: &mut Scanner<'s, L>, text: &[u8]) -> u32
where
    L: Lexer<'s, State = Parts<M, R, C>>,
{
    #[cold]
    #[inline(never)]
    fn scan<'s, L: Lexer<'s>, R: Remembers>(
        memory: &mut R,
        text: &[u8],
        start: usize,
        entry: usize,
        partial: bool,
    ) -> Found {
        memory.scan(&TableOf::<L>(PhantomData), text, start, entry, partial)
    }

    // A copy, because a pointer into the scanner would keep all of it out of registers.
    let mut memory = lex.state.memory;
    let found = scan::<L, R>(&mut memory, text, lex.end, lex.state.modes.entry(), lex.partial);
    lex.state.memory = memory;
    record(lex, found)
}

#[inline(always)]
fn record<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, found: Found) -> u32 {
    let start = lex.end;
    if found.action == MORE {
        lex.note = Note::AutomatonWaits(Unaligned(found.end as u32));
        set_span(lex, start, start);
    } else {
        set_span(lex, start, found.end);
    }
    found.action
}

/// What `lex` returns for the driver's own actions.
#[inline(always)]
pub fn no_token<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, action: u32) -> Option<Result<L, L::Error>> {
    let kind = match action {
        UNEXPECTED => LexErrorKind::UnexpectedInput,
        UNTERMINATED => LexErrorKind::UnterminatedToken,
        _ => return None,
    };
    Some(Err(super::default_error(lex, kind)))
}
