//! The part of a stream that a scanner sees.
//!
//! It never reaches further than the limit and one character from the token that waited. So a
//! token is too long or not whatever the reads were, and no token needs to be measured.

mod fill;

use core::panic::AssertUnwindSafe;
use std::boxed::Box;
use std::io;

use super::buffer::{Buffer, Buffered};
use super::line_counter::{LineCounter, View};
use super::wait::Wait;
use crate::engine::table::Table;
use crate::private::state::{Note, TextEnd};

const DEFAULT_LIMIT: usize = 8 << 20;

pub struct Window<S: Buffered + ?Sized, R> {
    pub input: R,
    /// Whether a read of nothing is a pause.
    pub follows: bool,
    /// Whether the input has ended. The edge gets there once all that was read has been decoded.
    has_ended: bool,
    buffer: Buffer<S>,
    /// The offset in the stream of the input's first byte.
    pub origin: u64,
    /// The offset of the text in the stream.
    base: u64,
    /// How many of the undecoded bytes have been reported as invalid. The text is then empty, and lies
    /// after them. They stay until the next `fill`, to be located or handed back.
    reported: usize,
    edge: Edge,
    limit: usize,
    wait: Wait,
    /// An error that is due once the text before it has been tried.
    failure: AssertUnwindSafe<Option<io::Error>>,
    pub lines: Option<Box<LineCounter>>,
}

/// What comes after the text.
#[derive(Clone, Copy, PartialEq)]
enum Edge {
    Open,
    /// More text, but the token is too long, and that has been reported.
    Limit,
    /// This many bytes that are not UTF-8.
    Invalid(u8),
    /// Part of a character, or nothing, and then the end of the stream.
    End,
}

impl<S: Buffered + ?Sized, R> Window<S, R> {
    pub fn new(input: R, table: &'static Table) -> Self {
        Window {
            input,
            follows: false,
            has_ended: false,
            buffer: Buffer::new(),
            origin: 0,
            base: 0,
            reported: 0,
            edge: Edge::Open,
            limit: DEFAULT_LIMIT,
            wait: Wait::new(table),
            failure: AssertUnwindSafe(None),
            lines: None,
        }
    }

    /// Places a new window at `offset`, with the last character of `before` for assertions to look back at.
    pub fn start_at(&mut self, offset: u64, before: &S) {
        let character = &before.as_ref()[character_before(before, before.len())..];
        (self.origin, self.base) = (offset, offset - character.len() as u64);
        if !character.is_empty() {
            self.buffer.free_space(self.limit)[..character.len()].copy_from_slice(character);
            self.buffer.add_undecoded(character.len());
            let decoded = self.buffer.decode(character.len(), self.limit);
            debug_assert!(decoded.is_ok(), "it is a whole character");
        }
    }

    #[inline(always)]
    pub fn text(&self) -> &S {
        self.buffer.text()
    }

    #[inline(always)]
    pub fn text_end(&self) -> TextEnd {
        match self.edge {
            Edge::Open | Edge::Limit => TextEnd::Pause,
            Edge::End if !self.buffer.has_undecoded() => TextEnd::Final,
            Edge::End | Edge::Invalid(_) => TextEnd::Break,
        }
    }

    #[inline(always)]
    pub fn offset(&self, index: usize) -> u64 {
        self.base + index as u64
    }

    /// All bytes that are held.
    pub fn view(&self) -> View<'_> {
        Self::view_of(&self.buffer, self.base - self.reported as u64)
    }

    fn view_of(buffer: &Buffer<S>, start: u64) -> View<'_> {
        View { start, text: buffer.text().as_ref(), undecoded: buffer.undecoded() }
    }

    /// The offset of the text at `index`, or of the invalid bytes before it that have just been reported.
    pub fn offset_with_reported(&self, index: usize) -> u64 {
        self.offset(index) - self.reported as u64
    }

    /// The line counter, if there is one, and what it counts in.
    pub fn lines_and_view(&mut self) -> Option<(&mut LineCounter, View<'_>)> {
        Some((self.lines.as_deref_mut()?, Self::view_of(&self.buffer, self.base - self.reported as u64)))
    }

    pub fn set_limit(&mut self, limit: usize) {
        self.limit = limit;
        self.reopen();
    }

    /// Gives a token that was too long another chance.
    #[inline]
    pub fn reopen(&mut self) {
        if self.edge == Edge::Limit {
            self.edge = Edge::Open;
        }
    }

    #[inline]
    pub fn wait_for(&mut self, reason: Note) {
        self.wait.begin(reason);
    }

    /// Drops the text before `start`, short of the character that assertions look back at.
    /// Gives how many bytes that was.
    #[cold]
    #[inline(never)]
    pub fn drop_before(&mut self, start: usize) -> usize {
        let dropped = match self.edge {
            Edge::Invalid(_) | Edge::End => start,
            _ => character_before(self.text(), start),
        };
        if dropped > 0 {
            self.drop_text(dropped);
            self.wait.new_token();
        }
        dropped
    }

    fn drop_text(&mut self, length: usize) {
        self.count_lines_before(self.offset(length));
        self.buffer.drop_text(length);
        self.base += length as u64;
    }

    fn count_lines_before(&mut self, offset: u64) {
        if let Some((lines, view)) = self.lines_and_view() {
            lines.drop_before(view, offset);
        }
    }
}

/// Where the character that ends at `end` starts, or 0 if there is none.
fn character_before<S: Buffered + ?Sized>(text: &S, end: usize) -> usize {
    (0..end).rfind(|&index| text.is_boundary(index)).unwrap_or(0)
}
