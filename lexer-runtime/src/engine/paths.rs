//! Remembers how long scans ended, so that no stretch of text is scanned twice in vain.
//!
//! A *path* is the sequence of states that an earlier scan went through, and its *fate* is how that scan
//! ended. A new scan that is in the same state at the same offset would end in the same way, so it can
//! stop.
//!
//! Reps ("Maximal-munch" tokenization in linear time, TOPLAS 1998) remembers every pair of state and
//! position from which a scan failed. That takes memory in proportion to the text. This keeps one column
//! of his table, a set of states at one offset, and steps it along the text to get the later columns.
//!
//! Stepping the column costs one step for each path, and `(a{1000})+b` can have a thousand. Two things keep
//! each scan from paying that for each of its symbols. The column is kept a [`lead`] ahead of the token,
//! and a [`Watch`] steps only a few paths for each step of the scan.

use super::table::{HasTable, StateId, Table, DEAD};

/// A scan that runs no further than this in vain is cheaper to repeat than to remember.
pub const SLACK: usize = 16;

/// A column that is further ahead than this was left behind by a `seek` back. A new path replaces it.
const MAX_LAG: usize = 64;

/// Up to this many states are cheap to step, so their column needs no lead.
const FEW_STATES: usize = 32;

/// How many paths a [`Watch`] may step for each step of its scan.
const RATE: isize = 8;

/// How far ahead of a scan's start the column is kept. A scan of `a{1000}a*b` cannot meet an earlier one
/// while it counts the first 1,000 letters, so there is no use in comparing it before then.
#[inline(always)]
pub(super) fn lead(table: &Table) -> usize {
    if table.tracked > FEW_STATES {
        table.tracked
    } else {
        0
    }
}

/// The column: the states that the paths are in at one offset, as one bit set for each fate. Bit `n` is for
/// state `n + 1`.
#[derive(Clone, Copy)]
pub(super) struct Paths<const WORDS: usize, const FATES: usize> {
    at: usize,
    states: [[u64; WORDS]; FATES],
}

impl<const WORDS: usize, const FATES: usize> Paths<WORDS, FATES> {
    pub const NONE: Self = Paths { at: 0, states: [[0; WORDS]; FATES] };

    #[inline(always)]
    pub fn any(&self) -> bool {
        let mut index = 0;
        while index < FATES * WORDS && self.states[index / WORDS][index % WORDS] == 0 {
            index += 1;
        }
        index < FATES * WORDS
    }

    /// Brings the column to where a scan from `start` expects it.
    #[inline]
    pub fn prepare(&mut self, automaton: &impl HasTable, text: &[u8], start: usize) {
        while self.at < start + lead(automaton.table()) && self.any() {
            self.step(automaton, text, DEAD);
        }
    }

    /// Adds the path that is in `state` at `pos`.
    #[inline(never)]
    pub fn insert(
        &mut self,
        automaton: &impl HasTable,
        text: &[u8],
        fate: usize,
        (mut state, mut pos): (StateId, usize),
    ) {
        let table = automaton.table();
        self.prepare(automaton, text, pos);
        let joins = self.any() && self.at <= pos + lead(table) + MAX_LAG;
        let column = if joins { self.at } else { pos + lead(table) };
        while pos < column && table.runs_far(state) {
            let (class, width) = table.classes.at(text, pos);
            (state, pos) = (table.step(state, class), pos + width);
        }
        if table.runs_far(state) {
            if !joins {
                *self = Paths { at: pos, ..Self::NONE };
            }
            self.add(fate, state);
        }
    }

    pub fn forget(&mut self, fate: usize) {
        self.states[fate] = [0; WORDS];
    }

    /// Moves the offset down, after `dropped` bytes were removed. If the column was not past them, the
    /// paths are forgotten: the next text may not continue the old, as after invalid UTF-8.
    pub fn rebase(&mut self, dropped: usize) {
        *self = if self.at > dropped { Paths { at: self.at - dropped, ..*self } } else { Self::NONE };
    }

    /// Steps all paths, and `other` beside them. Gives its next state, and the work done.
    /// Paths that end, or can no longer run far, drop out.
    #[inline]
    fn step(&mut self, automaton: &impl HasTable, text: &[u8], other: StateId) -> (StateId, usize) {
        let table = automaton.table();
        let ((class, width), mut work) = (table.classes.at(text, self.at), WORDS);
        for fate in 0..FATES {
            let old = core::mem::replace(&mut self.states[fate], [0; WORDS]);
            for (word, mut bits) in old.into_iter().enumerate() {
                while bits != 0 {
                    super::steps::count_step!();
                    let next = table.step(StateId(word * 64 + bits.trailing_zeros() as usize + 1), class);
                    if table.runs_far(next) {
                        self.add(fate, next);
                    }
                    (bits, work) = (bits & (bits - 1), work + 1);
                }
            }
        }
        self.at += width;
        (if other == DEAD { DEAD } else { table.step(other, class) }, work)
    }

    #[inline(always)]
    fn add(&mut self, fate: usize, StateId(state): StateId) {
        self.states[fate][(state - 1) / 64] |= 1 << ((state - 1) % 64);
    }

    #[inline(always)]
    fn fate_of(&self, table: &Table, state: StateId) -> Option<usize> {
        let bit = state.0.wrapping_sub(1);
        (0..FATES).find(|&fate| table.runs_far(state) && self.states[fate][bit / 64] >> (bit % 64) & 1 != 0)
    }
}

/// Follows a scan with a copy of the paths, to see whether it runs into one.
pub(super) struct Watch<const WORDS: usize, const FATES: usize> {
    paths: Paths<WORDS, FATES>,
    pub is_active: bool,
    /// The state that the scan had at the column.
    state: StateId,
    credit: isize,
}

impl<const WORDS: usize, const FATES: usize> Watch<WORDS, FATES> {
    /// The paths must be prepared for the scan.
    #[inline(always)]
    pub fn new(paths: &Paths<WORDS, FATES>) -> Self {
        Watch { paths: *paths, is_active: paths.any(), state: DEAD, credit: 0 }
    }

    /// The scan's fate, if it has met a path by now. It has to be asked at each symbol.
    #[inline(always)]
    pub fn sees(
        &mut self,
        automaton: &impl HasTable,
        text: &[u8],
        state: StateId,
        pos: usize,
    ) -> Option<usize> {
        if !self.is_active || pos < self.paths.at {
            return None;
        }
        if pos == self.paths.at {
            self.state = state;
            return self.paths.fate_of(automaton.table(), state);
        }
        self.credit = self.credit.min(0) + RATE;
        self.follow(automaton, text, pos)
    }

    /// Like [`Self::sees`], but steps the paths all the way to `pos`, whatever that costs. It is for a scan
    /// that is about to do something expensive.
    #[inline]
    pub fn catch_up(&mut self, automaton: &impl HasTable, text: &[u8], pos: usize) -> Option<usize> {
        self.credit = isize::MAX;
        self.follow(automaton, text, pos)
    }

    #[inline]
    fn follow(&mut self, automaton: &impl HasTable, text: &[u8], pos: usize) -> Option<usize> {
        while self.is_active && self.credit > 0 && self.paths.at < pos {
            let work;
            (self.state, work) = self.paths.step(automaton, text, self.state);
            (self.credit, self.is_active) = (self.credit - work as isize, self.paths.any());
            if let Some(fate) = self.paths.fate_of(automaton.table(), self.state) {
                return Some(fate);
            }
        }
        None
    }
}
