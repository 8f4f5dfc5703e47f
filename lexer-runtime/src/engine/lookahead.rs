//! Look-ahead tests, and what keeps those that can run far linear.
//!
//! A scan runs tests at many offsets, and may then fall back, so the tests do not come in the order of
//! their offsets. But remembered paths can only move forward. So [`Tests`] stays at the start of the token,
//! and each scan works on a copy, which it then throws away.
//!
//! To keep what a long test has shown, the tests are run once more at each offset that its scan covered,
//! this time in order, as the tokens pass that offset. A test from one offset is thus repeated only by the
//! few scans that reach over that offset.

use super::paths::{lead, Paths, Watch, SLACK};
use super::table::{HasTable, StateId, Verdict, DEAD};
use super::Input;

const FAILS: usize = 0;
const MATCHES: usize = 1;
const WAITS: usize = 2;

pub(super) type Fates<const WORDS: usize> = Paths<WORDS, 3>;

pub(super) struct Tested {
    /// Whether the pattern matches, or else the state that waits for more text, if that is known.
    pub result: Result<bool, StateId>,
    /// No symbol that starts here or later affected the result.
    pub reach: usize,
    /// Whether it ran far enough to be remembered.
    pub is_long: bool,
}

/// Runs a test from its start state `first`, at the offset `start`. A test that can run far needs `known`,
/// the fates of earlier tests.
pub(super) fn test<const WORDS: usize>(
    automaton: &impl HasTable,
    mut known: Option<&mut Fates<WORDS>>,
    Input { text, partial }: Input<'_>,
    first: StateId,
    start: usize,
) -> Tested {
    let table = automaton.table();
    let mut watch = known.as_deref_mut().map(|known| {
        known.prepare(automaton, text, start);
        Watch::new(known)
    });
    let (mut state, mut pos) = (first, start);
    let (fate, result, reach) = loop {
        if state == DEAD {
            break (FAILS, Ok(false), pos + 1);
        }
        let (class, width) = table.classes.at(text, pos);
        if width == 0 && partial && !table.is_final(state) {
            break (WAITS, Err(state), pos + 1);
        }
        if table.verdict(state, class) == Verdict::PASS {
            break (MATCHES, Ok(true), pos + 1);
        }
        // A test that waits for more text is remembered too. A longer match may win without it, and then
        // the next token would run it again.
        if let Some(fate) = watch.as_mut().and_then(|watch| watch.sees(automaton, text, state, pos)) {
            break (fate, if fate == WAITS { Err(DEAD) } else { Ok(fate == MATCHES) }, text.len() + 1);
        }
        (state, pos) = (table.step(state, class), pos + width);
    };
    let known = known.filter(|_| pos - start > lead(table) + SLACK);
    let is_long = known.map(|known| known.insert(automaton, text, fate, (first, start))).is_some();
    Tested { result, reach, is_long }
}

/// What is known of the tests that start no later than the current token.
#[derive(Clone, Copy)]
pub(super) struct Tests<const WORDS: usize> {
    fates: Fates<WORDS>,
    /// The start and the end of the offsets at which the tests have yet to be run.
    due: (usize, usize),
}

impl<const WORDS: usize> Tests<WORDS> {
    pub const NONE: Self = Tests { fates: Paths::NONE, due: (0, 0) };

    /// Catches up on the tests that are due before `start`, and gives the copy for a scan from there.
    pub fn for_scan(&mut self, automaton: &impl HasTable, input: Input<'_>, start: usize) -> Fates<WORDS> {
        let table = automaton.table();
        while self.due.0 < self.due.1.min(start) {
            for entry in table.tests() {
                let first = table.start(entry, input.text, self.due.0);
                if table.runs_far(first) {
                    test(automaton, Some(&mut self.fates), input, first, self.due.0);
                }
            }
            self.due.0 += table.classes.at(input.text, self.due.0).1.max(1);
        }
        self.fates.prepare(automaton, input.text, start);
        self.fates
    }

    /// The scan from `start` has run a long test at `pos`.
    pub fn note_long_test(&mut self, start: usize, pos: usize) {
        self.due = (start, self.due.1.max(pos + 1));
    }

    pub fn rebase(&mut self, dropped: usize) {
        // The text is about to grow.
        self.fates.forget(WAITS);
        self.fates.rebase(dropped);
        self.due = (self.due.0.saturating_sub(dropped), self.due.1.saturating_sub(dropped));
    }
}
