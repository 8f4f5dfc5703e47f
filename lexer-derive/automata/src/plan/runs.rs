//! Finds the body of a comment, which can be passed many bytes at a time although it is two states.

use super::bytewise::Bytewise;
use super::{Run, END_OF_INPUT};
use crate::construct::dfa::{StateId, DEAD};

/// A loop on fewer bytes is mostly left at once, as in `\*+`, and a vector would only add latency.
pub const MIN_VECTOR_BYTES: usize = 10;

/// Recognises the body of a comment such as `/* .. */`. Only one byte (`*`) leaves the state `body`. In the
/// state that it leads to, a further `*` stays, one other byte (`/`) goes on, and all the rest lead back.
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
