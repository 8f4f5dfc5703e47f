//! The subset construction for patterns whose ways are tried in order, and whose ends can be refused.
//!
//! A backtracking matcher tries the ways through a pattern in order, and stops at the first that matches.
//! Here all ways run at once, as *threads* in order of preference. When a thread matches, the less
//! preferred threads behind it are dropped. A more preferred thread goes on, and if it matches later it
//! wins, since a scan always keeps its last match.
//!
//! If a match depends on a look-ahead, it is not yet known whether to drop the threads behind it. So a
//! *guard* takes the match's place in the list. It holds the NFA states of the look-ahead tests, which read
//! on together with the threads.
//!
//! - If the tests succeed, the guard drops all threads behind it.
//! - If a test fails, the guard is removed.
//! - If a thread behind the guard matches while the tests are still undecided, the lexer finishes those
//!   tests at run time, as it runs any look-ahead.
//!
//! In a state, a guard is `GUARD + pattern` and then, for each open test, `TEST + pattern` and its states.

use crate::construct::determinise::{Expansion, Items, EVERY_CLASS, MARK};
use crate::construct::neighbour::{self, Neighbour};
use crate::construct::nfa::{Nfa, NfaState};
use crate::construct::pattern_list::{PatternList, Role};
use crate::util::sort_by_key;

const GUARD: u32 = MARK;
const TEST: u32 = MARK + (MARK >> 1);

/// What an item counts for against the limit on work, when a state is put in its one form.
const STEPS_TO_TIDY: usize = 2;

pub(crate) struct Threads<'n> {
    nfa: &'n Nfa,
    list: &'n PatternList<'n>,
    /// The pattern of each NFA state.
    owners: Vec<usize>,
    /// Whether each pattern, or a test of it, has an assertion.
    asserts: Vec<bool>,
    /// Whether each pattern is that of a negated test.
    negated: Vec<bool>,
    /// The last closure in which each NFA state was met.
    visited: Vec<usize>,
    closures: usize,
    /// The neighbours before and after the state that is being expanded.
    between: [Neighbour; 2],
}

/// A test that is not decided yet: its pattern, and its NFA states.
type OpenTest<'s> = (usize, &'s [u32]);

/// What has been found out so far about the threads of one order.
#[derive(Default)]
struct Progress<'s> {
    order: Option<usize>,
    /// Whether a match has dropped the rest.
    is_over: bool,
    /// The guards that have been passed.
    guards: Vec<Vec<OpenTest<'s>>>,
}

impl<'n> Threads<'n> {
    pub fn new(nfa: &'n Nfa, list: &'n PatternList<'n>) -> Self {
        let mut asserts: Vec<bool> = list.patterns.iter().map(|tree| tree.has_assertion()).collect();
        let mut negated = vec![false; asserts.len()];
        for (pattern, terms) in list.terms.iter().enumerate() {
            for test in &terms.tests {
                let tested = list.entries[test.entry].patterns[0];
                negated[tested] = test.negated;
                asserts[pattern] |= asserts[tested];
            }
        }
        let (visited, between) = (vec![0; nfa.states.len()], [Neighbour::Other; 2]);
        Threads { nfa, list, owners: nfa.owners(), asserts, negated, visited, closures: 0, between }
    }

    /// How many of the first items are one thread, or one guard.
    fn unit_len(&self, items: &[u32]) -> usize {
        let is_of_test = |item: &&u32| self.list.terms[self.owner(**item)].role == Role::Test;
        1 + if items[0] >= GUARD { items[1..].iter().take_while(is_of_test).count() } else { 0 }
    }

    /// Follows ε-edges from the stack, and notes the moves. It stops at an accepting state, and says so.
    fn advance(&mut self, stack: &mut Vec<u32>, closure: usize, found: &mut Expansion) -> bool {
        while let Some(state) = stack.pop() {
            found.steps += 1;
            if std::mem::replace(&mut self.visited[state as usize], closure) == closure {
                continue;
            }
            match &self.nfa.states[state as usize] {
                NfaState::Symbol { set, to } => found.moves.push((*set, *to)),
                NfaState::Split(targets) => stack.extend(targets.iter().rev()),
                NfaState::Look(look, _) if !neighbour::holds(*look, self.between[0], self.between[1]) => {}
                NfaState::Look(_, to) | NfaState::Save { to, .. } => stack.push(*to),
                NfaState::Accept(_) => return true,
            }
        }
        false
    }

