//! What a lexer must yield, worked out slowly and without any code of the product.
//!
//! Each rule has its own regex-automata matcher. At each place all of them are tried, and the
//! longest match of the highest rank wins.

mod backtrack;
mod context;
mod decisions;
pub(crate) mod delimiter;
mod judge;
mod layout;
mod lex;
mod matcher;
mod prefix;
mod syntax;

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

pub use context::Situation;
pub use decisions::{Decision, Tally};
pub use judge::Judge;
pub use lex::Lexeme;
pub use matcher::{Group, Matcher};

use crate::spec::Spec;

/// The reference lexer for one [`Spec`].
pub struct Oracle {
    /// What it was built from.
    pub spec: Spec,
    /// One for each rule.
    pub judges: Vec<Judge>,
    decisions: RefCell<BTreeSet<Decision>>,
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
        let judges = spec.rules.iter().map(|rule| Judge::new(rule, spec));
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
        let found = if self.spec.ordered { Oracle::first_match } else { Oracle::longest_match };
        let Some((rule, end)) = found(self, text, start, situation) else {
            let one_symbol = if start < text.len() { symbol_len(text, start, self.spec.bytes) } else { 0 };
            return Scan { rule: None, end: self.reach_in(text, start, situation).max(start + one_symbol) };
        };
        self.note_if(!self.spec.rules[rule].modes.contains(&situation.mode), Decision::InheritedRuleWins);
        self.note_if(!self.spec.rules[rule].after.is_empty(), Decision::LastTokenAdmits);
        self.note_if(self.judges[rule].needs_the_enums_case(text, start..end), Decision::FoldedByTheEnum);
        Scan { rule: Some(rule), end }
    }

    fn first_match(&self, text: &[u8], start: usize, situation: Situation) -> Option<(usize, usize)> {
        let mut rules: Vec<_> = self.in_mode(situation.mode).collect();
        rules.sort_by_key(|&(rule, distance)| (distance, self.spec.variant(rule), rule));
        let mut matches = rules.into_iter().flat_map(|(rule, _)| {
            self.judges[rule].ends_in_order(self, text, start).into_iter().map(move |end| (rule, end))
        });
        let (rule, end) = matches.find(|&(rule, end)| self.competes(rule, end == start, situation))?;
        if !self.has_noted(Decision::EarlierRuleWins) || !self.has_noted(Decision::EarlierChoiceWins) {
            for (other, _) in matches.filter(|it| it.1 > end && self.bar(it.0, false, situation).is_none()) {
                self.note(if other == rule {
                    Decision::EarlierChoiceWins
                } else {
                    Decision::EarlierRuleWins
                });
            }
        }
        Some((rule, end))
    }

    fn longest_match(&self, text: &[u8], start: usize, situation: Situation) -> Option<(usize, usize)> {
        let mut candidates = Vec::new();
        for (rule, distance) in self.in_mode(situation.mode) {
            let judge = &self.judges[rule];
            if let Some(end) = judge.last_end(self, text, start) {
                candidates.push(Candidate { end, nearness: Reverse(distance), rank: judge.rank, rule });
            }
        }
        candidates.sort_unstable_by_key(|&it| Reverse(it));
        let winner = candidates.iter().position(|it| self.competes(it.rule, it.end == start, situation))?;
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
        Some((rule, end))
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
        *self.reaches(text, start, situation).end()
    }

    /// The least and the most that this run can be. How soon a lexer sees that look-around or an
    /// exception rules out every match is left open.
    pub fn reaches(&self, text: &[u8], start: usize, situation: Situation) -> RangeInclusive<usize> {
        let rules = self.in_mode(situation.mode).filter(|it| self.bar(it.0, false, situation).is_none());
        let (mut least, mut most, mut any_looks_ahead) = (start, start, false);
        for judge in rules.map(|(rule, _)| &self.judges[rule]) {
            any_looks_ahead |= judge.looks_ahead();
            if judge.is_conditional() || self.spec.ordered && judge.looks_ahead() {
                most = most.max(judge.pattern.farthest_reach(text, start));
            } else {
                least = least.max(judge.pattern.reach(text, start));
            }
        }
        // In order, a look-ahead may show that a later rule cannot win even if it comes to match.
        (if self.spec.ordered && any_looks_ahead { start } else { least })..=most.max(least)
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

/// The length of the character, or in a byte lexer the byte, at `at`.
pub fn symbol_len(text: &[u8], at: usize, bytes: bool) -> usize {
    if bytes {
        1
    } else {
        text[at].leading_ones().max(1) as usize
    }
}
