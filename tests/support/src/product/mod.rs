//! The only part of this crate that uses the product: the way from a [`Spec`] to an automaton.

mod edges;

use lexer_automata::{compile, Automaton, Grammar, Problem};
use lexer_codegen::{Diagnostic, Level};

pub use edges::{edge_texts, walk_texts};

use crate::oracle::Oracle;
use crate::spec::{Literal, Rule, Spec, Then};

/// Low, so that a random pattern that blows up is dropped quickly.
const MAX_STATES: usize = 5_000;

/// The grammar, with its rules in the order of the spec; or else the first rule with a mistake.
pub fn lower(spec: &Spec) -> Result<Grammar, (usize, Box<Diagnostic>)> {
    let source = format!("#[lexer(max_states = {}, construction = thompson)]\n{spec}", 4 * MAX_STATES);
    let lowered = lexer_codegen::lower_text(&source).unwrap_or_else(|error| panic!("{error} in\n{spec}"));
    let order = spec.written_order();
    // A mode without rules is a mistake of no rule, and does not keep the grammar from being built.
    for error in lowered.diagnostics().iter().filter(|it| it.level == Level::Error) {
        if let Some(rule) = error.rule {
            return Err((order[rule], Box::new(error.clone())));
        }
    }
    let mut grammar = Grammar { max_states: MAX_STATES, ..lowered.blueprint.patterns };
    assert_eq!(grammar.rules.len(), order.len(), "a rule is lost in\n{spec}");
    let mut numbered: Vec<_> = order.into_iter().zip(grammar.rules).collect();
    numbered.sort_by_key(|(index, _)| *index);
    grammar.rules = numbered.into_iter().map(|(_, rule)| rule).collect();
    Ok(grammar)
}

/// A lexer that compiles, in all three forms.
pub struct Compiled {
    /// The reference, and in it the definition.
    pub oracle: Oracle,
    /// The lowered rules.
    pub grammar: Grammar,
    /// What the product makes of them.
    pub automaton: Automaton,
}

/// Mends `spec` as a user would until it compiles: a tie gets a priority, an empty mode gets a rule,
/// and any other rule at fault is changed or dropped.
pub fn mend(mut spec: Spec) -> Compiled {
    loop {
        let is_empty = |mode: &usize| !spec.rules.iter().any(|rule| rule.modes.contains(mode));
        if let Some(mode) = (0..spec.modes).filter(|_| spec.modes > 1).find(is_empty) {
            spec.rules.push(Rule { modes: vec![mode], then: Some(Then::Pop), ..Rule::token("b") });
            continue;
        }
        let grammar = match lower(&spec) {
            Ok(grammar) => grammar,
            Err((rule, _)) => {
                spec.rules.remove(rule);
                continue;
            }
        };
        let problems = match compile(&grammar) {
            Ok(automaton) => {
                let oracle = Oracle::new(&spec);
                let oracle = oracle.unwrap_or_else(|| panic!("the oracle refuses\n{spec}"));
                return Compiled { oracle, grammar, automaton };
            }
            Err(problems) => problems,
        };
        match problems[0] {
            Problem::Tie { rules: [_, rule], .. } => {
                spec.rules[rule].priority = Some(grammar.rules[rule].priority + 1);
            }
            Problem::MatchesEmpty { rule } => match &mut spec.rules[rule].pattern {
                Literal::Str(pattern) if !pattern.is_empty() => {
                    *pattern = format!("(?:{pattern})b");
                }
                _ => drop(spec.rules.remove(rule)),
            },
            Problem::EndlessEmptyMatches { ref rules } => drop(spec.rules.remove(rules[0])),
            Problem::ConstantLookahead { rule, .. } | Problem::ContradictoryLookaheads { rule } => {
                spec.rules[rule].tests.pop();
            }
            Problem::MatchesNothing { rule }
            | Problem::BeyondFollowpos { rule }
            | Problem::TooBig { rule, .. } => drop(spec.rules.remove(rule)),
        }
    }
}
