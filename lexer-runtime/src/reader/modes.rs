//! A reader's mode stack.

use super::window::Window;
use super::{Reader, Streamable};
use crate::context::modes::{HasModes, Then};
use crate::context::Modes;
use crate::Modal;

/// For lexers with `#[lexer(modes(..))]`, as on a [`Scanner`](crate::Scanner).
impl<Token: Streamable + Modal<'static>, R> Reader<Token, R> {
    /// The mode on top of the stack.
    #[inline]
    pub fn mode(&self) -> Token::Mode {
        Token::State::top(&self.kept.get().context)
    }

    /// How many modes are on the stack. It is 1 at first, and again once every push has been popped.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.kept.get().context.modes.depth()
    }

    /// Replaces the mode on top of the stack.
    #[inline]
    pub fn set_mode(&mut self, mode: Token::Mode) {
        self.change_mode(Then::Switch(mode));
    }

    /// Pushes a mode. If the stack is full, this returns `false` and leaves it as it is.
    #[inline]
    pub fn push_mode(&mut self, mode: Token::Mode) -> bool {
        self.change_mode(Then::Push(mode))
    }

    /// Pops a mode, unless it is the last.
    #[inline]
    pub fn pop_mode(&mut self) {
        self.change_mode(Then::Pop);
    }

    #[inline]
    fn change_mode(&mut self, step: Then<Token::Mode>) -> bool {
        // Text that waited for more in one mode may be a whole token in another.
        if let Some(start) = self.parked.take() {
            self.move_to(start);
        }
        self.window.change(Window::reopen);
        Token::State::change(&mut self.kept.get_mut().context, &[step])
    }
}
