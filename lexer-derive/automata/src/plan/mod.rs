//! Decides, from the DFA alone, what direct code does in each state. The result is plain data.
//!
//! Direct code covers what is common. For the rest (errors, long look-ahead, the end of a partial
//! input, text that an earlier scan has failed on) it hands the token over to the table driver.

mod build;
mod byte_set;
mod bytewise;
mod characters;
mod keywords;
mod layout;
mod moves;
mod operators;
mod perfect_hash;
mod runs;
mod shortcuts;
mod starts;

pub use byte_set::{ByteRange, ByteSet};
pub use characters::Characters;
pub use layout::{Layout, Part};
pub use operators::Operators;
pub use perfect_hash::{PerfectHash, SLOT_SHIFT};

use crate::automaton::Automaton;
use crate::construct::neighbour::Neighbour;

/// An index into [`Plan::nodes`].
pub type NodeId = usize;

/// The index in [`Node::arm_of_byte`] for the end of the input.
pub const END_OF_INPUT: usize = 256;

/// What the lexer does for each rule, as a number.
#[derive(Clone, Debug)]
pub struct Actions {
    /// Each rule's action.
    pub of_rule: Vec<u32>,
    /// The action that only skips. Those below it only name a token, and those above do more.
    pub skip: u32,
}

impl Actions {
    /// The first number that is no action.
    pub fn count(&self) -> u32 {
        self.of_rule.iter().fold(self.skip, |last, &action| last.max(action)) + 1
    }
}

/// Direct code for an automaton.
#[derive(Clone, Debug)]
pub struct Plan {
    /// How a token starts in each mode.
    pub modes: Vec<Mode>,
    /// The states that need code.
    pub nodes: Vec<Node>,
    /// Their order in the code.
    pub layout: Layout,
    /// Whether a fall-back can be long enough to be worth remembering.
    pub watches_fall_backs: bool,
    /// Whether a rule can match at the end of the text.
    pub has_empties: bool,
}

impl Plan {
    /// The plan, unless it needs more than `max_nodes`, or blocks that nest too deep for rustc.
    pub fn new(automaton: &Automaton, actions: &Actions, max_nodes: usize) -> Option<Self> {
        let (modes, nodes) = build::nodes(bytewise::Bytewise::new(automaton, actions), max_nodes)?;
        let roots: Vec<NodeId> = modes.iter().flat_map(Mode::first_nodes).collect();
        let layout = Layout::new(&nodes, &roots)?;
        Some(Plan {
            modes,
            nodes,
            layout,
            watches_fall_backs: automaton.runs_far.contains(&true),
            has_empties: automaton.situations.has_empties,
        })
    }
}

/// How a token starts.
#[derive(Clone, Debug)]
pub struct Mode {
    /// The first bytes for which the neighbour does not matter, and their node, if it matters for any.
    pub in_any_neighbour: Option<(Vec<bool>, NodeId)>,
    /// Otherwise, the first node after each of these neighbours.
    pub starts: Vec<(Vec<Neighbour>, NodeId)>,
}

impl Mode {
    fn first_nodes(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.in_any_neighbour.iter().map(|shared| shared.1).chain(self.starts.iter().map(|start| start.1))
    }
}

/// A state as code: it passes a run, tries its shortcuts, and then matches on the next byte.
#[derive(Clone, Debug)]
pub struct Node {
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
        /// The action that matches before each, if the state may fail after them.
        mark: Option<Action>,
    },
    /// Skipped bytes, one at a time at first. Where those branches are predicted, the next token need
    /// not wait for a vector's result.
    Blanks {
        /// The bytes of the loop.
        set: ByteSet,
        /// How many bytes get a branch.
        branches: usize,
    },
    /// All up to these two bytes in a row, as in a comment. Each `*` before that would lead to
    /// another state, and straight back.
    UntilPair([u8; 2]),
    /// Characters beyond ASCII.
    Characters(Characters),
}

/// A quick way for common tokens.
#[derive(Clone, Debug)]
pub enum Shortcut {
    /// Identifiers and their keywords.
    Words(Words),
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
    /// Whether each byte starts such a word.
    pub first: Vec<bool>,
    /// The bytes of a word. NUL is never one.
    pub set: ByteSet,
    /// The words that are no plain identifier. Each has an action, or else the code of a detour.
    pub keywords: PerfectHash,
    /// The action of any other word.
    pub otherwise: u32,
    /// The length of the longest keyword. One too long to hash takes the first detour.
    pub longest: usize,
    /// The code of the first detour; the others follow.
    pub first_detour: u32,
    /// Where to go on after a word that may be more, such as the `r` of a raw string.
    pub detours: Vec<Target>,
    /// Where to go on after any other word.
    pub then: NodeId,
}

/// What a node does for some next bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Arm {
    /// The same for all; a step passes nothing, because it leads to a state with the same edges.
    Empty(Move),
    /// The same for all; a step passes one byte.
    Byte(Move),
    /// The same for all; a step passes a character beyond ASCII, which need not be decoded.
    Character(Move),
    /// Decodes a character beyond ASCII, and picks the move by its class.
    Decode(Vec<(Vec<usize>, Move)>),
}

/// What happens at one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Goes to the target, and leaves the symbol.
    Stop(Target),
    /// Passes the symbol.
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
    /// The token ends at the last mark.
    FallBack,
    /// The table driver scans the token again.
    HandOver,
}

/// An action, as direct code knows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// This one.
    Fixed(u32),
    /// The one that [`Words`] has just looked up.
    OfWord,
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
                    moves.push(Move::Stop(Target::Node(words.then)));
                }
                Shortcut::Likely { arm, .. } => arms.push(arm),
                Shortcut::Operators(_) => {}
            }
        }
        for arm in arms {
            match arm {
                Arm::Empty(only) | Arm::Byte(only) | Arm::Character(only) => moves.push(*only),
                Arm::Decode(cases) => moves.extend(cases.iter().map(|case| case.1)),
            }
        }
        moves
    }
}
