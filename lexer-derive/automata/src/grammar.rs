//! The input of every construction: numbered rules.

use std::ops::Range;

use crate::pattern::{Pattern, Tree};
use crate::situation::Change;

/// The default for [`Grammar::max_states`].
pub const DEFAULT_MAX_STATES: usize = 100_000;

/// What the automaton reads at each step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbols {
    /// Unicode scalar values, from a `str`.
    Chars,
    /// Bytes, from a `[u8]`.
    Bytes,
}

impl Symbols {
    /// The greatest symbol.
    pub fn last(self) -> u32 {
        match self {
            Symbols::Chars => char::MAX as u32,
            Symbols::Bytes => 0xFF,
        }
    }
}

/// The way from patterns to a DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construction {
    /// Thompson's NFA, then subsets.
    Thompson,
    /// Straight from the pattern trees.
    Followpos,
}

/// Which match makes the token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matching {
    /// The longest, and then that of the highest rank.
    Longest,
    /// The one that a backtracking matcher would find first, trying the rules in order.
    First,
}

/// Rules, and how to compile them.
#[derive(Clone, Debug)]
pub struct Grammar {
    /// What the patterns were lowered to.
    pub symbols: Symbols,
    /// The rules. All results name a rule by its index here.
    pub rules: Vec<Rule>,
    /// For each mode, the one whose rules it inherits. There is at least one mode, and no cycle.
    pub parents: Vec<Option<usize>>,
    /// How many classes of last token the rules tell apart; at least 1. Having none is in class 0.
    pub last_tokens: usize,
    /// Which match makes the token.
    pub matching: Matching,
    /// The construction to use.
    pub construction: Construction,
    /// The most states that an automaton may have. The limit on work follows from it.
    pub max_states: usize,
}

impl Grammar {
    /// A grammar of one mode, with the default construction and limit.
    pub fn new(symbols: Symbols, rules: Vec<Rule>) -> Self {
        Grammar {
            symbols,
            rules,
            parents: vec![None],
            last_tokens: 1,
            matching: Matching::Longest,
            construction: Construction::Thompson,
            max_states: DEFAULT_MAX_STATES,
        }
    }

    /// Whether the followpos construction can express it.
    pub fn fits_followpos(&self) -> bool {
        self.matching == Matching::Longest && self.rules.iter().all(Rule::fits_followpos)
    }

    /// The rules that [`Rule::split`] made along with this one; for any other rule, itself.
    pub fn family(&self, rule: usize) -> Range<usize> {
        match self.rules[rule].alternative {
            Some(index) => rule - index..rule - index + self.rules[rule].pattern.around.len(),
            None => rule..rule + 1,
        }
    }
}

/// A pattern that competes for the input.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The text that it matches.
    pub pattern: Pattern,
    /// The higher wins at equal length.
    pub priority: usize,
    /// The modes in which it competes.
    pub modes: Vec<usize>,
    /// Tests of the text after a match, which must all hold.
    pub lookaheads: Vec<Lookahead>,
    /// The rule does not match a text that this matches whole.
    pub except: Option<Pattern>,
    /// The one top-level alternative that it stands for, if it comes from [`Rule::split`].
    pub alternative: Option<usize>,
    /// The classes of last token after which it competes, if it asks.
    pub after: Option<Vec<usize>>,
    /// If it may match the empty text, what such a match changes.
    pub if_empty: Option<Change>,
}

impl Rule {
    /// A rule of the first mode, with its pattern's default priority.
    pub fn new(pattern: Pattern) -> Self {
        Rule {
            priority: pattern.default_priority,
            pattern,
            modes: vec![0],
            lookaheads: Vec::new(),
            except: None,
            alternative: None,
            after: None,
            if_empty: None,
        }
    }

    /// Orders rules that match the same text: the greater wins, and equals tie.
    pub fn rank(&self) -> (usize, bool, bool) {
        let is_tested =
            !self.lookaheads.is_empty() || !self.pattern.around.is_empty() || self.after.is_some();
        (self.priority, is_tested, self.pattern.literal)
    }

    /// Its options' look-ahead tests, and then those in its pattern.
    pub fn all_lookaheads(&self) -> impl Iterator<Item = &Lookahead> {
        let in_pattern = self.pattern.around.iter().flat_map(|around| &around.ahead);
        self.lookaheads.iter().chain(in_pattern.map(|(test, _)| test))
    }

    pub(crate) fn fits_followpos(&self) -> bool {
        let tests = self.all_lookaheads().map(|test| &test.pattern);
        tests.chain(&self.except).chain([&self.pattern]).all(|pattern| pattern.root.fits_followpos())
    }

    /// The rules to put in a grammar in its place, in a row.
    ///
    /// Groups are found from a token's text alone, which does not show whose look-around held. So
    /// where it has both, each alternative becomes a rule, and the automaton names the one that matched.
    pub fn split(self) -> Vec<Rule> {
        if self.pattern.groups.is_empty() || self.pattern.around.len() < 2 {
            return vec![self];
        }
        let only = |kept: usize| {
            // The others match nothing, but stay, because a field's type follows from the whole pattern.
            let barred = |(index, tree): (usize, &Tree)| match index == kept {
                true => tree.clone(),
                false => Tree::Concat(vec![Tree::Set([].into()), tree.clone()]),
            };
            let mut rule = Rule { alternative: Some(kept), ..self.clone() };
            rule.pattern.root =
                Tree::Alternate(self.pattern.alternatives().iter().enumerate().map(barred).collect());
            rule
        };
        (0..self.pattern.around.len()).map(only).collect()
    }
}

/// `followed_by`, `not_followed_by`, `(?=..)` or `(?!..)`.
#[derive(Clone, Debug)]
pub struct Lookahead {
    /// Matched against the start of the text that follows.
    pub pattern: Pattern,
    /// Whether the test holds when the pattern does not match.
    pub negated: bool,
}
