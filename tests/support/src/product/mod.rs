//! The only part of this crate that uses the product: the way from a [`Spec`] to an automaton.

mod edges;

use lexer_automata::{
    compile, Automaton, Grammar, Lookahead, PatternError, Problem, Source, Symbols, Syntax,
};

pub use edges::{edge_texts, walk_texts};

use crate::oracle::Oracle;
use crate::spec::{Case, Literal, Rule, Spec, Then};

/// Low, so that a random pattern that blows up is dropped quickly.
const MAX_STATES: usize = 5_000;

/// The grammar, or the first rule with a mistake in a pattern.
pub fn lower(spec: &Spec) -> Result<Grammar, (usize, PatternError)> {
    lower_with(&mut Syntax::new(symbols(spec), 4 * MAX_STATES), spec)
}

fn symbols(spec: &Spec) -> Symbols {
    if spec.bytes {
        Symbols::Bytes
    } else {
        Symbols::Chars
    }
}

fn lower_with(syntax: &mut Syntax, spec: &Spec) -> Result<Grammar, (usize, PatternError)> {
    let rules = spec.rules.iter().enumerate();
    let rules = rules.map(|(index, rule)| lower_rule(syntax, rule).map_err(|it| (index, it)));
    let grammar = Grammar::new(symbols(spec), rules.collect::<Result<_, _>>()?);
    Ok(Grammar { modes: spec.modes, max_states: MAX_STATES, ..grammar })
}

fn lower_rule(syntax: &mut Syntax, rule: &Rule) -> Result<lexer_automata::Rule, PatternError> {
    let case = match rule.case {
        Case::Exact => lexer_automata::Case::Sensitive,
        Case::Unicode => lexer_automata::Case::IgnoreUnicode,
        Case::Ascii => lexer_automata::Case::IgnoreAscii,
    };
    let pattern = match (&rule.pattern, rule.token) {
        (Literal::Str(text), true) => syntax.literal(text.as_bytes(), true, case),
        (Literal::Bytes(bytes), true) => syntax.literal(bytes, false, case),
        (Literal::Str(text), false) => syntax.regex(&Source::text(text), case),
        (Literal::Bytes(bytes), false) => syntax.regex(&Source::bytes(bytes), case),
    };
    let mut lowered = lexer_automata::Rule::new(pattern?);
    lowered.priority = rule.priority.unwrap_or(lowered.priority);
    lowered.modes.clone_from(&rule.modes);
    for test in &rule.tests {
        let pattern = syntax.lookahead(&Source::text(&test.pattern), case)?;
        lowered.lookaheads.push(Lookahead { pattern, negated: test.negated });
    }
    Ok(lowered)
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
    // One for all attempts, because it remembers the classes that are slow to lower.
    let mut syntax = Syntax::new(symbols(&spec), 4 * MAX_STATES);
    loop {
        let is_empty = |mode: &usize| !spec.rules.iter().any(|rule| rule.modes.contains(mode));
        if let Some(mode) = (0..spec.modes).filter(|_| spec.modes > 1).find(is_empty) {
            spec.rules.push(Rule { modes: vec![mode], then: Some(Then::Pop), ..Rule::token("b") });
            continue;
        }
        let grammar = match lower_with(&mut syntax, &spec) {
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
            Problem::ConstantLookahead { rule, .. } | Problem::ContradictoryLookaheads { rule } => {
                spec.rules[rule].tests.pop();
            }
            Problem::MatchesNothing { rule }
            | Problem::BeyondFollowpos { rule }
            | Problem::TooBig { rule, .. } => drop(spec.rules.remove(rule)),
        }
    }
}
