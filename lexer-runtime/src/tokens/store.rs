//! The chunks of a text, and where each of them is.

use alloc::vec::Vec;

use super::chunk::Chunk;
use super::code::Kinds;
use super::iter::Run;

pub(super) struct Store<S: Kinds> {
    pub chunks: Vec<Chunk<S>>,
    /// The index of each chunk's first token.
    pub firsts: Vec<usize>,
    /// Where each chunk starts in the text.
    pub offsets: Vec<u32>,
    /// The count of tokens.
    pub len: usize,
}

impl<S: Kinds> Store<S> {
    pub fn new() -> Self {
        Store { chunks: Vec::new(), firsts: Vec::new(), offsets: Vec::new(), len: 0 }
    }

    pub fn push(&mut self, chunk: Chunk<S>) {
        self.firsts.push(self.len);
        self.offsets.push(chunk.origin);
        self.len += chunk.len;
        self.chunks.push(chunk);
    }

    pub fn run(&self, chunk: usize) -> Run<'_, S> {
        self.chunks[chunk].run(self.firsts[chunk], self.offsets[chunk])
    }

    /// The run that holds the token with this index. Past the end it is empty.
    pub fn run_at(&self, index: usize) -> Run<'_, S> {
        if index >= self.len {
            return Run::EMPTY;
        }
        self.run(self.firsts.partition_point(|&first| first <= index) - 1)
    }

    pub fn at(&self, offset: usize) -> usize {
        let Some(chunk) = self.offsets.partition_point(|&it| it as usize <= offset).checked_sub(1) else {
            return 0;
        };
        let run = self.run(chunk);
        run.first + run.ends.partition_point(|end| end.wrapping_add(run.shift) as usize <= offset)
    }
}
