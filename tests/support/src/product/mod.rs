//! The only part of this crate that uses the product: the way from a [`Spec`] to an automaton.

mod edges;

use lexer_automata::{compile, Automaton, Empties, Grammar, Problem};
use lexer_codegen::{Diagnostic, Level, Lowered};

pub use edges::{edge_texts, walk_texts};

use crate::oracle::{Oracle, Scan, Situation};
use crate::spec::{Literal, Rule, Spec, Then, Variant};

/// Low, so that a random pattern that blows up is dropped quickly.
const MAX_STATES: usize = 5_000;

/// A rule, and what is wrong with it.
type Mistake = (usize, Box<Diagnostic>);

/// The grammar, or else the first mistake. Its rules are those of the spec, by index, unless their
/// order matters or look-around has split one.
pub fn lower(spec: &Spec) -> Result<Grammar, Mistake> {
    Ok(grammar_of(spec, &read(spec))?.0)
}

fn read(spec: &Spec) -> Lowered {
    let source = format!("#[lexer(max_states = {}, construction = thompson)]\n{spec}", 4 * MAX_STATES);
    lexer_codegen::lower_text(&source).unwrap_or_else(|error| panic!("{error} in\n{spec}"))
}

/// Also gives, for each rule of the grammar, the rule of the spec that it comes from.
fn grammar_of(spec: &Spec, lowered: &Lowered) -> Result<(Grammar, Vec<usize>), Mistake> {
    let order = spec.written_order();
    // A mode without rules is a mistake of no rule, and does not keep the grammar from being built.
    for error in lowered.diagnostics().iter().filter(|it| it.level == Level::Error) {
        if let Some(rule) = error.rule {
            return Err((order[rule], Box::new(error.clone())));
        }
    }
    let mut grammar = Grammar { max_states: MAX_STATES, ..lowered.blueprint.patterns.clone() };
    let mut written = order.into_iter();
    let mut numbered: Vec<(usize, _)> = Vec::new();
    for rule in grammar.rules {
        let source = match rule.alternative {
            None | Some(0) => written.next(),
            Some(_) => numbered.last().map(|it| it.0),
        };
        numbered.push((source.expect("no more rules than were written"), rule));
    }
    assert_eq!(written.next(), None, "a rule is lost in\n{spec}");
    if !spec.ordered {
        numbered.sort_by_key(|(index, _)| *index);
    }
    let sources;
    (sources, grammar.rules) = numbered.into_iter().unzip();
    Ok((grammar, sources))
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
    /// For each rule of the grammar, the rule of the spec that it comes from.
    pub sources: Vec<usize>,
}

impl Compiled {
    /// What the automaton finds, in the oracle's terms.
    pub fn scan(&self, text: &[u8], start: usize, situation: Situation) -> Scan {
        let (rule, end) = self.automaton.longest_match(text, start, self.entry(situation));
        Scan { rule: rule.map(|rule| self.sources[rule]), end }
    }

    /// Panics unless the automaton finds the oracle's match, or an error that the oracle allows.
    pub fn assert_agrees_at(&self, text: &[u8], start: usize, situation: Situation) -> Scan {
        let (found, mut expected) =
            (self.scan(text, start, situation), self.oracle.scan_in(text, start, situation));
        if expected.rule.is_none() {
            let least = *self.oracle.reaches(text, start, situation).start();
            expected.end = found.end.max(least).max(start + 1).min(expected.end);
        }
        let (text, spec) = (text.escape_ascii(), &self.oracle.spec);
        assert_eq!(found, expected, "at {start} of \"{text}\" in {situation:?} of\n{spec}");
        found
    }

    fn entry(&self, situation: Situation) -> usize {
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
        let (grammar, sources) = match grammar_of(&spec, &lowered) {
            Ok(grammar) => grammar,
            Err((rule, _)) => {
                let it = &mut spec.rules[rule];
                if it.escape.take().is_none() && it.after.pop().is_none() {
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
                return Compiled { oracle, grammar, automaton, classes, sources };
            }
            Err(problems) => problems,
        };
        match problems[0] {
            Problem::Tie { rules: [_, rule], .. } => {
                spec.rules[sources[rule]].priority = Some(grammar.rules[rule].priority + 1);
            }
            Problem::MatchesEmpty { rule } => match &mut spec.rules[sources[rule]].pattern {
                Literal::Str(pattern) if !pattern.is_empty() => {
                    *pattern = format!("(?:{pattern})b");
                }
                _ => spec.remove(sources[rule]),
            },
            Problem::EndlessEmptyMatches { ref rules } => spec.remove(sources[rules[0]]),
            Problem::ConstantLookahead { rule, .. } | Problem::ContradictoryLookaheads { rule } => {
                if spec.rules[sources[rule]].tests.pop().is_none() {
                    spec.remove(sources[rule]);
                }
            }
            Problem::MatchesNothing { rule }
            | Problem::BeyondFollowpos { rule }
            | Problem::TooBig { rule, .. } => spec.remove(sources[rule]),
        }
    }
}
