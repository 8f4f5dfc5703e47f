//! What keeps longest match linear: the memory of scans that failed, and of look-ahead tests.
//!
//! It is a cache. It holds offsets in one text, and never changes a token.

use super::byte_machine::FARTHEST;
use super::bytes::rarely;
use super::driver::{self, Scan};
use super::lookahead::Tests;
use super::paths::Paths;
pub use super::paths::SLACK;
use super::table::HasTable;
use super::Input;

/// Something that is remembered about a text.
pub trait Cache: Copy + Default {
    /// The first `dropped` bytes of the text are gone, and all offsets move down by that.
    /// More text may follow its end.
    fn rebase(&mut self, dropped: usize);
}

impl Cache for () {
    #[inline]
    fn rebase(&mut self, _: usize) {}
}

/// What earlier scans have shown. `WORDS` is the size of a bit set of the states that can run far. `TESTS`
/// is 1 if a look-ahead test can run far too, and otherwise 0.
#[derive(Clone, Copy)]
pub struct FailedScans<const WORDS: usize, const TESTS: usize> {
    /// Scans that reach no further match.
    pub(super) doomed: Paths<WORDS, 1>,
    pub(super) tests: [Tests<WORDS>; TESTS],
}

impl<const WORDS: usize, const TESTS: usize> Default for FailedScans<WORDS, TESTS> {
    #[inline]
    fn default() -> Self {
        FailedScans { doomed: Paths::NONE, tests: [Tests::NONE; TESTS] }
    }
}

impl<const WORDS: usize, const TESTS: usize> Cache for FailedScans<WORDS, TESTS> {
    fn rebase(&mut self, dropped: usize) {
        self.doomed.rebase(dropped);
        self.tests.iter_mut().for_each(|tests| tests.rebase(dropped));
    }
}

/// [`FailedScans`], or `()` for a grammar whose fall-backs are all short.
pub trait Remembers: Cache {
    /// Whether an earlier scan failed on text that is still ahead, so that only the driver stays linear.
    fn is_active(&self) -> bool;

    /// Runs the driver with this memory.
    fn drive(&mut self, automaton: &impl HasTable, input: Input<'_>, start: usize, entry: usize) -> Scan;

    /// The furthest reach of the scans that have read far past their match since the last call, or 0.
    /// Only [`Reaching`] knows.
    #[inline(always)]
    fn take_reach(&mut self) -> usize {
        0
    }
}

impl Remembers for () {
    #[inline(always)]
    fn is_active(&self) -> bool {
        false
    }

    #[inline(always)]
    fn drive(&mut self, automaton: &impl HasTable, input: Input<'_>, start: usize, entry: usize) -> Scan {
        FailedScans::<0, 0>::default().drive(automaton, input, start, entry)
    }
}

impl<const WORDS: usize, const TESTS: usize> Remembers for FailedScans<WORDS, TESTS> {
    #[inline(always)]
    fn is_active(&self) -> bool {
        self.doomed.any()
    }

    #[inline(always)]
    fn drive(&mut self, automaton: &impl HasTable, input: Input<'_>, start: usize, entry: usize) -> Scan {
        driver::scan(automaton, self, input, start, entry)
    }
}

/// A scan that depends on more bytes than this after its match has gone through the driver, if its grammar
/// has a memory at all. Direct code falls back by `SLACK` at most, after a look-ahead of `FARTHEST`.
pub(crate) const NEAR: usize = SLACK + FARTHEST + 8;

/// A memory that also records long reads, so that an edit knows which tokens depend on its text.
#[derive(Clone, Copy, Default)]
pub struct Reaching<M> {
    memory: M,
    reach: usize,
}

impl<M: Cache> Cache for Reaching<M> {
    fn rebase(&mut self, dropped: usize) {
        self.memory.rebase(dropped);
        self.reach = self.reach.saturating_sub(dropped);
    }
}

impl<M: Remembers> Remembers for Reaching<M> {
    #[inline(always)]
    fn is_active(&self) -> bool {
        self.memory.is_active()
    }

    #[inline(always)]
    fn drive(&mut self, automaton: &impl HasTable, input: Input<'_>, start: usize, entry: usize) -> Scan {
        let scan = self.memory.drive(automaton, input, start, entry);
        if scan.reach > scan.found.end + NEAR {
            rarely();
            self.reach = self.reach.max(scan.reach);
        }
        scan
    }

    #[inline(always)]
    fn take_reach(&mut self) -> usize {
        core::mem::take(&mut self.reach)
    }
}
