//! Lexes a text that comes in pieces, and keeps only what the next token needs.

use lexer_runtime::private::Input;

use super::{Interpreter, Program, Token};
use crate::text::is_continuation;

/// Look-behind reads one character.
const KEPT_BEFORE: usize = 4;

/// A lexer over a text that comes in pieces. Take its tokens until there is none, and then [`feed`](Self::feed) it.
///
/// A token that is not whole yet is lexed again after each piece. So to stay linear, feed it about as much as
/// is [`pending`](Self::pending).
pub struct Stream<'l> {
    interpreter: Interpreter<'l>,
    buffer: Vec<u8>,
    /// How much of the buffer is text. The rest is the start of a character, or no UTF-8.
    valid: usize,
    is_broken: bool,
    has_ended: bool,
}

impl<'l> Stream<'l> {
    pub(crate) fn new(program: &'l Program) -> Self {
        let interpreter = Interpreter::new(program);
        Stream { interpreter, buffer: Vec::new(), valid: 0, is_broken: false, has_ended: false }
    }

    /// Adds the next piece, which may end inside a character. The spans of earlier tokens no longer hold.
    pub fn feed(&mut self, piece: &[u8]) {
        let mut dropped = self.interpreter.offset.saturating_sub(KEPT_BEFORE);
        while dropped > 0 && !self.interpreter.program.reads_bytes && is_continuation(self.buffer[dropped]) {
            dropped -= 1;
        }
        self.buffer.drain(..dropped);
        self.interpreter.forget(dropped);
        self.valid -= dropped;

        self.buffer.extend_from_slice(piece);
        let new = &self.buffer[self.valid..];
        match (!self.interpreter.program.reads_bytes).then(|| std::str::from_utf8(new)) {
            Some(Err(error)) => {
                (self.valid, self.is_broken) = (self.valid + error.valid_up_to(), error.error_len().is_some())
            }
            _ => self.valid = self.buffer.len(),
        }
    }

    /// Says that no more will come.
    pub fn finish(&mut self) {
        self.feed(&[]);
        self.is_broken |= self.valid < self.buffer.len();
        self.has_ended = true;
    }

    /// The next token, unless it takes more input to tell. Its span is in [`text`](Self::text).
    pub fn next_token(&mut self) -> Option<Token> {
        self.interpreter
            .next(Input { text: &self.buffer[..self.valid], partial: !self.has_ended || self.is_broken })
    }

    /// The part of the input that is kept.
    pub fn text(&self) -> &[u8] {
        &self.buffer[..self.valid]
    }

    /// The text that no token has taken yet.
    pub fn pending(&self) -> &[u8] {
        &self.text()[self.interpreter.offset..]
    }

    /// Whether the text is followed by bytes that are not UTF-8, which a lexer that reads a `str` cannot pass.
    pub fn is_broken(&self) -> bool {
        self.is_broken
    }
}