    /// Takes a step with the tests of a match of `pattern`. Gives those that stay open, or none if one fails.
    fn guard<'s>(
        &mut self,
        pattern: usize,
        tests: &[OpenTest<'s>],
        found: &mut Expansion,
    ) -> Option<Vec<OpenTest<'s>>> {
        let (guard_start, mut open) = (found.moves.len(), Vec::new());
        found.moves.push((EVERY_CLASS, GUARD + pattern as u32));
        for &(test, states) in tests {
            let test_start = found.moves.len();
            found.moves.push((EVERY_CLASS, TEST + test as u32));
            self.closures += 1;
            let matches = self.advance(&mut states.to_vec(), self.closures, found);
            if !matches && found.moves.len() > test_start + 1 {
                open.push((test, states));
            } else if matches != self.negated[test] {
                found.moves.truncate(test_start);
            } else {
                found.moves.truncate(guard_start);
                return None;
            }
        }
        if open.is_empty() {
            found.moves.truncate(guard_start);
        }
        Some(open)
    }

    /// Notes a match, and says whether it is sure to drop the threads behind it.
    fn accept(&mut self, pattern: usize, guards: &[Vec<OpenTest<'_>>], found: &mut Expansion) -> bool {
        let (list, nfa) = (self.list, self.nfa);
        for tests in guards {
            let guard = found.number_guard(tests.iter().map(|&(test, states)| (states, self.negated[test])));
            found.matched.push(guard);
        }
        found.matched.push(pattern as u32);
        let terms = &list.terms[pattern];
        let tests = terms.tests[..terms.binding].iter().map(|test| list.entries[test.entry].patterns[0]);
        let tests: Vec<OpenTest<'_>> = tests.map(|test| (test, &nfa.starts[test..=test])).collect();
        terms.order.is_some() && self.guard(pattern, &tests, found).is_some_and(|open| open.is_empty())
    }

    /// Sorts the states of each pattern whose order does not matter.
    fn sort_sets(&self, items: &mut [u32]) {
        for run in items.chunk_by_mut(|&a, &b| a < MARK && b < MARK && self.owner(a) == self.owner(b)) {
            if self.list.terms[self.owner(run[0])].order.is_none() {
                sort_by_key(run, |&state| state);
            }
        }
    }

    /// Whether the guard holds, if the symbol just read has ended enough of its tests.
    fn outcome(&self, guard: &[u32]) -> Option<bool> {
        let ended = || tests_of(guard).filter(|(_, states)| states.is_empty());
        if ended().any(|(test, _)| !self.negated[test]) {
            return Some(false);
        }
        (ended().count() == tests_of(guard).count()).then_some(true)
    }
}

fn tests_of(guard: &[u32]) -> impl Iterator<Item = OpenTest<'_>> {
    guard[1..].chunk_by(|_, &next| next < MARK).map(|test| ((test[0] - TEST) as usize, &test[1..]))
}

impl Items for Threads<'_> {
    fn start(&mut self, patterns: &[usize]) -> Vec<u32> {
        patterns.iter().map(|&pattern| self.nfa.starts[pattern]).collect()
    }

    fn needs_neighbour(&self, items: &[u32]) -> bool {
        items.iter().any(|&item| self.asserts[self.owner(item)])
    }

    fn expand(&mut self, mut items: &[u32], before: Neighbour, after: Neighbour, found: &mut Expansion) {
        self.between = [before, after];
        self.closures += 1;
        let (list, closure) = (self.list, self.closures);
        let (mut progress, mut exceptions, mut stack) = (Progress::default(), Vec::new(), Vec::new());
        while !items.is_empty() {
            let unit;
            (unit, items) = items.split_at(self.unit_len(items));
            let pattern = self.owner(unit[0]);
            let terms = &list.terms[pattern];
            if terms.order != progress.order {
                progress = Progress { order: terms.order, ..Progress::default() };
            }
            if progress.is_over {
                continue;
            }
            if unit[0] >= GUARD {
                if let Some(open) = self.guard(pattern, &tests_of(unit).collect::<Vec<_>>(), found) {
                    progress.is_over = open.is_empty();
                    progress.guards.push(open);
                }
                continue;
            }
            stack.clear();
            stack.push(unit[0]);
            while !progress.is_over && self.advance(&mut stack, closure, found) {
                let is_refused = terms.except.is_some_and(|except| exceptions.contains(&except))
                    || (list.first_wins() && found.muted.contains(&(pattern as u32)));
                if terms.role == Role::Exception {
                    exceptions.push(pattern);
                } else if !is_refused {
                    progress.is_over = self.accept(pattern, &progress.guards, found);
                }
            }
        }
    }

    /// Leaves out the guards that cannot matter. If they stayed, the number of states would be infinite.
    fn follow(&mut self, moves: &mut Vec<u32>) -> usize {
        self.sort_sets(moves);
        let (mut items, mut kept, mut steps) = (&moves[..], Vec::new(), moves.len() * STEPS_TO_TIDY);
        // `guards[written..]` have no thread behind them so far.
        let (mut order, mut is_over, mut guards, mut written) = (None, false, Vec::<&[u32]>::new(), 0);
        while !items.is_empty() {
            let unit;
            (unit, items) = items.split_at(self.unit_len(items));
            let own_order = self.list.terms[self.owner(unit[0])].order;
            if own_order != order {
                (order, is_over, written) = (own_order, false, 0);
                guards.clear();
            }
            if is_over {
                continue;
            }
            if unit[0] < GUARD {
                guards[written..].iter().for_each(|guard| kept.extend_from_slice(guard));
                written = guards.len();
                kept.push(unit[0]);
                continue;
            }
            steps += guards.len();
            match self.outcome(unit) {
                Some(holds) => is_over = holds,
                // Among guards that stand together the order does not matter.
                None if !guards.contains(&unit) => {
                    guards.insert(written + guards[written..].partition_point(|it| *it < unit), unit);
                }
                None => {}
            }
        }
        *moves = kept;
        steps
    }

    fn owner(&self, item: u32) -> usize {
        match item {
            TEST.. => (item - TEST) as usize,
            GUARD.. => (item - GUARD) as usize,
            state => self.owners[state as usize],
        }
    }
}
