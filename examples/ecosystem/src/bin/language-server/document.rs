//! An open file: its text, and the tokens and highlights that follow each edit.

use lexer_runtime::tokens::EditError;
use lexer_runtime::{ColumnUnit, Lines, Tokens};
use serde_json::{json, Value};

use crate::highlights::Highlights;
use crate::language::{mistake, Token};
use crate::protocol::{ContentChange, Position, Range};

/// A file that is not Python at all has errors everywhere, and more than this help nobody.
const MAX_DIAGNOSTICS: usize = 100;

pub struct Document {
    text: String,
    tokens: Tokens<Token>,
    highlights: Highlights,
    unit: ColumnUnit,
    /// The semantic tokens that the client has, and the number of the answer that gave them.
    sent: Vec<u32>,
    result_id: u64,
}

impl Document {
    pub fn empty(unit: ColumnUnit) -> Self {
        let (text, tokens, highlights) = (String::new(), Tokens::new(""), Highlights::default());
        Document { text, tokens, highlights, unit, sent: Vec::new(), result_id: 0 }
    }

    /// The range of `change` must not end before it starts. On an error the document stays as it was.
    pub fn apply(&mut self, change: &ContentChange) -> Result<(), EditError> {
        let mut lines = Lines::new(&self.text);
        let replaced = change.range.map_or(0..self.text.len(), |Range { start, end }| {
            start.offset(&mut lines, self.unit)..end.offset(&mut lines, self.unit)
        });
        let inserted = replaced.start..replaced.start + change.text.len();
        let removed = self.text[replaced.clone()].to_owned();

        self.text.replace_range(replaced.clone(), &change.text);
        let changed = self
            .tokens
            .edit(&self.text, replaced, inserted.len())
            .inspect_err(|_| self.text.replace_range(inserted.clone(), &removed))?;
        self.highlights.update(&self.text, &self.tokens, &changed, inserted, self.unit);
        Ok(())
    }

    pub fn diagnostics(&self) -> Vec<Value> {
        let errors = self.tokens.iter().filter_map(|(kind, span)| match kind {
            Err(error) => Some((error.to_string(), span)),
            Ok(kind) => Some((mistake(kind)?.to_owned(), span)),
        });
        let mut lines = Lines::new(&self.text);
        let mut position = |offset| Position::of(offset, &mut lines, self.unit);
        let diagnostics = errors.take(MAX_DIAGNOSTICS).map(|(message, span)| {
            let range = Range { start: position(span.start), end: position(span.end) };
            json!({ "range": range, "severity": 1, "source": "lexer", "message": message })
        });
        diagnostics.collect()
    }

    /// The semantic tokens: as a delta if `previous` names the last answer, and else all of them.
    pub fn semantic_tokens(&mut self, previous: Option<&str>, result_id: u64) -> Value {
        let (old, new) = (&self.sent, self.highlights.data());
        let answer = if previous == Some(&self.result_id.to_string()) {
            json!({ "resultId": result_id.to_string(), "edits": Vec::from_iter(difference(old, new)) })
        } else {
            json!({ "resultId": result_id.to_string(), "data": new })
        };
        new.clone_into(&mut self.sent);
        self.result_id = result_id;
        answer
    }
}

/// One edit that turns `old` into `new`, unless they are equal. It replaces whole semantic tokens.
fn difference(old: &[u32], new: &[u32]) -> Option<Value> {
    let pairs = old.chunks(5).zip(new.chunks(5));
    let start = 5 * pairs.take_while(|(old, new)| old == new).count();
    let (old, new) = (&old[start..], &new[start..]);
    let kept = 5 * old.rchunks(5).zip(new.rchunks(5)).take_while(|(old, new)| old == new).count();
    let (deleted, data) = (old.len() - kept, &new[..new.len() - kept]);
    (deleted + data.len() > 0).then(|| json!({ "start": start, "deleteCount": deleted, "data": data }))
}
