//! The chunks of a text, and where each of them is.
//!
//! An edit has to move all later chunks. Their places are in arrays of their own, so that is one short loop.

use alloc::vec::Vec;
use core::ops::Range;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;

use super::bound::Item;
use super::chunk::{Chunk, Reads, Sizes};
use super::code::Kinds;
use super::iter::Run;

pub(super) struct Store<S: Kinds, Extras> {
    pub chunks: Vec<Chunk<S, Extras>>,
    /// The index of each chunk's first token.
    pub firsts: Vec<usize>,
    /// Where each chunk starts in the text.
    pub offsets: Vec<u32>,
    /// The indices of the chunks that depend on text that is not near them, in order.
    pub far_readers: Vec<usize>,
    /// The count of tokens.
    pub len: usize,
    /// As the chunker's. The offsets may then be in any order.
    pub is_erratic: bool,
    /// The chunk that was read last. Any value is harmless.
    recent: AtomicUsize,
}

impl<S: Kinds, Extras> Store<S, Extras> {
    pub fn new() -> Self {
        let (chunks, firsts, offsets, far_readers, recent) = Default::default();
        Store { chunks, firsts, offsets, far_readers, len: 0, is_erratic: false, recent }
    }

    /// Moves all chunks to `spare`, the first one last.
    pub fn clear(&mut self, spare: &mut Vec<Chunk<S, Extras>>) {
        spare.extend(self.chunks.drain(..).rev());
        self.firsts.clear();
        self.offsets.clear();
        self.far_readers.clear();
        (self.len, self.is_erratic) = (0, false);
    }

    pub fn push(&mut self, chunk: Chunk<S, Extras>) {
        if chunk.reads != Reads::default() {
            self.far_readers.push(self.chunks.len());
        }
        self.firsts.push(self.len);
        self.offsets.push(chunk.origin);
        self.len += chunk.len;
        self.chunks.push(chunk);
    }

    #[inline]
    pub fn run(&self, chunk: usize) -> Run<'_, S> {
        self.chunks[chunk].run(self.firsts[chunk], self.offsets[chunk])
    }

    /// The index of a chunk's first token, also for the chunk after the last.
    pub fn first(&self, chunk: usize) -> usize {
        self.firsts.get(chunk).copied().unwrap_or(self.len)
    }

    /// The run that holds the token with this index. Past the end it is empty.
    #[inline]
    pub fn run_at(&self, index: usize) -> Run<'_, S> {
        if index >= self.len {
            return Run::EMPTY;
        }
        self.run(self.chunk_at(index))
    }

    fn chunk_at(&self, index: usize) -> usize {
        self.firsts.partition_point(|&first| first <= index).saturating_sub(1)
    }

    /// The token with this index. It tries the chunk of the last one first.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Item<S::Kind>> {
        let recent = self.recent.load(Relaxed);
        (recent < self.chunks.len())
            .then(|| self.run(recent).get(index))
            .flatten()
            .or_else(|| self.find(index))
    }

    #[inline(never)]
    fn find(&self, index: usize) -> Option<Item<S::Kind>> {
        let chunk = (index < self.len).then(|| self.chunk_at(index))?;
        self.recent.store(chunk, Relaxed);
        self.run(chunk).get(index)
    }

    /// The index of the first token that ends after `offset`.
    pub fn at(&self, offset: usize) -> usize {
        let ends_before = |run: &Run<'_, S>, end: u32| end.wrapping_add(run.shift) as usize <= offset;
        if self.is_erratic {
            let find =
                |run: Run<'_, S>| Some(run.first + run.ends.iter().position(|&end| !ends_before(&run, end))?);
            return (0..self.chunks.len()).find_map(|chunk| find(self.run(chunk))).unwrap_or(self.len);
        }
        let Some(chunk) = self.offsets.partition_point(|&it| it as usize <= offset).checked_sub(1) else {
            return 0;
        };
        let run = self.run(chunk);
        run.first + run.ends.partition_point(|&end| ends_before(&run, end))
    }

    /// Moves the chunks from this one on by `shift` bytes, with wrapping.
    pub fn shift(&mut self, from: usize, shift: u32) {
        if shift != 0 {
            self.offsets[from..].iter_mut().for_each(|offset| *offset = offset.wrapping_add(shift));
        }
    }

    /// Puts chunks that have just been lexed in the place of the `old` ones.
    pub fn replace(&mut self, old: Range<usize>, new: Vec<Chunk<S, Extras>>) {
        let (mut next, old_end) = (self.first(old.start), self.first(old.end));
        self.firsts.splice(
            old.clone(),
            new.iter().map(|chunk| {
                next += chunk.len;
                next - chunk.len
            }),
        );
        let growth = next.wrapping_sub(old_end);
        if growth != 0 {
            self.firsts[old.start + new.len()..]
                .iter_mut()
                .for_each(|first| *first = first.wrapping_add(growth));
            self.len = self.len.wrapping_add(growth);
        }
        self.offsets.splice(old.clone(), new.iter().map(|chunk| chunk.origin));
        self.replace_far_readers(old.clone(), new.iter().map(|chunk| chunk.reads));
        self.chunks.splice(old, new);
    }

    fn replace_far_readers(&mut self, old: Range<usize>, new: impl ExactSizeIterator<Item = Reads>) {
        let [start, end] =
            [old.start, old.end].map(|bound| self.far_readers.partition_point(|&it| it < bound));
        if new.len() != old.len() {
            self.far_readers[end..].iter_mut().for_each(|index| *index = *index + new.len() - old.len());
        }
        let far =
            (old.start..).zip(new).filter_map(|(index, reads)| (reads != Reads::default()).then_some(index));
        self.far_readers.splice(start..end, far);
    }

    /// Joins small neighbours among these chunks and those beside them, so that edits leave no crumbs.
    pub fn tidy(&mut self, chunks: Range<usize>, text_len: usize, sizes: Sizes) {
        for index in (chunks.start.max(1)..self.chunks.len().min(chunks.end + 1)).rev() {
            let (start, middle) = (self.offsets[index - 1], self.offsets[index]);
            let end = self.offsets.get(index + 1).map_or(text_len, |&end| end as usize);
            let lens = [self.chunks[index - 1].len, self.chunks[index].len];
            let is_small = lens[0] + lens[1] <= sizes.slots * 3 / 4 && end - start as usize <= sizes.bytes;
            if is_small || lens[1] == 0 {
                let next = self.chunks.remove(index);
                self.firsts.remove(index);
                self.offsets.remove(index);
                self.chunks[index - 1].append(&next, middle - start);
                self.replace_far_readers(index - 1..index + 1, [self.chunks[index - 1].reads].into_iter());
            }
        }
    }
}

impl<S: Kinds, Extras: Clone> Clone for Store<S, Extras> {
    fn clone(&self) -> Self {
        let (chunks, firsts, offsets) = (self.chunks.clone(), self.firsts.clone(), self.offsets.clone());
        Store {
            chunks,
            firsts,
            offsets,
            far_readers: self.far_readers.clone(),
            recent: AtomicUsize::new(0),
            ..*self
        }
    }
}
