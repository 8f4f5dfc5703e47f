//! A construction that refuses a grammar leaves no automaton in which to find its other problems.
//! So this builds once more, without the cause.

use crate::{Construction, Grammar, Problem};

pub fn with_what_it_hides(grammar: &Grammar, mut problems: Vec<Problem>) -> Vec<Problem> {
    let is_refusal =
        |problem: &Problem| matches!(problem, Problem::TooBig { .. } | Problem::BeyondFollowpos { .. });
    if !problems.iter().any(is_refusal) {
        return problems;
    }
    let mut rest = Grammar { construction: Construction::Thompson, ..grammar.clone() };
    let mut removed = usize::MAX;
    if let Some(&Problem::TooBig { rule, .. }) = problems.first() {
        rest.rules.remove(rule);
        removed = rule;
    }
    for mut problem in crate::build(&rest).err().unwrap_or_default() {
        // Where the rules are too big only together, a second refusal would be the same mistake.
        if !is_refusal(&problem) {
            problem.rules_mut().iter_mut().for_each(|rule| *rule += usize::from(*rule >= removed));
            problems.push(problem);
        }
    }
    problems
}
