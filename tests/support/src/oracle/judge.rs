//! Where one rule matches.

use std::ops::Range;

use super::{syntax, Decision, Group, Matcher, Oracle};
use crate::spec::{Case, Delimiter, Rule, Spec};

/// Decides where one rule matches.
pub struct Judge {
    /// The rule's pattern.
    pub pattern: Matcher,
    /// The patterns of its look-ahead tests, each with whether it is negated.
    pub tests: Vec<(Matcher, bool)>,
    /// Its `except`.
    pub except: Option<Matcher>,
    /// Its `suffix`.
    pub suffix: Option<Matcher>,
    /// Its `until_line`, before the tag and after it.
    pub closing_line: Option<[Matcher; 2]>,
    /// Its priority, whether it has a test, and whether it is a literal token.
    pub rank: (usize, bool, bool),
    /// The pattern without the enum's `ignore(..)`, if that applies to it.
    unfolded: Option<Matcher>,
    ordered: bool,
}

impl Judge {
    pub(super) fn new(rule: &Rule, spec: &Spec) -> Option<Self> {
        let case = if rule.case == Case::Exact { spec.case } else { rule.case };
        let regex = |pattern: &String| Matcher::for_rule(&Rule { case, ..Rule::regex(pattern) }, spec.bytes);
        let optional =
            |pattern: &Option<String>| pattern.as_ref().map_or(Some(None), |it| regex(it).map(Some));
        let pattern = Matcher::for_rule(&Rule { case, ..rule.clone() }, spec.bytes)?;
        let tests = rule.tests.iter().map(|test| Some((regex(&test.pattern)?, test.negated)));
        let priority = match rule.priority {
            Some(priority) => priority,
            None if rule.token => 2 * rule.pattern.as_bytes().len(),
            None => syntax::default_priority(&Rule { case, ..rule.clone() }, pattern.hir(), spec.bytes)?,
        };
        let has_test = !rule.tests.is_empty() || !rule.after.is_empty() || pattern.looks_around();
        Some(Judge {
            pattern,
            tests: tests.collect::<Option<_>>()?,
            except: optional(&rule.except)?,
            suffix: optional(&rule.suffix)?,
            closing_line: match &rule.delimiter {
                Some(Delimiter::Line(before, _, after)) => Some([regex(before)?, regex(after)?]),
                _ => None,
            },
            rank: (priority, has_test, rule.token),
            unfolded: (case != rule.case).then(|| Matcher::for_rule(rule, spec.bytes)).flatten(),
            ordered: spec.ordered,
        })
    }

    /// Whether the rule matches exactly `span`, and its tests hold. It has no look-around or exception.
    pub fn matches(&self, text: &[u8], span: Range<usize>) -> bool {
        self.pattern.matches(text, span.clone()) && self.tests_hold(text, span.end)
    }

    /// Whether all of its tests hold for a match that ends at `at`.
    pub fn tests_hold(&self, text: &[u8], at: usize) -> bool {
        let found = |test: &Matcher| test.last_end(text, at..text.len()).is_some();
        self.tests.iter().all(|(test, negated)| found(test) != *negated)
    }

    /// Whether it has look-around or an exception.
    pub(super) fn is_conditional(&self) -> bool {
        self.pattern.looks_around() || self.except.is_some()
    }

    pub(super) fn looks_ahead(&self) -> bool {
        !self.tests.is_empty() || self.pattern.around(false).count() > 0
    }

    /// The end of its longest match.
    pub(super) fn last_end(&self, oracle: &Oracle, text: &[u8], start: usize) -> Option<usize> {
        if self.is_conditional() {
            // A lazy rule never goes on past an end that it prefers.
            let mut limit = usize::MAX;
            let ends = self.ends(oracle, text, start).into_iter().filter(|&end| {
                limit = limit.min(end);
                end == limit || !self.pattern.lazy
            });
            return ends.filter(|&end| self.tests_hold(text, end)).max();
        }
        let mut limit = text.len();
        loop {
            let end = self.pattern.last_end(text, start..limit)?;
            if self.tests_hold(text, end) {
                return Some(end);
            }
            limit = end.checked_sub(1).filter(|&limit| limit >= start)?;
        }
    }

    /// The ends of its matches as backtracking finds them, with its tests as its last part.
    pub(super) fn ends_in_order(&self, oracle: &Oracle, text: &[u8], start: usize) -> Vec<usize> {
        self.ends(oracle, text, start).into_iter().filter(|&end| self.tests_hold(text, end)).collect()
    }

    /// The same without its tests.
    fn ends(&self, oracle: &Oracle, text: &[u8], start: usize) -> Vec<usize> {
        let heeding = |sides| Vec::from_iter(self.pattern.paths(text, start, sides).iter().map(|it| it.end));
        let mut ends = heeding([true; 2]);
        for (sides, decision) in
            [([false, true], Decision::LookAheadFails), ([true, false], Decision::LookBehindFails)]
        {
            if self.pattern.looks_around() && !oracle.has_noted(decision) {
                oracle.note_if(heeding(sides) != ends, decision);
            }
        }
        if let Some(except) = self.except.as_ref().filter(|_| !ends.is_empty()) {
            let (excepted, count) = (except.paths(text, start, [true; 2]), ends.len());
            ends.retain(|&end| excepted.iter().all(|path| path.end != end));
            oracle.note_if(ends.len() < count, Decision::Excepted);
        }
        if let Some(&end) =
            ends.first().filter(|_| self.pattern.lazy && !oracle.has_noted(Decision::LazyGoesOn))
        {
            oracle.note_if(heeding([false, true])[0] < end, Decision::LazyGoesOn);
        }
        ends
    }

    /// Its named groups in a match of exactly `span`.
    pub(super) fn groups(&self, text: &[u8], span: Range<usize>) -> Vec<Group> {
        if !self.is_conditional() && !self.ordered {
            return self.pattern.groups(text, span);
        }
        let paths = self.pattern.paths(text, span.start, [true; 2]);
        self.pattern.groups_on(paths.iter().find(|path| path.end == span.end).expect("a match"))
    }

    pub(super) fn needs_the_enums_case(&self, text: &[u8], span: Range<usize>) -> bool {
        self.unfolded.as_ref().is_some_and(|pattern| !pattern.covers(text, span))
    }
}
