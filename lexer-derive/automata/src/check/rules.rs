//! Finds ties, useless rules and useless tests in the DFA, each with a shortest example.

use crate::check::lookahead::witness;
use crate::check::order;
use crate::check::problem::{Hidden, Problem};
use crate::construct::alphabet::Alphabet;
use crate::construct::determinise::Determinised;
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::pattern_list::{Contender, PatternList, Test};
use crate::grammar::Grammar;

/// Where a rule was first seen to match, and who won there.
#[derive(Clone, Copy)]
struct Sighting {
    state: StateId,
    winner: usize,
}

#[derive(Clone, Copy, Default)]
struct Record {
    first: Option<Sighting>,
    can_win: bool,
    /// One problem for a rule is enough: more would follow from it.
    reported: bool,
}

struct Checker<'c> {
    grammar: &'c Grammar,
    list: &'c PatternList<'c>,
    alphabet: &'c Alphabet,
    built: &'c Determinised,
    records: Vec<Record>,
    problems: Vec<Problem>,
}

pub(crate) fn check(
    grammar: &Grammar,
    list: &PatternList<'_>,
    alphabet: &Alphabet,
    built: &Determinised,
) -> Result<Vec<Hidden>, Vec<Problem>> {
    let records = vec![Record::default(); grammar.rules.len()];
    let mut checker = Checker { grammar, list, alphabet, built, records, problems: Vec::new() };
    for rule in 0..grammar.rules.len() {
        checker.check_tests(rule);
    }
    // States are numbered breadth first, so a label is first met on a shortest text.
    // For each label, a bit for each neighbour that has come after it.
    let mut seen = vec![0_u8; built.matches.count()];
    for state in 0..built.dfa.states() as StateId {
        let labels = built.dfa.labels(state);
        for (class, &label) in labels.iter().enumerate() {
            let neighbours = if labels.len() == 1 { u8::MAX } else { 1 << alphabet.neighbour(class) as u8 };
            if neighbours & !seen[label as usize] != 0 {
                // In a start state, a label shows only an empty match. So it has to be checked again in a
                // later state.
                if built.parents[state as usize] != DEAD {
                    seen[label as usize] |= neighbours;
                }
                checker.check_matches(state, label);
            }
        }
    }
    checker.finish()
}

impl Checker<'_> {
    /// The alternatives of one written rule share a record.
    fn record(&mut self, rule: usize) -> &mut Record {
        &mut self.records[self.grammar.family(rule).start]
    }

    fn report(&mut self, rule: usize, problem: Problem) {
        if !std::mem::replace(&mut self.record(rule).reported, true) {
            self.problems.push(problem);
        }
    }

    fn witness(&self, tests: &[Test]) -> Option<Vec<u8>> {
        witness(&self.built.dfa, self.alphabet, tests, &|_| true)
    }

    fn check_tests(&mut self, rule: usize) {
        let (list, written) = (self.list, &self.grammar.rules[rule]);
        for &pattern in &list.alternatives[rule] {
            let tests = &list.terms[pattern].tests;
            for test in tests {
                for matches in [true, false] {
                    if self.witness(&[Test { entry: test.entry, negated: matches }]).is_none() {
                        let tree = list.patterns[list.entries[test.entry].patterns[0]];
                        let lookahead = written
                            .all_lookaheads()
                            .take_while(|it| !std::ptr::eq(&it.pattern.root, tree))
                            .count();
                        self.report(rule, Problem::ConstantLookahead { rule, lookahead, matches });
                    }
                }
            }
            if tests.len() > 1 && self.witness(tests).is_none() {
                self.report(rule, Problem::ContradictoryLookaheads { rule });
            }
        }
    }

    fn check_matches(&mut self, state: StateId, label: u32) {
        let (list, built) = (self.list, self.built);
        let contenders = list.ranked(built.matches.get(label));
        if self.built.parents[state as usize] == DEAD {
            let grammar = self.grammar;
            let mut refused =
                contenders.iter().filter(|it| grammar.rules[it.rule].if_empty.is_none()).peekable();
            if refused.peek().is_some() {
                return refused.for_each(|it| self.report(it.rule, Problem::MatchesEmpty { rule: it.rule }));
            }
        }
        // Rules below the first one without a test never get their turn.
        let certain = contenders.iter().find(|it| it.is_certain());
        for (place, contender @ &Contender { rule, rank, .. }) in contenders.iter().enumerate() {
            self.record(rule)
                .first
                .get_or_insert(Sighting { state, winner: certain.map_or(rule, |it| it.rule) });
            if certain.is_some_and(|certain| certain.rank > rank) {
                continue;
            }
            self.record(rule).can_win = true;
            for other in contenders[..place].iter().filter(|other| other.rank == rank) {
                self.check_tie(state, label, [other, contender]);
            }
        }
    }

    fn check_tie(&mut self, state: StateId, label: u32, pair: [&Contender<'_>; 2]) {
        let rules = pair.map(|it| it.rule);
        if self.record(rules[1]).reported || self.grammar.family(rules[0]).contains(&rules[1]) {
            return;
        }
        let mut tests = pair.map(|it| it.tests).concat();
        for &guard in pair.iter().flat_map(|it| it.guards) {
            // For a tie, the guard has to fail. One with several tests can fail in several ways, so just
            // assume that it does.
            if let [Test { entry, negated }] = self.built.guard(guard)[..] {
                tests.push(Test { entry, negated: !negated });
            }
        }
        // An assertion at the end of a rule also has a say in what follows.
        let dfa = &self.built.dfa;
        let both_match = |class| tests.is_empty() || dfa.label(state, class) == label;
        if let Some(followed_by) = witness(dfa, self.alphabet, &tests, &both_match) {
            let (example, mode) = self.example(state);
            self.report(rules[1], Problem::Tie { rules, example, followed_by, mode });
        }
    }

    /// A shortest text that leads to the state, and the mode in which it does.
    fn example(&self, state: StateId) -> (Vec<u8>, usize) {
        let (start, text) = self.built.shortest_text(self.alphabet, state);
        let entry = self.built.dfa.starts.iter().position(|starts| starts.contains(&start));
        (text, self.grammar.situations().get(entry.unwrap_or(0)).mode)
    }

    fn finish(mut self) -> Result<Vec<Hidden>, Vec<Problem>> {
        let mut hidden = Vec::new();
        let Checker { grammar, list, alphabet, built, .. } = self;
        for rule in (0..grammar.rules.len()).filter(|&rule| grammar.family(rule).start == rule) {
            match self.records[rule] {
                Record { first: None, .. } if list.first_wins() => {
                    match order::hidden(grammar, list, alphabet, built, rule) {
                        Ok(found) => hidden.push(found),
                        Err(problem) => self.report(rule, problem),
                    }
                }
                Record { first: None, .. } => self.report(rule, Problem::MatchesNothing { rule }),
                Record { first: Some(first), can_win: false, .. } => {
                    hidden.push(Hidden { rule, by: first.winner, example: self.example(first.state).0 });
                }
                _ => {}
            }
        }
        if self.problems.is_empty() {
            Ok(hidden)
        } else {
            Err(self.problems)
        }
    }
}
