//! No automaton has a state too many, by the table-filling algorithm.

use lexer_automata::{Dfa, StateId, DEAD};
use lexer_test_support::generate::{self, Mix};
use lexer_test_support::product::mend;

use crate::for_each_seed;

/// The reference is cubic.
const MOST_STATES: usize = 60;

/// Two states, of which one may be [`DEAD`], that no text tells apart.
fn equivalent_pair(dfa: &Dfa) -> Option<(StateId, StateId)> {
    let states: Vec<StateId> = (0..dfa.states() as StateId).chain([DEAD]).collect();
    let index = |state: StateId| (state as usize).min(dfa.states());
    let label = |state, class| if state == DEAD { 0 } else { dfa.label(state, class) };
    let next = |state, class| if state == DEAD { DEAD } else { dfa.next(state, class) };
    let mut apart = vec![vec![false; states.len()]; states.len()];
    let mut alike: Vec<_> =
        states.iter().flat_map(|&a| states[..index(a)].iter().map(move |&b| (a, b))).collect();
    loop {
        let before = alike.len();
        alike.retain(|&(a, b)| {
            let differ = (0..=dfa.classes).any(|class| {
                label(a, class) != label(b, class) || apart[index(next(a, class))][index(next(b, class))]
            });
            apart[index(a)][index(b)] = differ;
            apart[index(b)][index(a)] = differ;
            !differ
        });
        if alike.len() == before {
            return alike.pop();
        }
    }
}

fn reachable_states(dfa: &Dfa) -> usize {
    let mut seen = vec![false; dfa.states()];
    let mut pending = dfa.starts.concat();
    while let Some(state) = pending.pop() {
        if state != DEAD && !std::mem::replace(&mut seen[state as usize], true) {
            pending.extend(dfa.row(state));
        }
    }
    seen.iter().filter(|&&seen| seen).count()
}

#[test]
fn every_state_is_reachable_alive_and_unlike_all_others() {
    for_each_seed(1_500, |rng| {
        let mix = Mix::random(rng);
        let lexer = mend(generate::grammar(rng, mix));
        let (dfa, spec) = (&lexer.automaton.dfa, &lexer.oracle.spec);
        assert_eq!(reachable_states(dfa), dfa.states(), "{spec}");
        if dfa.states() <= MOST_STATES {
            assert_eq!(equivalent_pair(dfa), None, "{spec}");
        }
    });
}

#[test]
fn the_reference_sees_what_minimisation_merges() {
    let stages = crate::textbook::stages_of("(a|b)*abb", lexer_automata::Construction::Thompson);
    assert!(equivalent_pair(&stages.determinised.dfa).is_some());
}
