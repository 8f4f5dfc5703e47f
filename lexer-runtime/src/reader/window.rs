//! The part of a stream that a scanner sees.
//!
//! It never reaches further than the limit and one character from the token that waited. So a
//! token is too long or not whatever the reads were, and no token needs to be measured.

use std::io::{self, ErrorKind, Read};

use super::buffer::{Buffer, Buffered, Stop};
use super::wait::Wait;
use super::ReadError;
use crate::engine::table::Table;
use crate::private::state::{Note, TextEnd};

const DEFAULT_LIMIT: usize = 8 << 20;
/// Room for the character before a token and the one after it.
const MARGIN: usize = 8;

pub struct Window<S: Buffered + ?Sized, R> {
    pub input: R,
    buffer: Buffer<S>,
    /// The offset of the text in the stream.
    base: u64,
    edge: Edge,
    limit: usize,
    wait: Wait,
    /// An error that is due once the text before it has been tried.
    failure: Option<io::Error>,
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
            buffer: Buffer::new(),
            base: 0,
            edge: Edge::Open,
            limit: DEFAULT_LIMIT,
            wait: Wait::new(table),
            failure: None,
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
            Edge::End if self.buffer.undecoded_len() == 0 => TextEnd::Final,
            Edge::End | Edge::Invalid(_) => TextEnd::Break,
        }
    }

    #[inline(always)]
    pub fn offset(&self, index: usize) -> u64 {
        self.base + index as u64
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
            _ => (0..start).rfind(|&index| self.text().is_boundary(index)).unwrap_or(0),
        };
        if dropped > 0 {
            self.buffer.drop_text(dropped);
            self.base += dropped as u64;
            self.wait.new_token();
        }
        dropped
    }

    /// Passes over bytes that are not UTF-8, once all text before them has been lexed.
    fn skip_invalid(&mut self, length: usize) -> ReadError {
        let offset = self.offset(self.text().len());
        self.base = offset + length as u64;
        self.buffer.drop_undecoded(length);
        ReadError::InvalidUtf8 { offset }
    }
}

impl<S: Buffered + ?Sized, R: Read> Window<S, R> {
    /// Adds text until the token at `start` is worth lexing again. `None` if there will be no more.
    #[cold]
    #[inline(never)]
    pub fn fill(&mut self, start: usize) -> Option<Result<(), ReadError>> {
        match self.edge {
            Edge::Open => Some(self.extend(start)),
            Edge::Invalid(length) => {
                self.edge = Edge::Open;
                self.wait.begin(Note::None);
                Some(Err(self.skip_invalid(length.into())))
            }
            Edge::End => match self.buffer.undecoded_len() {
                0 => None,
                length => Some(Err(self.skip_invalid(length))),
            },
            Edge::Limit => None,
        }
    }

    fn extend(&mut self, start: usize) -> Result<(), ReadError> {
        while self.edge == Edge::Open {
            let old_length = self.text().len();
            let room = self.limit.saturating_add(1).saturating_sub(old_length - start);
            if self.wait.has_untried_text() && (room == 0 || self.failure.is_some()) {
                break;
            } else if let Some(error) = self.failure.take() {
                return Err(self.io_error(error));
            } else if room == 0 {
                self.edge = Edge::Limit;
                return Err(ReadError::TokenTooLong { offset: self.offset(start), limit: self.limit });
            }
            let most = self.limit.saturating_add(MARGIN);
            match self.buffer.decode(room, most) {
                Ok(()) if self.wait.is_over(self.buffer.text().as_ref(), start, old_length) => break,
                Ok(()) => {}
                Err(Stop::Invalid(length)) => self.edge = Edge::Invalid(length as u8),
                Err(Stop::Incomplete) => self.read(most)?,
            }
        }
        Ok(())
    }

    fn read(&mut self, most: usize) -> Result<(), ReadError> {
        let free = self.buffer.free_space(most);
        match self.input.read(free) {
            Ok(0) => self.edge = Edge::End,
            Ok(length) if length <= free.len() => self.buffer.add_undecoded(length),
            Ok(_) => self.failure = Some(io::Error::other("the input claims more bytes than were asked for")),
            Err(error) => match error.kind() {
                ErrorKind::Interrupted => {}
                // These can follow every read, so they must not force a retry.
                ErrorKind::WouldBlock | ErrorKind::TimedOut => return Err(self.io_error(error)),
                _ => self.failure = Some(error),
            },
        }
        Ok(())
    }

    fn io_error(&self, error: io::Error) -> ReadError {
        ReadError::Io { offset: self.offset(self.text().len() + self.buffer.undecoded_len()), error }
    }
}
