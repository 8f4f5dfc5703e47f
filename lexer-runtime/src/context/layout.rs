//! The off-side rule: which indents and dedents a line's column calls for.

use super::between::Inserted;
use super::stack::Stack;
use super::Stacked;
use crate::engine::steps::count_step;
use crate::engine::vector::{run, ByteRange, ByteSet};
use crate::engine::Input;

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();
const FORM_FEED: u8 = 0x0C;

/// How far the current line has got.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Line {
    /// It starts at the scanner's offset.
    New,
    /// Its column is known, and it has had only skips and trivia.
    Blank,
    /// Its first token is next, after more dedents or an error.
    Dedenting,
    /// Its indentation has been dealt with, and it has no token yet.
    Indented,
    HasTokens,
    /// The input has ended, and only dedents are left.
    Ended,
}

/// An indentation, as tabs of the declared width make it and as tabs of width 1 do.
/// Where the two order a pair of lines differently, their order depends on the width.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Column {
    wide: u32,
    narrow: u32,
}

/// [`OffSide`], or `()`.
pub trait Layout: Stacked {
    const IS_ON: bool = false;

    #[inline(always)]
    fn line(&self) -> Line {
        Line::HasTokens
    }

    #[inline(always)]
    fn set_line(&mut self, _: Line) {}

    /// Finds the column of the line that starts at `pos`, unless that takes more input.
    fn measure(&mut self, _: Input<'_>, _pos: usize) -> bool {
        true
    }

    /// The next of the tokens that go before the line's first.
    fn align(&mut self) -> Option<Inserted> {
        None
    }

    /// The next of the tokens that go at the end of the input.
    fn close(&mut self) -> Option<Inserted> {
        None
    }

    /// The user has moved the scanner, so that there may be text ahead again.
    #[inline]
    fn moved(&mut self) {
        if self.line() == Line::Ended {
            self.set_line(Line::New);
        }
    }
}

impl Layout for () {}

/// A tab goes to a multiple of `TAB`, and up to `INDENTS` levels can be open.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct OffSide<const TAB: u32, const INDENTS: usize> {
    line: Line,
    column: Column,
    levels: Stack<Column, INDENTS>,
}

impl<const TAB: u32, const INDENTS: usize> Default for OffSide<TAB, INDENTS> {
    #[inline(always)]
    fn default() -> Self {
        OffSide { line: Line::New, column: Column::default(), levels: Stack::new(Column::default()) }
    }
}

impl<const TAB: u32, const INDENTS: usize> Stacked for OffSide<TAB, INDENTS> {
    type Top = (Line, Column);
    type Level = Column;

    fn split(&self) -> (Self::Top, &[Column]) {
        ((self.line, self.column), self.levels.as_slice())
    }

    fn join((line, column): Self::Top, levels: &[Column]) -> Self {
        OffSide { line, column, levels: Stack::of(levels, column) }
    }
}

impl<const TAB: u32, const INDENTS: usize> Layout for OffSide<TAB, INDENTS> {
    const IS_ON: bool = true;

    #[inline(always)]
    fn line(&self) -> Line {
        self.line
    }

    #[inline(always)]
    fn set_line(&mut self, line: Line) {
        self.line = line;
    }

    #[inline(always)]
    fn measure(&mut self, input: Input<'_>, pos: usize) -> bool {
        let spaces = run(input.text, pos, &SPACE) - pos;
        let column = match (input.text.get(pos + spaces), u32::try_from(spaces)) {
            (Some(b'\n' | b'\r' | b'!'..=b'~'), Ok(spaces)) => Some(Column { wide: spaces, narrow: spaces }),
            _ => measure_any(input, pos, TAB),
        };
        column.map(|column| (self.column, self.line) = (column, Line::Blank)).is_some()
    }

    #[inline(always)]
    fn align(&mut self) -> Option<Inserted> {
        let (column, level) = (self.column, self.levels.as_slice().last().copied().unwrap_or_default());
        let has_dedented = core::mem::replace(&mut self.line, Line::Indented) == Line::Dedenting;
        if column == level {
            None
        } else if column.wide < level.wide {
            self.levels.pop();
            self.line = Line::Dedenting;
            Some(Inserted::Dedent)
        } else if !has_dedented
            && column.wide > level.wide
            && column.narrow > level.narrow
            && self.levels.push(column)
        {
            Some(Inserted::Indent)
        } else {
            Some(Inserted::BadIndentation)
        }
    }

    #[inline]
    fn close(&mut self) -> Option<Inserted> {
        match core::mem::replace(&mut self.line, Line::Ended) {
            Line::HasTokens => Some(Inserted::Newline),
            _ => self.levels.pop().map(|_| Inserted::Dedent),
        }
    }
}

/// Where the indentation starts that may run on to `offset`. Measuring it reads past the tokens that it holds.
#[cfg(feature = "alloc")]
pub(crate) fn indentation_start(text: &[u8], offset: usize) -> usize {
    let is_blank = |byte: &u8| matches!(*byte, b' ' | b'\t' | FORM_FEED) || BYTE_ORDER_MARK.contains(byte);
    text[..offset].iter().rposition(|byte| !is_blank(byte)).map_or(0, |at| at + 1)
}

const SPACE: ByteSet<1> = ByteSet { ranges: [ByteRange(0, b' ', b' ')], negated: false };

#[inline(never)]
fn measure_any(Input { text, partial }: Input<'_>, mut pos: usize, tab: u32) -> Option<Column> {
    let mut column = Column::default();
    loop {
        count_step!();
        let Column { wide, narrow } = column;
        let rest = &text[pos..];
        match rest.first() {
            Some(b' ') => column = Column { wide: wide.saturating_add(1), narrow: narrow.saturating_add(1) },
            Some(b'\t') => {
                column =
                    Column { wide: (wide - wide % tab).saturating_add(tab), narrow: narrow.saturating_add(1) }
            }
            Some(&FORM_FEED) => column = Column::default(),
            _ if rest.starts_with(BYTE_ORDER_MARK) => pos += BYTE_ORDER_MARK.len() - 1,
            _ if partial && BYTE_ORDER_MARK.starts_with(rest) => return None,
            _ => return Some(column),
        }
        pos += 1;
    }
}
