//! The off-side rule.

use super::lex::Fault;
use super::{Decision, Oracle};
use crate::spec::{Layout, Variant};

const DEFAULT_TAB: usize = 8;
const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// The current line, and the levels that are open.
pub struct Lines {
    layout: Layout,
    max_depth: usize,
    start: usize,
    /// Whether its column has been compared with the levels. A callback may yet skip the token.
    pub is_aligned: bool,
    pub has_tokens: bool,
    /// The indentation of each, without the margin.
    levels: Vec<Vec<u8>>,
}

impl Lines {
    pub fn new(layout: Layout, max_depth: usize) -> Self {
        Lines { layout, max_depth, start: 0, is_aligned: false, has_tokens: false, levels: Vec::new() }
    }

    /// What comes before a token that is neither trivia nor the end of a line.
    pub fn before_token(&mut self, oracle: &Oracle, text: &[u8]) -> Vec<Result<Variant, Fault>> {
        let mut marks = Vec::new();
        if std::mem::replace(&mut self.is_aligned, true) {
            return marks;
        }
        let own = indentation(&text[self.start..]);
        let order =
            |level: Option<&Vec<u8>>, tab| column(own, tab).cmp(&level.map_or(0, |it| column(it, tab)));
        let tab = self.layout.tab.unwrap_or(DEFAULT_TAB);
        while order(self.levels.last(), tab).is_lt() {
            self.levels.pop();
            oracle.note(Decision::Dedent);
            marks.push(Ok(Variant::Dedent));
        }
        let is_deeper = order(self.levels.last(), tab).is_gt();
        let fault = if is_deeper && !marks.is_empty() {
            Decision::NoSuchLevel
        } else if order(self.levels.last(), tab) != order(self.levels.last(), 1) {
            // As in Python, the other width that is tried is 1.
            Decision::AmbiguousTabs
        } else if !is_deeper {
            return marks;
        } else if self.levels.len() + 1 == self.max_depth {
            // The margin is a level, as the first mode is on its stack.
            Decision::TooManyLevels
        } else {
            self.levels.push(own.into());
            oracle.note(Decision::Indent);
            return vec![Ok(Variant::Indent)];
        };
        oracle.note(fault);
        marks.push(Err(Fault::BadIndentation));
        marks
    }

    /// What a match of `Newline` that ends at `end` becomes.
    pub fn end_line(&mut self, oracle: &Oracle, end: usize) -> Option<Variant> {
        (self.start, self.is_aligned) = (end, false);
        if std::mem::take(&mut self.has_tokens) {
            return Some(Variant::Newline);
        }
        oracle.note(if self.layout.blank { Decision::BlankNamed } else { Decision::BlankDropped });
        self.layout.blank.then_some(Variant::Blank)
    }

    /// What comes at the end of the input.
    pub fn finish(self, oracle: &Oracle) -> Vec<Variant> {
        oracle.note_if(self.has_tokens, Decision::LastLineEnded);
        let dedents = self.levels.iter().map(|_| Variant::Dedent);
        self.has_tokens.then_some(Variant::Newline).into_iter().chain(dedents).collect()
    }

    /// A text that goes on past this offset leaves no doubt about the line's column.
    pub fn settled_at(&self, text: &[u8]) -> usize {
        self.start + indentation(&text[self.start..]).len() + BYTE_ORDER_MARK.len() - 1
    }
}

fn indentation(line: &[u8]) -> &[u8] {
    let mut rest = line;
    while let Some(tail) =
        [b" ", b"\t", b"\x0C", BYTE_ORDER_MARK].iter().find_map(|it| rest.strip_prefix(*it))
    {
        rest = tail;
    }
    &line[..line.len() - rest.len()]
}

fn column(indentation: &[u8], tab: usize) -> usize {
    indentation.iter().fold(0, |column, byte| match byte {
        b' ' => column + 1,
        b'\t' => (column / tab + 1) * tab,
        b'\x0C' => 0,
        _ => column,
    })
}
