//! A small automaton over bytes as a dense table, which is stepped without a branch for each byte.

use super::steps::count_step;
use super::table::Ints;

/// A look-ahead that reads further than this is left to the driver, which remembers it.
pub(super) const FARTHEST: usize = 64;

/// `lexer-automata` builds this. It starts in state 0.
pub struct ByteMachine {
    /// For each byte, the next state of each state. A row's length is a power of two.
    pub steps: &'static [u8],
    /// The states from this one on are *settled*: no byte leads out of them.
    pub first_settled: usize,
    /// What each state stands for.
    pub codes: Ints,
}

impl ByteMachine {
    #[inline(always)]
    pub(super) fn step(&self, state: usize, byte: u8) -> usize {
        let states = self.steps.len() / 256;
        self.steps[byte as usize * states + (state & (states - 1))] as usize
    }

    #[inline(always)]
    pub(super) fn code(&self, state: usize) -> u32 {
        self.codes.get(state & (self.steps.len() / 256 - 1)) as u32
    }

    /// Steps until the state is settled or the bytes run out.
    #[inline(always)]
    pub(super) fn settle(&self, mut state: usize, bytes: &[u8]) -> usize {
        let mut index = 0;
        while state < self.first_settled && index < bytes.len() {
            count_step!();
            (state, index) = (self.step(state, bytes[index]), index + 1);
        }
        state
    }

    /// Runs on the text at `pos`, and gives the code of the state that it ends in. If that state is not
    /// settled, its code means "unknown".
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn decide(&self, text: &[u8], pos: usize) -> u32 {
        count_step!();
        self.code(match text[pos..] {
            [first, ..] if self.first_settled == 1 => self.step(0, first),
            // Two bytes, such as a space and a bracket, decide most tests.
            [first, second, ref rest @ ..] => match self.step(self.step(0, first), second) {
                state if state < self.first_settled => self.settle(state, &rest[..rest.len().min(FARTHEST)]),
                state => state,
            },
            ref rest => self.settle(0, rest),
        })
    }
}
