//! Lexes a text into chunks: to its end, or until it meets chunks that were lexed before.

use alloc::vec::Vec;
use core::mem::{needs_drop, size_of};

use super::bound::{copy_extras, Tokenizable};
use super::checkpoint::Checkpoint;
use super::chunk::{Chunk, Reads, Sizes};
use super::code::{Callbacks, Kinds};
use super::fill::Filler;
use super::step::by_scanner;
use super::witness::Witness;
use crate::bulk::place::OnHeap;
use crate::bulk::Output;
use crate::engine::memory::Remembers;
use crate::{Lexer, Scanner, Source};

/// A chunk with fewer free slots than this counts as full.
const FILLER_SLACK: usize = 64;

/// The chunks of a text up to this length are likely to be in the cache from the last time.
const CACHED: usize = 128 << 10;

/// Extras that own memory may be large, so they are saved only about this often on the way across a gap.
const SAVES_IN_A_GAP: usize = 32;

pub(super) type ChunkOf<Token> = Chunk<<Token as Tokenizable>::State, <Token as Tokenizable>::Extras>;

/// Whether callbacks can leave something in the extras that later tokens depend on.
pub(super) fn extras_matter<Token: Tokenizable>() -> bool {
    Token::State::CALLBACKS != Callbacks::None && size_of::<Token::Extras>() > 0
}

/// A chunk that is right if lexing gets to its start in the state that it was lexed from.
pub(super) struct Goal<'c, Token: Tokenizable> {
    pub index: usize,
    /// Where it starts in this text.
    pub offset: usize,
    pub chunk: &'c ChunkOf<Token>,
}

pub(super) struct Chunker<'t, Token: Tokenizable> {
    pub filler: Filler<'t, Token::Over<'t>, OnHeap>,
    pub text: &'t Token::Source,
    sizes: Sizes,
    /// For the next chunk that is filled.
    slots: usize,
    /// Chunks to use again, last first.
    pub spare: Vec<ChunkOf<Token>>,
    /// The offset from which extras that own memory are saved next, and the distance to the time after.
    saving: (usize, usize),
    has_forgotten: bool,
    pub is_done: bool,
    /// A callback has gone backwards, or into another text. Then the chunks hold tokens, and no more.
    pub is_erratic: bool,
}

impl<'t, Token: Tokenizable> Chunker<'t, Token> {
    // A scanner with deep stacks is large, and is not to be moved.
    #[inline(always)]
    pub fn new(text: &'t Token::Source, extras: Token::Extras, sizes: Sizes) -> Self {
        let mut scanner = Scanner::<Token::Over<'t>>::with_extras(text, extras);
        scanner.witness.take();
        Chunker {
            filler: Filler::new(scanner),
            text,
            sizes,
            slots: sizes.slots,
            spare: Vec::new(),
            saving: (usize::MAX, 0),
            has_forgotten: false,
            is_done: false,
            is_erratic: false,
        }
    }

    /// One that lexes from `offset` as if that were the start of the text, but sees what is before it.
    #[cfg(feature = "std")]
    pub fn starting_at(text: &'t Token::Source, offset: usize, sizes: Sizes) -> Self
    where
        Token::Extras: Default,
    {
        let mut chunker = Self::new(text, Default::default(), sizes);
        chunker.jump(offset, &Checkpoint::new(&Default::default()), None);
        chunker
    }

    pub fn scanner(&self) -> &Scanner<'t, Token::Over<'t>> {
        self.filler.scanner()
    }

    #[inline(always)]
    pub fn into_extras(self) -> Token::Extras {
        self.filler.into_scanner().extras
    }

    /// Goes on from a later place.
    pub fn jump(
        &mut self,
        offset: usize,
        checkpoint: &Checkpoint<Token::State>,
        extras: Option<Token::Extras>,
    ) {
        let scanner = self.filler.scanner_mut();
        (scanner.start, scanner.end, scanner.context) = (offset, offset, checkpoint.context());
        // The memory of a failed scan would have to be stepped all the way there. Forgetting it is quicker, but
        // may repeat the scan, so time stays linear only if that is rare.
        if !self.has_forgotten && scanner.memory.scans.is_active() {
            (scanner.memory, self.has_forgotten) = (Default::default(), true);
        }
        if let Some(extras) = extras {
            scanner.extras = extras;
        }
    }

    /// No chunk in the next `gap` bytes has saved extras. This has them saved at some places, even if they own
    /// memory, so that the next edit there has less far to go.
    pub fn save_extras_across(&mut self, gap: usize) {
        self.saving = (self.scanner().end, gap / SAVES_IN_A_GAP);
    }

    /// Lexes the rest of the text.
    pub fn finish(&mut self, mut keep: impl FnMut(ChunkOf<Token>)) {
        while !self.is_done {
            keep(self.fill());
        }
    }

    /// Lexes on until it meets a goal, and gives that one's index. `first_goal` gives the first that starts at
    /// an offset or later. `replaced` is the count of tokens that the first chunk had before.
    pub fn meet<'c>(
        &mut self,
        chunks: &mut Vec<ChunkOf<Token>>,
        mut replaced: usize,
        mut first_goal: impl FnMut(usize) -> Option<Goal<'c, Token>>,
    ) -> Option<usize>
    where
        Token: 'c,
    {
        // Only steps can stop at a goal, but filling is quicker. So each miss doubles the fills before the next try.
        let mut misses = 0_u32;
        while !self.is_done && !self.is_erratic {
            let goal = first_goal(self.scanner().end)?;
            let distance = goal.offset - self.scanner().end;
            if distance == 0 && !chunks.is_empty() && Self::is_in_state_of(self.scanner(), goal.chunk) {
                return Some(goal.index);
            }
            if distance > 2 * self.sizes.bytes {
                chunks.push(self.fill());
                continue;
            }
            // A chunk has room to grow. One that has used it up is cut in the middle, not just before its end.
            let Sizes { slots, .. } = self.sizes;
            let is_large = core::mem::take(&mut replaced) > slots + slots / 8;
            chunks.push(self.step_to(&goal, if is_large { slots.div_ceil(2) } else { slots + slots / 4 }));
            if self.scanner().end > goal.offset {
                misses += 1;
                for _ in 0..1_usize << misses.min(24) >> 3 {
                    if !self.is_done {
                        chunks.push(self.fill());
                    }
                }
            }
        }
        None
    }

