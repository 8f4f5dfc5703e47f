//! The input of every construction: numbered rules.

use crate::pattern::Pattern;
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
            construction: Construction::Thompson,
            max_states: DEFAULT_MAX_STATES,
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
            after: None,
            if_empty: None,
        }
    }

    /// Orders rules that match the same text: the greater wins, and equals tie.
    pub fn rank(&self) -> (usize, bool, bool) {
        (self.priority, !self.lookaheads.is_empty() || self.after.is_some(), self.pattern.literal)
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
