//! A DFA as compressed tables. `lexer-automata` builds them, and describes the compression.

use super::bytes::UNOPTIMISED;
use super::classes::{Class, Classes, Encoding};
use super::vector::{run, ByteRange, ByteSet};

/// Little-endian integers of `.0` bytes each, in a byte string, which rustc reads far faster than an array.
pub struct Ints(pub usize, pub &'static [u8]);

impl Ints {
    const EMPTY: Ints = Ints(1, &[]);

    #[inline(always)]
    pub fn get(&self, index: usize) -> usize {
        let (bytes, at) = (self.1, index * self.0);
        match self.0 {
            1 => bytes[at] as usize,
            2 => (bytes[at + 1] as usize) << 8 | bytes[at] as usize,
            _ => self.get_wide(at),
        }
    }

    #[inline]
    fn get_wide(&self, at: usize) -> usize {
        self.1[at..].first_chunk().map_or(0, |bytes| u32::from_le_bytes(*bytes) as usize)
    }
}

/// A state of the automaton, by number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateId(pub(crate) usize);

/// The state from which nothing matches.
pub(crate) const DEAD: StateId = StateId(0);

/// What a state accepts. The numbers are `REJECT`, `PASS`, one for each action, and then one for each
/// *branch*, which is a choice that a look-ahead test has to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict(pub usize);

impl Verdict {
    /// Nothing matches.
    pub const REJECT: Verdict = Verdict(0);
    /// The pattern of a look-ahead test matches.
    pub const PASS: Verdict = Verdict(1);
    pub const FIRST_ACTION: Verdict = Verdict(2);
}

/// A symbol's *neighbour* is what it looks like to an assertion, such as "a word character" or "a line
/// feed". There are this many.
pub const NEIGHBOURS: usize = 6;

/// Gives the table. A type that stands for one table lets the driver be compiled for just that.
pub trait HasTable {
    fn table(&self) -> &Table;
}

impl HasTable for Table {
    fn table(&self) -> &Table {
        self
    }
}

pub struct Table {
    pub classes: Classes,
    /// The neighbour of each class and of the text's edge. Empty if no assertion asks.
    pub neighbours: Ints,
    /// For each entry, the start state after each neighbour.
    pub starts: Ints,
    /// For each state, where its row lies in `check` and `next`. Empty rows lie at 0.
    pub base: Ints,
    /// For each state, the `base` of the row that has the classes which its own lacks.
    pub default: Ints,
    /// The class that each slot is for.
    pub check: Ints,
    pub next: Ints,
    /// For a state whose loop only three bytes can end: the number of those three in `stops`, counting from
    /// 1. For any other state, 0.
    pub loops: Ints,
    pub stops: &'static [u8],
    /// Each state's verdict; from `first_conditional` on, its row in `conditional`.
    pub accept: Ints,
    /// Rows of a verdict for each next class and for the end of the text.
    pub conditional: Ints,
    /// Look-ahead tests: an entry, the verdict if it matches, and the verdict if not.
    pub branches: Ints,
    /// The entries from this one on are those of look-ahead tests.
    pub first_test: usize,
    pub first_branch: usize,
    pub first_conditional: usize,
    /// States 1 to `tracked` can scan far without accepting.
    pub tracked: usize,
}

/// Where to find the edges of one state.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    base: usize,
    default: usize,
}

