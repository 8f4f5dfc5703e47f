//! Which tokens of the first mode hold in the others.
//!
//! The lanes cannot know the mode, so they always lex as in the first. A mode that inherits from it gives
//! the same token for most texts. Walking both automata side by side finds the tokens for which it may not.

use super::{Outcome, Role};
use crate::automaton::Automaton;
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::neighbour::Neighbour;
use crate::construct::resolve::Verdict;
use crate::situation::{Empties, Situation};
use crate::util::Interner;

/// A mode that differs from the first in more states than this is left to the scanner.
const MAX_PAIRS: usize = 256;

/// The situation that the lanes take for granted.
pub fn home(last_token: usize) -> Situation {
    Situation { mode: 0, last_token, empties: Empties::NoPops }
}

/// For each mode and choice of empty matches, the outcomes that may be wrong there, or none if all may.
pub fn wrong_outcomes(automaton: &Automaton, roles: &[Role]) -> Vec<Option<Vec<Outcome>>> {
    let situations = automaton.situations;
    let firsts = (0..situations.count()).map(|entry| situations.get(entry)).filter(|it| it.last_token == 0);
    // Once empty matches have stopped, the next token is the scanner's.
    firsts.map(|it| (it.empties != Empties::None).then(|| compare(automaton, roles, it)).flatten()).collect()
}

fn compare(automaton: &Automaton, roles: &[Role], situation: Situation) -> Option<Vec<Outcome>> {
    let Automaton { dfa, situations, alphabet, .. } = automaton;
    let mut pairs = Interner::default();
    let follow = |pairs: &mut Interner, [ours, theirs]: [StateId; 2], class: usize| {
        let next = [dfa.next(ours, class), if theirs == DEAD { DEAD } else { dfa.next(theirs, class) }];
        if next[0] != DEAD && next[0] != next[1] {
            pairs.intern(&next);
        }
        next
    };
    let mut starts = Vec::new();
    for last_token in 0..situations.last_tokens {
        let entries =
            [home(last_token), Situation { last_token, ..situation }].map(|it| situations.entry(it));
        for before in alphabet.possible_neighbours().into_iter().filter(|&it| it != Neighbour::Edge) {
            let pair = entries.map(|entry| dfa.starts[entry][before as usize]);
            if pair[0] != DEAD && !starts.contains(&pair) {
                starts.push(pair);
                (0..dfa.classes).for_each(|class| _ = follow(&mut pairs, pair, class));
            }
        }
    }

    let outcome = |state: StateId, class: usize| match automaton.verdict(state, class) {
        Verdict::Rule(rule) => roles[rule].outcome,
        _ => Outcome::Stop,
    };
    let (mut wrong, mut visited) = (Vec::new(), 0);
    while visited < pairs.count() {
        if visited == MAX_PAIRS {
            return None;
        }
        let [ours, theirs] = [0, 1].map(|side| pairs.get(visited as u32)[side]);
        for class in 0..dfa.classes {
            let [DEAD, their_next] = follow(&mut pairs, [ours, theirs], class) else { continue };
            let token = outcome(ours, class);
            let holds = theirs != DEAD && their_next == DEAD && outcome(theirs, class) == token;
            if !holds && token != Outcome::Stop && !wrong.contains(&token) {
                wrong.push(token);
            }
        }
        visited += 1;
    }
    Some(wrong)
}
