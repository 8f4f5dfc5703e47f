//! A backtracking matcher, for patterns in which the order of the choices matters.

use std::collections::HashSet;
use std::ops::Range;

use regex_automata::nfa::thompson::{State, NFA};

/// One way through a pattern.
#[derive(Clone)]
pub struct Path {
    pub end: usize,
    /// Where it passed the start or the end of a group: twice the group's index, or one more.
    marks: Vec<(usize, usize)>,
}

impl Path {
    /// What the group captured last.
    pub fn group(&self, index: usize) -> Option<Range<usize>> {
        let offset = |slot| self.marks.iter().rfind(|mark| mark.0 == slot).map(|mark| mark.1);
        Some(offset(2 * index)?..offset(2 * index + 1)?)
    }
}

/// The first path to each end, in the order in which they are found. A path passes a group only at an
/// offset that `admits` allows for that group's index.
pub fn backtrack(nfa: &NFA, text: &[u8], start: usize, admits: impl Fn(u32, usize) -> bool) -> Vec<Path> {
    let (mut found, mut tried) = (Vec::new(), HashSet::new());
    let mut choices = vec![(nfa.start_anchored(), Path { end: start, marks: Vec::new() })];
    while let Some((state, mut path)) = choices.pop() {
        let at = path.end;
        // This is also how the regex crate ends a loop whose body matches the empty text.
        if !tried.insert((state, at)) {
            continue;
        }
        let (next, length) = match nfa.state(state) {
            State::ByteRange { trans } => (trans.matches(text, at).then_some(trans.next), 1),
            State::Sparse(edges) => (edges.matches(text, at), 1),
            State::Dense(edges) => (edges.matches(text, at), 1),
            State::Look { look, next } => (nfa.look_matcher().matches(*look, text, at).then_some(*next), 0),
            State::Capture { next, group_index, slot, .. } => {
                path.marks.extend((group_index.as_u32() > 0).then_some((slot.as_usize(), at)));
                (admits(group_index.as_u32(), at).then_some(*next), 0)
            }
            State::BinaryUnion { alt1, alt2 } => {
                choices.push((*alt2, path.clone()));
                (Some(*alt1), 0)
            }
            State::Union { alternates } => {
                choices.extend(alternates.iter().rev().map(|&next| (next, path.clone())));
                continue;
            }
            State::Match { .. } => {
                found.push(path);
                continue;
            }
            State::Fail => continue,
        };
        choices.extend(next.map(|next| (next, Path { end: at + length, ..path })));
    }
    found
}
