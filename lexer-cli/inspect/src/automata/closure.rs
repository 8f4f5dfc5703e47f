//! The full NFA set of a DFA state. The construction keeps only the states before the ε-closure.

use std::collections::BTreeSet;

use lexer_automata::{holds, Grammar, Neighbour, Nfa, NfaState, Stages, StateId};

pub struct Closures<'c> {
    nfa: &'c Nfa,
    stages: &'c Stages,
    lazy_rules: Vec<bool>,
    neighbours: Vec<Neighbour>,
}

impl<'c> Closures<'c> {
    pub fn new(grammar: &Grammar, stages: &'c Stages, nfa: &'c Nfa) -> Self {
        let lazy_rules = grammar.rules.iter().map(|rule| rule.pattern.root.is_lazy()).collect();
        let alphabet = &stages.automaton.alphabet;
        let neighbours =
            if alphabet.has_assertions { alphabet.possible_neighbours() } else { vec![Neighbour::Other] };
        Closures { nfa, stages, lazy_rules, neighbours }
    }

    /// The NFA states that the DFA state stands for, with any symbol coming next.
    pub fn of(&self, state: StateId) -> BTreeSet<u32> {
        self.neighbours.iter().flat_map(|&after| self.before(state, after)).collect()
    }

    fn before(&self, state: StateId, after: Neighbour) -> BTreeSet<u32> {
        let built = &self.stages.determinised;
        let mut stack: Vec<u32> = built.items(state).iter().rev().copied().collect();
        let mut closure = BTreeSet::new();
        while let Some(id) = stack.pop() {
            if !closure.insert(id) {
                continue;
            }
            match &self.nfa.states[id as usize] {
                NfaState::Split(targets) => stack.extend(targets.iter().rev()),
                NfaState::Look(look, to) if holds(*look, built.neighbour_before(state), after) => {
                    stack.push(*to)
                }
                NfaState::Save { to, .. } => stack.push(*to),
                // A lazy rule that has matched gives up the ways that it likes less.
                NfaState::Accept(rule) if self.lazy_rules.get(*rule as usize) == Some(&true) => {
                    let end = self.nfa.starts.get(*rule as usize + 1).copied().unwrap_or(u32::MAX);
                    stack.retain(|other| !(self.nfa.starts[*rule as usize]..end).contains(other));
                }
                _ => {}
            }
        }
        closure
    }
}
