//! Finds the states that could make longest match quadratic.
//!
//! An edge is *weak* if it leaves a state in which no rule is sure to match. The lexer reads text twice in
//! only two cases: on weak edges after a match, which it may fall back to, and in a look-ahead test. That
//! text can be of unbounded length only if the weak edges form a cycle.

use crate::construct::dfa::{Dfa, StateId, DEAD, NO_MATCH};
use crate::construct::resolve::Verdict;

/// For each state, whether it can run far; and how many symbols past its match a scan can read in the others.
pub(crate) fn find(dfa: &Dfa, verdicts: &[Verdict], first_test: usize) -> (Vec<bool>, usize) {
    // A test refers only to earlier labels.
    let mut is_sure: Vec<bool> = Vec::new();
    for verdict in verdicts {
        is_sure.push(match *verdict {
            Verdict::Reject => false,
            Verdict::Pass | Verdict::Rule(_) => true,
            Verdict::Test { matched, failed, .. } => is_sure[matched as usize] && is_sure[failed as usize],
        });
    }
    let states = 0..dfa.states() as StateId;
    let can_fail: Vec<bool> =
        states.clone().map(|state| dfa.labels(state).iter().any(|&label| !is_sure[label as usize])).collect();
    let can_fail: &[bool] = &can_fail;

    // Text that may be given back starts at a test, or on an edge out of a match.
    let mut pending: Vec<StateId> = dfa.starts[first_test..].concat();
    for state in states.filter(|&state| !dfa.never_accepts(state)) {
        let (row, mut class) = (dfa.row(state), 0);
        while class < row.len() {
            if row[class] != DEAD && can_fail[row[class] as usize] && dfa.label(state, class) != NO_MATCH {
                pending.push(row[class]);
            }
            class += 1;
        }
    }

    // Follow the weak edges from there.
    let mut runs_far = vec![false; dfa.states()];
    let (mut sources, mut exits) = (vec![Vec::new(); dfa.states()], vec![0_usize; dfa.states()]);
    while let Some(state) = pending.pop() {
        if state == DEAD || std::mem::replace(&mut runs_far[state as usize], true) {
            continue;
        }
        for (class, &target) in dfa.row(state).iter().enumerate() {
            if target != DEAD && !is_sure[dfa.label(state, class) as usize] {
                sources[target as usize].push(state as usize);
                exits[state as usize] += 1;
                pending.push(target);
            }
        }
    }

    // Peel off the states that lead to no cycle.
    let mut ends: Vec<usize> =
        (0..dfa.states()).filter(|&state| runs_far[state] && exits[state] == 0).collect();
    let (mut steps_left, mut longest) = (vec![0_usize; dfa.states()], 0);
    while let Some(state) = ends.pop() {
        runs_far[state] = false;
        longest = longest.max(steps_left[state]);
        for &source in &sources[state] {
            steps_left[source] = steps_left[source].max(steps_left[state] + 1);
            exits[source] -= 1;
            if exits[source] == 0 {
                ends.push(source);
            }
        }
    }
    // One symbol leads onto a path, and one ends it. A test can start at the end of another path.
    (runs_far, 2 * (longest + 2))
}
