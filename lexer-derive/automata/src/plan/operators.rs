//! Tokens of one or two bytes by table, so that they share a branch and do not each have their own.

use super::machine::Machine;
use super::END_OF_INPUT;
use crate::{Interner, StateId, DEAD};

/// With fewer, their own branches are as good.
const MIN_OPERATORS: usize = 3;
const MAX_CELLS: usize = 2048;

/// The code for two bytes is `codes[rows[first] + columns[second]]`. Below `step`, it is the action
/// of a token of one byte. Below twice that, it is `step` plus the action of a token of both. From
/// there on, the node's arms decide.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Operators {
    pub rows: Vec<u32>,
    /// Has a last entry for the end of the input. Empty if no second byte matters: the code is then `rows[first]`.
    pub columns: Vec<u32>,
    pub codes: Vec<u32>,
    pub step: u32,
}

impl Operators {
    /// The table for the first bytes that are still `open`. It closes those that it always decides.
    pub(super) fn find(machine: &Machine<'_>, start: StateId, open: &mut [bool]) -> Option<Self> {
        let step = machine.actions.skip;
        let (undecided, classes) = (2 * step, machine.dfa.classes);
        let only_names = |action: &u32| *action < step;
        // For each first byte, the code by the class of the second symbol.
        let mut rows = Interner::default();
        rows.intern(&vec![undecided; classes + 1]);
        let mut row_of_byte = vec![0; 256];
        for byte in (0..machine.byte_classes.len()).filter(|&byte| open[byte]) {
            let state = machine.next(start, byte);
            // A state that loops begins a word or a number, which is seldom one byte long.
            let action = (state != DEAD && !starts_run(machine, state)).then(|| machine.action(state));
            let Some(action) = action.flatten().filter(only_names) else { continue };
            let code = |class| match machine.dfa.next(state, class) {
                DEAD => action,
                next => {
                    machine.final_action(next).filter(only_names).map_or(undecided, |action| step + action)
                }
            };
            row_of_byte[byte] = rows.intern(&(0..=classes).map(code).collect::<Vec<_>>());
        }
        if rows.count() <= MIN_OPERATORS {
            return None;
        }

        let cell = |row: usize, second: usize| {
            let row = rows.get(row as u32);
            match machine.byte_classes.get(second) {
                Some(&class) => row[class],
                None if second == END_OF_INPUT || machine.wide_classes.iter().all(|&it| row[it] < step) => {
                    row[classes]
                }
                None => undecided,
            }
        };
        let (mut distinct, mut columns) = (Interner::default(), Vec::new());
        let mut known: Vec<Option<u32>> = vec![None; classes + 2];
        for second in 0..=END_OF_INPUT {
            let kind = machine
                .byte_classes
                .get(second)
                .copied()
                .unwrap_or(classes + usize::from(second < END_OF_INPUT));
            let column =
                || distinct.intern(&(0..rows.count()).map(|row| cell(row, second)).collect::<Vec<_>>());
            columns.push(*known[kind].get_or_insert_with(column));
        }
        let width = distinct.count();
        if width * rows.count() > MAX_CELLS {
            return None;
        }
        let mut codes: Vec<u32> =
            (0..rows.count() * width).map(|at| distinct.get((at % width) as u32)[at / width]).collect();
        let mut rows: Vec<u32> = row_of_byte.iter().map(|row| row * width as u32).collect();
        for byte in 0..256 {
            open[byte] &= codes[rows[byte] as usize..][..width].contains(&undecided);
        }
        if width == 1 && codes.iter().all(|code| !(step..undecided).contains(code)) {
            rows = rows.iter().map(|&row| codes[row as usize]).collect();
            (columns, codes) = (Vec::new(), Vec::new());
        }
        Some(Operators { rows, columns, codes, step })
    }
}

fn starts_run(machine: &Machine<'_>, state: StateId) -> bool {
    let row = machine.dfa.row(state);
    row.contains(&state) || machine.byte_classes.iter().filter(|&&class| row[class] != DEAD).count() > 20
}
