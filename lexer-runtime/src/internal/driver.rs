//! Longest match by table. It handles every case, so direct code can leave the rare ones to it.

use super::memory::{Memory, Tests, FAILS, MATCHES, SLACK, WAITS};
use super::table::{DEAD, FIRST_ACTION, PASS, REJECT};
use super::Table;

/// The driver's own actions, which no rule has.
pub const UNEXPECTED: u32 = u32::MAX - 3;
pub const UNTERMINATED: u32 = u32::MAX - 2;
pub const END: u32 = u32::MAX - 1;
pub const MORE: u32 = u32::MAX;

/// Stands for a verdict that needs more input.
const UNDECIDED: usize = usize::MAX;

/// Gives the table. A type that stands for one table lets the driver be compiled for just that.
pub trait Machine {
    fn table(&self) -> &Table;
}

impl Machine for Table {
    fn table(&self) -> &Table {
        self
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Found {
    pub action: u32,
    /// Where the token ends. For [`MORE`], the state that waits at the end of the text, or the dead
    /// one if that is not known.
    pub end: usize,
}

#[inline(always)]
pub fn scan<const WORDS: usize, const TESTS: usize>(
    machine: &impl Machine,
    memory: &mut Memory<WORDS, TESTS>,
    text: &[u8],
    start: usize,
    entry: usize,
    partial: bool,
) -> Found {
    let table = machine.table();
    let (mut state, mut pos) = (table.start(entry, text, start), start);
    if start >= text.len() {
        return if partial { Found { action: MORE, end: state } } else { Found { action: END, end: start } };
    }
    if memory.doomed.any() {
        memory.doomed.advance(machine, text, start);
    }
    let mut doomed = memory.doomed;
    // The last match, the state one symbol after it, and the first test that ran out of text.
    let (mut best, mut end, mut beyond, mut waiting) = (REJECT, start, DEAD, None);
    // An error has to find its real end. It takes all that it scans, so that stays linear.
    while state != DEAD && (best == REJECT || !doomed.meets(machine, text, state, pos)) {
        let row = table.row(state);
        let (mut class, mut width) = table.classes.at(text, pos);
        let mut next = table.follow(row, class);
        if next == state && table.accept.get(state) < table.first_branch && !doomed.any() {
            while next == state {
                pos += width;
                (class, width) = table.classes.at(text, pos);
                next = table.follow(row, class);
            }
        }
        if width == 0 && partial && !table.is_final(state) {
            return Found { action: MORE, end: state };
        }
        let mut verdict = table.verdict(state, class);
        if !table.branches.1.is_empty() && verdict >= table.first_branch {
            verdict = decide(machine, &mut memory.tests, verdict, Ahead { text, pos, partial }, &mut waiting);
        }
        if verdict != REJECT {
            (best, end, beyond) = (verdict, pos, next);
        }
        if next == DEAD {
            break;
        }
        (state, pos) = (next, pos + width);
    }

    match best {
        REJECT if pos == start => Found { action: UNEXPECTED, end: start + table.classes.at(text, start).1 },
        REJECT => Found { action: if pos == text.len() { UNTERMINATED } else { UNEXPECTED }, end: pos },
        UNDECIDED => Found { action: MORE, end: waiting.unwrap_or(DEAD) },
        _ => {
            if WORDS > 0 && pos - end > SLACK {
                memory.doomed.insert(machine, text, beyond, end + table.classes.at(text, end).1);
            }
            Found { action: (best - FIRST_ACTION) as u32, end }
        }
    }
}

/// The text that a look-ahead test reads.
#[derive(Clone, Copy)]
struct Ahead<'t> {
    text: &'t [u8],
    pos: usize,
    partial: bool,
}

/// Runs look-ahead tests until the verdict is no branch.
#[inline(never)]
fn decide<const WORDS: usize>(
    machine: &impl Machine,
    known: &mut [Tests<WORDS>],
    mut verdict: usize,
    ahead: Ahead<'_>,
    waiting: &mut Option<usize>,
) -> usize {
    let table = machine.table();
    // Once one test has run out of text, later ones are not tried: each could run as far.
    while waiting.is_none() && verdict >= table.first_branch {
        let branch = 3 * (verdict - table.first_branch);
        match test(machine, known, table.branches.get(branch), ahead) {
            Ok(matched) => verdict = table.branches.get(branch + if matched { 1 } else { 2 }),
            Err(state) => *waiting = Some(state),
        }
    }
    if waiting.is_none() {
        verdict
    } else {
        UNDECIDED
    }
}

/// Whether the entry's pattern matches, or else the state in which it waits for more text, if that is known.
fn test<const WORDS: usize>(
    machine: &impl Machine,
    known: &mut [Tests<WORDS>],
    entry: usize,
    Ahead { text, pos: start, partial }: Ahead<'_>,
) -> Result<bool, usize> {
    let table = machine.table();
    let first = table.start(entry, text, start);
    // A test that cannot run far leaves the paths where they are, within reach of later tokens.
    let known = if first <= table.tracked { known } else { &mut [] };
    let mut fates = [Tests::NONE; 3];
    for (tests, copy) in known.iter_mut().zip(&mut fates) {
        tests.advance(machine, text, start);
        *copy = *tests;
    }
    let (mut state, mut pos) = (first, start);
    let (fate, result) = loop {
        if state == DEAD || fates[FAILS].meets(machine, text, state, pos) {
            break (FAILS, Ok(false));
        }
        let (class, width) = table.classes.at(text, pos);
        if width == 0 && partial && !table.is_final(state) {
            break (WAITS, Err(state));
        }
        if table.verdict(state, class) == PASS || fates[MATCHES].meets(machine, text, state, pos) {
            break (MATCHES, Ok(true));
        }
        // A longer match can win while a test waits, so that the next token runs it again.
        if fates[WAITS].meets(machine, text, state, pos) {
            break (WAITS, Err(DEAD));
        }
        (state, pos) = (table.follow(table.row(state), class), pos + width);
    };
    if let Some(tests) = known.get_mut(fate).filter(|_| pos - start > SLACK) {
        tests.insert(machine, text, first, start);
    }
    result
}
