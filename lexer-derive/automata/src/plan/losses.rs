//! Which rules are left to the tables, and why.

use super::build::{index_in, Builder};
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::resolve::Verdict;
use crate::util::{sort_as_set, sort_by_key};

/// A rule whose tokens direct code hands over, always or often.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Loss {
    /// The rule.
    pub rule: usize,
    /// Why.
    pub cause: Cause,
}

/// Why direct code hands a rule's tokens over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// Code for all states would take too long to compile.
    TooManyStates,
    /// Its look-ahead of several characters has to be tested where a longer match may still follow.
    TestInsideToken,
}

impl Cause {
    /// What it means, and what to write instead.
    pub fn advice(self) -> (&'static str, &'static str) {
        match self {
            Cause::TooManyStates => (
                "there are too many states for all of them to be code",
                "write `+` or `*` in place of a large count, and match a family of similar rules with one regex and a callback",
            ),
            Cause::TestInsideToken => (
                "a look-ahead of several characters is tested where a longer match may still follow",
                "test one character, or end the pattern where the look-ahead cannot begin",
            ),
        }
    }
}

impl Builder<'_> {
    /// Of those with too many states, the rule with the most comes first.
    pub fn losses(&self, looks_ahead: &dyn Fn(usize) -> bool) -> Vec<Loss> {
        let mut losses = self.past_budget();
        for &state in &self.tested {
            self.for_each_rule(state, true, &mut |rule| {
                let loss = Loss { rule, cause: Cause::TestInsideToken };
                losses.extend((looks_ahead(rule) && !losses.contains(&loss)).then_some(loss));
            });
        }
        losses
    }

    /// The rules that win in states without code, those with the most such states first.
    fn past_budget(&self) -> Vec<Loss> {
        let dfa = self.bytewise.dfa;
        let (mut seen, mut pending) = (vec![false; dfa.states()], self.cut.clone());
        let mut weights = vec![0_u32; self.bytewise.actions.of_rule.len()];
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut seen[state as usize], true) {
                if !self.covered[state as usize] {
                    self.for_each_rule(state, false, &mut |rule| weights[rule] += 1);
                }
                pending.extend(dfa.row(state).iter().filter(|&&next| next != DEAD && !seen[next as usize]));
            }
        }
        let mut rules: Vec<usize> = (0..weights.len()).filter(|&rule| weights[rule] > 0).collect();
        sort_by_key(&mut rules, |&rule| !weights[rule]);
        rules.into_iter().map(|rule| Loss { rule, cause: Cause::TooManyStates }).collect()
    }

    /// The rules that can win in the state, or only those that take a test to.
    fn for_each_rule(&self, state: StateId, only_tested: bool, visit: &mut dyn FnMut(usize)) {
        let verdicts = &self.bytewise.automaton.verdicts;
        let mut labels = self.bytewise.dfa.labels(state).to_vec();
        labels.retain(|&label| !only_tested || matches!(verdicts[label as usize], Verdict::Test { .. }));
        sort_as_set(&mut labels);
        let mut index = 0;
        while let Some(&label) = labels.get(index) {
            match verdicts[label as usize] {
                Verdict::Rule(rule) => visit(rule),
                Verdict::Test { matched, failed, .. } => {
                    for label in [matched, failed] {
                        index_in(&mut labels, label);
                    }
                }
                Verdict::Reject | Verdict::Pass => {}
            }
            index += 1;
        }
    }
}
