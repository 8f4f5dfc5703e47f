//! From the written patterns to a grammar and its stages, or to what is wrong with them.

use lexer_automata::view::Names;
use lexer_automata::{
    Case, Construction, Grammar, Limit, Lookahead, PatternError, PatternErrorKind, Problem, Rule, Source,
    Stages, Symbols, Syntax, DEFAULT_MAX_STATES,
};

use super::options::{Options, WrittenRule};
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
        let symbols = if options.bytes { Symbols::Bytes } else { Symbols::Chars };
        let max_states = options.max_states.unwrap_or(DEFAULT_MAX_STATES);
        let mut syntax = Syntax::new(symbols, max_states);
        let (mut rules, mut names, mut errors) = (Vec::new(), Names::default(), Vec::new());
        for written in &options.rules {
            match lower(&mut syntax, written) {
                Ok(rule) => rules.push(rule),
                Err((text, error)) => errors.push(bad_pattern(text, &error, max_states)),
            }
            names.rules.push(name(&written.text));
            names.regexes.push(written.text.clone());
            for (regex, _) in &written.lookaheads {
                names.lookaheads.push(name(regex));
                names.regexes.push(regex.clone());
            }
        }
        if !errors.is_empty() {
            return Err(errors);
        }
        Ok(Rules { grammar: Grammar { max_states, ..Grammar::new(symbols, rules) }, names })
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
                };
                format!("the automaton {passed}, mostly for {}\n{RAISE_LIMIT}", name(rule))
            }
        }
    }
}

/// The rule, or the text at fault and its mistake.
fn lower<'w>(syntax: &mut Syntax, written: &'w WrittenRule) -> Result<Rule, (&'w str, PatternError)> {
    let pattern = if written.is_token {
        syntax.literal(written.text.as_bytes(), true, Case::Sensitive)
    } else {
        syntax.regex(&Source::text(&written.text), Case::Sensitive)
    };
    let mut rule = Rule::new(pattern.map_err(|error| (&*written.text, error))?);
    rule.priority = written.priority.unwrap_or(rule.priority);
    for (regex, negated) in &written.lookaheads {
        let pattern = syntax.lookahead(&Source::text(regex), Case::Sensitive).map_err(|it| (&**regex, it))?;
        rule.lookaheads.push(Lookahead { pattern, negated: *negated });
    }
    Ok(rule)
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
        Kind::Lookahead { negated: false } => "a regex cannot look ahead; use `--followed-by`".into(),
        Kind::Lookahead { negated: true } => "a regex cannot look ahead; use `--not-followed-by`".into(),
        Kind::Lookbehind => r"a regex cannot look behind, except with `^` and `\b`".into(),
        Kind::InvalidUtf8 => "this can match invalid UTF-8; use `--bytes`".into(),
        Kind::UnicodeBoundaryInBytes => r"bytes have no Unicode word boundaries; write `(?-u:\b)`".into(),
        Kind::LazyNeverRepeats => "this lazy repetition never repeats; drop its `?`".into(),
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
