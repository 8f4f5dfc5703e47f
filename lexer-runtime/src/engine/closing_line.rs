//! Finds the line that closes a token with `until_line`.

use core::ops::Range;

use super::delimiter::Progress;
use super::needle::{is_same, Needle};
use super::steps::count_step;
use super::table::{StateId, Table, Verdict, DEAD};
use super::vector::{run, ByteRange, ByteSet};
use super::Input;

const IN_LINE: ByteSet<2> =
    ByteSet { ranges: [ByteRange(0, b'\n', b'\n'), ByteRange(0, b'\r', b'\r')], negated: true };

/// The pattern of `until_line`, in three parts: what comes before `{name}`, the text that the name stands
/// for (the *tag*), and what comes after. A part without a table matches only the empty text.
#[derive(Clone, Copy)]
pub struct ClosingLine<'t> {
    pub before: Option<&'t Table>,
    pub tag: &'t [u8],
    /// Its states, the dead one too, are numbered below 128.
    pub after: Option<&'t Table>,
}

#[inline]
pub(crate) fn is_line_end(byte: &u8) -> bool {
    count_step!();
    matches!(byte, b'\n' | b'\r')
}

/// Where the first line after the opener's starts. An opener that ends with a line end has ended its line.
pub(crate) fn first_later_line(text: &[u8], opener_end: usize) -> usize {
    let end = run(text, opener_end.saturating_sub(1), &IN_LINE);
    end + if text[end..].starts_with(b"\r\n") { 2 } else { 1 }
}

impl ClosingLine<'_> {
    /// The first line after the opener's that matches and ends at `from` or later, or else how far the search got.
    #[inline(never)]
    pub(crate) fn find(
        self,
        input: Input<'_>,
        opener_end: usize,
        from: usize,
    ) -> Result<Range<usize>, Progress> {
        let (text, mut at) = (input.text, from);
        loop {
            let end = run(text, at, &IN_LINE);
            if end == text.len() && input.partial {
                break;
            }
            // Find the start of this line. It is right at `at`, except in a resumed search or on the
            // opener's own line.
            let earliest = opener_end.saturating_sub(1);
            if let Some(offset) = text[earliest..at].iter().rposition(is_line_end) {
                let start = earliest + offset + 1;
                let is_inside_line_end = text[start - 1..].starts_with(b"\r\n");
                if !is_inside_line_end && self.matches(&text[start..end]) {
                    return Ok(start..end);
                }
            }
            if end == text.len() {
                break;
            }
            at = end + 1;
        }
        Err(Progress { at: text.len(), depth: 1 })
    }

    /// The line is all that the tables see, so that `^` and `$` hold at its edges.
    fn matches(self, line: &[u8]) -> bool {
        let Some(latest) = line.len().checked_sub(self.tag.len()) else { return false };
        let mut head = Head::new(self.before, line);
        let Some(after) = self.after else {
            return head.ends_at(latest) && line[latest..].iter().zip(self.tag).all(is_same);
        };
        let Some(starts) = head.span_of_ends(latest) else { return false };
        let mut tails = Tails { table: after, line, pos: 0, states: 0 };
        let pieces = [self.tag];
        for at in Needle::new(&pieces).occurrences(&line[..starts.1 + self.tag.len()], starts.0) {
            if head.ends_at(at) {
                tails.start_one(at + self.tag.len());
            }
        }
        tails.any_reaches_the_end()
    }
}

fn accepts(table: &Table, state: StateId, line: &[u8], pos: usize) -> bool {
    state != DEAD && table.verdict(state, table.classes.at(line, pos).0) != Verdict::REJECT
}

/// The part before the tag, as it runs from the start of a line.
#[derive(Clone, Copy)]
struct Head<'t> {
    table: Option<&'t Table>,
    line: &'t [u8],
    pos: usize,
    state: StateId,
}

impl<'t> Head<'t> {
    fn new(table: Option<&'t Table>, line: &'t [u8]) -> Self {
        Head { table, line, pos: 0, state: table.map_or(DEAD, |table| table.start(0, line, 0)) }
    }

    /// Whether it matches the line up to `end`, which must not be less than in the call before.
    fn ends_at(&mut self, end: usize) -> bool {
        let Some(table) = self.table else { return end == 0 };
        while self.pos < end && self.state != DEAD {
            let (class, width) = table.classes.at(self.line, self.pos);
            (self.state, self.pos) = (table.step(self.state, class), self.pos + width.max(1));
        }
        self.pos == end && accepts(table, self.state, self.line, end)
    }

    /// The first and the last place, up to `latest`, where it can end.
    fn span_of_ends(mut self, latest: usize) -> Option<(usize, usize)> {
        let mut span = None;
        for end in 0..=latest {
            if self.ends_at(end) {
                span = Some((span.map_or(end, |(first, _)| first), end));
            }
            if self.state == DEAD {
                break;
            }
        }
        span
    }
}

/// The part after the tag, as it runs from every place where the tag can end. Runs that reach the same
/// state become one, so a line takes linear time however often the tag is in it.
struct Tails<'t> {
    table: &'t Table,
    line: &'t [u8],
    pos: usize,
    /// A bit for each live state.
    states: u128,
}

impl Tails<'_> {
    fn start_one(&mut self, pos: usize) {
        self.advance(pos);
        self.states |= bit(self.table.start(0, self.line, pos));
    }

    fn advance(&mut self, end: usize) {
        while self.pos < end && self.states != 0 {
            let (class, width) = self.table.classes.at(self.line, self.pos);
            self.states =
                members(self.states).fold(0, |next, state| next | bit(self.table.step(state, class)));
            self.pos += width.max(1);
        }
        self.pos = end;
    }

    fn any_reaches_the_end(mut self) -> bool {
        self.advance(self.line.len());
        members(self.states).any(|state| accepts(self.table, state, self.line, self.line.len()))
    }
}

fn bit(state: StateId) -> u128 {
    u128::from(state != DEAD) << state.0
}

fn members(mut states: u128) -> impl Iterator<Item = StateId> {
    core::iter::from_fn(move || {
        let state = (states != 0).then(|| StateId(states.trailing_zeros() as usize))?;
        states &= states - 1;
        Some(state)
    })
}