impl Table {
    pub(crate) const EMPTY: Table = Table {
        classes: Classes {
            encoding: Encoding::Bytes,
            count: 0,
            top: Ints::EMPTY,
            middle: Ints::EMPTY,
            leaves: Ints::EMPTY,
        },
        neighbours: Ints::EMPTY,
        starts: Ints::EMPTY,
        base: Ints::EMPTY,
        default: Ints::EMPTY,
        check: Ints::EMPTY,
        next: Ints::EMPTY,
        loops: Ints::EMPTY,
        stops: &[],
        accept: Ints::EMPTY,
        conditional: Ints::EMPTY,
        branches: Ints::EMPTY,
        first_test: 0,
        first_branch: 0,
        first_conditional: 0,
        tracked: 0,
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn neighbour_before(&self, text: &[u8], pos: usize) -> usize {
        if self.neighbours.1.is_empty() {
            0
        } else {
            self.neighbours.get(self.classes.before(text, pos).0)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn neighbour_after(&self, text: &[u8], pos: usize) -> usize {
        if self.neighbours.1.is_empty() {
            0
        } else {
            self.neighbours.get(self.classes.at(text, pos).0 .0)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn start(&self, entry: usize, text: &[u8], pos: usize) -> StateId {
        StateId(self.starts.get(entry * NEIGHBOURS + self.neighbour_before(text, pos)))
    }

    /// The entries of the look-ahead tests.
    #[inline]
    pub(crate) fn tests(&self) -> core::ops::Range<usize> {
        self.first_test..self.starts.1.len() / self.starts.0 / NEIGHBOURS
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn row(&self, state: StateId) -> Row {
        Row { base: self.base.get(state.0), default: self.default.get(state.0) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn follow(&self, row: Row, Class(class): Class) -> StateId {
        if self.check.get(row.base + class) == class {
            StateId(self.next.get(row.base + class))
        } else if self.check.get(row.default + class) == class {
            StateId(self.next.get(row.default + class))
        } else {
            DEAD
        }
    }

    #[inline(always)]
    pub(crate) fn step(&self, state: StateId, class: Class) -> StateId {
        self.follow(self.row(state), class)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn verdict(&self, state: StateId, Class(class): Class) -> Verdict {
        let accept = self.accept.get(state.0);
        Verdict(if self.conditional.1.is_empty() || accept < self.first_conditional {
            accept
        } else {
            self.conditional.get((accept - self.first_conditional) * (self.classes.count + 1) + class)
        })
    }

    /// Passes over text on which the state is known to loop, as in the body of a string.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn skip_loop(&self, state: StateId, text: &[u8], pos: usize) -> usize {
        if UNOPTIMISED || self.stops.is_empty() {
            return pos;
        }
        let Some(&[a, b, c]) =
            self.loops.get(state.0).checked_sub(1).and_then(|it| self.stops[3 * it..].first_chunk())
        else {
            return pos;
        };
        run(
            text,
            pos,
            &ByteSet { ranges: [ByteRange(0, a, a), ByteRange(0, b, b), ByteRange(0, c, c)], negated: true },
        )
    }

    /// Whether the state has the same verdict whatever comes next.
    #[inline(always)]
    pub(crate) fn is_unconditional(&self, state: StateId) -> bool {
        self.accept.get(state.0) < self.first_branch
    }

    /// If the verdict depends on a test: its entry, the verdict if it matches, and the verdict if not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn branch(&self, verdict: Verdict) -> Option<(usize, Verdict, Verdict)> {
        if self.branches.1.is_empty() || verdict.0 < self.first_branch {
            return None;
        }
        let at = 3 * (verdict.0 - self.first_branch);
        Some((self.branches.get(at), Verdict(self.branches.get(at + 1)), Verdict(self.branches.get(at + 2))))
    }

    /// Whether a scan can go on from this state without bound, and still have to fall back in the end.
    #[inline(always)]
    pub(crate) fn runs_far(&self, state: StateId) -> bool {
        state.0.wrapping_sub(1) < self.tracked
    }

    /// Whether no further input can change what this state means.
    #[inline]
    pub(crate) fn is_final(&self, state: StateId) -> bool {
        let Row { base, default } = self.row(state);
        base == 0 && default == 0 && self.is_unconditional(state)
    }

    /// Goes on from `state` at `pos` to the end of the text, and gives the state there if it still waits for more.
    #[cfg(feature = "std")]
    pub(crate) fn still_waiting(&self, mut state: StateId, text: &[u8], mut pos: usize) -> Option<StateId> {
        while state != DEAD && pos < text.len() {
            let (class, width) = self.classes.at(text, pos);
            (state, pos) = (self.step(state, class), pos + width);
        }
        (state != DEAD && !self.is_final(state)).then_some(state)
    }
}
