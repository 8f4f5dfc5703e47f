//! Finds how far each rule matches.
//!
//! The minimal DFA knows only winners. So this reads the DFA before that, whose states list every rule that matches.

use std::collections::HashSet;

use lexer_automata::{Contender, Grammar, Matching, PatternList, Stages, Test};

use super::{Attempt, Outcome};
use crate::automata::closure::ended_patterns;
use crate::automata::walk::{walk, Place};

/// A contender's tier, and then its priority, whether it is tested, and whether it is exact text.
type Rank = (usize, (usize, bool, bool));

pub struct Scan<'s> {
    grammar: &'s Grammar,
    stages: &'s Stages,
    list: PatternList<'s>,
    text: &'s [u8],
}

impl<'s> Scan<'s> {
    pub fn new(grammar: &'s Grammar, stages: &'s Stages, text: &'s [u8]) -> Self {
        Scan { grammar, stages, list: PatternList::new(grammar), text }
    }

    pub fn walk(&self, start: usize, entry: usize) -> impl Iterator<Item = Place> + 's {
        walk(&self.stages.determinised.dfa, &self.stages.automaton.alphabet, self.text, start, entry)
    }

    /// For each rule its longest match that counts, and before that a longer one that does not.
    pub fn attempts(&self, places: &[Place], winner: Option<usize>) -> Vec<Attempt> {
        let (mut attempts, mut best) = (Vec::new(), None);
        let [mut matched, mut failed] = [HashSet::new(), HashSet::new()];
        let mut searched_for_exceptions = HashSet::new();
        for place in places.iter().rev() {
            let (end, mut failures) = (place.offset, Vec::new());
            for contender in self.list.ranked(self.matches(place)) {
                let Contender { rule, rank, tests, .. } = contender;
                if matched.contains(&rule) || self.is_preempted(&contender, end) {
                    continue;
                }
                if !self.all_hold(tests, end) {
                    failures.push((rule, Outcome::LookaheadFails));
                    continue;
                }
                matched.insert(rule);
                let best = *best.get_or_insert((end, rank));
                let outcome = if Some(rule) == winner { Outcome::Wins } else { self.loss(best, (end, rank)) };
                attempts.push(Attempt { rule, end, outcome });
            }
            if searched_for_exceptions.insert((place.state, place.class)) {
                failures.extend(self.excepted(place).into_iter().map(|rule| (rule, Outcome::Excepted)));
            }
            let new =
                failures.into_iter().filter(|(rule, _)| !matched.contains(rule) && failed.insert(*rule));
            attempts.extend(new.map(|(rule, outcome)| Attempt { rule, end, outcome }));
        }
        attempts.sort_by_key(|attempt| attempt.outcome != Outcome::Wins);
        attempts
    }

    fn matches(&self, place: &Place) -> &[u32] {
        let built = &self.stages.determinised;
        built.matches.get(built.dfa.label(place.state, place.class))
    }

    /// The rules whose pattern and whose `except` both end here.
    fn excepted(&self, place: &Place) -> Vec<usize> {
        if self.grammar.rules.iter().all(|rule| rule.except.is_none()) {
            return Vec::new();
        }
        let after = self.stages.automaton.alphabet.neighbour(place.class);
        let ended = ended_patterns(self.grammar, self.stages, place.state, after);
        let is_excepted =
            |&&pattern: &&usize| self.list.terms[pattern].except.is_some_and(|it| ended.contains(&it));
        ended.iter().filter(is_excepted).map(|&pattern| self.list.owners[pattern]).collect()
    }

    /// Whether a match that is preferred has ended earlier, and its look-ahead holds.
    fn is_preempted(&self, contender: &Contender<'_>, offset: usize) -> bool {
        contender.guards.iter().any(|&guard| self.all_hold(&self.stages.determinised.guard(guard), offset))
    }

    fn all_hold(&self, tests: &[Test], offset: usize) -> bool {
        let matches =
            |test: &Test| self.walk(offset, test.entry).any(|place| !self.matches(&place).is_empty());
        tests.iter().all(|test| matches(test) != test.negated)
    }

    /// Takes the end and the rank of the winner's match, and of the loser's.
    fn loss(&self, (longest, best): (usize, Rank), (end, rank): (usize, Rank)) -> Outcome {
        let ((tier, (priority, is_tested, _)), first_wins) = (best, self.grammar.matching == Matching::First);
        match rank {
            _ if end < longest && !(first_wins && rank < best) => Outcome::Shorter,
            (lower, _) if lower < tier => Outcome::Inherited,
            _ if first_wins => Outcome::Later,
            (_, (lower, ..)) if lower < priority => Outcome::LowerPriority,
            (_, (_, false, _)) if is_tested => Outcome::Untested,
            _ => Outcome::NotLiteral,
        }
    }
}
