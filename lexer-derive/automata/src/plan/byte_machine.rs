//! A small automaton over bytes, as a dense table. The runtime steps it without a branch for each byte.

use super::build::index_in;
use super::bytewise::Bytewise;
use crate::util::Interner;

/// Starts the key of a settled state.
const SETTLED: u32 = u32::MAX - 2;

/// The fields of the runtime's `ByteMachine`. It starts in state 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ByteMachine {
    /// For each byte, the next state of each state. A row's length is a power of two.
    pub steps: Vec<u8>,
    /// The states from this one on are *settled*: no byte leads out of them.
    pub first_settled: usize,
    /// What each state stands for.
    pub codes: Vec<u32>,
}

/// Where a byte leads.
#[derive(PartialEq)]
pub enum Next {
    /// To a code that nothing can change.
    Settled(u32),
    /// To the state with this key and this code.
    State(Vec<u32>, u32),
}

impl ByteMachine {
    /// The code of all words of up to `length` bytes, if they have the same. They begin in one of `states`.
    pub(super) fn code_of_short_words(
        &self,
        mut states: Vec<u32>,
        letters: &[bool],
        length: usize,
    ) -> Option<u32> {
        let (width, code) = (self.steps.len() / 256, self.codes[*states.first()? as usize]);
        for _ in 0..length {
            if states.iter().any(|&state| self.codes[state as usize] != code) {
                return None;
            }
            let mut nexts = Vec::new();
            for byte in (0..256).filter(|&byte| letters[byte]) {
                for &state in &states {
                    index_in(&mut nexts, u32::from(self.steps[byte * width + state as usize]));
                }
            }
            states = nexts;
        }
        Some(code)
    }

    /// Builds a machine by search. The caller names each state by a *key*, and the start's key is empty.
    /// `step` says where a key goes on a byte, and is asked once for each kind of byte. Once there are
    /// about `max_states` states, further paths settle on the code `too_far`.
    pub(super) fn explore(
        bytewise: &Bytewise<'_>,
        (max_states, too_far): (usize, u32),
        step: &mut dyn FnMut(&[u32], usize) -> Next,
    ) -> Self {
        let (mut keys, mut codes, mut rows) = (Interner::default(), vec![too_far], Vec::new());
        keys.intern(&[]);
        keys.intern(&[SETTLED, too_far]);
        codes.push(too_far);
        while rows.len() < keys.count() {
            let (state, key) = (rows.len() as u32, keys.get(rows.len() as u32).to_vec());
            let mut by_kind = vec![(key.first() == Some(&SETTLED)).then_some(state); bytewise.kinds()];
            let mut target = |byte: usize| {
                let (key, code) = match step(&key, byte) {
                    Next::Settled(code) => (vec![SETTLED, code], code),
                    Next::State(key, code) => (key, code),
                };
                let target = keys.find(&key).unwrap_or_else(|| {
                    if keys.count() < max_states {
                        keys.intern(&key)
                    } else {
                        1
                    }
                });
                codes.resize(keys.count(), code);
                target
            };
            let row: Vec<u32> = (0..256)
                .map(|byte| *by_kind[bytewise.kind_of(byte)].get_or_insert_with(|| target(byte)))
                .collect();
            rows.push(row);
        }

        let is_open = |state: &usize| keys.get(*state as u32).first() != Some(&SETTLED);
        let (mut order, settled): (Vec<usize>, Vec<usize>) = (0..rows.len()).partition(is_open);
        let first_settled = order.len();
        order.extend(settled);
        let mut numbers = vec![0; order.len()];
        for (number, &state) in order.iter().enumerate() {
            numbers[state] = number as u8;
        }
        let stride = order.len().next_power_of_two();
        let mut steps = vec![0; 256 * stride];
        for (number, &state) in order.iter().enumerate() {
            for (byte, &target) in rows[state].iter().enumerate() {
                steps[byte * stride + number] = numbers[target as usize];
            }
        }
        let mut codes: Vec<u32> = order.iter().map(|&state| codes[state]).collect();
        codes.resize(stride, too_far);
        ByteMachine { steps, first_settled, codes }
    }

    /// The state after a first byte.
    pub(super) fn first_state(&self, byte: usize) -> usize {
        self.steps[byte * self.codes.len()].into()
    }

    /// Makes NUL leave every state as it is, so that it can pad a word.
    pub(super) fn pad_with_nul(&mut self) {
        for state in 0..self.codes.len() {
            self.steps[state] = state as u8;
        }
    }
}