    /// The next chunk, as full as the filler makes it.
    pub fn fill(&mut self) -> ChunkOf<Token> {
        // A short text gets short arrays. Empty tokens may need more, and then get another chunk.
        let slots = self
            .slots
            .min(self.text.len().saturating_sub(self.scanner().end).saturating_add(2 * FILLER_SLACK));
        let mut chunk = self.open(slots);
        if self.text.len() > CACHED && slots == self.sizes.slots {
            self.spare.last().inspect(|next| next.prefetch());
        }
        while !self.is_done && (chunk.len == 0 || chunk.len + FILLER_SLACK < slots) {
            let (codes, starts, ends) = chunk.room(slots);
            let count = self.filler.fill(codes, starts, ends);
            (chunk.len, self.is_done) = (chunk.len + count, self.filler.has_ended());
        }
        self.close(&mut chunk);
        let covered = self.scanner().end.saturating_sub(chunk.origin as usize);
        let fitting = (chunk.len * self.sizes.bytes).checked_div(covered).unwrap_or(usize::MAX);
        self.slots = fitting.max(self.sizes.slots.div_ceil(FILLER_SLACK)).min(self.sizes.slots);
        chunk
    }

    /// The next chunk, which ends at the goal, after it, or when it is full.
    #[inline(never)]
    fn step_to(&mut self, goal: &Goal<'_, Token>, slots: usize) -> ChunkOf<Token> {
        let mut chunk = self.open(slots);
        let (scanner, (codes, starts, ends)) = (self.filler.scanner_mut(), chunk.room(slots));
        let mut output = Output::new(codes, starts, ends);
        // At the goal, empty tokens can follow, each of which leaves another context.
        while by_scanner(scanner, &mut output, usize::MAX, goal.offset)
            && scanner.end == goal.offset
            && !Self::is_in_state_of(scanner, goal.chunk)
        {}
        let count = output.len;
        self.is_done = output.has_ended;
        chunk.len = count;
        chunk.resize(count);
        self.close(&mut chunk);
        chunk
    }

    #[inline]
    fn is_in_state_of(scanner: &Scanner<'t, Token::Over<'t>>, chunk: &ChunkOf<Token>) -> bool {
        let is_same = |extras| Token::Over::<'t>::__same_extras(extras, &scanner.extras);
        scanner.context == chunk.checkpoint.context()
            && (!extras_matter::<Token>() || chunk.extras.as_ref().is_some_and(is_same))
    }

    /// An empty chunk that starts here.
    fn open(&mut self, slots: usize) -> ChunkOf<Token> {
        let scanner = self.filler.scanner();
        let mut chunk = match self.spare.pop() {
            Some(mut chunk) => {
                chunk.checkpoint.set(&scanner.context);
                chunk
            }
            None => Chunk::new(Checkpoint::new(&scanner.context)),
        };
        (chunk.len, chunk.origin, chunk.extras) = (0, scanner.end as u32, None);
        if chunk.slots() < slots {
            chunk.resize(slots);
        }
        let (next, distance) = self.saving;
        if extras_matter::<Token>() && (!needs_drop::<Token::Extras>() || scanner.end >= next) {
            chunk.extras = copy_extras::<Token>(&scanner.extras);
            // The distance grows, for an edit that goes on far beyond its gap.
            self.saving = (
                scanner.end.saturating_add(distance),
                distance.saturating_add(distance / SAVES_IN_A_GAP + 1),
            );
        }
        chunk
    }

    /// Records what the chunk's tokens have read.
    fn close(&mut self, chunk: &mut ChunkOf<Token>) {
        let scanner = self.filler.scanner_mut();
        let (seen, scanned) = (scanner.witness.take(), scanner.memory.scans.take_reach());
        let reach = if seen.rest { usize::MAX } else { scanned.max(seen.truncated) };
        let ahead = if reach > scanner.end {
            u32::try_from(reach.saturating_sub(chunk.origin as usize)).unwrap_or(u32::MAX)
        } else {
            0
        };
        chunk.reads = Reads { ahead, place: seen.offsets, all: seen.all };
        if seen.all {
            let mut ends =
                chunk.run(0, chunk.origin).ends.iter().map(|&end| end as usize).chain([scanner.end]);
            let is_in_order =
                ends.try_fold(chunk.origin as usize, |last, end| (last <= end).then_some(end)).is_some();
            self.is_erratic |=
                !is_in_order || scanner.is_partial() || !core::ptr::eq(scanner.source, self.text);
        }
    }
}
