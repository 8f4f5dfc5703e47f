//! The protocol's semantic tokens, which this file calls highlights to tell them from the lexer's.
//!
//! The protocol gives each highlight's position relative to the one before. So after an edit only those
//! near it are worked out again, and the rest stay right though their text has moved.

use std::ops::Range;

use lexer_runtime::tokens::Change;
use lexer_runtime::{ColumnUnit, Lines, Span, Tokens};

use crate::language::{style, Token};
use crate::protocol::Position;

#[derive(Clone, Copy)]
pub enum Style {
    Keyword,
    Variable,
    Number,
    String,
    Comment,
    Operator,
}

/// The protocol's name for each `Style`, in the same order.
pub const LEGEND: [&str; 6] = ["keyword", "variable", "number", "string", "comment", "operator"];

#[derive(Default)]
pub struct Highlights {
    /// For each: the lines and the columns from the one before, the length, the style, and no modifiers.
    entries: Vec<[u32; 5]>,
    /// How many entries each token has.
    counts: Vec<u32>,
}

impl Highlights {
    pub fn data(&self) -> &[u32] {
        self.entries.as_flattened()
    }

    /// Follows an edit that has put the bytes `inserted` into `text`, and made this change to its tokens.
    pub fn update(
        &mut self,
        text: &str,
        tokens: &Tokens<Token>,
        change: &Change,
        inserted: Span,
        unit: ColumnUnit,
    ) {
        // An edit can change lines and columns and yet no token, as a line break between brackets does.
        let first = change.new.start.min(tokens.at(inserted.start));
        let last = change.new.end.max(tokens.at(inserted.end) + 1).min(tokens.len());
        // Take in a token with a highlight on each side: one to count from, and one that counts from these.
        let old_last = last - change.new.end + change.old.end;
        let anchor = self.counts[..first].iter().rposition(|&count| count > 0);
        let after = &self.counts[old_last..];
        let more = after.iter().position(|&count| count > 0).map_or(after.len(), |index| index + 1);
        let (old, new) = (anchor.unwrap_or(0)..old_last + more, anchor.unwrap_or(0)..last + more);

        let origin = anchor.and_then(|index| tokens.get(index)).map_or(0, |(_, span)| span.start);
        let mut fresh = Self::encode(text, tokens, new, origin, unit);
        let start = total(&self.counts[..old.start]);
        if anchor.is_some() {
            // It was counted from its own start, and its distance from the one before has not changed.
            fresh.entries[0] = self.entries[start];
        }
        self.entries.splice(start..start + total(&self.counts[old.clone()]), fresh.entries);
        self.counts.splice(old, fresh.counts);
    }

    /// The highlights of some tokens, as if the text started at `origin`.
    fn encode(
        text: &str,
        tokens: &Tokens<Token>,
        indices: Range<usize>,
        origin: usize,
        unit: ColumnUnit,
    ) -> Self {
        let (mut lines, mut previous, mut found) =
            (Lines::new(&text[origin..]), Position::default(), Self::default());
        let mut position = |offset| Position::of(offset - origin, &mut lines, unit);
        for (kind, span) in indices.filter_map(|index| tokens.get(index)) {
            let count_before = found.entries.len();
            if let Some(style) = kind.ok().and_then(style) {
                for part in parts_on_one_line(text, span) {
                    let (start, end) = (position(part.start), position(part.end));
                    let down = start.line - previous.line;
                    let right = start.character - if down == 0 { previous.character } else { 0 };
                    let entry = [down, right, end.character - start.character, style as usize, 0];
                    found.entries.push(entry.map(|number| number as u32));
                    previous = start;
                }
            }
            found.counts.push((found.entries.len() - count_before) as u32);
        }
        found
    }
}

/// Few editors can draw a highlight that spans lines.
fn parts_on_one_line(text: &str, span: Span) -> impl Iterator<Item = Span> + '_ {
    let mut next = span.start;
    text[span].split(['\r', '\n']).filter_map(move |part| {
        let start = next;
        next += part.len() + 1;
        (!part.is_empty()).then_some(start..start + part.len())
    })
}

fn total(counts: &[u32]) -> usize {
    counts.iter().sum::<u32>() as usize
}
