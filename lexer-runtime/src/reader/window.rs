//! The part of a stream that a scanner sees.
//!
//! It never reaches further than the limit and one character from the token that waited. So a
//! token is too long or not whatever the reads were, and no token needs to be measured.

use core::ops::Range;
use std::boxed::Box;
use std::io::{self, ErrorKind, Read};
use std::vec;

use super::buffer::{Buffered, Decoded};
use super::wait::Wait;
use super::ReadError;
use crate::internal::{Note, Table};

const DEFAULT_LIMIT: usize = 8 << 20;
const READ_SIZE: usize = 16 << 10;
/// Room for the character before a token and the one after it.
const MARGIN: usize = 8;

pub struct Window<S: Buffered + ?Sized, R> {
    pub input: R,
    text: S::Buffer,
    /// The offset of `text` in the stream.
    base: u64,
    /// `raw[unread]` comes after `text`.
    raw: Box<[u8]>,
    unread: Range<usize>,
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
            text: Default::default(),
            base: 0,
            raw: vec![0; READ_SIZE].into(),
            unread: 0..0,
            edge: Edge::Open,
            limit: DEFAULT_LIMIT,
            wait: Wait::new(table),
            failure: None,
        }
    }

    #[inline(always)]
    pub fn text(&self) -> &S {
        &self.text
    }

    #[inline(always)]
    pub fn is_partial(&self) -> bool {
        matches!(self.edge, Edge::Open | Edge::Limit)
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
    pub fn drop_before(&mut self, start: usize) -> usize {
        let dropped = match self.edge {
            Edge::Invalid(_) => start,
            _ => (0..start).rfind(|&index| self.text().is_boundary(index)).unwrap_or(0),
        };
        if dropped > 0 {
            S::drop_first(&mut self.text, dropped);
            self.base += dropped as u64;
            self.wait.new_token();
        }
        dropped
    }

    /// Passes over bytes that are not UTF-8, once all text before them has been lexed.
    fn skip_invalid(&mut self, length: usize) -> ReadError {
        let offset = self.offset(self.text().len());
        self.base += length as u64;
        self.unread.start += length;
        ReadError::InvalidUtf8 { offset }
    }
}

impl<S: Buffered + ?Sized, R: Read> Window<S, R> {
    /// Adds text until the token at `start` is worth lexing again. `None` if there will be no more.
    #[cold]
    pub fn fill(&mut self, start: usize) -> Option<Result<(), ReadError>> {
        match self.edge {
            Edge::Open => Some(self.extend(start)),
            Edge::Invalid(length) => {
                self.edge = Edge::Open;
                self.wait.begin(Note::None);
                Some(Err(self.skip_invalid(length.into())))
            }
            Edge::End if !self.unread.is_empty() => Some(Err(self.skip_invalid(self.unread.len()))),
            Edge::End | Edge::Limit => None,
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
            match S::decode(&self.raw[self.unread.clone()], room) {
                Decoded::Text(text) => {
                    S::append(&mut self.text, text, self.limit.saturating_add(MARGIN));
                    self.unread.start += text.len();
                    if self.wait.is_over((*self.text).as_ref(), start, old_length) {
                        break;
                    }
                }
                Decoded::Invalid(length) => self.edge = Edge::Invalid(length as u8),
                Decoded::Incomplete => self.read()?,
            }
        }
        Ok(())
    }

    fn read(&mut self) -> Result<(), ReadError> {
        self.raw.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
        let free = &mut self.raw[self.unread.end..];
        match self.input.read(free) {
            Ok(0) => self.edge = Edge::End,
            Ok(length) if length <= free.len() => self.unread.end += length,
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
        ReadError::Io { offset: self.offset(self.text().len() + self.unread.len()), error }
    }
}
