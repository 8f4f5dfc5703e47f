//! The off-side rule, for a width of tabs and a depth that are no constants.

use std::cmp::Ordering;

use lexer_runtime::private::{Input, Inserted};

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// How far the current line has got.
#[derive(Clone, Copy, PartialEq)]
pub enum Line {
    /// Its indentation has yet to be measured.
    Unmeasured,
    /// It has had only skips and trivia.
    Blank,
    /// More dedents may be due before its first token.
    Dedenting,
    /// Its first token is next.
    Aligned,
    HasTokens,
    /// The input is over.
    Ended,
}

pub struct Indentation {
    pub line: Line,
    /// The line's width with the declared tabs, and with tabs as wide as a space.
    width: [usize; 2],
    /// The same for each open level.
    levels: Vec<[usize; 2]>,
    tab: usize,
    max_levels: usize,
}

impl Indentation {
    pub fn new(tab: usize, max_depth: usize) -> Self {
        Indentation {
            line: Line::Unmeasured,
            width: [0; 2],
            levels: Vec::new(),
            tab,
            max_levels: max_depth - 1,
        }
    }

    /// Measures the line that starts at `offset`. False if that takes more input.
    pub fn measure(&mut self, input: Input<'_>, offset: usize) -> bool {
        let (mut rest, mut width) = (&input.text[offset..], [0_usize; 2]);
        loop {
            while let Some(after) = rest.strip_prefix(BYTE_ORDER_MARK) {
                rest = after;
            }
            width = match rest.first() {
                Some(b' ') => width.map(|it| it.saturating_add(1)),
                Some(b'\t') => [(width[0] / self.tab + 1).saturating_mul(self.tab), width[1] + 1],
                Some(b'\x0C') => [0; 2],
                _ if input.partial && BYTE_ORDER_MARK.starts_with(rest) => return false,
                _ => break,
            };
            rest = &rest[1..];
        }
        (self.width, self.line) = (width, Line::Blank);
        true
    }

    /// The next of the tokens that go before the line's first.
    pub fn align(&mut self) -> Option<Inserted> {
        let level = self.levels.last().copied().unwrap_or_default();
        let may_indent = self.line != Line::Dedenting && self.levels.len() < self.max_levels;
        self.line = Line::Aligned;
        match [0, 1].map(|way| self.width[way].cmp(&level[way])) {
            [Ordering::Equal, Ordering::Equal] => None,
            [Ordering::Less, _] => {
                self.line = Line::Dedenting;
                self.levels.pop().map(|_| Inserted::Dedent)
            }
            [Ordering::Greater, Ordering::Greater] if may_indent => {
                self.levels.push(self.width);
                Some(Inserted::Indent)
            }
            _ => Some(Inserted::BadIndentation),
        }
    }

    /// The next of the tokens that go at the end of the input.
    pub fn close(&mut self) -> Option<Inserted> {
        let needs_newline = self.line == Line::HasTokens;
        self.line = Line::Ended;
        needs_newline.then_some(Inserted::Newline).or_else(|| self.levels.pop().map(|_| Inserted::Dedent))
    }
}
