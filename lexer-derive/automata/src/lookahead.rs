//! Look-ahead tests. Each is one more pattern, with an entry of its own into the one DFA.

use crate::{Alphabet, Dfa, Grammar, Interner, Node, StateId, DEAD};

/// A pair of tests that needs more joint states than this is taken to be able to hold together.
const MAX_JOINT_STATES: usize = 20_000;

/// A test: the entry of its pattern, and whether it holds when that does not match.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Test {
    pub entry: usize,
    pub negated: bool,
}

/// A grammar as patterns and entries: first the rules and modes, then the tests.
pub(crate) struct Layout<'g> {
    pub patterns: Vec<&'g Node>,
    /// The rule that each pattern belongs to.
    pub owners: Vec<usize>,
    /// The patterns that compete from each entry.
    pub entries: Vec<Vec<usize>>,
    /// The tests of each rule.
    pub tests: Vec<Vec<Test>>,
}

impl<'g> Layout<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let rules = &grammar.rules;
        let mut patterns: Vec<&Node> = rules.iter().map(|rule| &rule.pattern.root).collect();
        let mut owners: Vec<usize> = (0..rules.len()).collect();
        let mut entries: Vec<Vec<usize>> = (0..grammar.modes)
            .map(|mode| (0..rules.len()).filter(|&rule| rules[rule].modes.contains(&mode)).collect())
            .collect();
        let mut tests = vec![Vec::new(); rules.len()];
        for (index, rule) in rules.iter().enumerate() {
            for lookahead in &rule.lookaheads {
                tests[index].push(Test { entry: entries.len(), negated: lookahead.negated });
                entries.push(vec![patterns.len()]);
                patterns.push(&lookahead.pattern.root);
                owners.push(index);
            }
        }
        Layout { patterns, owners, entries, tests }
    }
}

/// Stands for a test whose pattern has matched.
const MATCHED: StateId = DEAD - 1;

fn step(dfa: &Dfa, state: StateId, class: usize) -> StateId {
    match state {
        MATCHED | DEAD => state,
        _ if dfa.label(state, class) != 0 => MATCHED,
        _ => match dfa.next(state, class) {
            next if next != DEAD && matches!(dfa.labels(next), [label] if *label != 0) => MATCHED,
            next => next,
        },
    }
}

/// Whether the entry's pattern matches, if the next class alone decides that.
pub(crate) fn decided_by(dfa: &Dfa, entry: usize, class: usize) -> Option<bool> {
    let after = dfa.starts[entry].map(|start| step(dfa, start, class));
    let agree = after.iter().all(|state| *state == after[0]);
    (agree && matches!(after[0], MATCHED | DEAD)).then_some(after[0] == MATCHED)
}

/// A shortest text on which all the tests hold, by a breadth-first search of their product.
pub(crate) fn witness(dfa: &Dfa, alphabet: &Alphabet, tests: &[Test]) -> Option<Vec<u8>> {
    let goal: Vec<StateId> = tests.iter().map(|test| if test.negated { DEAD } else { MATCHED }).collect();
    let after = |states: &[StateId], class| -> Vec<StateId> {
        states.iter().map(|&it| step(dfa, it, class)).collect()
    };
    let (mut seen, mut parents) = (Interner::default(), Vec::new());
    for before in alphabet.possible_contexts() {
        let starts: Vec<StateId> = tests.iter().map(|test| dfa.starts[test.entry][before as usize]).collect();
        seen.intern(&starts);
    }
    parents.resize(seen.count(), None);
    let mut current = 0;
    while after(seen.get(current), dfa.classes) != goal {
        let states = seen.get(current).to_vec();
        let failed =
            states.iter().zip(&goal).any(|(state, goal)| matches!(*state, MATCHED | DEAD) && state != goal);
        for class in (0..dfa.classes).filter(|_| !failed) {
            seen.intern(&after(&states, class));
            parents.resize(seen.count(), Some(current));
        }
        current += 1;
        if current as usize == seen.count() {
            return None;
        }
        if seen.count() > MAX_JOINT_STATES {
            return Some(Vec::new());
        }
    }
    let path: Vec<u32> = std::iter::successors(Some(current), |&joint| parents[joint as usize]).collect();
    let mut text = Vec::new();
    for pair in path.windows(2).rev() {
        alphabet.push_example(&|class| after(seen.get(pair[1]), class) == seen.get(pair[0]), &mut text);
    }
    Some(text)
}
