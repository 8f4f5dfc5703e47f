//! Thompson's construction.
//!
//! Each node becomes a fragment that starts in a given state and ends in a new one without edges,
//! so a sequence needs no ε-edge between its parts. ε-edges are ordered by preference, which is
//! what lazy quantifiers and captures read. Size and time are linear in the written-out pattern.

use crate::construct::alphabet::Alphabet;
use crate::pattern::{Look, Tree};

/// An NFA state, as what leaves it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NfaState {
    /// Reads a symbol.
    Symbol {
        /// The set, as [`Alphabet::classes_of`] takes it.
        set: u32,
        /// The next state.
        to: u32,
    },
    /// ε-edges, the preferred first.
    Split(Vec<u32>),
    /// An ε-edge that needs an assertion to hold.
    Look(Look, u32),
    /// An ε-edge that notes the position in a capture slot.
    Save {
        /// The slot.
        slot: usize,
        /// The next state.
        to: u32,
    },
    /// The pattern with this index has matched.
    Accept(u32),
}

/// One NFA for many patterns.
#[derive(Clone, Debug, Default)]
pub struct Nfa {
    /// Its states.
    pub states: Vec<NfaState>,
    /// Each pattern's first state. Its others follow, up to the next pattern's first.
    pub starts: Vec<u32>,
}

impl Nfa {
    /// The `n`th of `saved_groups` is saved in slots `2n` and `2n + 1`; other groups only group.
    pub fn new(patterns: &[&Tree], alphabet: &mut Alphabet, saved_groups: &[usize]) -> Self {
        let mut builder = Builder { nfa: Nfa::default(), alphabet, saved_groups };
        for (index, pattern) in patterns.iter().enumerate() {
            let start = builder.state();
            builder.nfa.starts.push(start);
            let end = builder.fragment(pattern, start);
            builder.set(end, NfaState::Accept(index as u32));
        }
        builder.nfa
    }

    /// The pattern of each state.
    pub(crate) fn owners(&self) -> Vec<usize> {
        let mut owners = Vec::with_capacity(self.states.len());
        for pattern in 0..self.starts.len() {
            owners.resize(
                self.starts.get(pattern + 1).map_or(self.states.len(), |&next| next as usize),
                pattern,
            );
        }
        owners
    }
}

struct Builder<'b> {
    nfa: Nfa,
    alphabet: &'b mut Alphabet,
    saved_groups: &'b [usize],
}

impl Builder<'_> {
    fn state(&mut self) -> u32 {
        self.nfa.states.push(NfaState::Split(Vec::new()));
        self.nfa.states.len() as u32 - 1
    }

    fn set(&mut self, state: u32, edges: NfaState) {
        self.nfa.states[state as usize] = edges;
    }

    fn edge(&mut self, from: u32, edge: impl FnOnce(u32) -> NfaState) -> u32 {
        let to = self.state();
        self.set(from, edge(to));
        to
    }

    fn choice(&mut self, from: u32, more: u32, done: u32, greedy: bool) {
        self.set(from, NfaState::Split(if greedy { vec![more, done] } else { vec![done, more] }));
    }

    /// Builds the node on from `from`, and gives the state in which it ends.
    fn fragment(&mut self, node: &Tree, from: u32) -> u32 {
        match node {
            Tree::Set(set) => {
                let set = self.alphabet.set_id(set);
                self.edge(from, |to| NfaState::Symbol { set, to })
            }
            Tree::Look(look) => self.edge(from, |to| NfaState::Look(*look, to)),
            Tree::Concat(parts) => parts.iter().fold(from, |from, part| self.fragment(part, from)),
            Tree::Alternate(branches) => self.alternation(branches, from),
            Tree::Repeat { body, min, max: None, greedy } => {
                let from = (1..*min).fold(from, |from, _| self.fragment(body, from));
                self.star_or_plus(body, from, *min == 0, *greedy)
            }
            Tree::Repeat { body, min, max: Some(max), greedy } => {
                let from = (0..*min).fold(from, |from, _| self.fragment(body, from));
                self.up_to(max.saturating_sub(*min), body, from, *greedy)
            }
            Tree::Group(group, body) => match self.saved_groups.iter().position(|saved| saved == group) {
                Some(index) => {
                    let start = self.edge(from, |to| NfaState::Save { slot: 2 * index, to });
                    let end = self.fragment(body, start);
                    self.edge(end, |to| NfaState::Save { slot: 2 * index + 1, to })
                }
                None => self.fragment(body, from),
            },
        }
    }

    fn alternation(&mut self, branches: &[Tree], from: u32) -> u32 {
        let (mut starts, mut ends) = (Vec::new(), Vec::new());
        for branch in branches {
            let start = self.state();
            starts.push(start);
            ends.push(self.fragment(branch, start));
        }
        self.set(from, NfaState::Split(starts));
        let done = self.state();
        for end in ends {
            self.set(end, NfaState::Split(vec![done]));
        }
        done
    }

    fn star_or_plus(&mut self, body: &Tree, from: u32, star: bool, greedy: bool) -> u32 {
        let start = self.state();
        let end = self.fragment(body, start);
        let done = self.state();
        if star {
            self.choice(from, start, done, greedy);
        } else {
            self.set(from, NfaState::Split(vec![start]));
        }
        if star && !greedy && body.min_symbols() > 0 {
            // One shared choice, as in the regex crate: inside another loop, two would order
            // the ways through differently.
            self.set(end, NfaState::Split(vec![from]));
        } else {
            self.choice(end, start, done, greedy);
        }
        done
    }

    fn up_to(&mut self, count: u32, body: &Tree, mut from: u32, greedy: bool) -> u32 {
        if count == 0 {
            return from;
        }
        let mut choices = Vec::new();
        for _ in 0..count {
            let start = self.state();
            choices.push((from, start));
            from = self.fragment(body, start);
        }
        let done = self.edge(from, |done| NfaState::Split(vec![done]));
        for (from, start) in choices {
            self.choice(from, start, done, greedy);
        }
        done
    }
}
