//! A state's loop on itself as a vector run.

use super::build::{Builder, Role};
use super::byte_set::{close, count};
use super::runs::MIN_VECTOR_BYTES;
use super::{ByteSet, Move, Run, Target};
use crate::construct::dfa::StateId;

/// How many blanks get a branch each. Data such as JSON is written by programs, so its indentation repeats,
/// and the processor predicts it.
const BRANCHES_IN_DATA: usize = 16;
/// The same for source code, which is recognised by its keywords. There only a single space is predictable.
const BRANCHES_IN_CODE: usize = 1;

/// A loop on at most this many different bytes, such as digits, gains least from vector code, which is slow
/// to compile. So only the first `MAX_NARROW_RUNS` such loops get it, which are those nearest to a token's
/// start.
const NARROW: usize = 24;
const MAX_NARROW_RUNS: usize = 24;

impl Builder<'_> {
    /// The state's loop as a vector run, if that pays. The run covers only the looping edges that note the
    /// same match to fall back to as the first one does.
    pub fn byte_run(&mut self, state: StateId, open: &mut [bool]) -> Option<Run> {
        let bytewise = self.bytewise;
        if !bytewise.loops(state) {
            return None;
        }
        let mut members = bytewise.loop_bytes(state);
        let first = members.iter().position(|&member| member)?;
        let step = self.byte_step(state, Role::Plain, bytewise.byte_classes[first]);
        let Move::Step { mark, to: Target::Node(_), .. } = step else { return None };
        let mut is_alike = |class: usize| self.byte_step(state, Role::Plain, class) == step;
        if bytewise.dfa.labels(state).len() > 1 {
            for (member, &class) in members.iter_mut().zip(&bytewise.byte_classes) {
                *member = *member && is_alike(class);
            }
        }
        // A run notes its match one byte back, which could be inside a character. So it takes in characters
        // beyond ASCII only if it notes none.
        let loops_alike = |&class: &usize| bytewise.dfa.next(state, class) == state && is_alike(class);
        if mark.is_none() && bytewise.wide_classes.iter().all(loops_alike) {
            members[bytewise.byte_classes.len()..].fill(true);
        }
        let set = ByteSet::new(&members)?;
        self.narrow_runs += usize::from(count(&members) <= NARROW);
        let is_surplus = count(&members) <= NARROW && self.narrow_runs > MAX_NARROW_RUNS;
        let run = if count(&members) >= MIN_VECTOR_BYTES && !is_surplus {
            Run::Bytes { set, mark }
        } else if bytewise.is_blank(state) {
            Run::Blanks {
                set,
                branches: if self.words.is_empty() { BRANCHES_IN_DATA } else { BRANCHES_IN_CODE },
            }
        } else {
            return None;
        };
        close(open, &members);
        Some(run)
    }
}
