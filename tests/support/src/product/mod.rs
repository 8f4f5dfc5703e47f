//! The only part of this crate that uses the product: the way from a [`Spec`] to an automaton.

mod edges;

use lexer_automata::{compile, Automaton, Empties, Grammar, Problem};
use lexer_codegen::{Diagnostic, Level, Lowered};

pub use edges::{edge_texts, walk_texts};

use crate::oracle::{Oracle, Situation};
use crate::spec::{Literal, Rule, Spec, Then, Variant};

/// Low, so that a random pattern that blows up is dropped quickly.
const MAX_STATES: usize = 5_000;

/// The grammar, with its rules in the order of the spec; or else the first rule with a mistake.
pub fn lower(spec: &Spec) -> Result<Grammar, (usize, Box<Diagnostic>)> {
    grammar_of(spec, &read(spec))
}

fn read(spec: &Spec) -> Lowered {
    let source = format!("#[lexer(max_states = {}, construction = thompson)]\n{spec}", 4 * MAX_STATES);
    lexer_codegen::lower_text(&source).unwrap_or_else(|error| panic!("{error} in\n{spec}"))
}

fn grammar_of(spec: &Spec, lowered: &Lowered) -> Result<Grammar, (usize, Box<Diagnostic>)> {
    let order = spec.written_order();
    // A mode without rules is a mistake of no rule, and does not keep the grammar from being built.
    for error in lowered.diagnostics().iter().filter(|it| it.level == Level::Error) {
        if let Some(rule) = error.rule {
            return Err((order[rule], Box::new(error.clone())));
        }
    }
    let mut grammar = Grammar { max_states: MAX_STATES, ..lowered.blueprint.patterns.clone() };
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
    /// Each variant's class as the last token.
    classes: Vec<(Variant, usize)>,
}

impl Compiled {
    /// The automaton's entry for a situation.
    pub fn entry(&self, situation: Situation) -> usize {
        let class = self.classes.iter().find(|it| Some(it.0) == situation.last);
        let empties = match (situation.allows_empty, situation.can_pop) {
            (false, _) => Empties::None,
            (true, false) => Empties::NoPops,
            (true, true) => Empties::All,
        };
        let (mode, last_token) = (situation.mode, class.map_or(0, |it| it.1));
        self.automaton.situations.entry(lexer_automata::Situation { mode, last_token, empties })
    }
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
        if spec.layout.is_some() && !spec.rules.iter().any(|rule| rule.ends_line) {
            spec.rules.push(Rule { ends_line: true, ..Rule::token("\n") });
        }
        let lowered = read(&spec);
        let grammar = match grammar_of(&spec, &lowered) {
            Ok(grammar) => grammar,
            Err((rule, _)) => {
                if spec.rules[rule].after.pop().is_none() {
                    spec.remove(rule);
                }
                continue;
            }
        };
        if let Some(error) = lowered.diagnostics().iter().find(|it| it.level == Level::Error) {
            panic!("{error} in\n{spec}");
        }
        let problems = match compile(&grammar) {
            Ok(automaton) => {
                let oracle = Oracle::new(&spec);
                let oracle = oracle.unwrap_or_else(|| panic!("the oracle refuses\n{spec}"));
                let classes = lowered.blueprint.variants.iter().map(|variant| variant.class);
                let classes = spec.variants().into_iter().zip(classes).collect();
                return Compiled { oracle, grammar, automaton, classes };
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
                _ => spec.remove(rule),
            },
            Problem::EndlessEmptyMatches { ref rules } => spec.remove(rules[0]),
            Problem::ConstantLookahead { rule, .. } | Problem::ContradictoryLookaheads { rule } => {
                spec.rules[rule].tests.pop();
            }
            Problem::MatchesNothing { rule }
            | Problem::BeyondFollowpos { rule }
            | Problem::TooBig { rule, .. } => spec.remove(rule),
        }
    }
}
