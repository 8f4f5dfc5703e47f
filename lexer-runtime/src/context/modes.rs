//! The mode stack, and what `then` does to it.

use core::hash::Hash;

use super::stack::Stack;
use super::{Context, Stacked};
use crate::private::state::{Plain, State};

/// The generated enum of a lexer's modes.
pub trait Mode: Copy + Eq + Hash + Plain {
    const INITIAL: Self;

    fn index(self) -> usize;
}

/// A [`ModeStack`], or `()`.
pub trait Modes: Stacked {
    /// The number of the mode on top.
    #[inline(always)]
    fn index(&self) -> usize {
        0
    }

    /// How many modes are on the stack.
    #[inline(always)]
    fn depth(&self) -> usize {
        1
    }
}

impl Modes for () {}

/// The top mode, and up to `BELOW` under it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ModeStack<M: Copy, const BELOW: usize> {
    top: M,
    below: Stack<M, BELOW>,
}

impl<M: Mode, const BELOW: usize> Default for ModeStack<M, BELOW> {
    #[inline(always)]
    fn default() -> Self {
        ModeStack { top: M::INITIAL, below: Stack::new(M::INITIAL) }
    }
}

impl<M: Mode, const BELOW: usize> ModeStack<M, BELOW> {
    /// Takes one of these steps, unless it would push on a full stack.
    #[inline(always)]
    pub fn take(&mut self, steps: &[Then<M>], index: usize) -> bool {
        steps.get(index).is_some_and(|&step| self.step(step))
    }

    #[inline(always)]
    fn step(&mut self, step: Then<M>) -> bool {
        self.top = match step {
            Then::Push(_) if !self.below.push(self.top) => return false,
            Then::Push(mode) | Then::Switch(mode) => mode,
            Then::Pop => self.below.pop().unwrap_or(self.top),
        };
        true
    }
}

impl<M: Mode, const BELOW: usize> Stacked for ModeStack<M, BELOW> {
    type Top = M;
    type Level = M;

    fn split(&self) -> (M, &[M]) {
        (self.top, self.below.as_slice())
    }

    fn join(top: M, levels: &[M]) -> Self {
        ModeStack { top, below: Stack::of(levels, top) }
    }
}

impl<M: Mode, const BELOW: usize> Modes for ModeStack<M, BELOW> {
    #[inline(always)]
    fn index(&self) -> usize {
        self.top.index()
    }

    #[inline(always)]
    fn depth(&self) -> usize {
        self.below.len() + 1
    }
}

#[derive(Clone, Copy)]
pub enum Then<Mode> {
    Push(Mode),
    Pop,
    Switch(Mode),
}

/// The [`State`] of a lexer that has modes.
pub trait HasModes: State {
    type Mode: Copy;

    fn top(context: &Context<Self>) -> Self::Mode;

    /// Takes all the steps, or none if a push would find the stack full.
    fn change(context: &mut Context<Self>, steps: &[Then<Self::Mode>]) -> bool;
}

impl<S: State<Modes = ModeStack<M, BELOW>>, M: Mode, const BELOW: usize> HasModes for S {
    type Mode = M;

    #[inline]
    fn top(context: &Context<S>) -> M {
        context.modes.top
    }

    #[inline(always)]
    fn change(context: &mut Context<S>, steps: &[Then<M>]) -> bool {
        let mut depth = context.modes.below.len();
        for step in steps {
            match step {
                Then::Push(_) if depth >= BELOW => return false,
                Then::Push(_) => depth += 1,
                Then::Pop => depth = depth.saturating_sub(1),
                Then::Switch(_) => {}
            }
        }
        for &step in steps {
            context.modes.step(step);
        }
        true
    }
}
