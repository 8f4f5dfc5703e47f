//! What the DFA shows about look-ahead tests: when one symbol decides them, and whether they can hold.

use crate::construct::alphabet::Alphabet;
use crate::construct::dfa::{Dfa, StateId, DEAD, NO_MATCH};
use crate::construct::pattern_list::Test;
use crate::util::Interner;

/// A pair of tests that needs more joint states than this is taken to be able to hold together.
const MAX_JOINT_STATES: usize = 20_000;

/// Stands for a test whose pattern has matched.
const MATCHED: StateId = DEAD - 1;

fn step(dfa: &Dfa, state: StateId, class: usize) -> StateId {
    match state {
        MATCHED | DEAD => state,
        _ if dfa.label(state, class) != NO_MATCH => MATCHED,
        _ => match dfa.next(state, class) {
            next if next != DEAD && matches!(dfa.labels(next), [label] if *label != NO_MATCH) => MATCHED,
            next => next,
        },
    }
}

/// Whether the entry's pattern matches, if the next class alone decides that.
pub(crate) fn decided_by(dfa: &Dfa, entry: usize, class: usize) -> Option<bool> {
    let after = dfa.starts[entry].map(|start| step(dfa, start, class));
    let agree = after.iter().all(|state| *state == after[0]);
    (agree && matches!(after[0], MATCHED | DEAD)).then_some(after[0] == MATCHED)
}

/// A shortest text on which all the tests hold, by a breadth-first search of their product.
/// Its first class, or the end of the input if it is empty, is one that `can_come_first`.
pub(crate) fn witness(
    dfa: &Dfa,
    alphabet: &Alphabet,
    tests: &[Test],
    can_come_first: &dyn Fn(usize) -> bool,
) -> Option<Vec<u8>> {
    let goal: Vec<StateId> = tests.iter().map(|test| if test.negated { DEAD } else { MATCHED }).collect();
    let after = |states: &[StateId], class| -> Vec<StateId> {
        states[..tests.len()].iter().map(|&it| step(dfa, it, class)).collect()
    };
    let (mut seen, mut parents) = (Interner::default(), Vec::new());
    for before in alphabet.possible_neighbours() {
        // The extra `DEAD` makes the key of a start differ from that of the same states reached later.
        let starts = tests.iter().map(|test| dfa.starts[test.entry][before as usize]).chain([DEAD]);
        seen.intern(&starts.collect::<Vec<_>>());
    }
    let starts = seen.count() as u32;
    let can_come = |joint: u32, class: usize| joint >= starts || can_come_first(class);
    parents.resize(seen.count(), None);
    let mut current = 0;
    while !can_come(current, dfa.classes) || after(seen.get(current), dfa.classes) != goal {
        let states = seen.get(current).to_vec();
        let failed =
            states.iter().zip(&goal).any(|(state, goal)| matches!(*state, MATCHED | DEAD) && state != goal);
        for class in (0..dfa.classes).filter(|&class| !failed && can_come(current, class)) {
            seen.intern(&after(&states, class));
            parents.resize(seen.count(), Some(current));
        }
        current += 1;
        if current as usize == seen.count() {
            return None;
        }
        if seen.count() > MAX_JOINT_STATES {
            return Some(Vec::new());
        }
    }
    let path: Vec<u32> = std::iter::successors(Some(current), |&joint| parents[joint as usize]).collect();
    let mut text = Vec::new();
    for pair in path.windows(2).rev() {
        let leads_on =
            |class| can_come(pair[1], class) && after(seen.get(pair[1]), class) == seen.get(pair[0]);
        alphabet.push_example(&leads_on, &mut text);
    }
    Some(text)
}
