//! What a lexer must yield, worked out slowly and without any code of the product.
//!
//! Each rule has its own regex-automata matcher. At each place all of them are tried, and the
//! longest match of the highest rank wins.

mod context;
mod decisions;
pub(crate) mod delimiter;
mod layout;
mod lex;
mod matcher;
mod prefix;
mod syntax;

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::Range;

pub use context::Situation;
pub use decisions::{Decision, Tally};
pub use lex::Lexeme;
pub use matcher::{Group, Matcher};

use crate::spec::{Rule, Spec};

/// The reference lexer for one [`Spec`].
pub struct Oracle {
    /// What it was built from.
    pub spec: Spec,
    /// One for each rule.
    pub judges: Vec<Judge>,
    decisions: RefCell<BTreeSet<Decision>>,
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
        Some(Oracle {
            judges: judges.collect::<Option<_>>()?,
            spec: spec.clone(),
            decisions: RefCell::default(),
        })
    }

    /// The match at `start` in a mode, where there is no last token.
    pub fn scan(&self, text: &[u8], start: usize, mode: usize) -> Scan {
        self.scan_in(text, start, Situation::in_mode(mode))
    }

    /// The match that wins at `start`. At the end of the text, no rule means no token.
    ///
    /// # Panics
    /// If two rules tie on it: such a lexer must not have compiled.
    pub fn scan_in(&self, text: &[u8], start: usize, situation: Situation) -> Scan {
        let mut candidates = Vec::new();
        for (rule, distance) in self.in_mode(situation.mode) {
            let judge = &self.judges[rule];
            if let Some(end) = judge.last_end(text, start) {
                candidates.push(Candidate { end, nearness: Reverse(distance), rank: judge.rank, rule });
            }
        }
        candidates.sort_unstable_by_key(|&it| Reverse(it));
        let competes = |it: &Candidate| {
            self.bar(it.rule, it.end == start, situation).inspect(|&reason| self.note(reason)).is_none()
        };
        let Some(winner) = candidates.iter().position(competes) else {
            let one_symbol = if start < text.len() { symbol_len(text, start, self.spec.bytes) } else { 0 };
            return Scan { rule: None, end: self.reach_in(text, start, situation).max(start + one_symbol) };
        };
        let best @ Candidate { rule, end, .. } = candidates[winner];
        let mut rivals = candidates[winner + 1..].iter().filter(|it| it.end == end);
        if let Some(rival) = rivals.find(|it| self.bar(it.rule, end == start, situation).is_none()) {
            let text = text.escape_ascii();
            assert!(
                Candidate { rule, ..*rival } != best,
                "{rule} and {} tie on {start}..{end} of \"{text}\" in {situation:?} of\n{}",
                rival.rule,
                self.spec
            );
            self.note_if(rival.rank > best.rank, Decision::NearerModeWins);
        }
        self.note_if(best.nearness.0 > 0, Decision::InheritedRuleWins);
        self.note_if(!self.spec.rules[rule].after.is_empty(), Decision::LastTokenAdmits);
        Scan { rule: Some(rule), end }
    }

    /// The rules of the highest rank among those that match exactly `span`.
    pub fn winners(&self, text: &[u8], span: Range<usize>, mode: usize) -> Vec<usize> {
        let matching = self.in_mode(mode).filter(|&(rule, _)| self.judges[rule].matches(text, span.clone()));
        let ranked: Vec<_> =
            matching.map(|(rule, distance)| ((Reverse(distance), self.judges[rule].rank), rule)).collect();
        let best = ranked.iter().map(|it| it.0).max();
        ranked.iter().filter(|it| Some(it.0) == best).map(|it| it.1).collect()
    }

    /// The end of the longest run of symbols from `start` that could begin a match.
    pub fn reach(&self, text: &[u8], start: usize, mode: usize) -> usize {
        self.reach_in(text, start, Situation::in_mode(mode))
    }

    fn reach_in(&self, text: &[u8], start: usize, situation: Situation) -> usize {
        let rules = self.in_mode(situation.mode).filter(|it| self.bar(it.0, false, situation).is_none());
        rules.map(|(rule, _)| self.judges[rule].pattern.reach(text, start)).max().unwrap_or(start)
    }
}

/// A rule's match. The greater wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    end: usize,
    nearness: Reverse<usize>,
    rank: (usize, bool, bool),
    rule: usize,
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
        let rank = (priority, !rule.tests.is_empty() || !rule.after.is_empty(), rule.token);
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
