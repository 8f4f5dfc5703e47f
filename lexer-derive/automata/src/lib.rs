//! Patterns in, minimal DFA out.
//!
//! This crate is an internal part of `lexer-derive`, and any release may change its API.
//! [`stages`] shows the way through it.

mod alphabet;
mod automaton;
mod captures;
mod check;
mod context;
mod determinise;
mod dfa;
mod followpos;
mod grammar;
mod interner;
mod lookahead;
mod minimise;
mod nfa;
mod overrun;
mod pattern;
mod pattern_list;
pub mod plan;
mod problem;
mod refusal;
mod resolve;
mod sort;
mod subset;
mod tables;
pub mod view;

pub use alphabet::Alphabet;
pub use automaton::{Automaton, Visit};
pub use captures::{CaptureAutomaton, Captures, Offset};
pub use context::{holds, Context};
pub use determinise::Determinised;
pub use dfa::{Dfa, StateId, DEAD};
pub use followpos::{Position, Positions};
pub use grammar::{Construction, Grammar, Lookahead, Rule, Symbols, DEFAULT_MAX_STATES};
pub use interner::Interner;
pub use nfa::{Nfa, NfaState};
pub use pattern::{Case, Look, Node, Pattern, PatternError, PatternErrorKind, Source, SymbolSet, Syntax};
pub use problem::{Hidden, Limit, Problem};
pub use resolve::Outcome;
pub use tables::{pack, ClassMap, Encoding, Tables};

use determinise::{determinise, max_steps, Overflow};
use dfa::NO_MATCH;
use pattern_list::PatternList;

/// How many parts all patterns together may have, for each state of the limit.
const PARTS_PER_STATE: usize = 4;

/// Everything that is built on the way to an automaton.
#[derive(Clone, Debug)]
pub struct Stages {
    /// What the construction made of the patterns.
    pub origin: Origin,
    /// The DFA before minimisation.
    pub determinised: Determinised,
    /// The minimal state that each of its states became.
    pub merged_into: Vec<StateId>,
    /// The result.
    pub automaton: Automaton,
}

/// What a DFA is built from.
#[derive(Clone, Debug)]
pub enum Origin {
    /// Thompson's NFA.
    Thompson(Nfa),
    /// The followpos table.
    Followpos(Positions),
}

/// The grammar's minimal automaton.
pub fn compile(grammar: &Grammar) -> Result<Automaton, Vec<Problem>> {
    stages(grammar).map(|stages| stages.automaton)
}

/// Compiles the grammar, and keeps every stage.
pub fn stages(grammar: &Grammar) -> Result<Stages, Vec<Problem>> {
    build(grammar).map_err(|problems| refusal::with_what_it_hides(grammar, problems))
}

fn build(grammar: &Grammar) -> Result<Stages, Vec<Problem>> {
    let list = PatternList::new(grammar);
    check_patterns(grammar, &list)?;
    let mut alphabet = Alphabet::new(grammar.symbols, &list.patterns);
    let (origin, determinised) = construct(grammar, &list, &mut alphabet)
        .map_err(|Overflow { pattern, limit }| vec![Problem::TooBig { rule: list.owners[pattern], limit }])?;
    let hidden = check::check(grammar, &list, &alphabet, &determinised)?;
    let (dfa, outcomes) = resolve::resolve(grammar, &list, &determinised);
    let (dfa, merged_into) = minimise::minimise(&dfa);
    let runs_far = overrun::states_that_run_far(&dfa, &outcomes, grammar.modes);
    let automaton = Automaton { alphabet, dfa, outcomes, runs_far, modes: grammar.modes, hidden };
    Ok(Stages { origin, determinised, merged_into, automaton })
}

fn construct(
    grammar: &Grammar,
    list: &PatternList<'_>,
    alphabet: &mut Alphabet,
) -> Result<(Origin, Determinised), Overflow> {
    match grammar.construction {
        Construction::Thompson => {
            let nfa = Nfa::new(&list.patterns, alphabet, &[]);
            let mut subsets = subset::Subsets::new(&nfa, &list.patterns);
            let dfa = determinise(&mut subsets, alphabet, &list.entries, grammar.max_states)?;
            Ok((Origin::Thompson(nfa), dfa))
        }
        Construction::Followpos => {
            let mut positions = Positions::new(&list.patterns, alphabet, max_steps(grammar.max_states))?;
            let dfa = determinise(&mut positions, alphabet, &list.entries, grammar.max_states)?;
            Ok((Origin::Followpos(positions), dfa))
        }
    }
}

/// Refuses what the construction should not even start on.
fn check_patterns(grammar: &Grammar, list: &PatternList<'_>) -> Result<(), Vec<Problem>> {
    let patterns = || list.patterns.iter().zip(list.owners.iter().copied());
    let sizes: Vec<(usize, usize)> =
        patterns().map(|(pattern, rule)| (pattern.expanded_size(), rule)).collect();
    let total = sizes.iter().fold(0_usize, |total, (size, _)| total.saturating_add(*size));
    let mut problems = Vec::new();
    if total > grammar.max_states.saturating_mul(PARTS_PER_STATE) {
        problems.extend(sizes.iter().max().map(|&(_, rule)| Problem::TooBig { rule, limit: Limit::States }));
    }
    if grammar.construction == Construction::Followpos {
        for (_, rule) in patterns().filter(|(pattern, _)| !pattern.fits_followpos()) {
            if !problems.contains(&Problem::BeyondFollowpos { rule }) {
                problems.push(Problem::BeyondFollowpos { rule });
            }
        }
    }
    if problems.is_empty() {
        Ok(())
    } else {
        Err(problems)
    }
}
