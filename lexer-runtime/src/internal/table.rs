//! A DFA as compressed tables. `lexer-automata` builds them, and describes the compression.

use super::{Classes, Encoding};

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

pub(crate) const DEAD: usize = 0;

/// A *verdict* says what holds at a position. After these two come the actions, and then the branches.
pub(crate) const REJECT: usize = 0;
pub(crate) const PASS: usize = 1;
pub(crate) const FIRST_ACTION: usize = 2;

/// How many kinds of symbol assertions tell apart.
pub(crate) const CONTEXTS: usize = 6;

pub struct Table {
    pub classes: Classes,
    /// The context of each class and of the text's edge. Empty if no assertion asks.
    pub contexts: Ints,
    /// For each entry, the start state after each context.
    pub starts: Ints,
    /// For each state, where its row lies in `check` and `next`. Empty rows lie at 0.
    pub base: Ints,
    /// For each state, the `base` of the row that has the classes which its own lacks.
    pub default: Ints,
    /// The class that each slot is for.
    pub check: Ints,
    pub next: Ints,
    /// Each state's verdict; from `first_conditional` on, its row in `conditional`.
    pub accept: Ints,
    /// Rows of a verdict for each next class and for the end of the text.
    pub conditional: Ints,
    /// Look-ahead tests: an entry, the verdict if it matches, and the verdict if not.
    pub branches: Ints,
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
        contexts: Ints::EMPTY,
        starts: Ints::EMPTY,
        base: Ints::EMPTY,
        default: Ints::EMPTY,
        check: Ints::EMPTY,
        next: Ints::EMPTY,
        accept: Ints::EMPTY,
        conditional: Ints::EMPTY,
        branches: Ints::EMPTY,
        first_branch: 0,
        first_conditional: 0,
        tracked: 0,
    };

    #[inline(always)]
    pub fn context_before(&self, text: &[u8], pos: usize) -> usize {
        if self.contexts.1.is_empty() {
            0
        } else {
            self.contexts.get(self.classes.before(text, pos))
        }
    }

    #[inline(always)]
    pub fn context_after(&self, text: &[u8], pos: usize) -> usize {
        if self.contexts.1.is_empty() {
            0
        } else {
            self.contexts.get(self.classes.at(text, pos).0)
        }
    }

    #[inline(always)]
    pub(crate) fn start(&self, entry: usize, text: &[u8], pos: usize) -> usize {
        self.starts.get(entry * CONTEXTS + self.context_before(text, pos))
    }

    #[inline(always)]
    pub(crate) fn row(&self, state: usize) -> Row {
        Row { base: self.base.get(state), default: self.default.get(state) }
    }

    #[inline(always)]
    pub(crate) fn follow(&self, row: Row, class: usize) -> usize {
        if self.check.get(row.base + class) == class {
            self.next.get(row.base + class)
        } else if self.check.get(row.default + class) == class {
            self.next.get(row.default + class)
        } else {
            DEAD
        }
    }

    #[inline(always)]
    pub(crate) fn verdict(&self, state: usize, class: usize) -> usize {
        let accept = self.accept.get(state);
        if self.conditional.1.is_empty() || accept < self.first_conditional {
            accept
        } else {
            self.conditional.get((accept - self.first_conditional) * (self.classes.count + 1) + class)
        }
    }

    /// Whether no further input can change what this state means.
    #[inline]
    pub(crate) fn is_final(&self, state: usize) -> bool {
        let Row { base, default } = self.row(state);
        base == 0 && default == 0 && self.accept.get(state) < self.first_branch
    }

    /// Goes on from `state` at `pos` to the end of the text, and gives the state there if it still waits for more.
    #[cfg(feature = "std")]
    pub(crate) fn still_waiting(&self, mut state: usize, text: &[u8], mut pos: usize) -> Option<usize> {
        while state != DEAD && pos < text.len() {
            let (class, width) = self.classes.at(text, pos);
            (state, pos) = (self.follow(self.row(state), class), pos + width);
        }
        (state != DEAD && !self.is_final(state)).then_some(state)
    }
}
