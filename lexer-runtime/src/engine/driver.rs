//! Longest match by table. It handles every case, so direct code can leave the rare ones to it.

use super::lookahead::{self, Fates, Tests};
use super::memory::FailedScans;
use super::paths::{lead, Watch, SLACK};
use super::table::{HasTable, StateId, Verdict, DEAD};
use super::Input;

/// The actions that no rule has: the two errors, the end of the input, and a wait for more input.
pub const UNEXPECTED: u32 = u32::MAX - 3;
pub const UNTERMINATED: u32 = u32::MAX - 2;
pub const END: u32 = u32::MAX - 1;
pub const MORE: u32 = u32::MAX;

/// Stands for a verdict that needs more input.
const UNDECIDED: Verdict = Verdict(usize::MAX);

/// A match or an error, or the reason why there is neither.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Found {
    pub action: u32,
    pub start: usize,
    pub end: usize,
    /// For [`MORE`], the state that waits at the end of the text, or the dead one if that is not known.
    pub(crate) waiting: StateId,
}

/// A result that needs no more input.
#[inline(always)]
pub fn found(action: u32, start: usize, end: usize) -> Found {
    Found { action, start, end, waiting: DEAD }
}

/// What the driver has found, and what that depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scan {
    pub found: Found,
    /// No symbol that starts here or later had a say. The end of the text counts as a symbol.
    pub reach: usize,
}

#[inline(always)]
pub(super) fn scan<const WORDS: usize, const TESTS: usize>(
    automaton: &impl HasTable,
    memory: &mut FailedScans<WORDS, TESTS>,
    input: Input<'_>,
    start: usize,
    entry: usize,
) -> Scan {
    let (table, text) = (automaton.table(), input.text);
    let (mut state, mut pos) = (table.start(entry, text, start), start);
    let more =
        |waiting| Scan { found: Found { waiting, ..found(MORE, start, start) }, reach: text.len() + 1 };
    if start >= text.len() && input.partial {
        return more(state);
    }
    if memory.doomed.any() {
        memory.doomed.prepare(automaton, text, start);
    }
    let mut watch = Watch::new(&memory.doomed);
    let mut tester = Tester { input, start, fates: None, waiting: None, reach: 0 };
    // The last match, and the state one symbol after it.
    let (mut best, mut end, mut beyond, mut is_doomed) = (Verdict::REJECT, start, DEAD, false);
    while state != DEAD {
        if watch.sees(automaton, text, state, pos).is_some() {
            (is_doomed, watch.is_active) = (true, false);
        }
        // A scan that has no match yet must go on, to find where its error ends. The error then covers all
        // that was scanned, so the time stays linear.
        if is_doomed && best != Verdict::REJECT {
            break;
        }
        let row = table.row(state);
        let (mut class, mut width) = table.classes.at(text, pos);
        let mut next = table.follow(row, class);
        if next == state && table.is_unconditional(state) && !watch.is_active {
            pos = table.skip_loop(state, text, pos + width);
            width = 0;
            while next == state {
                pos += width;
                (class, width) = table.classes.at(text, pos);
                next = table.follow(row, class);
            }
        }
        if width == 0 && input.partial && !table.is_final(state) {
            return more(state);
        }
        let mut verdict = table.verdict(state, class);
        if table.branch(verdict).is_some() {
            is_doomed |= TESTS > 0 && watch.is_active && watch.catch_up(automaton, text, pos).is_some();
            verdict = if is_doomed {
                Verdict::REJECT
            } else {
                tester.decide(automaton, &mut memory.tests, verdict, pos)
            };
        }
        if verdict != Verdict::REJECT {
            (best, end, beyond) = (verdict, pos, next);
        }
        if next == DEAD {
            break;
        }
        (state, pos) = (next, pos + width);
    }

    let (action, end) = match best {
        Verdict::REJECT if start >= text.len() => (END, start),
        Verdict::REJECT if pos == start => (UNEXPECTED, start + table.classes.at(text, start).1),
        Verdict::REJECT => (if pos == text.len() { UNTERMINATED } else { UNEXPECTED }, pos),
        UNDECIDED => return more(tester.waiting.unwrap_or(DEAD)),
        _ => {
            if WORDS > 0 && pos - end > lead(table) + SLACK {
                memory.doomed.insert(automaton, text, 0, (beyond, end + table.classes.at(text, end).1));
            }
            ((best.0 - Verdict::FIRST_ACTION.0) as u32, end)
        }
    };
    // The memory does not say how far the earlier scan read, so assume that it read everything.
    let reach = if is_doomed { text.len() + 1 } else { tester.reach.max(pos + 1) };
    Scan { found: found(action, start, end), reach }
}

/// Runs the look-ahead tests of one scan.
struct Tester<'t, const WORDS: usize> {
    input: Input<'t>,
    start: usize,
    /// This scan's copy of the memory, once a test that can run far has needed it.
    fates: Option<Fates<WORDS>>,
    /// The state of the first test that ran out of text.
    waiting: Option<StateId>,
    reach: usize,
}

impl<const WORDS: usize> Tester<'_, WORDS> {
    /// Runs look-ahead tests at `pos`, until the verdict depends on no further test.
    #[inline(never)]
    fn decide(
        &mut self,
        automaton: &impl HasTable,
        memory: &mut [Tests<WORDS>],
        mut verdict: Verdict,
        pos: usize,
    ) -> Verdict {
        let (table, input, start) = (automaton.table(), self.input, self.start);
        while let Some((entry, matched, failed)) = table.branch(verdict) {
            // Once one test has run out of text, later ones are not tried: each could run as far.
            if self.waiting.is_some() {
                return UNDECIDED;
            }
            let first = table.start(entry, input.text, pos);
            let mut memory = memory.first_mut().filter(|_| table.runs_far(first));
            let fates = (memory.as_deref_mut())
                .map(|tests| self.fates.get_or_insert_with(|| tests.for_scan(automaton, input, start)));
            let tested = lookahead::test(automaton, fates, input, first, pos);
            if let Some(tests) = memory.filter(|_| tested.is_long) {
                tests.note_long_test(start, pos);
            }
            self.reach = self.reach.max(tested.reach);
            match tested.result {
                Ok(passed) => verdict = if passed { matched } else { failed },
                Err(state) => self.waiting = Some(state),
            }
        }
        verdict
    }
}
