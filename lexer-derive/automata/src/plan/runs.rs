//! Finds the loops that can be passed many bytes at a time.

use super::machine::Machine;
use super::{Run, END_OF_INPUT};
use crate::{StateId, DEAD};

/// A body that only one byte leaves, for a state that only one other byte keeps from coming back.
pub fn until_pair(machine: &Machine<'_>, body: StateId, open: &mut [bool]) -> Option<Run> {
    let dfa = machine.dfa;
    let never_accepts = |state: StateId| state != DEAD && dfa.labels(state) == [0];
    let leaving = |state: StateId| -> Option<Vec<usize>> {
        let wide_stays = machine.wide_classes.iter().all(|&class| dfa.next(state, class) == body);
        let bytes = (0..machine.byte_classes.len()).filter(|&byte| machine.next(state, byte) != body);
        (wide_stays && never_accepts(state) && dfa.row(state).contains(&body)).then(|| bytes.collect())
    };
    let [first] = leaving(body)?[..] else { return None };
    let between = Some(machine.next(body, first)).filter(|&state| state != DEAD)?;
    let second = match leaving(between)?[..] {
        [one, other] if machine.next(between, first) == between => {
            if one == first {
                other
            } else {
                one
            }
        }
        _ => return None,
    };
    for (byte, open) in open.iter_mut().enumerate() {
        *open = byte == first || byte == END_OF_INPUT;
    }
    Some(Run::UntilPair([first as u8, second as u8]))
}

pub fn characters(machine: &Machine<'_>, classes: Vec<usize>) -> Run {
    let mut pairs = vec![0; 256];
    let ranges = machine.automaton.alphabet.ranges().take_while(|range| range.0 < 0x800);
    for (first, last, _) in ranges.filter(|range| range.1 >= 0x80 && classes.contains(&range.2)) {
        let (first, last) = (first.max(0x80), last.min(0x7FF));
        for block in first / 64..=last / 64 {
            let (low, high) = (first.max(block * 64) % 64, last.min(block * 64 + 63) % 64);
            pairs[0xC0 + block as usize] |= u64::MAX >> (63 - high) & u64::MAX << low;
        }
    }
    Run::Characters { classes, pairs }
}
