//! What can be wrong with a grammar. Rules are named by index; the caller words the message.

/// A reason why a grammar does not compile.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// Two rules of equal rank both win on a text.
    Tie {
        /// The earlier and the later rule.
        rules: [usize; 2],
        /// A shortest text that both match, in UTF-8 unless the symbols are bytes.
        example: Vec<u8>,
        /// What must follow the example for both rules' look-ahead tests to hold.
        followed_by: Vec<u8>,
        /// A mode in which they tie.
        mode: usize,
    },
    /// The rule matches the empty text.
    MatchesEmpty {
        /// The rule.
        rule: usize,
    },
    /// Empty matches of these rules could follow each other for ever.
    EndlessEmptyMatches {
        /// The rules, in the order in which they would match.
        rules: Vec<usize>,
    },
    /// The rule's pattern matches no text at all.
    MatchesNothing {
        /// The rule.
        rule: usize,
    },
    /// A look-ahead pattern matches everywhere or nowhere, so that it tests nothing.
    ConstantLookahead {
        /// The rule.
        rule: usize,
        /// An index into [`Rule::all_lookaheads`](crate::Rule::all_lookaheads).
        lookahead: usize,
        /// Whether it matches everywhere.
        matches: bool,
    },
    /// No text can pass all of the rule's look-ahead tests.
    ContradictoryLookaheads {
        /// The rule.
        rule: usize,
    },
    /// followpos cannot express the rule's lazy quantifier or assertion, or that the first rule wins.
    BeyondFollowpos {
        /// The rule.
        rule: usize,
    },
    /// The automaton is past `max_states`, or the work that this allows.
    TooBig {
        /// The rule that adds most to it.
        rule: usize,
        /// Which bound was passed.
        limit: Limit,
    },
}

impl Problem {
    pub(crate) fn rules_mut(&mut self) -> &mut [usize] {
        match self {
            Problem::Tie { rules, .. } => rules,
            Problem::EndlessEmptyMatches { rules } => rules,
            Problem::MatchesEmpty { rule }
            | Problem::MatchesNothing { rule }
            | Problem::ConstantLookahead { rule, .. }
            | Problem::ContradictoryLookaheads { rule }
            | Problem::BeyondFollowpos { rule }
            | Problem::TooBig { rule, .. } => std::slice::from_mut(rule),
        }
    }
}

/// A bound on the size of an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// The number of states itself.
    States,
    /// The steps that building may take: there are fewer states, but each is huge.
    Work,
    /// The offsets that finding a rule's groups keeps at once. It is this number, and cannot be raised.
    Registers(usize),
    /// The kinds of symbol that assertions and look-behind tell apart. It is this number, and cannot be raised.
    Neighbours(usize),
}

/// A rule that never wins. This is worth a warning, not an error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hidden {
    /// The rule.
    pub rule: usize,
    /// The rule that wins on `example`.
    pub by: usize,
    /// A shortest text that the hidden rule matches.
    pub example: Vec<u8>,
}
