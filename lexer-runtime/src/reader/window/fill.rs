//! Reads and decodes more text for a window.

use std::io::{self, ErrorKind, Read};

use super::{Edge, Window};
use crate::private::state::Note;
use crate::reader::buffer::{Buffered, Stop};
use crate::reader::line_counter::undecided_suffix;
use crate::reader::ReadError;

/// Room for the character before a token and the one after it.
const MARGIN: usize = 8;

impl<S: Buffered + ?Sized, R: Read> Window<S, R> {
    /// Adds text until the token at `start` is worth lexing again. `None` if there will be no more.
    #[cold]
    #[inline(never)]
    pub fn fill(&mut self, start: usize) -> Option<Result<(), ReadError>> {
        self.drop_reported();
        match self.edge {
            Edge::Open => Some(self.extend(start)),
            Edge::Invalid(length) => Some(Err(self.report_invalid(length.into()))),
            Edge::End => match self.buffer.undecoded().len() {
                0 => None,
                length => Some(Err(self.report_invalid(length))),
            },
            Edge::Limit => None,
        }
    }

    fn extend(&mut self, start: usize) -> Result<(), ReadError> {
        if self.wait.runs_out_of_patience() {
            return Ok(());
        }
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
            match self.decode(room, most) {
                Ok(()) if self.wait.is_over(self.buffer.text().as_ref(), start, old_length) => break,
                Ok(()) => {}
                Err(Stop::Invalid(length)) => self.edge = Edge::Invalid(length as u8),
                Err(Stop::Incomplete) if self.has_ended => self.edge = Edge::End,
                Err(Stop::Incomplete) => self.read(most)?,
            }
        }
        Ok(())
    }

    fn decode(&mut self, mut room: usize, most: usize) -> Result<(), Stop> {
        if self.lines.is_some() && !self.has_ended {
            let bytes = self.buffer.undecoded();
            room = room.min(bytes.len() - undecided_suffix(bytes));
        }
        self.buffer.decode(room, most)
    }

    fn read(&mut self, most: usize) -> Result<(), ReadError> {
        let free = self.buffer.free_space(most);
        match self.input.read(free) {
            Ok(0) if self.follows => return Err(self.pause(ErrorKind::WouldBlock.into())),
            Ok(0) => self.has_ended = true,
            Ok(length) if length <= free.len() => self.buffer.add_undecoded(length),
            Ok(_) => {
                *self.failure = Some(io::Error::other("the input claims more bytes than were asked for"))
            }
            Err(error) => match error.kind() {
                ErrorKind::Interrupted => {}
                ErrorKind::WouldBlock | ErrorKind::TimedOut => return Err(self.pause(error)),
                _ => *self.failure = Some(error),
            },
        }
        Ok(())
    }

    /// A pause can follow every read, so unlike a failure it must not force a retry.
    fn pause(&mut self, error: io::Error) -> ReadError {
        self.wait.note_pause();
        self.io_error(error)
    }

    fn io_error(&self, error: io::Error) -> ReadError {
        ReadError::Io { offset: self.view().end(), error }
    }

    /// Passes over bytes that are not UTF-8, once all text before them has been lexed.
    fn report_invalid(&mut self, length: usize) -> ReadError {
        self.drop_text(self.text().len());
        let offset = self.base;
        (self.base, self.reported, self.edge) = (offset + length as u64, length, Edge::Open);
        self.wait.begin(Note::None);
        ReadError::InvalidUtf8 { offset }
    }

    fn drop_reported(&mut self) {
        if self.reported > 0 {
            self.count_lines_before(self.base);
            self.buffer.drop_undecoded(core::mem::take(&mut self.reported));
        }
    }
}
