//! A few hundred tokens in a row.

use alloc::boxed::Box;
use alloc::vec;

use super::code::Kinds;
use super::iter::Run;

/// Its offsets are those of the text at the time when it was lexed. The store knows where it is now.
pub(super) struct Chunk<S: Kinds> {
    codes: Box<[S::Code]>,
    /// The starts, and in the second half the ends.
    offsets: Box<[u32]>,
    /// How many slots are in use.
    pub len: usize,
    /// Where the scanner stood before the first token.
    pub origin: u32,
}

impl<S: Kinds> Chunk<S> {
    pub fn with_slots(slots: usize) -> Self {
        let (codes, offsets) = (vec![Default::default(); slots].into(), vec![0; 2 * slots].into());
        Chunk { codes, offsets, len: 0, origin: 0 }
    }

    pub fn slots(&self) -> usize {
        self.codes.len()
    }

    /// The codes, starts and ends after the last token, up to slot `limit`.
    pub fn room(&mut self, limit: usize) -> (&mut [S::Code], &mut [u32], &mut [u32]) {
        let (starts, ends) = self.offsets.split_at_mut(self.codes.len());
        (&mut self.codes[self.len..limit], &mut starts[self.len..limit], &mut ends[self.len..limit])
    }

    /// Its tokens, if the first has this index and the chunk now starts at this offset.
    #[inline]
    pub fn run(&self, first: usize, offset: u32) -> Run<'_, S> {
        let (starts, ends) = self.offsets.split_at(self.codes.len());
        let (codes, starts, ends) = (&self.codes[..self.len], &starts[..self.len], &ends[..self.len]);
        Run { codes, starts, ends, first, shift: offset.wrapping_sub(self.origin) }
    }
}
