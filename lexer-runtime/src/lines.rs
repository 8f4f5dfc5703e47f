//! From byte offsets to lines and columns, and back.

use core::ops::Range;

use crate::engine::steps::count_step;

/// Finds the line and the column of byte offsets in a `str` or in bytes, and the offsets of lines and columns.
///
/// Lines end at `\n`, `\r\n` or `\r`. It remembers only the last place, and allocates nothing. Offsets
/// may come in any order; locating every token in order takes linear time in all.
///
/// ```
/// use lexer_runtime::Lines;
///
/// let place = Lines::new("let\r\n😀 = 1").locate(10);
/// assert_eq!(place.line, 2);
/// assert_eq!((place.byte_column, place.char_column, place.utf16_column), (6, 3, 4));
/// ```
#[derive(Clone, Debug)]
pub struct Lines<'s> {
    text: &'s [u8],
    /// The start of the character that was last located, and its location.
    offset: usize,
    location: Location,
}

/// A line and a column. All count from 1, as editors show them; subtract 1 for the Language Server Protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Location {
    /// The line.
    pub line: usize,
    /// The column in bytes.
    pub byte_column: usize,
    /// The column in `char`s. A byte that is not UTF-8 counts as one.
    pub char_column: usize,
    /// The column in UTF-16 code units. A byte that is not UTF-8 counts as one.
    pub utf16_column: usize,
}

/// What a column counts. These are the three position encodings of the Language Server Protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// Bytes, which the protocol calls `utf-8`.
    Byte,
    /// `char`s, which it calls `utf-32`.
    Char,
    /// UTF-16 code units, which are its default.
    Utf16,
}

impl Location {
    /// The column in this unit.
    #[inline]
    pub fn column(&self, unit: ColumnUnit) -> usize {
        match unit {
            ColumnUnit::Byte => self.byte_column,
            ColumnUnit::Char => self.char_column,
            ColumnUnit::Utf16 => self.utf16_column,
        }
    }

    pub(crate) fn start_of(line: usize) -> Self {
        Location { line, byte_column: 1, char_column: 1, utf16_column: 1 }
    }

    /// Moves the columns by the width of `text`.
    fn shift(&mut self, text: &[u8], by: impl Fn(usize, usize) -> usize) {
        self.byte_column = by(self.byte_column, text.len());
        for chunk in text.utf8_chunks() {
            let characters = chunk.valid().chars().count() + chunk.invalid().len();
            let surrogate_pairs = chunk.valid().bytes().filter(|&byte| byte >= 0xF0).count();
            self.char_column = by(self.char_column, characters);
            self.utf16_column = by(self.utf16_column, characters + surrogate_pairs);
        }
    }
}

impl<'s> Lines<'s> {
    /// Starts at the beginning of `source`.
    pub fn new(source: &'s (impl AsRef<[u8]> + ?Sized)) -> Self {
        Lines { text: source.as_ref(), offset: 0, location: Location::start_of(1) }
    }

    /// Where `offset` is in a part of a text that starts at `location`. Then the offset and the location
    /// of the character there, from which the next part can start.
    #[cfg(feature = "std")]
    pub(crate) fn locate_in_part(
        part: &'s [u8],
        location: Location,
        offset: usize,
    ) -> (Location, usize, Location) {
        let mut lines = Lines { text: part, offset: 0, location };
        (lines.locate(offset), lines.offset, lines.location)
    }

    /// Where `offset` is.
    ///
    /// An offset past the end counts as the end. One inside a character has that character's
    /// `char_column` and `utf16_column`. One between `\r` and `\n` counts as that of the `\r`.
    pub fn locate(&mut self, offset: usize) -> Location {
        let offset = offset.min(self.text.len());
        let offset = offset - usize::from(offset > 0 && self.text[offset - 1..].starts_with(b"\r\n"));
        let target = self.character_start(offset);
        let between = target.min(self.offset)..target.max(self.offset);
        let (forwards, lines) = (target >= self.offset, self.line_ends(between.clone()).count());
        // A stream can have more lines or columns than a `usize` counts.
        let by = |from: usize, distance: usize| {
            if forwards {
                from.saturating_add(distance)
            } else {
                from - distance
            }
        };
        if lines == 0 {
            self.location.shift(&self.text[between], by);
        } else {
            let line_start = self.line_ends(0..target).next_back().map_or(0, |end| end + 1);
            self.location = Location::start_of(by(self.location.line, lines));
            self.location.shift(&self.text[line_start..target], |from, distance| from + distance);
        }
        self.offset = target;
        Location { byte_column: self.location.byte_column.saturating_add(offset - target), ..self.location }
    }

    /// The offset of a line and a column, which both count from 1.
    ///
    /// As in the Language Server Protocol, a column past the end of its line gives the offset of the line
    /// break, and a line past the last gives the end of the text. A column inside a character gives that
    /// character's start, so a `str` can always be cut at the result. A line or column of 0 counts as 1.
    ///
    /// ```
    /// use lexer_runtime::{ColumnUnit, Lines};
    ///
    /// let mut lines = Lines::new("let\r\n😀 = 1");
    /// assert_eq!(lines.offset(2, 4, ColumnUnit::Utf16), 10);
    /// assert_eq!(lines.offset(1, 99, ColumnUnit::Utf16), 3);
    /// ```
    pub fn offset(&mut self, line: usize, column: usize, unit: ColumnUnit) -> usize {
        let line = line.max(1);
        if line != self.location.line || column < self.location.column(unit) {
            let Some(start) = self.line_start(line) else { return self.text.len() };
            (self.offset, self.location) = (start, Location::start_of(line));
        }
        while !matches!(self.text.get(self.offset), None | Some(b'\r' | b'\n')) {
            count_step!();
            let (end, mut next) = (self.character_end(self.offset), self.location);
            next.shift(&self.text[self.offset..end], usize::saturating_add);
            if next.column(unit) > column {
                break;
            }
            (self.offset, self.location) = (end, next);
        }
        self.offset
    }

    fn line_start(&self, line: usize) -> Option<usize> {
        let current = self.location.line;
        if line > current {
            self.line_ends(self.offset..self.text.len()).nth(line - current - 1).map(|end| end + 1)
        } else {
            Some(self.line_ends(0..self.offset).nth_back(current - line).map_or(0, |end| end + 1))
        }
    }

    /// The offset of each line's last byte.
    fn line_ends(&self, range: Range<usize>) -> impl DoubleEndedIterator<Item = usize> + 's {
        let text = self.text;
        range.filter(move |&at| {
            count_step!();
            text[at] == b'\n' || text[at] == b'\r' && text.get(at + 1) != Some(&b'\n')
        })
    }

    fn character_start(&self, offset: usize) -> usize {
        if !matches!(self.text.get(offset), Some(0x80..=0xBF)) {
            return offset;
        }
        (offset.saturating_sub(3)..offset).find(|&start| self.character_end(start) > offset).unwrap_or(offset)
    }

    /// A byte that starts no character counts as one.
    fn character_end(&self, start: usize) -> usize {
        let bytes = &self.text[start..self.text.len().min(start + 4)];
        let first = bytes.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
        start + first.map_or(1, char::len_utf8)
    }
}
