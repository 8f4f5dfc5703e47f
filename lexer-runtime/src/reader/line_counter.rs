//! Counts the lines and columns of a stream, in the bytes that the reader holds anyway.
//!
//! It keeps a few marks, which are offsets whose location is known, and counts on from the nearest.
//! Before bytes are dropped, a mark is moved past them.

use std::vec::Vec;

use crate::{Lines, Location};

/// How many bytes [`LineCounter::around`] gives on each side.
const AROUND: usize = 128;
/// The most bytes in a character. No later byte has a say in the location of an offset.
const CHARACTER: usize = 4;

/// The bytes of a window, and the offset of the first.
#[derive(Clone, Copy)]
pub struct View<'w> {
    pub start: u64,
    pub text: &'w [u8],
    pub undecoded: &'w [u8],
}

impl View<'_> {
    pub fn end(&self) -> u64 {
        self.start + (self.text.len() + self.undecoded.len()) as u64
    }
}

/// The start of a character. A `\r\n` counts as one.
#[derive(Clone, Copy)]
struct Mark {
    offset: u64,
    location: Location,
}

pub struct LineCounter {
    /// The last bytes before the window.
    dropped: Vec<u8>,
    /// At the start of the window, at the start of a token, and at what was last located.
    window: Mark,
    token: Mark,
    last: Mark,
}

impl LineCounter {
    /// Counts from `offset`, which is at `location`.
    pub fn new(offset: u64, location: Location) -> Self {
        let start = Mark { offset, location };
        LineCounter { dropped: Vec::new(), window: start, token: start, last: start }
    }

    /// Both offsets are in the view. The mark at `token` makes it cheap to go back within that token.
    pub fn locate(&mut self, view: View<'_>, token: u64, offset: u64) -> Location {
        self.token = self.count_to(view, token).1;
        let (location, mark) = self.count_to(view, offset);
        // Past the text, bytes that are yet to come could change the answer.
        if offset <= view.start + view.text.len() as u64 {
            self.last = mark;
        }
        location
    }

    /// The bytes before `offset`, which is in the view, and those from there on.
    pub fn around(&self, view: View<'_>, offset: u64) -> (Vec<u8>, Vec<u8>) {
        let before = (offset - view.start + self.dropped.len() as u64).min(AROUND as u64);
        let bytes =
            |from, count| self.parts_from(view, from).into_iter().flatten().take(count).copied().collect();
        (bytes(offset - before, before as usize), bytes(offset, AROUND))
    }

    /// The window is about to start at `offset`.
    pub fn drop_before(&mut self, view: View<'_>, offset: u64) {
        let mark = self.count_to(view, offset).1;
        (self.dropped, self.window, self.token, self.last) = (self.around(view, offset).0, mark, mark, mark);
    }

    /// Where `offset` is, and the mark for the character there.
    fn count_to(&self, view: View<'_>, offset: u64) -> (Location, Mark) {
        let nearer =
            |best: Mark, mark: Mark| if (best.offset..=offset).contains(&mark.offset) { mark } else { best };
        let mut mark = nearer(nearer(self.window, self.token), self.last);
        loop {
            let parts = self.parts_from(view, mark.offset);
            let mut part = parts.into_iter().find(|part| !part.is_empty()).unwrap_or_default();
            // A character or a line end may lie in two parts, so the bytes around a seam are put together.
            let mut seam = [0; 2 * CHARACTER];
            if part.len() < seam.len() {
                let length =
                    seam.iter_mut().zip(parts.into_iter().flatten()).map(|(to, from)| *to = *from).count();
                part = &seam[..length];
            }
            let is_last = mark.offset + part.len() as u64 == view.end();
            let decided = if is_last { part.len() } else { part.len() - CHARACTER };
            let distance = (offset - mark.offset) as usize;
            let (answer, moved, location) = Lines::locate_in_part(part, mark.location, distance.min(decided));
            mark = Mark { offset: mark.offset + moved as u64, location };
            if distance <= decided || is_last {
                return (answer, mark);
            }
        }
    }

    /// All bytes that are known from `offset` on.
    fn parts_from<'a>(&'a self, view: View<'a>, offset: u64) -> [&'a [u8]; 3] {
        let mut skip = (offset + self.dropped.len() as u64 - view.start) as usize;
        [&self.dropped[..], view.text, view.undecoded].map(|part| {
            let (skipped, rest) = part.split_at(skip.min(part.len()));
            skip -= skipped.len();
            rest
        })
    }
}

/// How many bytes at the end cannot be counted before the next has come: a `\r`, or part of a character.
pub fn undecided_suffix(bytes: &[u8]) -> usize {
    let is_undecided = |&length: &usize| match core::str::from_utf8(&bytes[bytes.len() - length..]) {
        Ok(text) => text == "\r",
        Err(error) => error.valid_up_to() == 0 && error.error_len().is_none(),
    };
    (1..CHARACTER.min(bytes.len() + 1)).find(is_undecided).unwrap_or(0)
}
