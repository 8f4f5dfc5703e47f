//! A construction that refuses a grammar leaves no automaton in which to find its other problems.
//! So this builds once more, without the cause.

use crate::{Construction, Grammar, Problem, Rule};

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
        problem.rules_mut().iter_mut().for_each(|rule| *rule += usize::from(*rule >= removed));
        let might_be_settled =
            grammar.rules.get(removed).is_some_and(|rule| might_settle(rule, &problem, grammar));
        // Where the rules are too big only together, a second refusal would be the same mistake.
        if !is_refusal(&problem) && !might_be_settled {
            problems.push(problem);
        }
    }
    problems
}

/// Whether the problem is a tie on a text that `rule` could win.
fn might_settle(rule: &Rule, problem: &Problem, grammar: &Grammar) -> bool {
    matches!(problem, Problem::Tie { rules, example, .. }
        if rule.rank() > grammar.rules[rules[0]].rank() && rule.pattern.root.min_symbols() <= example.len())
}
