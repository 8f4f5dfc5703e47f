//! Finds the loops that can be passed many bytes at a time.

use super::build::{Builder, Role};
use super::byte_set::{close, count};
use super::bytewise::Bytewise;
use super::{ByteSet, Move, Run, END_OF_INPUT};
use crate::construct::dfa::{StateId, DEAD};

/// A loop on fewer bytes is mostly left at once, as in `\*+`, and a vector would only add latency.
pub const MIN_VECTOR_BYTES: usize = 10;

/// Programs write data, so that its indentation repeats, and the processor predicts it.
const BRANCHES_IN_DATA: usize = 16;
/// In a language with keywords among its names, only the single space is that predictable.
const BRANCHES_IN_CODE: usize = 1;

impl Builder<'_> {
    /// The state's loop as a vector run, if that pays. It takes the edges that mark as the first does.
    pub fn byte_run(&mut self, state: StateId, open: &mut [bool]) -> Option<Run> {
        let bytewise = self.bytewise;
        if !bytewise.loops(state) {
            return None;
        }
        let mut members = bytewise.loop_bytes(state);
        let first = members.iter().position(|&member| member)?;
        let step = self.byte_step(state, Role::Plain, bytewise.byte_classes[first]);
        let Move::Step { mark, .. } = step else { return None };
        let mut is_alike = |class: usize| self.byte_step(state, Role::Plain, class) == step;
        if bytewise.dfa.labels(state).len() > 1 {
            for (member, &class) in members.iter_mut().zip(&bytewise.byte_classes) {
                *member = *member && is_alike(class);
            }
        }
        // A mark is one byte back, which could be inside a character.
        let loops_alike = |&class: &usize| bytewise.dfa.next(state, class) == state && is_alike(class);
        if mark.is_none() && bytewise.wide_classes.iter().all(loops_alike) {
            members[bytewise.byte_classes.len()..].fill(true);
        }
        let set = ByteSet::new(&members)?;
        let run = if count(&members) >= MIN_VECTOR_BYTES {
            Run::Bytes { set, mark }
        } else if bytewise.skips(state) {
            Run::Blanks {
                set,
                branches: if self.trees.is_empty() { BRANCHES_IN_DATA } else { BRANCHES_IN_CODE },
            }
        } else {
            return None;
        };
        close(open, &members);
        Some(run)
    }
}

/// A body that only one byte leaves, for a state that only one other byte keeps from coming back.
pub fn until_pair(bytewise: &Bytewise<'_>, body: StateId, open: &mut [bool]) -> Option<Run> {
    let dfa = bytewise.dfa;
    let leaving = |state: StateId| -> Option<Vec<usize>> {
        let wide_stays = bytewise.wide_classes.iter().all(|&class| dfa.next(state, class) == body);
        let bytes = (0..bytewise.byte_classes.len()).filter(|&byte| bytewise.next(state, byte) != body);
        (wide_stays && dfa.never_accepts(state) && dfa.row(state).contains(&body)).then(|| bytes.collect())
    };
    let [first] = leaving(body)?[..] else { return None };
    let between = Some(bytewise.next(body, first)).filter(|&state| state != DEAD)?;
    let [one, other] = leaving(between)?[..] else { return None };
    if bytewise.next(between, first) != between {
        return None;
    }
    let second = if one == first { other } else { one };
    for (byte, open) in open.iter_mut().enumerate() {
        *open = byte == first || byte == END_OF_INPUT;
    }
    Some(Run::UntilPair([first as u8, second as u8]))
}
