//! What lies between tokens: all that the next token depends on, but for the text and the extras.
//!
//! A [`Context`] holds no offsets, so it can be saved, and compared with one from another place.
//! Each part is a trait that `()` implements too, for the lexers that do not use it.

pub(crate) mod between;
pub(crate) mod empties;
pub(crate) mod last_token;
pub(crate) mod layout;
pub(crate) mod modes;
mod stack;

use core::hash::{Hash, Hasher};

pub use empties::Empties;
pub use last_token::LastToken;
pub use layout::Layout;
pub use modes::Modes;

use crate::private::state::{Plain, State};

/// What each part of a context is.
pub trait Value: Clone + Default + Eq + Hash {}

impl<T: Clone + Default + Eq + Hash> Value for T {}

/// A part with a stack, which can be stored without the room that the stack does not use.
pub trait Stacked: Value {
    type Top: Copy + Plain;
    type Level: Copy + Plain;

    fn split(&self) -> (Self::Top, &[Self::Level]);

    fn join(top: Self::Top, levels: &[Self::Level]) -> Self;
}

impl Stacked for () {
    type Top = ();
    type Level = ();

    #[inline]
    fn split(&self) -> ((), &[()]) {
        ((), &[])
    }

    #[inline]
    fn join((): (), _: &[()]) {}
}

pub struct Context<S: State> {
    pub(crate) modes: S::Modes,
    pub(crate) last_token: S::LastToken,
    pub(crate) layout: S::Layout,
    pub(crate) empties: S::Empties,
}

impl<S: State> Context<S> {
    /// The automaton's entry for the next token. `lexer-automata` numbers them in the same way.
    #[inline(always)]
    pub(crate) fn entry(&self) -> usize {
        let situation = self.modes.index() * S::LastToken::CLASSES + self.last_token.class();
        situation * S::Empties::CHOICES + self.empties.choice(self.modes.depth())
    }

    /// The user has moved the scanner to another offset.
    #[inline]
    pub(crate) fn moved(&mut self) {
        self.empties = Default::default();
        self.layout.moved();
    }

    fn parts(&self) -> (&S::Modes, &S::LastToken, &S::Layout, &S::Empties) {
        (&self.modes, &self.last_token, &self.layout, &self.empties)
    }
}

impl<S: State> Default for Context<S> {
    #[inline(always)]
    fn default() -> Self {
        Context {
            modes: Default::default(),
            last_token: Default::default(),
            layout: Default::default(),
            empties: Default::default(),
        }
    }
}

impl<S: State> Clone for Context<S> {
    #[inline]
    fn clone(&self) -> Self {
        Context {
            modes: self.modes.clone(),
            last_token: self.last_token.clone(),
            layout: self.layout.clone(),
            empties: self.empties.clone(),
        }
    }
}

impl<S: State> PartialEq for Context<S> {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl<S: State> Eq for Context<S> {}

impl<S: State> Hash for Context<S> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.parts().hash(hasher);
    }
}
