//! Lines and columns for a stream, from a copy of the part that is being lexed.

use std::fmt;
use std::io::{self, Read};

use lexer_runtime::Lines;

use crate::escape::Escaped;

/// How many bytes of an error's line are shown on each side of it.
const CONTEXT: usize = 60;
/// How much text may pile up before it is counted and dropped.
const BACKLOG: u64 = 1 << 16;

/// A line, and a column in characters.
#[derive(Clone, Copy)]
pub struct Place(u64, u64);

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.0, self.1)
    }
}

pub struct Excerpt<R> {
    input: R,
    kept: Vec<u8>,
    /// What was last located: its index in `kept`, its offset in the stream, and its place.
    index: usize,
    offset: u64,
    place: Place,
}

impl<R> Excerpt<R> {
    pub fn new(input: R) -> Self {
        Excerpt { input, kept: Vec::new(), index: 0, offset: 0, place: Place(1, 1) }
    }

    /// Offsets must not go backwards.
    pub fn locate(&mut self, offset: u64) -> Place {
        let distance = (offset - self.offset) as usize;
        let step = Lines::new(&self.kept[self.index..]).locate(distance);
        let Place(line, column) = self.place;
        let columns_before = if step.line == 1 { column - 1 } else { 0 };
        self.place = Place(line + step.line as u64 - 1, columns_before + step.char_column as u64);
        (self.index, self.offset) = (self.index + distance, offset);
        self.place
    }

    /// Nothing before `offset` will be located.
    pub fn release(&mut self, offset: u64) {
        if offset - self.offset > BACKLOG {
            self.locate(offset);
        }
    }

    /// Whether the bytes at `offset` are known to be no character.
    pub fn is_invalid_at(&self, offset: u64) -> bool {
        let rest = &self.kept[self.index + (offset - self.offset) as usize..];
        std::str::from_utf8(&rest[..rest.len().min(4)])
            .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_some())
    }

    /// The line around what was last located, and under it a caret.
    pub fn line_with_caret(&self) -> String {
        let start = self.boundary(self.index.saturating_sub(CONTEXT)).min(self.index);
        let before = String::from_utf8_lossy(&self.kept[start..self.index]);
        let after = String::from_utf8_lossy(&self.kept[self.index..self.boundary(self.index + CONTEXT)]);
        let before = Escaped(before.rsplit('\n').next().unwrap_or_default()).to_string();
        let after = Escaped(after.split('\n').next().unwrap_or_default());
        format!("    {before}{after}\n    {:1$}^", "", before.chars().count())
    }

    /// Moves `index` out of a character.
    fn boundary(&self, index: usize) -> usize {
        let inside = self.kept.iter().skip(index).take(3).take_while(|&byte| byte & 0xC0 == 0x80).count();
        self.kept.len().min(index + inside)
    }
}

impl<R: Read> Read for Excerpt<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let done = self.index.saturating_sub(CONTEXT);
        self.kept.drain(..done);
        self.index -= done;
        let length = self.input.read(buffer)?;
        self.kept.extend_from_slice(&buffer[..length]);
        Ok(length)
    }
}
