//! What keeps longest match linear.
//!
//! Reps ("Maximal-munch" tokenization in linear time, TOPLAS 1998) remembers every pair of state and
//! position from which a scan failed. This keeps one column of that table, a set of states at one
//! offset, and steps it along the text to get the later columns. No failed scan is then walked twice,
//! short of [`SLACK`].

use super::table::DEAD;
use super::{Found, Machine, State};

/// A scan that runs no further than this in vain is cheaper to repeat than to remember.
pub const SLACK: usize = 16;

/// How far behind a set a new path may start, and still be stepped up to it.
const MAX_LAG: usize = 64;

/// The fates of a test, as indices into [`Memory::tests`].
pub(crate) const FAILS: usize = 0;
pub(crate) const MATCHES: usize = 1;
pub(crate) const WAITS: usize = 2;

/// Paths through the text whose fate is known, as their states at one offset.
#[derive(Clone, Copy)]
pub(crate) struct Paths<const WORDS: usize> {
    at: usize,
    /// Bit `n` is for state `n + 1`.
    states: [u64; WORDS],
}

impl<const WORDS: usize> Paths<WORDS> {
    pub const NONE: Self = Paths { at: 0, states: [0; WORDS] };

    #[inline(always)]
    pub fn any(&self) -> bool {
        let mut word = 0;
        while word < WORDS && self.states[word] == 0 {
            word += 1;
        }
        word < WORDS
    }

    /// Whether a path is in `state` at `pos`. Calls must not go backwards.
    #[inline(always)]
    pub fn meets(&mut self, machine: &impl Machine, text: &[u8], state: usize, pos: usize) -> bool {
        if !self.any() || state > machine.table().tracked {
            return false;
        }
        self.advance(machine, text, pos);
        self.at == pos && self.states[(state - 1) / 64] >> ((state - 1) % 64) & 1 != 0
    }

    /// Steps all paths up to `pos`. Those that end, or can no longer run far, drop out.
    #[inline]
    pub fn advance(&mut self, machine: &impl Machine, text: &[u8], pos: usize) {
        let table = machine.table();
        while self.at < pos && self.any() {
            let (class, width) = table.classes.at(text, self.at);
            let old = core::mem::replace(&mut self.states, [0; WORDS]);
            for (word, mut bits) in old.into_iter().enumerate() {
                while bits != 0 {
                    let state = word * 64 + bits.trailing_zeros() as usize + 1;
                    self.add(machine, table.follow(table.row(state), class));
                    bits &= bits - 1;
                }
            }
            self.at += width;
        }
    }

    /// Adds the path that is in `state` at `pos`. Paths that are too far ahead of it make way, and are returned.
    #[inline(never)]
    pub fn insert(&mut self, machine: &impl Machine, text: &[u8], state: usize, pos: usize) -> Option<Self> {
        let mut new = Paths { at: pos, ..Self::NONE };
        new.add(machine, state);
        if !new.any() {
            return None;
        }
        self.advance(machine, text, pos);
        if self.any() && self.at - pos <= MAX_LAG {
            new.advance(machine, text, self.at);
            self.join(new);
            return None;
        }
        Some(core::mem::replace(self, new)).filter(Self::any)
    }

    /// Adds paths that are at the same offset.
    fn join(&mut self, other: Self) {
        self.states.iter_mut().zip(other.states).for_each(|(own, other)| *own |= other);
    }

    /// Where all text is gone, as before invalid bytes, what comes next does not go on from it.
    fn rebase(&mut self, dropped: usize) {
        *self = if self.at > dropped { Paths { at: self.at - dropped, ..*self } } else { Self::NONE };
    }

    #[inline(always)]
    fn add(&mut self, machine: &impl Machine, state: usize) {
        if state != DEAD && state <= machine.table().tracked {
            self.states[(state - 1) / 64] |= 1 << ((state - 1) % 64);
        }
    }
}

/// The look-ahead tests that have one fate.
///
/// Tests run all along a scan, and take their paths with them. If the scan then gives its text back,
/// those paths wait in `ahead`, while the tests of later tokens fill `near`.
#[derive(Clone, Copy)]
pub(crate) struct Tests<const WORDS: usize> {
    near: Paths<WORDS>,
    ahead: Paths<WORDS>,
}

impl<const WORDS: usize> Tests<WORDS> {
    pub const NONE: Self = Tests { near: Paths::NONE, ahead: Paths::NONE };

    #[inline(always)]
    pub fn meets(&mut self, machine: &impl Machine, text: &[u8], state: usize, pos: usize) -> bool {
        self.near.meets(machine, text, state, pos) || self.ahead.meets(machine, text, state, pos)
    }

    #[inline]
    pub fn advance(&mut self, machine: &impl Machine, text: &[u8], pos: usize) {
        self.near.advance(machine, text, pos);
        self.ahead.advance(machine, text, pos);
    }

    pub fn insert(&mut self, machine: &impl Machine, text: &[u8], state: usize, pos: usize) {
        match self.near.insert(machine, text, state, pos) {
            Some(paths) if paths.at == self.ahead.at => self.ahead.join(paths),
            Some(paths) => self.ahead = paths,
            None => {}
        }
    }
}

/// `WORDS` hold a bit for each tracked state. `TESTS` is 3 if look-ahead tests can run far, else 0.
#[derive(Clone, Copy)]
pub struct Memory<const WORDS: usize, const TESTS: usize> {
    /// Scans that reach no further match.
    pub(crate) doomed: Paths<WORDS>,
    /// Tests that fail, that match, and that run into the end of a partial text.
    pub(crate) tests: [Tests<WORDS>; TESTS],
}

impl<const WORDS: usize, const TESTS: usize> Default for Memory<WORDS, TESTS> {
    #[inline]
    fn default() -> Self {
        Memory { doomed: Paths::NONE, tests: [Tests::NONE; TESTS] }
    }
}

impl<const WORDS: usize, const TESTS: usize> State for Memory<WORDS, TESTS> {
    fn rebase(&mut self, dropped: usize) {
        // The text is about to grow.
        if let Some(waiting) = self.tests.get_mut(WAITS) {
            *waiting = Tests::NONE;
        }
        self.doomed.rebase(dropped);
        for tests in &mut self.tests {
            tests.near.rebase(dropped);
            tests.ahead.rebase(dropped);
        }
    }
}

/// A [`Memory`], or `()` for a grammar whose fall-backs are all short.
pub trait Remembers: Copy {
    fn is_active(&self) -> bool;

    fn scan(
        &mut self,
        machine: &impl Machine,
        text: &[u8],
        start: usize,
        entry: usize,
        partial: bool,
    ) -> Found;
}

impl Remembers for () {
    #[inline(always)]
    fn is_active(&self) -> bool {
        false
    }

    #[inline(always)]
    fn scan(
        &mut self,
        machine: &impl Machine,
        text: &[u8],
        start: usize,
        entry: usize,
        partial: bool,
    ) -> Found {
        super::scan(machine, &mut Memory::<0, 0>::default(), text, start, entry, partial)
    }
}

impl<const WORDS: usize, const TESTS: usize> Remembers for Memory<WORDS, TESTS> {
    #[inline(always)]
    fn is_active(&self) -> bool {
        self.doomed.any()
    }

    #[inline(always)]
    fn scan(
        &mut self,
        machine: &impl Machine,
        text: &[u8],
        start: usize,
        entry: usize,
        partial: bool,
    ) -> Found {
        super::scan(machine, self, text, start, entry, partial)
    }
}
