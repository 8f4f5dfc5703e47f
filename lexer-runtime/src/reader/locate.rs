//! A reader's lines and columns.

use std::boxed::Box;
use std::vec::Vec;

use super::line_counter::LineCounter;
use super::{Reader, Streamable};
use crate::Location;

/// Lines and columns. A reader counts them only if it is asked to.
impl<Token: Streamable, R> Reader<Token, R> {
    /// Makes the reader count lines and columns, for [`locate`](Self::locate).
    ///
    /// Whether a `\r` ends a line depends on the next byte. So if a read ends with one, or with part of a
    /// UTF-8 character, such a reader lexes that only after the next read.
    ///
    /// ```
    /// use lexer_runtime::{Lexer, Reader};
    ///
    /// #[derive(Lexer)]
    /// #[lexer(skip r"\s+")]
    /// enum Token {
    ///     #[regex(r"\w+")]
    ///     Word,
    /// }
    ///
    /// let mut reader = Reader::<Token, _>::new("one\r\n  two".as_bytes());
    /// reader.track_lines();
    /// reader.nth(1);
    /// let place = reader.locate(reader.span().start).unwrap();
    /// assert_eq!((place.line, place.char_column), (2, 3));
    /// ```
    ///
    /// # Panics
    ///
    /// If the reader has already read some of its input without counting, or has resumed in the middle of a text.
    #[inline]
    #[track_caller]
    pub fn track_lines(&mut self) {
        if self.window.get().lines.is_none() {
            assert!(self.window.get().origin == 0, "a reader that has resumed needs `track_lines_from`");
            self.track_lines_from(Location::start_of(1));
        }
    }

    /// Like [`track_lines`](Self::track_lines), for a reader that has [resumed](Self::resume) at this location.
    ///
    /// Take the location from [`locate`](Self::locate) when you take the snapshot, or from [`Lines`](crate::Lines).
    /// If a byte lexer resumes inside a UTF-8 character, the rest of that character counts as bytes that
    /// are not UTF-8.
    ///
    /// # Panics
    ///
    /// If the reader has already read some of its input.
    #[inline]
    #[track_caller]
    pub fn track_lines_from(&mut self, location: Location) {
        let origin = self.window.get().origin;
        assert!(self.window.get().view().end() == origin, "start tracking lines before the first token");
        self.window.change(|window| window.lines = Some(Box::new(LineCounter::new(origin, location))));
    }

    /// Where `offset` is, as [`Lines`](crate::Lines) would say for the whole stream.
    ///
    /// It knows the current token, both ends included, and after a [`ReadError`](crate::ReadError) what
    /// has been read but not lexed, which includes the error's offset. The last byte read then counts as
    /// the stream's last. It gives `None` for any other offset, and without
    /// [`track_lines`](Self::track_lines).
    #[inline]
    pub fn locate(&mut self, offset: u64) -> Option<Location> {
        let token = self.start_of_known(offset)?;
        self.window
            .change(|window| window.lines_and_view().map(|(lines, view)| lines.locate(view, token, offset)))
    }

    /// The 128 bytes before `offset`, and the 128 from there on, to quote in an error message.
    ///
    /// There are fewer near the place where the reader started, and near the end of what has been read. They may
    /// begin or end inside a character. It gives `None` where [`locate`](Self::locate) does.
    #[inline]
    pub fn bytes_around(&self, offset: u64) -> Option<(Vec<u8>, Vec<u8>)> {
        self.start_of_known(offset)?;
        let window = self.window.get();
        Some(window.lines.as_ref()?.around(window.view(), offset))
    }

    /// Where the offsets that can be located start, if `offset` is one. The window often holds more,
    /// but that depends on the reads.
    #[inline]
    fn start_of_known(&self, offset: u64) -> Option<u64> {
        let window = self.window.get();
        let start = window.offset_with_reported(self.parked.unwrap_or(self.start));
        let end = if self.parked.is_some() { u64::MAX } else { self.span().end };
        (start..=end.min(window.view().end())).contains(&offset).then_some(start)
    }
}
