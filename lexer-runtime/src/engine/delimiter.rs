//! Finds the closer of a delimited token.

use super::memory::Cache;
use super::needle::Needle;
use super::steps::count_step;
use super::table::{StateId, Table, DEAD};
use super::vector::{run, ByteRange, ByteSet};
use super::Input;

/// The last search that ran out of text on a partial scanner, so that it can go on from there.
#[derive(Clone, Copy, Default)]
pub struct CloserSearch {
    /// The token's start and the mode's entry, which together fix the opener.
    pub(crate) start: usize,
    pub(crate) entry: u32,
    /// Past the closer, the suffix's state at `progress.at`. Before that it is the dead state.
    pub(crate) suffix_state: u32,
    pub(crate) progress: Progress,
}

/// How far a search has got. Every opener and closer that starts before `at` has been counted, and `depth`
/// openers are still open. A `depth` of 0 means that there is no search.
#[derive(Clone, Copy, Default)]
pub(crate) struct Progress {
    pub at: usize,
    pub depth: usize,
}

impl Cache for CloserSearch {
    fn rebase(&mut self, dropped: usize) {
        let CloserSearch { start, progress, .. } = *self;
        *self = start.checked_sub(dropped).map_or_else(Self::default, |start| CloserSearch {
            start,
            progress: Progress { at: progress.at.saturating_sub(dropped), ..progress },
            ..*self
        });
    }
}

/// Finds the first closer at or after `from`, and gives its end, or else how far the search got. The closer
/// is the `pieces` joined together.
#[inline(always)]
pub(crate) fn first_closer(text: &[u8], from: usize, pieces: &[&[u8]]) -> Result<usize, Progress> {
    let closer = Needle::new(pieces);
    match closer.find(text, from) {
        Some(at) => Ok(at + closer.len()),
        None => Err(Progress { at: from.max((text.len() + 1).saturating_sub(closer.len())), depth: 1 }),
    }
}

/// How many more bytes it takes, at least, to complete a closer that starts at `from` or later.
#[inline]
pub(crate) fn closer_lacks(text: &[u8], from: usize, pieces: &[&[u8]]) -> usize {
    Needle::new(pieces).lacking(text, from)
}

/// As [`first_closer`], for the first place that no escape hides. Where both start at one place, the closer counts.
#[inline]
pub(crate) fn first_unescaped_closer(
    input: Input<'_>,
    from: usize,
    pieces: &[&[u8]],
    escape: &[u8],
) -> Result<usize, Progress> {
    let (closer, mut at) = (Needle::new(pieces), from);
    for start in closer.occurrences(input.text, from) {
        at = pass_escapes(input, at, start, escape)?;
        if at == start {
            return Ok(start + closer.len());
        }
    }
    if input.partial {
        at = pass_escapes(input, at, (input.text.len() + 1).saturating_sub(closer.len().max(1)), escape)?;
    }
    Err(Progress { at, depth: 1 })
}

/// Steps over the escapes between `at` and `end`, and gives the offset where that stops. It is past `end`
/// if an escape hides the byte there. It fails if a partial text ends in what may be an escape.
#[inline]
fn pass_escapes(input: Input<'_>, mut at: usize, end: usize, escape: &[u8]) -> Result<usize, Progress> {
    let (text, others) =
        (input.text, ByteSet { ranges: [ByteRange(0, escape[0], escape[0])], negated: true });
    while at < end {
        at = run(&text[..end], at, &others);
        count_step!();
        if at == end {
            break;
        } else if input.partial && escape.starts_with(&text[at..]) {
            return Err(Progress { at, depth: 1 });
        }
        at = if text[at..].starts_with(escape) { past_escape(text, at, escape) } else { at + 1 };
    }
    Ok(at)
}

/// The end of the suffix that starts at `pos`. With `resumed`, an earlier call has already reached `pos` in
/// that state. If more text could lengthen the suffix, the error is its state at the end of the text.
#[inline(never)]
pub(crate) fn suffix_end(
    suffix: &Table,
    Input { text, partial }: Input<'_>,
    mut pos: usize,
    resumed: Option<StateId>,
) -> Result<usize, StateId> {
    let mut state = resumed.unwrap_or_else(|| suffix.start(0, text, pos));
    while pos < text.len() {
        let (class, width) = suffix.classes.at(text, pos);
        state = suffix.step(state, class);
        if state == DEAD {
            return Ok(pos);
        }
        pos += width;
    }
    (!partial || suffix.is_final(state)).then_some(pos).ok_or(state)
}

/// The end of the closer that brings the depth to 0, or else how far the search got.
///
/// The `marks` are the closer, the opener and perhaps an escape, in that order. If two start at the same
/// place, the one that comes first in that list counts.
#[inline]
pub(crate) fn balance<const MARKS: usize>(
    text: &[u8],
    from: Progress,
    marks: [&[u8]; MARKS],
    partial: bool,
) -> Result<usize, Progress> {
    let Progress { mut at, mut depth } = from;
    let (close, open, escape) = (marks[0], marks[1], marks.get(2));
    // `map` on the array would stay a call, and the set would be no constant.
    let mut plain = ByteSet { ranges: [ByteRange(0, 0, 0); MARKS], negated: true };
    for (range, mark) in plain.ranges.iter_mut().zip(&marks) {
        *range = ByteRange(0, mark[0], mark[0]);
    }
    loop {
        at = run(text, at, &plain);
        count_step!();
        let rest = &text[at..];
        let may_become = |mark: &[u8]| partial && mark.starts_with(rest);
        if rest.starts_with(close) {
            (at, depth) = (at + close.len(), depth - 1);
            if depth == 0 {
                return Ok(at);
            }
        } else if rest.starts_with(open) && !may_become(close) {
            (at, depth) = (at + open.len(), depth + 1);
        } else if rest.is_empty()
            || may_become(close)
            || may_become(open)
            || escape.is_some_and(|it| may_become(it))
        {
            return Err(Progress { at, depth });
        } else {
            at = escape.filter(|it| rest.starts_with(it)).map_or(at + 1, |it| past_escape(text, at, it));
        }
    }
}

/// Where the search goes on after the escape at `at`. It is enough to hide the first byte of a character,
/// since in a `str` no mark starts with a later one.
#[inline]
fn past_escape(text: &[u8], at: usize, escape: &[u8]) -> usize {
    text.len().min(at + escape.len() + 1)
}
