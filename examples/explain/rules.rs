//! From the written patterns to a grammar and its stages, or to what is wrong with them.

use std::rc::Rc;

use lexer_automata::view::Names;
use lexer_automata::{Construction, Grammar, Limit, PatternError, PatternErrorKind, Problem, Stages};
use lexer_codegen::parse::{EnumOptions, Literal, RuleKind, WrittenRule};
use lexer_codegen::{Diagnostic, InPattern, Level};

use super::options::{GivenRule, Options};
use super::table::{printable, quoted};

const RAISE_LIMIT: &str = "help: simplify it, or raise the limit with `--max-states N`";
/// How many characters of a pattern name its rule.
const NAME_LENGTH: usize = 40;

pub struct Rules {
    pub grammar: Grammar,
    pub names: Names,
}

impl Rules {
    pub fn new(options: &Options) -> Result<Self, Vec<String>> {
        let lowered = lexer_codegen::lower_rules(EnumOptions {
            skips: options.rules.iter().map(|rule| Rc::new(as_attribute(rule))).collect(),
            utf8: Some(!options.bytes),
            max_states: options.max_states,
            ..EnumOptions::default()
        });
        let max_states = lowered.blueprint.patterns.max_states;
        let errors = lowered.diagnostics().iter().filter(|it| it.level == Level::Error);
        let errors: Vec<String> = errors.map(|error| describe_error(error, max_states)).collect();
        if !errors.is_empty() {
            return Err(errors);
        }
        let mut names = Names::default();
        for written in &options.rules {
            names.rules.push(name(&written.text));
            names.regexes.push(written.text.clone());
            for (regex, _) in &written.lookaheads {
                names.lookaheads.push(name(regex));
                names.regexes.push(regex.clone());
            }
        }
        Ok(Rules { grammar: lowered.blueprint.patterns, names })
    }

    pub fn stages(&self, construction: Construction) -> Result<Stages, Vec<String>> {
        lexer_automata::stages(&Grammar { construction, ..self.grammar.clone() })
            .map_err(|problems| problems.iter().map(|problem| self.describe(problem)).collect())
    }

    fn describe(&self, problem: &Problem) -> String {
        let name = |rule: &usize| format!("`{}`", self.names.rules[*rule]);
        match problem {
            Problem::Tie { rules: [first, second], example, followed_by, .. } => {
                let priority = self.grammar.rules[*first].priority;
                let before = if followed_by.is_empty() {
                    String::new()
                } else {
                    format!(" before {}", quoted(followed_by))
                };
                format!(
                    "{} and {} both match {}{before}, and both have priority {priority}\n\
                    help: put a higher `--priority N` after the one that should win",
                    name(first),
                    name(second),
                    quoted(example),
                )
            }
            Problem::MatchesEmpty { rule } => format!(
                "{} matches the empty text, so a lexer would never move on\n\
                help: make it take at least one character, for example with `+` in place of `*`",
                name(rule)
            ),
            Problem::EndlessEmptyMatches { rules } => {
                format!("empty matches of {} could go on for ever", name(&rules[0]))
            }
            Problem::MatchesNothing { rule } => format!("{} matches no text at all", name(rule)),
            Problem::ConstantLookahead { rule, matches, .. } => {
                let place = if *matches { "everywhere" } else { "nowhere" };
                format!("a look-ahead of {} matches {place}, so it tests nothing", name(rule))
            }
            Problem::ContradictoryLookaheads { rule } => {
                format!("no text passes all the look-ahead tests of {}", name(rule))
            }
            Problem::BeyondFollowpos { rule } => {
                format!("followpos cannot express lazy quantifiers or assertions, and {} has one", name(rule))
            }
            Problem::TooBig { rule, limit } => {
                let max_states = self.grammar.max_states;
                let passed = match limit {
                    Limit::States => format!("needs more than the limit of {max_states} states"),
                    Limit::Work => format!("takes more work than the limit of {max_states} states allows"),
                    Limit::Registers(most) => format!("needs more than {most} registers for its captures"),
                    Limit::Neighbours(most) => format!("looks behind at more than {most} kinds of character"),
                };
                format!("the automaton {passed}, mostly for {}\n{RAISE_LIMIT}", name(rule))
            }
        }
    }
}

fn as_attribute(given: &GivenRule) -> WrittenRule {
    let kind = if given.is_token { RuleKind::Token } else { RuleKind::Regex };
    let mut rule = WrittenRule::new(kind, Literal::of_text(&given.text));
    rule.priority = given.priority;
    rule.lookaheads =
        given.lookaheads.iter().map(|(regex, negated)| (Literal::of_text(regex), *negated)).collect();
    rule
}

/// The derive's help speaks of attributes, so a mistake in a regex is worded anew.
fn describe_error(diagnostic: &Diagnostic, max_states: usize) -> String {
    match &diagnostic.in_pattern {
        Some(InPattern { regex: Some(regex), error }) => bad_pattern(regex, error, max_states),
        _ => diagnostic.title.clone(),
    }
}

fn name(pattern: &str) -> String {
    match pattern.char_indices().nth(NAME_LENGTH) {
        Some((cut, _)) => printable(&pattern[..cut]) + "…",
        None => printable(pattern),
    }
}

fn bad_pattern(text: &str, error: &PatternError, max_states: usize) -> String {
    use PatternErrorKind as Kind;
    let what = match &error.kind {
        Kind::Syntax(message) => format!("invalid regex: {message}"),
        Kind::Lookahead { .. } => "a look-ahead can only end a rule, or a top-level alternative".into(),
        Kind::Lookbehind => "a look-behind can only start a rule, or a top-level alternative".into(),
        Kind::LongLookbehind => "a look-behind can test only one character".into(),
        Kind::StackedQuantifier => "a quantifier cannot follow a quantifier".into(),
        Kind::InvalidUtf8 => "this can match invalid UTF-8; use `--bytes`".into(),
        Kind::UnicodeBoundaryInBytes => r"bytes have no Unicode word boundaries; write `(?-u:\b)`".into(),
        Kind::LazyNeverRepeats => {
            "this lazy repetition never repeats; add what it should stop at, or `(?=..)`".into()
        }
        Kind::UnknownSubpattern(_) | Kind::BrokenSubpattern | Kind::SubpatternInClass => {
            "there are no subpatterns here; write it out".into()
        }
        Kind::TooDeep(limit) => format!("this nests more than {limit} deep"),
        Kind::TooBig => {
            return format!(
                "`{}` is too big for the limit of {max_states} states\n{RAISE_LIMIT}",
                name(text)
            );
        }
    };
    let width = |end: usize| printable(text.get(..end).unwrap_or(text)).chars().count();
    let (start, end) = (width(error.span.start), width(error.span.end));
    let carets = "^".repeat(end.saturating_sub(start).max(1));
    format!("{what}\n    {}\n    {}{carets}", printable(text), " ".repeat(start))
}
