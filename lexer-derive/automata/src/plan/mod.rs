//! Decides, from the DFA alone, what direct code does in each state. The result is plain data.
//!
//! Direct code covers what is common. For the rest (long look-ahead, the end of a partial input, text that
//! an earlier scan has failed on, and states past its budget) it hands the token over to the table driver.

mod build;
mod byte_machine;
mod byte_set;
mod bytewise;
mod characters;
mod decider;
mod describe;
mod inlining;
mod layout;
mod loops;
mod losses;
mod moves;
mod node;
mod operators;
mod runs;
mod shortcuts;
mod starts;
mod words;

pub use byte_machine::ByteMachine;
pub use byte_set::{ByteRange, ByteSet};
pub use characters::Characters;
pub use decider::Decider;
pub use inlining::Inlining;
pub use layout::{Layout, Part};
pub use losses::{Cause, Loss};
pub use node::{Action, Arm, Fork, Move, Node, Run, Shortcut, Target, Words};
pub use operators::Operators;
pub use words::{PerfectHash, KEY_SIZE, SLOT_SHIFT};

use crate::automaton::Automaton;
use crate::grammar::Grammar;
use build::{Budget, Builder, Scope};

/// Past this many states of code, rustc takes seconds.
const MAX_NODES: usize = 600;
/// The same where the user has asked for direct code.
const MAX_REQUESTED_NODES: usize = 6_000;
/// Where not all states fit, so many do, for the tokens that have few.
const SOME_STATES: Budget = Budget { nodes: 150, scope: Scope::SmallTokens(48) };
const FEWEST_STATES: Budget = Budget { nodes: 100, scope: Scope::Skips };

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
    /// The actions that only name a token, in order.
    pub fn units(&self) -> Vec<usize> {
        let mut units: Vec<usize> =
            self.of_rule.iter().filter(|&&it| it < self.skip).map(|&it| it as usize).collect();
        units.dedup();
        units
    }

    /// The first number that is no action.
    pub fn count(&self) -> u32 {
        self.of_rule.iter().fold(self.skip, |last, &action| last.max(action)) + 1
    }
}

/// What the user wants of the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// Code for every state, even if that is slow to compile.
    Direct,
    /// Code only for words, operators and blanks, and tables for the rest.
    Table,
}

/// Direct code for an automaton.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// How a token starts. If this is empty, the tables do all the scanning.
    pub starts: Vec<Start>,
    /// The states that need code.
    pub nodes: Vec<Node>,
    /// Their order in the code.
    pub layout: Layout,
    /// What [`Target::Decide`] refers to.
    pub deciders: Vec<Decider>,
    /// Whether a fall-back can be long enough to be worth remembering.
    pub watches_fall_backs: bool,
    /// Whether a rule can match at the end of the text.
    pub has_empties: bool,
    /// Whether every state has code, so that handing over is rare.
    pub is_complete: bool,
    /// The rules that are left to the tables, unless that was asked for.
    pub losses: Vec<Loss>,
}

/// How a token starts from some entries.
#[derive(Clone, Debug)]
pub struct Start {
    /// The entries.
    pub entries: Vec<usize>,
    /// Their first node.
    pub target: Target,
}

impl Plan {
    /// The most code that fits. Without a `backend`, that is as much as compiles quickly.
    pub fn new(
        grammar: &Grammar,
        automaton: &Automaton,
        actions: &Actions,
        backend: Option<Backend>,
    ) -> Self {
        let everything = |nodes: usize| Budget { nodes, scope: Scope::Everything };
        let budgets = match backend {
            Some(Backend::Table) => &[FEWEST_STATES][..],
            Some(Backend::Direct) => &[everything(MAX_REQUESTED_NODES), SOME_STATES, FEWEST_STATES],
            None => &[everything(MAX_NODES), SOME_STATES, FEWEST_STATES],
        };
        let bytewise = bytewise::Bytewise::new(automaton, actions);
        let plan = budgets.iter().find_map(|&budget| {
            let mut builder = Builder::new(&bytewise, budget);
            let (starts, nodes) = builder.nodes()?;
            let roots: Vec<NodeId> = starts.iter().filter_map(|start| start.target.node()).collect();
            let looks_ahead = |rule: usize| !grammar.rules[rule].lookaheads.is_empty();
            Some(Plan {
                layout: Layout::new(&nodes, &roots)?,
                starts,
                nodes,
                watches_fall_backs: automaton.runs_far.contains(&true),
                has_empties: automaton.situations.has_empties,
                is_complete: builder.cut.is_empty(),
                losses: if backend == Some(Backend::Table) {
                    Vec::new()
                } else {
                    builder.losses(&looks_ahead)
                },
                deciders: builder.deciders,
            })
        });
        plan.unwrap_or_default()
    }
}
