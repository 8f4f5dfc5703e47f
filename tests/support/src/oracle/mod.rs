//! What a lexer must yield, worked out slowly and without any code of the product.
//!
//! Each rule has its own regex-automata matcher. At each place all of them are tried, and the
//! longest match of the highest rank wins.

pub(crate) mod delimiter;
mod lex;
mod matcher;
mod prefix;
mod syntax;

use std::ops::Range;

pub use lex::Lexeme;
pub use matcher::{Group, Matcher};

use crate::spec::{Rule, Spec};

/// The reference lexer for one [`Spec`].
pub struct Oracle {
    /// What it was built from.
    pub spec: Spec,
    /// One for each rule.
    pub judges: Vec<Judge>,
}

/// Decides where one rule matches.
pub struct Judge {
    /// The rule's pattern.
    pub pattern: Matcher,
    /// The patterns of its look-ahead tests, each with whether it is negated.
    pub tests: Vec<(Matcher, bool)>,
    /// Its priority, whether it has a test, and whether it is a literal token.
    pub rank: (usize, bool, bool),
}

/// The outcome of trying all rules at one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scan {
    /// The rule that wins, or `None` for an error.
    pub rule: Option<usize>,
    /// Where the match or the error ends.
    pub end: usize,
}

impl Oracle {
    /// `None` if a pattern is not valid.
    pub fn new(spec: &Spec) -> Option<Self> {
        let judges = spec.rules.iter().map(|rule| Judge::new(rule, spec.bytes));
        Some(Oracle { judges: judges.collect::<Option<_>>()?, spec: spec.clone() })
    }

    /// The longest match at `start`, which is before the end of the text.
    ///
    /// # Panics
    /// If two rules tie on it: such a lexer must not have compiled.
    pub fn scan(&self, text: &[u8], start: usize, mode: usize) -> Scan {
        let candidate =
            |(rule, judge): (usize, &Judge)| Some(((judge.last_end(text, start)?, judge.rank), rule));
        let mut candidates: Vec<_> = self.in_mode(mode).filter_map(candidate).collect();
        let Some(best @ (end, _)) = candidates.iter().map(|candidate| candidate.0).max() else {
            let one_symbol = start + symbol_len(text, start, self.spec.bytes);
            return Scan { rule: None, end: self.reach(text, start, mode).max(one_symbol) };
        };
        candidates.retain(|candidate| candidate.0 == best);
        match candidates[..] {
            [(_, rule)] => Scan { rule: Some(rule), end },
            ref tied => {
                panic!("{tied:?} tie on {start}..{end} of \"{}\" in\n{}", text.escape_ascii(), self.spec)
            }
        }
    }

    /// The rules of the highest rank among those that match exactly `span`.
    pub fn winners(&self, text: &[u8], span: Range<usize>, mode: usize) -> Vec<usize> {
        let matching: Vec<_> =
            self.in_mode(mode).filter(|(_, judge)| judge.matches(text, span.clone())).collect();
        let best = matching.iter().map(|(_, judge)| judge.rank).max();
        matching.iter().filter(|(_, judge)| Some(judge.rank) == best).map(|it| it.0).collect()
    }

    /// The end of the longest run of symbols from `start` that could begin a match.
    pub fn reach(&self, text: &[u8], start: usize, mode: usize) -> usize {
        let reaches = self.in_mode(mode).map(|(_, judge)| judge.pattern.reach(text, start));
        reaches.max().unwrap_or(start)
    }

    fn in_mode(&self, mode: usize) -> impl Iterator<Item = (usize, &Judge)> {
        let judges = self.judges.iter().enumerate();
        judges.filter(move |&(rule, _)| self.spec.rules[rule].modes.contains(&mode))
    }
}

impl Judge {
    fn new(rule: &Rule, bytes: bool) -> Option<Self> {
        let matcher = |rule: &Rule| Matcher::for_rule(rule, bytes);
        let pattern = matcher(rule)?;
        let tests = rule.tests.iter().map(|test| {
            Some((matcher(&Rule { case: rule.case, ..Rule::regex(&test.pattern) })?, test.negated))
        });
        let priority = rule.priority.unwrap_or_else(|| match rule.token {
            true => 2 * rule.pattern.as_bytes().len(),
            false => syntax::default_priority(pattern.hir()),
        });
        let rank = (priority, !rule.tests.is_empty(), rule.token);
        Some(Judge { pattern, tests: tests.collect::<Option<_>>()?, rank })
    }

    /// Whether the rule matches exactly `span`, and its tests hold.
    pub fn matches(&self, text: &[u8], span: Range<usize>) -> bool {
        self.pattern.matches(text, span.clone()) && self.tests_hold(text, span.end)
    }

    /// Whether all of its tests hold for a match that ends at `at`.
    pub fn tests_hold(&self, text: &[u8], at: usize) -> bool {
        let found = |test: &Matcher| test.last_end(text, at..text.len()).is_some();
        self.tests.iter().all(|(test, negated)| found(test) != *negated)
    }

    fn last_end(&self, text: &[u8], start: usize) -> Option<usize> {
        let mut limit = text.len();
        loop {
            let end = self.pattern.last_end(text, start..limit)?;
            if self.tests_hold(text, end) {
                return Some(end);
            }
            limit = end.checked_sub(1).filter(|&limit| limit >= start)?;
        }
    }
}

/// The length of the character, or in a byte lexer the byte, at `at`.
pub fn symbol_len(text: &[u8], at: usize, bytes: bool) -> usize {
    if bytes {
        1
    } else {
        text[at].leading_ones().max(1) as usize
    }
}
