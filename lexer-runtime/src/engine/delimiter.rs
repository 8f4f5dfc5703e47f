//! Finds the closer of a delimited token.

use super::memory::Cache;
use super::needle::Needle;
use super::steps::count_step;
use super::table::{Table, DEAD};
use super::vector::{run, ByteRange, ByteSet};

/// The last search that ran out of text on a partial scanner, so that it can go on from there.
#[derive(Clone, Copy, Default)]
pub struct CloserSearch {
    /// The token's start and the mode's entry, which together fix the opener.
    pub(crate) token: (usize, usize),
    pub(crate) progress: Progress,
}

/// No delimiter that starts before `at` is left to count. A `depth` of 0 means no search.
#[derive(Clone, Copy, Default)]
pub(crate) struct Progress {
    pub at: usize,
    pub depth: usize,
}

impl Cache for CloserSearch {
    fn rebase(&mut self, dropped: usize) {
        let CloserSearch { token: (start, entry), progress } = *self;
        *self = start.checked_sub(dropped).map_or_else(Self::default, |start| CloserSearch {
            token: (start, entry),
            progress: Progress { at: progress.at.saturating_sub(dropped), ..progress },
        });
    }
}

/// The end of the first place from `from` on where the pieces follow each other, or else how far the search got.
#[inline(always)]
pub(crate) fn first_closer(text: &[u8], from: usize, pieces: &[&[u8]]) -> Result<usize, Progress> {
    let closer = Needle::new(pieces);
    match closer.find(text, from) {
        Some(at) => Ok(at + closer.len()),
        None => Err(Progress { at: from.max((text.len() + 1).saturating_sub(closer.len())), depth: 1 }),
    }
}

/// Where a suffix that starts at `pos` ends, unless more text could lengthen it.
#[inline(never)]
pub(crate) fn suffix_end(suffix: &Table, text: &[u8], mut pos: usize, partial: bool) -> Option<usize> {
    let mut state = suffix.start(0, text, pos);
    while pos < text.len() {
        let (class, width) = suffix.classes.at(text, pos);
        state = suffix.step(state, class);
        if state == DEAD {
            return Some(pos);
        }
        pos += width;
    }
    (!partial || suffix.is_final(state)).then_some(pos)
}

/// The end of the closer that brings the depth to 0, or else how far the search got.
#[inline]
pub(crate) fn balance(
    text: &[u8],
    from: Progress,
    open: &[u8],
    close: &[u8],
    partial: bool,
) -> Result<usize, Progress> {
    let Progress { mut at, mut depth } = from;
    let (Some(&opens), Some(&closes)) = (open.first(), close.first()) else { return Ok(at) };
    let plain = ByteSet { ranges: [ByteRange(0, opens, opens), ByteRange(0, closes, closes)], negated: true };
    loop {
        at = run(text, at, &plain);
        count_step!();
        let rest = &text[at..];
        let may_become = |delimiter: &[u8]| partial && delimiter.starts_with(rest);
        if rest.starts_with(close) {
            (at, depth) = (at + close.len(), depth - 1);
            if depth == 0 {
                return Ok(at);
            }
        } else if rest.starts_with(open) && !may_become(close) {
            (at, depth) = (at + open.len(), depth + 1);
        } else if rest.is_empty() || may_become(close) || may_become(open) {
            return Err(Progress { at, depth });
        } else {
            at += 1;
        }
    }
}
