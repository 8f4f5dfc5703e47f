//! The code of one state, as data.

use super::{ByteMachine, ByteSet, Characters, NodeId, Operators, PerfectHash};
use crate::construct::dfa::StateId;

/// One state as code. It first steps over the text on which the state loops, then tries its shortcuts, and
/// then matches on the next byte.
#[derive(Clone, Debug)]
pub struct Node {
    /// The state.
    pub state: StateId,
    /// The text on which the state loops.
    pub run: Option<Run>,
    /// Tried in order. Only a start has any.
    pub shortcuts: Vec<Shortcut>,
    /// An index into `arms` for each byte and for the end of the input; none where it cannot come.
    pub arm_of_byte: Vec<Option<u16>>,
    /// Never empty.
    pub arms: Vec<Arm>,
}

/// A loop of a state on itself.
#[derive(Clone, Debug)]
pub enum Run {
    /// Bytes, a vector at a time.
    Bytes {
        /// The bytes.
        set: ByteSet,
        /// The action to note as the match to fall back to, if the state accepts before each of these bytes
        /// but may fail after them.
        mark: Option<Action>,
    },
    /// Whitespace or skipped bytes. The first few are tested one at a time, because a well-predicted branch
    /// lets the next token start without waiting for a vector's result.
    Blanks {
        /// The bytes of the loop.
        set: ByteSet,
        /// How many bytes get a branch.
        branches: usize,
    },
    /// Everything up to these two bytes in a row, such as the `*/` of a comment. Without this, each lone
    /// `*` would leave the loop and come straight back.
    UntilPair([u8; 2]),
    /// Characters beyond ASCII.
    Characters(Characters),
}

/// A quick way for common tokens.
#[derive(Clone, Debug)]
pub enum Shortcut {
    /// Identifiers and their keywords.
    Words(Box<Words>),
    /// Tokens of one or two bytes.
    Operators(Operators),
    /// An arm that is taken often. A branch of its own is predicted better than a jump table.
    Likely {
        /// Whether each byte takes it.
        first: Vec<bool>,
        /// The arm.
        arm: Arm,
    },
}

/// Scans a whole word, and then looks it up.
#[derive(Clone, Debug)]
pub struct Words {
    /// A number that no other words in the plan have.
    pub id: usize,
    /// Whether each byte starts such a word.
    pub first: Vec<bool>,
    /// The bytes after the first. NUL is never one.
    pub set: ByteSet,
    /// Whether the first bytes are outside that set, as the `@` of `@media` is.
    pub is_prefixed: bool,
    /// Words that have a *code* of their own: an action, or the number of a detour.
    pub keywords: PerfectHash,
    /// Whether some key has all 16 bytes, so that long words have to be looked up too.
    pub has_long_keywords: bool,
    /// Gives the code of any other word, if they do not all have the same.
    pub classifier: Option<ByteMachine>,
    /// Whether only words of 16 bytes or more need the classifier, as when names have a limit on their
    /// length.
    pub classifies_only_long: bool,
    /// The code of the words that are not keywords and need no classifier.
    pub otherwise: u32,
    /// If a token can end inside a run of letters, the code that hands a very long run over.
    pub too_long: Option<u32>,
    /// If the words come in families, the classifier's codes hold the number of one from this bit up.
    pub family_shift: Option<u32>,
    /// The code of the first detour; the others follow.
    pub first_detour: u32,
    /// The *detours*: where to go on after a word that may start a longer token, such as the `r` of a raw
    /// string.
    pub detours: Vec<Target>,
    /// Where to go on after any other word.
    pub then: Target,
}

/// What a node does for some next bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Arm {
    /// One move, whose step consumes nothing, because it leads to a state with the same edges.
    Empty(Move),
    /// One move, whose step consumes one byte.
    Byte(Move),
    /// One move, whose step consumes a character beyond ASCII without decoding it.
    Character(Move),
    /// Decodes a character beyond ASCII, and picks the move by its class.
    Decode(Vec<(Vec<usize>, Move)>),
    /// After a word, picks the move by the word's family; a step passes one byte.
    ByFamily(Vec<(Vec<usize>, Move)>),
    /// Goes to another start node.
    Fork(Fork),
}

/// Picks a start node by a key, which is made of the entry, the character before the token, or both.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fork {
    /// Whether the key has the entry.
    pub by_entry: bool,
    /// Whether the key has the neighbour before the token. With both, it is
    /// `entry * neighbours + neighbour`.
    pub by_neighbour: bool,
    /// The keys that lead to each target.
    pub cases: Vec<(Vec<usize>, Target)>,
}

/// What happens at one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Goes to the target without consuming the symbol.
    Stop(Target),
    /// Consumes the symbol.
    Step {
        /// The match to fall back to, which ends before the symbol.
        mark: Option<Action>,
        /// Whether to ask first if an earlier scan has failed on the text ahead.
        guard: bool,
        /// Where it leads.
        to: Target,
    },
}

/// Where control goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// Another state.
    Node(NodeId),
    /// The token ends here.
    Accept(Action),
    /// The token ends here if a decider gives it an action.
    Decide {
        /// An index into [`Plan::deciders`](super::Plan::deciders).
        decider: usize,
        /// After a word, the action of the usual one. Any other word keeps its own.
        name: Option<u32>,
    },
    /// The token ends at the last mark. Without one, the text so far is an error.
    FallBack,
    /// The table driver scans the token again.
    HandOver,
}

/// An action, as direct code knows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// This one.
    Fixed(u32),
    /// The action that [`Words`] has just looked up.
    OfWord,
    /// The action that was just looked up, but with `action` in place of `name`. So keywords keep their
    /// own.
    InsteadOfName {
        /// The action of the usual word.
        name: u32,
        /// What takes its place.
        action: u32,
    },
    /// The error for a symbol that starts no token.
    Unexpected,
}

impl Target {
    /// The node, if it is one.
    pub fn node(self) -> Option<NodeId> {
        match self {
            Target::Node(node) => Some(node),
            _ => None,
        }
    }
}

impl Node {
    /// Whether it ever notes a match to fall back to.
    pub fn marks(&self) -> bool {
        matches!(self.run, Some(Run::Bytes { mark: Some(_), .. }))
            || self.moves().iter().any(|step| matches!(step, Move::Step { mark: Some(_), .. }))
    }

    /// Every move in the node's code.
    pub fn moves(&self) -> Vec<Move> {
        let (mut moves, mut arms) = (Vec::new(), Vec::from_iter(&self.arms));
        for shortcut in &self.shortcuts {
            match shortcut {
                Shortcut::Words(words) => {
                    moves.extend(words.detours.iter().map(|&target| Move::Stop(target)));
                    moves.push(Move::Stop(words.then));
                }
                Shortcut::Likely { arm, .. } => arms.push(arm),
                Shortcut::Operators(_) => {}
            }
        }
        for arm in arms {
            match arm {
                Arm::Empty(only) | Arm::Byte(only) | Arm::Character(only) => moves.push(*only),
                Arm::Fork(fork) => moves.extend(fork.cases.iter().map(|case| Move::Stop(case.1))),
                Arm::Decode(cases) | Arm::ByFamily(cases) => moves.extend(cases.iter().map(|case| case.1)),
            }
        }
        moves
    }
}
