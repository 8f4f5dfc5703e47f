//! Patterns in, minimal DFA out.
//!
//! This crate is an internal part of `lexer-derive`, and any release may change its API.
//! [`stages()`] shows the way through it.

mod automaton;
mod check;
mod construct;
mod grammar;
pub mod lanes;
mod pattern;
pub mod plan;
mod situation;
mod stages;
mod tables;
mod util;
pub mod view;

pub use automaton::{Automaton, Visit};
pub use check::problem::{Hidden, Limit, Problem};
pub use construct::alphabet::Alphabet;
pub use construct::captures::{CaptureAutomaton, Captures, Offset};
pub use construct::determinise::Determinised;
pub use construct::dfa::{Dfa, StateId, DEAD};
pub use construct::followpos::{Position, Positions};
pub use construct::neighbour::{holds, Neighbour};
pub use construct::nfa::{Nfa, NfaState};
pub use construct::pattern_list::{Contender, PatternList, Role, Test};
pub use construct::resolve::Verdict;
pub use grammar::{Construction, Grammar, Lookahead, Matching, Rule, Symbols, DEFAULT_MAX_STATES};
pub use pattern::{
    Around, Case, Look, Lookbehind, Pattern, PatternError, PatternErrorKind, RegexText, SymbolSet, Syntax,
    Tree,
};
pub use situation::{Change, Empties, Situation, Situations, Step};
pub use stages::{compile, stages, Intermediate, Stages};
pub use tables::{pack, ClassMap, Encoding, Tables};

/// The numbers that the runtime has too. Neither crate depends on the other, so a test compares them.
pub mod format {
    pub use crate::plan::{KEY_SIZE, SLOT_SHIFT};
    pub use crate::tables::{FIRST_ACTION, PASS, REJECT};
}
