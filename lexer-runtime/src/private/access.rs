//! How generated code reaches into the scanner and the driver.

use core::marker::PhantomData;

use super::default_error::default_error;
use super::state::{Note, State, Unaligned};
use crate::engine::bytes::rarely;
use crate::engine::driver::{Found, Scan, MORE, UNEXPECTED, UNTERMINATED};
use crate::engine::memory::Remembers;
use crate::engine::steps::count_step;
use crate::engine::table::{HasTable, StateId, Table, DEAD};
use crate::engine::Input;
use crate::{LexErrorKind, Lexer, Scanner, Source};

/// The source. Unlike a callback's call of the scanner's method, this does not count as having seen all of it.
#[inline(always)]
pub fn source<'s, L: Lexer<'s>>(lex: &Scanner<'s, L>) -> &'s L::Source {
    lex.source
}

/// Scans for the next match, and puts the span on it.
#[inline(always)]
pub fn scan<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, text: &[u8]) -> Found {
    let found =
        L::State::scan_inline(text, lex.is_partial(), lex.end, lex.context.entry(), &mut lex.memory.scans);
    (lex.start, lex.end) = (found.start, found.end);
    found
}

/// Whether more input could come at `pos`. The rare half goes first, so that a token costs one test.
#[inline(always)]
pub fn ends_partial_text(input: Input<'_>, pos: usize) -> bool {
    // Direct code asks once for each token, whose first byte it has read without a call.
    count_step!();
    pos >= input.text.len() && {
        rarely();
        input.partial
    }
}

/// Whether the entry's bit is set.
#[inline(always)]
pub fn is_among(entry: usize, entries: u64) -> bool {
    entries >> (entry % 64) & 1 != 0
}

/// A lexer's table as a type, so that the driver is compiled with the table's shape known.
struct TableOf<S>(PhantomData<S>);

impl<S: State> HasTable for TableOf<S> {
    #[inline(always)]
    fn table(&self) -> &Table {
        S::TABLE
    }
}

/// Scans one match by table.
#[inline(always)]
pub fn drive<S: State>(input: Input<'_>, start: usize, entry: usize, memory: &mut S::Scans) -> Scan {
    memory.drive(&TableOf::<S>(PhantomData), input, start, entry)
}

/// The same out of line, for direct code that hands over only rare tokens.
#[inline(always)]
pub fn hand_over<S: State>(input: Input<'_>, start: usize, entry: usize, memory: &mut S::Scans) -> Found {
    rarely();
    hand_over_often::<S>(input, start, entry, memory)
}

/// The same for direct code that has only some of the states.
#[inline(always)]
pub fn hand_over_often<S: State>(
    input: Input<'_>,
    start: usize,
    entry: usize,
    memory: &mut S::Scans,
) -> Found {
    // Two words come back in registers. A result in memory would be stored for the other tokens too.
    #[inline(never)]
    fn scan<S: State>(
        text: &[u8],
        partial: bool,
        start: usize,
        entry: usize,
        memory: &mut S::Scans,
    ) -> (u64, usize) {
        let Found { action, end, waiting, .. } =
            drive::<S>(Input { text, partial }, start, entry, memory).found;
        (u64::from(action) | (waiting.0 as u64) << 32, end)
    }

    // A copy, because a pointer into the scanner would keep all of it out of registers.
    let mut copy = *memory;
    let (packed, end) = scan::<S>(input.text, input.partial, start, entry, &mut copy);
    *memory = copy;
    Found { action: packed as u32, start, end, waiting: StateId((packed >> 32) as usize) }
}

/// Calls the one copy of all the direct code. If the program has a single call, the compiler inlines it.
#[inline(always)]
pub fn scan_whole<S: State>(input: Input<'_>, start: usize, entry: usize, memory: &mut S::Scans) -> Found {
    let mut copy = *memory;
    let Found { action, start, end, waiting } = S::scan(input.text, input.partial, start, entry, &mut copy);
    *memory = copy;
    // A new value, so that the common tokens need not go through the memory that this one came in.
    Found { action, start, end, waiting: if input.partial { waiting } else { DEAD } }
}

/// What `lex` returns for the driver's own actions.
#[inline(always)]
pub fn no_token<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, found: Found) -> Option<Result<L, L::Error>> {
    let kind = match found.action {
        UNEXPECTED => LexErrorKind::UnexpectedInput,
        UNTERMINATED => LexErrorKind::UnterminatedToken,
        action => {
            if action == MORE {
                lex.note = Note::AutomatonWaits(Unaligned(found.waiting.0 as u32));
            }
            return None;
        }
    };
    Some(Err(default_error(lex, kind)))
}

/// The text of a group, unless it is absent.
#[inline(always)]
pub fn group<'s, L: Lexer<'s>>(
    lex: &Scanner<'s, L>,
    start: usize,
    end: usize,
) -> Option<<L::Source as Source>::Slice<'s>> {
    lex.source.slice(start..end)
}

/// The bytes of a group; none if it is absent.
#[inline]
pub fn group_bytes(text: &[u8], start: usize, end: usize) -> &[u8] {
    text.get(start..end).unwrap_or_default()
}
