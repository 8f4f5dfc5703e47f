//! Tokens of one or two bytes by table, so that they share a branch and do not each have their own.

use super::bytewise::Bytewise;
use super::END_OF_INPUT;
use crate::construct::dfa::{StateId, DEAD};
use crate::util::Interner;

/// With fewer, their own branches are as good.
const MIN_OPERATORS: usize = 3;
/// A bigger table would crowd the cache.
const MAX_CELLS: usize = 2048;
/// A first byte that more than this many bytes can follow starts a word, a number or a string. Those are
/// seldom only one or two bytes long.
const MAX_SECOND_BYTES: usize = 20;

/// A table of short tokens. The code for two bytes is `codes[rows[first] + columns[second]]`.
///
/// - Below `step`, the token is the first byte, and the code is its action.
/// - Below `2 * step`, the token is both bytes, and its action is `code - step`.
/// - From there on, the table does not know, and the node's arms decide.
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
    pub(super) fn find(bytewise: &Bytewise<'_>, start: StateId, open: &mut [bool]) -> Option<Self> {
        let step = bytewise.actions.skip;
        let (undecided, classes) = (2 * step, bytewise.dfa.classes);
        let mut candidates: Vec<(usize, Vec<u32>)> = (0..bytewise.byte_classes.len())
            .filter(|&byte| open[byte])
            .filter_map(|byte| Some((byte, codes_after(bytewise, bytewise.next(start, byte))?)))
            .collect();
        let has_pair = |codes: &[u32]| codes.iter().any(|code| (step..undecided).contains(code));
        if candidates.iter().filter(|(_, codes)| has_pair(codes)).count() < MIN_OPERATORS {
            candidates.retain(|(_, codes)| codes.iter().all(|&code| code < step));
        }
        let (mut rows, mut row_of_byte) = (Interner::default(), vec![0; 256]);
        rows.intern(&vec![undecided; classes + 1]);
        for (byte, codes) in &candidates {
            row_of_byte[*byte] = rows.intern(codes);
        }
        if rows.count() <= MIN_OPERATORS {
            return None;
        }

        let cell = |row: usize, second: usize| {
            let row = rows.get(row as u32);
            match bytewise.byte_classes.get(second) {
                Some(&class) => row[class],
                None if second == END_OF_INPUT || bytewise.wide_classes.iter().all(|&it| row[it] < step) => {
                    row[classes]
                }
                None => undecided,
            }
        };
        let (mut distinct, mut columns) = (Interner::default(), Vec::new());
        let mut column_of_kind: Vec<Option<u32>> = vec![None; bytewise.kinds()];
        for second in 0..=END_OF_INPUT {
            let column =
                || distinct.intern(&(0..rows.count()).map(|row| cell(row, second)).collect::<Vec<_>>());
            columns.push(*column_of_kind[bytewise.kind_of(second)].get_or_insert_with(column));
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
        if width == 1 {
            rows = rows.iter().map(|&row| codes[row as usize]).collect();
            (columns, codes) = (Vec::new(), Vec::new());
        }
        Some(Operators { rows, columns, codes, step })
    }
}

/// The code for each class of second symbol, if the first has led to a state that is worth a row.
fn codes_after(bytewise: &Bytewise<'_>, state: StateId) -> Option<Vec<u32>> {
    let step = bytewise.actions.skip;
    let row = (state != DEAD).then(|| bytewise.dfa.row(state))?;
    let is_long =
        bytewise.byte_classes.iter().filter(|&&class| row[class] != DEAD).count() > MAX_SECOND_BYTES;
    let action =
        bytewise.action(state).filter(|&action| action < step && !is_long && !bytewise.loops(state))?;
    let code = |&next: &StateId| match next {
        DEAD => action,
        _ => step + bytewise.final_action(next).unwrap_or(step).min(step),
    };
    Some(row.iter().map(code).chain([action]).collect())
}
