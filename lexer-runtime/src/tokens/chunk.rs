//! A few hundred tokens in a row, with all that it takes to lex them again.

use alloc::boxed::Box;
use alloc::vec;

use super::checkpoint::Checkpoint;
use super::code::Kinds;
use super::iter::Run;
use crate::engine::vector::prefetch;

/// How large chunks are. An edit lexes at least one again, and each costs about 150 bytes besides its tokens.
#[derive(Clone, Copy)]
pub(super) struct Sizes {
    /// The tokens in a chunk that is filled.
    pub slots: usize,
    /// Where tokens are long, a chunk gets fewer, so that it covers about this much text.
    pub bytes: usize,
}

impl Sizes {
    pub const USUAL: Sizes = Sizes { slots: 640, bytes: 16 << 10 };
}

/// What a chunk's tokens depend on, besides the text that it covers and a margin on each side.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Reads {
    /// So many bytes from the chunk's start. It saturates, and is 0 if the margin is enough.
    pub ahead: u32,
    /// Where in the text the chunk is.
    pub place: bool,
    /// The whole text.
    pub all: bool,
}

/// It covers the text from its origin to the next chunk's: its tokens, and the skips before each.
///
/// Its offsets are those of the text at the time when it was lexed. The store knows where it is now.
pub(super) struct Chunk<S: Kinds, Extras> {
    codes: Box<[S::Code]>,
    /// The starts, and in the second half the ends.
    offsets: Box<[u32]>,
    /// How many slots are in use.
    pub len: usize,
    /// Where the scanner stood before the first token.
    pub origin: u32,
    /// Its context there.
    pub checkpoint: Checkpoint<S>,
    /// Its extras there, if they were saved.
    pub extras: Option<Extras>,
    pub reads: Reads,
}

impl<S: Kinds, Extras> Chunk<S, Extras> {
    /// It has no slots yet.
    pub fn new(checkpoint: Checkpoint<S>) -> Self {
        let (codes, offsets, reads) = Default::default();
        Chunk { codes, offsets, len: 0, origin: 0, checkpoint, extras: None, reads }
    }

    pub fn slots(&self) -> usize {
        self.codes.len()
    }

    /// Its arrays are too short for the processor to see them coming.
    #[inline]
    pub fn prefetch(&self) {
        self.codes.chunks(64).for_each(|line| prefetch(line.as_ptr()));
        self.offsets.chunks(16).for_each(|line| prefetch(line.as_ptr()));
    }

    /// Gives it exactly so many slots, which must be enough for its tokens.
    pub fn resize(&mut self, slots: usize) {
        let (mut codes, mut offsets) = (vec![Default::default(); slots], vec![0; 2 * slots]);
        let run = self.run(0, self.origin);
        codes[..self.len].copy_from_slice(run.codes);
        offsets[..self.len].copy_from_slice(run.starts);
        offsets[slots..][..self.len].copy_from_slice(run.ends);
        (self.codes, self.offsets) = (codes.into(), offsets.into());
    }

    /// The codes, starts and ends after the last token, up to slot `limit`.
    #[inline]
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

    /// Takes in the next chunk, which starts `distance` bytes after this one.
    pub fn append(&mut self, next: &Self, distance: u32) {
        let (run, len) = (next.run(0, self.origin.wrapping_add(distance)), self.len + next.len);
        self.resize(len);
        let (codes, starts, ends) = self.room(len);
        codes.copy_from_slice(run.codes);
        for (slots, offsets) in [(starts, run.starts), (ends, run.ends)] {
            slots.iter_mut().zip(offsets).for_each(|(slot, offset)| *slot = offset.wrapping_add(run.shift));
        }
        self.len = len;
        if next.reads.ahead > 0 {
            self.reads.ahead = self.reads.ahead.max(next.reads.ahead.saturating_add(distance));
        }
        self.reads.place |= next.reads.place;
        self.reads.all |= next.reads.all;
    }

    /// The same chunk without saved extras, under any type for them.
    #[cfg(feature = "std")]
    pub fn without_extras<Other>(self) -> Chunk<S, Other> {
        let Chunk { codes, offsets, len, origin, checkpoint, extras: _, reads } = self;
        Chunk { codes, offsets, len, origin, checkpoint, extras: None, reads }
    }
}

impl<S: Kinds, Extras: Clone> Clone for Chunk<S, Extras> {
    fn clone(&self) -> Self {
        let (codes, offsets) = (self.codes.clone(), self.offsets.clone());
        Chunk { codes, offsets, checkpoint: self.checkpoint.clone(), extras: self.extras.clone(), ..*self }
    }
}
