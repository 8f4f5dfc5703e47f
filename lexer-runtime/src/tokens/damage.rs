//! Which chunks an edit may have changed.
//!
//! A chunk depends on the text that it covers, on one character before it, on a margin after it that follows from
//! the grammar, and on what its [`Reads`](super::chunk::Reads) say. If all that is untouched the chunk is *sound*:
//! from the same state, lexing gives the same tokens again.

use core::ops::Range;

use super::code::Kinds;
use super::store::Store;
use crate::context::layout::indentation_start;
use crate::context::Layout;
use crate::engine::memory::NEAR;
use crate::Span;

/// The most bytes in a character.
const CHARACTER: usize = 4;

/// An edit whose numbers fit both texts.
pub(super) struct Edit {
    pub replaced: Span,
    pub inserted: usize,
}

impl Edit {
    /// Where an offset at or after the end of the replaced range is in the new text.
    pub fn moved(&self, offset: usize) -> usize {
        offset - self.replaced.len() + self.inserted
    }
}

pub(super) struct Damage<'d, S: Kinds, Extras> {
    store: &'d Store<S, Extras>,
    edit: &'d Edit,
    /// What reads no further than this is safe from the edit.
    safe: usize,
    /// The chunks at the edit, which are at least one. Those before it stay in place, and those after it move.
    pub near: Range<usize>,
}

impl<'d, S: Kinds, Extras> Damage<'d, S, Extras> {
    pub fn new(store: &'d Store<S, Extras>, edit: &'d Edit, text: &[u8]) -> Self {
        let Span { start, end } = edit.replaced;
        let start = if S::Layout::IS_ON { indentation_start(text, start) } else { start };
        let safe = start.saturating_sub(S::OVERRUN.max(NEAR) + CHARACTER);
        let starting_before =
            |bound: usize| store.offsets.partition_point(|&offset| (offset as usize) < bound);
        let near = if store.is_erratic {
            0..store.chunks.len()
        } else {
            starting_before(safe).saturating_sub(1)..starting_before(end.saturating_add(CHARACTER))
        };
        Damage { store, edit, safe, near }
    }

    pub fn is_sound(&self, index: usize) -> bool {
        let reads = self.store.chunks[index].reads;
        let is_touched = if index < self.near.start {
            (self.store.offsets[index] as usize).saturating_add(reads.ahead as usize) > self.safe
        } else {
            index < self.near.end || reads.place && self.edit.inserted != self.edit.replaced.len()
        };
        !is_touched && !reads.all
    }

    /// The first chunk from this one on that is not sound.
    pub fn next(&self, from: usize) -> Option<usize> {
        let far = &self.store.far_readers;
        let near = (from <= self.near.start).then_some(self.near.start);
        let far = far[far.partition_point(|&index| index < from)..].iter().copied();
        far.take_while(|&index| near.map_or(true, |near| index < near))
            .find(|&index| !self.is_sound(index))
            .or(near)
    }

    /// Where a chunk starts in the new text, unless the edit is in the way.
    pub fn offset(&self, index: usize) -> usize {
        let offset = self.store.offsets[index] as usize;
        if index < self.near.end {
            offset
        } else {
            self.edit.moved(offset)
        }
    }
}
