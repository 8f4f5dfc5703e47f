//! The input of every construction: numbered rules.

use crate::pattern::Pattern;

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

/// Rules, and how to compile them.
#[derive(Clone, Debug)]
pub struct Grammar {
    /// What the patterns were lowered to.
    pub symbols: Symbols,
    /// The rules. All results name a rule by its index here.
    pub rules: Vec<Rule>,
    /// How many modes there are; at least 1.
    pub modes: usize,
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
            modes: 1,
            construction: Construction::Thompson,
            max_states: DEFAULT_MAX_STATES,
        }
    }

    /// The rules among these patterns, the strongest first. The others are look-ahead tests.
    pub(crate) fn ranked(&self, patterns: &[u32]) -> Vec<usize> {
        let mut rules: Vec<usize> = Vec::new();
        for &pattern in patterns {
            if let Some(rule) = self.rules.get(pattern as usize) {
                let place = rules.partition_point(|&earlier| self.rules[earlier].rank() >= rule.rank());
                rules.insert(place, pattern as usize);
            }
        }
        rules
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
}

impl Rule {
    /// A rule of the first mode, with its pattern's default priority.
    pub fn new(pattern: Pattern) -> Self {
        Rule { priority: pattern.default_priority, pattern, modes: vec![0], lookaheads: Vec::new() }
    }

    /// Orders rules that match the same text: the greater wins, and equals tie.
    pub fn rank(&self) -> (usize, bool, bool) {
        (self.priority, !self.lookaheads.is_empty(), self.pattern.literal)
    }
}

/// `followed_by` or `not_followed_by`.
#[derive(Clone, Debug)]
pub struct Lookahead {
    /// Matched against the start of the text that follows.
    pub pattern: Pattern,
    /// Whether the test holds when the pattern does not match.
    pub negated: bool,
}
