//! The mode stack, and what `then` does to it.

use core::panic::{RefUnwindSafe, UnwindSafe};

use super::{Outcome, Parts, State};
use crate::{LexErrorKind, Lexer, Scanner};

/// The generated enum of a lexer's modes.
pub trait Mode: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const INITIAL: Self;

    fn index(self) -> usize;
}

/// The top mode, and up to `BELOW` under it.
#[derive(Clone)]
pub struct ModeStack<M, const BELOW: usize> {
    top: M,
    depth: usize,
    below: [M; BELOW],
}

impl<M: Mode, const BELOW: usize> Default for ModeStack<M, BELOW> {
    #[inline]
    fn default() -> Self {
        ModeStack { top: M::INITIAL, depth: 0, below: [M::INITIAL; BELOW] }
    }
}

impl<M: Mode, const BELOW: usize> State for ModeStack<M, BELOW> {
    #[inline]
    fn entry(&self) -> usize {
        self.top.index()
    }
}

#[diagnostic::on_unimplemented(
    message = "this lexer has no modes",
    label = "needs modes",
    note = "declare them on the enum: `#[lexer(modes(First, Second))]`"
)]
pub trait HasModes {
    type Mode: Copy;

    fn top(&self) -> Self::Mode;
    fn depth(&self) -> usize;
    fn set(&mut self, mode: Self::Mode);
    fn push(&mut self, mode: Self::Mode) -> bool;
    fn pop(&mut self);
}

impl<M: Mode, const BELOW: usize, Memory, Closer> HasModes for Parts<ModeStack<M, BELOW>, Memory, Closer> {
    type Mode = M;

    #[inline]
    fn top(&self) -> M {
        self.modes.top
    }

    #[inline]
    fn depth(&self) -> usize {
        self.modes.depth + 1
    }

    #[inline]
    fn set(&mut self, mode: M) {
        self.modes.top = mode;
    }

    #[inline]
    fn push(&mut self, mode: M) -> bool {
        let stack = &mut self.modes;
        let Some(slot) = stack.below.get_mut(stack.depth) else { return false };
        *slot = core::mem::replace(&mut stack.top, mode);
        stack.depth += 1;
        true
    }

    #[inline]
    fn pop(&mut self) {
        let stack = &mut self.modes;
        if let Some(&mode) = stack.below.get(stack.depth.wrapping_sub(1)) {
            stack.top = mode;
            stack.depth -= 1;
        }
    }
}

pub enum Then<Mode> {
    Push(Mode),
    Pop,
    Switch(Mode),
}

/// Changes the mode, unless the match has failed.
#[inline(always)]
pub fn then<'s, L: Lexer<'s, State: HasModes>>(
    lex: &mut Scanner<'s, L>,
    outcome: Outcome<L, L::Error>,
    change: Then<<L::State as HasModes>::Mode>,
) -> Outcome<L, L::Error> {
    if matches!(outcome, Outcome::Token(_) | Outcome::Skip) {
        match change {
            Then::Push(mode) if !lex.state.push(mode) => return Outcome::Failed(LexErrorKind::ModesTooDeep),
            Then::Push(_) => {}
            Then::Pop => lex.state.pop(),
            Then::Switch(mode) => lex.state.set(mode),
        }
    }
    outcome
}
