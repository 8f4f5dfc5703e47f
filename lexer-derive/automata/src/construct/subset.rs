//! The subset construction, with ε-closure.
//!
//! A DFA state is known by the NFA states that the last symbol led to. Its closure is taken when
//! it is expanded, once for each neighbour that can come next, which settles all assertions.
//!
//! The states of a lazy pattern stay in order of preference, and those behind its accepting state
//! are dropped: that is how the regex crate ends a match. All others are sorted, so that equal
//! sets are equal lists.

use crate::construct::determinise::{Expansion, Items};
use crate::construct::neighbour::{self, Neighbour};
use crate::construct::nfa::{Nfa, NfaState};
use crate::pattern::Tree;
use crate::util::sort_by_key;

pub(crate) struct Subsets<'n> {
    nfa: &'n Nfa,
    /// The pattern of each NFA state.
    owners: Vec<usize>,
    lazy: Vec<bool>,
    asserts: Vec<bool>,
    any_assertion: bool,
    /// The last closure in which each NFA state was met.
    visited: Vec<usize>,
    closure: usize,
    stack: Vec<u32>,
}

impl<'n> Subsets<'n> {
    pub fn new(nfa: &'n Nfa, patterns: &[&Tree]) -> Self {
        let asserts: Vec<bool> = patterns.iter().map(|pattern| pattern.has_assertion()).collect();
        Subsets {
            nfa,
            owners: nfa.owners(),
            lazy: patterns.iter().map(|pattern| pattern.is_lazy()).collect(),
            any_assertion: asserts.contains(&true),
            asserts,
            visited: vec![0; nfa.states.len()],
            closure: 0,
            stack: Vec::new(),
        }
    }
}

impl Items for Subsets<'_> {
    fn start(&mut self, patterns: &[usize]) -> Vec<u32> {
        patterns.iter().map(|&pattern| self.nfa.starts[pattern]).collect()
    }

    fn needs_neighbour(&self, states: &[u32]) -> bool {
        self.any_assertion && states.iter().any(|&state| self.asserts[self.owners[state as usize]])
    }

    fn expand(&mut self, states: &[u32], before: Neighbour, after: Neighbour, found: &mut Expansion) {
        self.closure += 1;
        let (nfa, owners, lazy): (&[NfaState], &[usize], &[bool]) =
            (&self.nfa.states, &self.owners, &self.lazy);
        let visited: &mut [usize] = &mut self.visited;
        let mut ended = usize::MAX;
        for &root in states {
            let mut next = (owners[root as usize] != ended).then_some(root);
            while let Some(state) = next {
                found.steps += 1;
                if visited[state as usize] != self.closure {
                    visited[state as usize] = self.closure;
                    match &nfa[state as usize] {
                        NfaState::Symbol { set, to } => found.moves.push((*set, *to)),
                        NfaState::Split(targets) => {
                            let mut rest: &[u32] = targets;
                            while let [earlier @ .., last] = rest {
                                self.stack.push(*last);
                                rest = earlier;
                            }
                        }
                        NfaState::Look(look, _) if !neighbour::holds(*look, before, after) => {}
                        NfaState::Look(_, to) | NfaState::Save { to, .. } => self.stack.push(*to),
                        NfaState::Accept(pattern) => {
                            found.matched.push(*pattern);
                            if lazy[*pattern as usize] {
                                ended = *pattern as usize;
                                self.stack.clear();
                            }
                        }
                    }
                }
                next = self.stack.pop();
            }
        }
        let starts: &[u32] = &self.nfa.starts;
        sort_by_key(&mut found.moves, |&(_, to)| {
            let owner = owners[to as usize];
            if lazy[owner] {
                starts[owner]
            } else {
                to
            }
        });
    }

    fn follow(&mut self, moves: &mut Vec<u32>) -> usize {
        moves.len()
    }

    fn owner(&self, state: u32) -> usize {
        self.owners[state as usize]
    }
}
