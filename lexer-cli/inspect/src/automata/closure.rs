//! The full NFA set of a DFA state. The construction keeps only the states before the ε-closure.

use std::collections::BTreeSet;

use lexer_automata::{holds, Grammar, Intermediate, Neighbour, Nfa, NfaState, Stages, StateId};

/// Gives the NFA states, or the positions, that a state of the DFA before minimisation stands for.
pub fn items_of<'s>(grammar: &Grammar, stages: &'s Stages) -> Box<dyn Fn(StateId) -> Vec<u32> + 's> {
    match &stages.intermediate {
        Intermediate::Thompson(nfa) => {
            let closures = Closures::new(grammar, stages, nfa);
            Box::new(move |state| closures.of(state).into_iter().collect())
        }
        Intermediate::Followpos(_) => Box::new(|state| stages.determinised.items(state)),
    }
}

/// The patterns that end in such a state, between these neighbours. Its label leaves out what `except` rules out.
pub fn ended_patterns(grammar: &Grammar, stages: &Stages, state: StateId, after: Neighbour) -> Vec<usize> {
    match &stages.intermediate {
        Intermediate::Thompson(nfa) => {
            let accepted = |id: u32| match nfa.states[id as usize] {
                NfaState::Accept(pattern) => Some(pattern as usize),
                _ => None,
            };
            Closures::new(grammar, stages, nfa)
                .before(state, after)
                .into_iter()
                .filter_map(accepted)
                .collect()
        }
        Intermediate::Followpos(table) => {
            let positions =
                stages.determinised.items(state).into_iter().map(|id| &table.positions[id as usize]);
            positions.filter(|it| it.set.is_none()).map(|it| it.pattern).collect()
        }
    }
}

struct Closures<'c> {
    nfa: &'c Nfa,
    stages: &'c Stages,
    lazy_rules: Vec<bool>,
    neighbours: Vec<Neighbour>,
}

impl<'c> Closures<'c> {
    fn new(grammar: &Grammar, stages: &'c Stages, nfa: &'c Nfa) -> Self {
        let lazy_rules = grammar.rules.iter().map(|rule| rule.pattern.root.is_lazy()).collect();
        let alphabet = &stages.automaton.alphabet;
        let neighbours =
            if alphabet.has_assertions { alphabet.possible_neighbours() } else { vec![Neighbour::Other] };
        Closures { nfa, stages, lazy_rules, neighbours }
    }

    /// The NFA states that the DFA state stands for, with any symbol coming next.
    fn of(&self, state: StateId) -> BTreeSet<u32> {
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
