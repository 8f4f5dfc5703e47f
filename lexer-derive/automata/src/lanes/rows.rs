//! Folds the start of the next token into the DFA, over classes of symbols.
//!
//! The first rows, one for each class of last token, are those of a lane that has lost its way: they give a
//! stop, and start a token. The others are states of the DFA. A state that may end in a skip or in trivia has
//! a row for each class of last token, which it carries on to the next start.

use super::codes::Codes;
use super::modes::home;
use super::Role;
use crate::automaton::Automaton;
use crate::construct::dfa::{Incoming, StateId, DEAD};
use crate::construct::neighbour::Neighbour;
use crate::construct::resolve::Verdict;
use crate::util::Interner;

/// A row takes 1 KiB. Tokens that lead beyond these are left to the scanner.
const MAX_ROWS: usize = 1536;

/// The row of a lane that has lost its way, and knows no last token.
pub const LOST: u32 = 0;

pub struct Rows {
    classes: usize,
    /// For each row and class, `next << 8 | code`.
    edges: Vec<u32>,
}

impl Rows {
    pub fn new(automaton: &Automaton, roles: &[Role], codes: &Codes) -> Self {
        let Automaton { dfa, situations, .. } = automaton;
        let mut builder = Builder::new(automaton, roles);
        let any_neighbour = builder.neighbours.iter().fold(0, |all, one| all | one);
        let (mut edges, mut row) = (Vec::new(), 0);
        while row < builder.rows.count() {
            let (state, carried) =
                (builder.rows.get(row as u32)[0], builder.rows.get(row as u32)[1] as usize);
            let before =
                if row < situations.last_tokens { any_neighbour } else { builder.before[state as usize] };
            for class in 0..dfa.classes {
                let (next, verdict) = match state {
                    DEAD => (DEAD, Verdict::Reject),
                    _ => (dfa.next(state, class), automaton.verdict(state, class)),
                };
                if next != DEAD {
                    edges.push(builder.row(next, carried) << 8);
                    continue;
                }
                let (code, last_token) = match verdict {
                    Verdict::Rule(rule) => (codes.of_rule[rule], roles[rule].last_token.unwrap_or(carried)),
                    _ => (None, carried),
                };
                let code = code.unwrap_or(codes.stop(last_token));
                edges.push(builder.start(last_token, before, class) << 8 | u32::from(code));
            }
            row += 1;
        }
        Rows { classes: dfa.classes, edges }
    }

    pub fn count(&self) -> usize {
        self.edges.len() / self.classes
    }

    pub fn get(&self, row: usize) -> &[u32] {
        &self.edges[row * self.classes..][..self.classes]
    }
}

struct Builder<'a> {
    automaton: &'a Automaton,
    /// Each row's state, and the class of last token that it carries.
    rows: Interner,
    /// For each class of symbol, what it is to assertions, as a bit.
    neighbours: Vec<u8>,
    /// For each state, the same bits of all the symbols that lead to it.
    before: Vec<u8>,
    /// For each state, whether its token may leave the last token as it is.
    carries: Vec<bool>,
    /// The rows after a token's first symbol, by the class of last token and the bits of the symbol before.
    starts: Vec<Vec<u32>>,
}

impl<'a> Builder<'a> {
    fn new(automaton: &'a Automaton, roles: &[Role]) -> Self {
        let Automaton { dfa, alphabet, situations, verdicts, .. } = automaton;
        let (incoming, states) = (Incoming::new(dfa), 0..dfa.states() as StateId);
        let neighbours: Vec<u8> = alphabet.neighbours.iter().map(|&it| 1 << it as u8).collect();
        let before = |state| incoming.to(state).iter().fold(0, |all, edge| all | neighbours[edge.1 as usize]);

        let leaves_last_token = |&label: &u32| matches!(verdicts[label as usize], Verdict::Rule(it) if roles[it].last_token.is_none());
        let mut carries = vec![false; dfa.states()];
        let mut found: Vec<_> =
            states.clone().filter(|&it| dfa.labels(it).iter().any(leaves_last_token)).collect();
        while let Some(state) = found.pop() {
            if !std::mem::replace(&mut carries[state as usize], true) {
                found.extend(incoming.to(state).iter().map(|edge| edge.0));
            }
        }

        let mut rows = Interner::default();
        for last_token in 0..situations.last_tokens as u32 {
            rows.intern(&[DEAD, last_token]);
        }
        let starts = vec![Vec::new(); situations.last_tokens << Neighbour::ALL.len()];
        Builder { automaton, rows, before: states.map(before).collect(), neighbours, carries, starts }
    }

    fn row(&mut self, state: StateId, carried: usize) -> u32 {
        let key = [state, if state == DEAD || self.carries[state as usize] { carried as u32 } else { 0 }];
        if self.rows.count() < MAX_ROWS {
            self.rows.intern(&key)
        } else {
            self.rows.find(&key).unwrap_or(LOST)
        }
    }

    /// The row after a token's first symbol. The lane is lost if the symbol before would have to be known better.
    fn start(&mut self, last_token: usize, before: u8, class: usize) -> u32 {
        let index = last_token << Neighbour::ALL.len() | usize::from(before);
        if self.starts[index].is_empty() {
            let Automaton { dfa, situations, .. } = self.automaton;
            let all = dfa.starts[situations.entry(home(last_token))].iter().enumerate();
            let possible: Vec<StateId> =
                all.filter(|(bit, _)| before >> bit & 1 != 0).map(|it| *it.1).collect();
            for class in 0..dfa.classes {
                let next = |&start: &StateId| if start == DEAD { DEAD } else { dfa.next(start, class) };
                let agreed =
                    possible.iter().map(next).reduce(|one, other| if one == other { one } else { DEAD });
                let row = self.row(agreed.unwrap_or(DEAD), last_token);
                self.starts[index].push(row);
            }
        }
        self.starts[index][class]
    }
}
