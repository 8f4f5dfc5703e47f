//! The way from a grammar to its minimal automaton.

mod refusal;

use crate::automaton::Automaton;
use crate::check::problem::{Limit, Problem};
use crate::check::{self, overrun};
use crate::construct::alphabet::Alphabet;
use crate::construct::determinise::{determinise, max_steps, Determinised, Items, Overflow};
use crate::construct::dfa::StateId;
use crate::construct::followpos::Positions;
use crate::construct::neighbour::Neighbour;
use crate::construct::nfa::Nfa;
use crate::construct::ordered::Threads;
use crate::construct::pattern_list::PatternList;
use crate::construct::{minimise, resolve, subset};
use crate::grammar::{Construction, Grammar, Symbols};

/// How many parts all patterns together may have, for each state of the limit.
const PARTS_PER_STATE: usize = 4;

/// Everything that is built on the way to an automaton.
#[derive(Clone, Debug)]
pub struct Stages {
    /// What the construction made of the patterns.
    pub intermediate: Intermediate,
    /// The DFA before minimisation.
    pub determinised: Determinised,
    /// The minimal state that each of its states became.
    pub merged_into: Vec<StateId>,
    /// The result.
    pub automaton: Automaton,
}

/// What a DFA is built from.
#[derive(Clone, Debug)]
pub enum Intermediate {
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
    let mut list = PatternList::new(grammar);
    check_patterns(grammar, &list)?;
    // One neighbour is the edge of the input.
    let limit = Limit::Neighbours(Neighbour::ALL.len() - 1);
    let mut alphabet = list.alphabet().map_err(|rule| vec![Problem::TooBig { rule, limit }])?;
    let (intermediate, determinised) = construct(grammar, &list, &mut alphabet)
        .map_err(|Overflow { pattern, limit }| vec![Problem::TooBig { rule: list.owners[pattern], limit }])?;
    let hidden = check::rules::check(grammar, &list, &alphabet, &determinised)?;
    let (dfa, verdicts) = resolve::resolve(grammar, &list, &determinised);
    let (dfa, merged_into) = minimise::minimise(&dfa);
    let situations = grammar.situations();
    let (runs_far, symbols) = overrun::find(&dfa, &verdicts, situations.count());
    let overrun = symbols * if alphabet.symbols == Symbols::Bytes { 1 } else { char::MAX.len_utf8() };
    let automaton = Automaton { alphabet, dfa, verdicts, runs_far, overrun, situations, hidden };
    if let Some(rules) = check::circles::find(grammar, &automaton) {
        return Err(vec![Problem::EndlessEmptyMatches { rules }]);
    }
    Ok(Stages { intermediate, determinised, merged_into, automaton })
}

fn construct(
    grammar: &Grammar,
    list: &PatternList<'_>,
    alphabet: &mut Alphabet,
) -> Result<(Intermediate, Determinised), Overflow> {
    match grammar.construction {
        Construction::Thompson => {
            let nfa = Nfa::new(&list.patterns, alphabet, &[]);
            let items: &mut dyn Items = match list.needs_order {
                true => &mut Threads::new(&nfa, list),
                false => &mut subset::Subsets::new(&nfa, &list.patterns),
            };
            let dfa = determinise(items, alphabet, list, &list.entries, grammar.max_states)?;
            Ok((Intermediate::Thompson(nfa), dfa))
        }
        Construction::Followpos => {
            let mut positions = Positions::new(&list.patterns, alphabet, max_steps(grammar.max_states))?;
            let dfa = determinise(&mut positions, alphabet, list, &list.entries, grammar.max_states)?;
            Ok((Intermediate::Followpos(positions), dfa))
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
        let rules = (0..grammar.rules.len()).filter(|&rule| grammar.family(rule).start == rule);
        let is_beyond =
            |&rule: &usize| if list.first_wins() { rule == 0 } else { !grammar.rules[rule].fits_followpos() };
        problems.extend(rules.filter(is_beyond).map(|rule| Problem::BeyondFollowpos { rule }));
    }
    if problems.is_empty() {
        Ok(())
    } else {
        Err(problems)
    }
}
