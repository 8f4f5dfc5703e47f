//! What a scanner holds for generated code. A part that a lexer does not use is `()`.

use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::LexErrorKind;

pub trait State: Clone + Default + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// The automaton's entry for the current mode.
    #[inline]
    fn entry(&self) -> usize {
        0
    }

    /// The first `dropped` bytes of the source are gone, and all offsets move down by that.
    /// More text may follow its end.
    #[inline]
    fn rebase(&mut self, _dropped: usize) {}
}

impl State for () {}

#[derive(Clone, Default)]
pub struct Parts<Modes, Memory, Closer> {
    pub(crate) modes: Modes,
    pub(crate) memory: Memory,
    pub(crate) closer: Closer,
}

impl<Modes: State, Memory: State, Closer: State> State for Parts<Modes, Memory, Closer> {
    #[inline]
    fn entry(&self) -> usize {
        self.modes.entry()
    }

    #[inline]
    fn rebase(&mut self, dropped: usize) {
        self.memory.rebase(dropped);
        self.closer.rebase(dropped);
    }
}

/// The last unusual thing that happened. It fits in the scanner's padding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    None,
    /// A partial source ended with the automaton in this state.
    AutomatonWaits(Unaligned),
    /// A partial source ended before a closer. Lexing the token again rereads about this many bytes.
    CloserWaits(Unaligned),
    /// A callback called `need_more`.
    CallbackWaits,
    /// `push_mode` found the stack full.
    ModesTooDeep,
    /// An error was built from a `LexError` of this kind.
    Failed(LexErrorKind),
}

/// An aligned number would take a note out of the word that it shares with the scanner's flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, packed)]
pub(crate) struct Unaligned(pub u32);

/// Names a token type for a source of another lifetime, so that a stream can lend out its buffer.
pub trait Reborrow<'other> {
    type Token;
}
