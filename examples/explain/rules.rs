//! From the written patterns to a grammar and its stages, or to what is wrong with them.

use std::rc::Rc;

use lexer_automata::view::Names;
use lexer_automata::{PatternError, PatternErrorKind, Problem};
use lexer_codegen::parse::{EnumOptions, Literal, RuleKind, WrittenRule};
use lexer_codegen::{Diagnostic, InPattern, Level};
use lexer_inspect::automata::Automata;
use lexer_inspect::text::{escape::Escaped, shortened};

use super::options::{GivenRule, Options};

const RAISE_LIMIT: &str = "help: simplify it, or raise the limit with `--max-states N`";
/// How many characters of a pattern name its rule.
const NAME_LENGTH: usize = 40;

pub fn automata(options: &Options) -> Result<Automata, Vec<String>> {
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
    Ok(Automata::new(lowered.blueprint.patterns, names))
}

/// The problem, and the option that helps.
pub fn describe(automata: &Automata, problem: &Problem) -> String {
    let what = automata.describe(problem);
    match problem {
        Problem::Tie { .. } => {
            format!("{what}\nhelp: put a higher `--priority N` after the one that should win")
        }
        Problem::TooBig { .. } => format!("{what}\n{RAISE_LIMIT}"),
        _ => what,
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
    shortened(pattern, NAME_LENGTH)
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
    let width = |end: usize| Escaped(text.get(..end).unwrap_or(text)).to_string().chars().count();
    let (start, end) = (width(error.span.start), width(error.span.end));
    let carets = "^".repeat(end.saturating_sub(start).max(1));
    format!("{what}\n    {}\n    {}{carets}", Escaped(text), " ".repeat(start))
}
