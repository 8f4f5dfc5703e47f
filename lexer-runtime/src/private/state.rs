//! What a scanner holds for generated code.

use core::any::Any;
use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::context::{Empties, LastToken, Layout, Modes};
use crate::engine::driver::Found;
use crate::engine::memory::{Cache, Remembers};
use crate::engine::table::Table;
use crate::engine::Input;
use crate::tokens::witness::Witness;
use crate::LexErrorKind;

/// What a part of a scanner has to be, so that generic code can send, share and pin the scanner.
pub trait Plain: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

/// One lexer's automaton, and the parts that its scanner needs. A part that it does not use is `()`.
pub trait State: Plain + Sized {
    type Modes: Modes + Plain;
    type LastToken: LastToken + Plain;
    type Layout: Layout + Plain;
    type Empties: Empties + Plain;

    type Scans: Remembers + Plain;
    type Closer: Cache + Plain;
    type Witness: Witness + Plain;

    const TABLE: &'static Table = &Table::EMPTY;

    /// Whether the lexer has `kind = ..`, and so notes the cause of each error.
    const HAS_KINDS: bool = false;

    /// The first match from `offset` on. It may pass over skips that do nothing else.
    ///
    /// This runs no code of the user's, and changes nothing but the cache. It takes the parts of an
    /// [`Input`], which as a whole would be passed in memory.
    #[inline(always)]
    fn scan(text: &[u8], partial: bool, offset: usize, entry: usize, memory: &mut Self::Scans) -> Found {
        super::access::drive::<Self>(Input { text, partial }, offset, entry, memory).found
    }

    /// The same, in a form that is small enough to copy into every caller.
    #[inline(always)]
    fn scan_inline(
        text: &[u8],
        partial: bool,
        offset: usize,
        entry: usize,
        memory: &mut Self::Scans,
    ) -> Found {
        Self::scan(text, partial, offset, entry, memory)
    }
}

/// For a lexer that is written by hand.
impl State for () {
    type Modes = ();
    type LastToken = ();
    type Layout = ();
    type Empties = ();
    type Scans = ();
    type Closer = ();
    type Witness = ();
}

/// What a scanner remembers about its text. Unlike its context, this never changes a token.
pub(crate) struct Memory<S: State> {
    pub scans: S::Scans,
    pub closer: S::Closer,
}

impl<S: State> Memory<S> {
    /// The same memory if `Other` is the same lexer, and else none.
    #[inline]
    pub fn morph<Other: State>(self) -> Memory<Other> {
        (&self as &dyn Any).downcast_ref().copied().unwrap_or_default()
    }
}

impl<S: State> Cache for Memory<S> {
    fn rebase(&mut self, dropped: usize) {
        self.scans.rebase(dropped);
        self.closer.rebase(dropped);
    }
}

impl<S: State> Default for Memory<S> {
    #[inline]
    fn default() -> Self {
        Memory { scans: Default::default(), closer: Default::default() }
    }
}

impl<S: State> Copy for Memory<S> {}

impl<S: State> Clone for Memory<S> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

/// What comes after a scanner's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TextEnd {
    /// Nothing.
    Final,
    /// More text may.
    Pause,
    /// Bytes that are no text. No token reaches past them, but the input goes on.
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    Break,
}

/// The last unusual thing that happened. It fits in the scanner's padding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    None,
    /// A partial source ended with the automaton in this state.
    AutomatonWaits(Unaligned),
    /// A partial source ended before a closer. Lexing the token again rereads about this many bytes.
    CloserWaits(Unaligned),
    /// The same, but the token cannot be whole until a number of bytes more have come, which is little-endian.
    CloserLacks(Unaligned, [u8; 2]),
    /// The same for a closing line, which only a line end can complete.
    LineWaits(Unaligned),
    /// A callback called `need_more`.
    CallbackWaits,
    /// The token lacks at least this many bytes, and is worth lexing again as soon as they have come.
    Lacks(Unaligned),
    /// `push_mode` found the stack full.
    ModesTooDeep,
    /// The token is an error for this cause, which the lexer's own error type may not tell.
    Failed(LexErrorKind),
}

/// An aligned number would take a note out of the word that it shares with the scanner's flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, packed)]
pub(crate) struct Unaligned(pub u32);

impl Unaligned {
    #[inline]
    pub fn saturating(value: usize) -> Self {
        Unaligned(u32::try_from(value).unwrap_or(u32::MAX))
    }
}

/// Names a token type for a source of another lifetime, so that a stream can lend out its buffer.
pub trait Reborrow<'other> {
    type Token;
}
