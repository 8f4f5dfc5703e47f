//! A construction that refuses a grammar leaves no automaton in which to find its other problems.
//! So this builds once more, without the cause.

use crate::check::problem::Problem;
use crate::grammar::{Construction, Grammar, Rule};

pub fn with_what_it_hides(grammar: &Grammar, mut problems: Vec<Problem>) -> Vec<Problem> {
    if !problems.iter().any(is_refusal) {
        return problems;
    }
    let rest = Grammar { construction: Construction::Thompson, ..grammar.clone() };
    let hidden = match problems[0] {
        Problem::TooBig { rule, .. } => without_rule(rest, rule),
        _ => other_problems(&rest),
    };
    problems.extend(hidden);
    problems
}

fn is_refusal(problem: &Problem) -> bool {
    matches!(problem, Problem::TooBig { .. } | Problem::BeyondFollowpos { .. })
}

/// Where the rules are too big only together, a second refusal would be the same mistake.
fn other_problems(grammar: &Grammar) -> Vec<Problem> {
    let mut problems = super::build(grammar).err().unwrap_or_default();
    problems.retain(|problem| !is_refusal(problem));
    problems
}

/// The problems that the grammar has with or without this rule, by the rule numbers with it.
fn without_rule(mut grammar: Grammar, rule: usize) -> Vec<Problem> {
    let (removed, rule) = (grammar.family(rule), grammar.rules[rule].clone());
    grammar.rules.drain(removed.clone());
    let mut problems = other_problems(&grammar);
    problems.retain(|problem| !might_settle(&rule, problem, &grammar));
    for index in problems.iter_mut().flat_map(Problem::rules_mut) {
        *index += if *index >= removed.start { removed.len() } else { 0 };
    }
    problems
}

/// Whether the problem is about a text that `rule` could win.
fn might_settle(rule: &Rule, problem: &Problem, grammar: &Grammar) -> bool {
    matches!(problem, Problem::EndlessEmptyMatches { .. } if rule.can_be_empty())
        || matches!(problem, Problem::Tie { rules, example, .. }
        if rule.rank() > grammar.rules[rules[0]].rank() && rule.pattern.root.min_symbols() <= example.len())
}
