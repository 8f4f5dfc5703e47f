//! Look-ahead tests as a [`ByteMachine`], which reads on from the end of a token and gives its action.
//!
//! It runs all the tests that the state can ask for at once, and settles as soon as they decide.

use super::byte_machine::{ByteMachine, Next};
use super::bytewise::Bytewise;
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::resolve::Verdict;

const MAX_STATES: usize = 32;

/// Stands for a test whose pattern has matched.
const MATCHED: StateId = DEAD - 1;

/// Decides which action a state accepts with. Its codes are the actions, then `rejected`, and then one for
/// "undecided".
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decider {
    /// It starts at the end of the token.
    pub machine: ByteMachine,
    /// The code for no match. The one after it leaves the token to the tables.
    pub rejected: u32,
    /// Whether any text gets that code.
    pub can_reject: bool,
}

impl Decider {
    /// The decider for a token that ends in this state, before a one-byte symbol on which the state has no
    /// edge.
    pub(super) fn new(bytewise: &Bytewise<'_>, state: StateId) -> Self {
        let (dfa, rejected) = (bytewise.dfa, bytewise.actions.count());
        let tests = Tests::of(bytewise, state);
        let undecided = rejected + 1;
        // A key is a label, and then the state of each test.
        let step = |key: &[u32], class: usize| match key {
            [] if dfa.next(state, class) != DEAD => Next::Settled(undecided),
            [] => tests.step(dfa.label(state, class), &tests.starts, class),
            [label, states @ ..] => tests.step(*label, states, class),
        };
        let machine = ByteMachine::explore(bytewise, (MAX_STATES, undecided), &mut |key, byte| {
            if let Some(&class) = bytewise.byte_classes.get(byte) {
                return step(key, class);
            }
            let mut nexts = bytewise.wide_classes.iter().map(|&class| step(key, class));
            match nexts.next() {
                Some(first @ Next::Settled(_)) if !key.is_empty() && nexts.all(|next| next == first) => first,
                _ => Next::Settled(undecided),
            }
        });
        Decider { can_reject: machine.codes.contains(&rejected), machine, rejected }
    }
}

struct Tests<'t> {
    bytewise: &'t Bytewise<'t>,
    /// The entries of the tests that can be run here.
    entries: Vec<usize>,
    starts: Vec<StateId>,
}

impl<'t> Tests<'t> {
    fn of(bytewise: &'t Bytewise<'t>, state: StateId) -> Self {
        let (mut tests, mut labels) =
            (Tests { bytewise, entries: Vec::new(), starts: Vec::new() }, Vec::new());
        let mut pending = bytewise.dfa.labels(state).to_vec();
        while let Some(label) = pending.pop() {
            let Verdict::Test { entry, matched, failed } = bytewise.automaton.verdicts[label as usize] else {
                continue;
            };
            if !labels.contains(&label) {
                labels.push(label);
                pending.extend([matched, failed]);
            }
            // A test that begins with an assertion would have to look back.
            let starts = bytewise.dfa.starts[entry];
            if !tests.entries.contains(&entry) && starts.iter().all(|&start| start == starts[0]) {
                tests.entries.push(entry);
                tests.starts.push(starts[0]);
            }
        }
        tests
    }

    fn step(&self, mut label: u32, states: &[StateId], class: usize) -> Next {
        let Bytewise { automaton, dfa, actions, .. } = self.bytewise;
        let passes = |label: u32| automaton.verdicts[label as usize] == Verdict::Pass;
        let step = |&state: &StateId| match state {
            MATCHED | DEAD => state,
            _ if passes(dfa.label(state, class)) => MATCHED,
            _ => match dfa.next(state, class) {
                next if next != DEAD && matches!(dfa.labels(next), [only] if passes(*only)) => MATCHED,
                next => next,
            },
        };
        let states: Vec<StateId> = states.iter().map(step).collect();
        loop {
            label = match automaton.verdicts[label as usize] {
                Verdict::Rule(rule) => return Next::Settled(actions.of_rule[rule]),
                Verdict::Reject | Verdict::Pass => return Next::Settled(actions.count()),
                Verdict::Test { entry, matched, failed } => {
                    match self.entries.iter().position(|&it| it == entry).map(|test| states[test]) {
                        Some(MATCHED) => matched,
                        Some(DEAD) => failed,
                        Some(_) => return Next::State([&[label], &states[..]].concat(), actions.count() + 1),
                        None => return Next::Settled(actions.count() + 1),
                    }
                }
            };
        }
    }
}
