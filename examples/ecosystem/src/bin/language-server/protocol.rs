//! The parts of the Language Server Protocol that this server reads. The crate `lsp-types` has all of it.

use lexer_runtime::{ColumnUnit, Lines};
use serde::{Deserialize, Serialize};

/// The protocol's names for the units of a column.
pub const ENCODINGS: [(&str, ColumnUnit); 3] =
    [("utf-16", ColumnUnit::Utf16), ("utf-8", ColumnUnit::Byte), ("utf-32", ColumnUnit::Char)];

/// Both numbers count from 0, where those of `Lines` count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub struct Position {
    pub line: usize,
    pub character: usize,
}

impl Position {
    pub fn of(offset: usize, lines: &mut Lines, unit: ColumnUnit) -> Self {
        let location = lines.locate(offset);
        Position { line: location.line - 1, character: location.column(unit) - 1 }
    }

    pub fn offset(self, lines: &mut Lines, unit: ColumnUnit) -> usize {
        lines.offset(self.line.saturating_add(1), self.character.saturating_add(1), unit)
    }
}

#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

/// The parameters of any message about a document. Each method uses a few of them.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Params {
    pub text_document: TextDocument,
    #[serde(default)]
    pub content_changes: Vec<ContentChange>,
    pub previous_result_id: Option<String>,
}

#[derive(Deserialize)]
pub struct TextDocument {
    pub uri: String,
    pub version: Option<i64>,
    pub text: Option<String>,
}

#[derive(Deserialize)]
pub struct ContentChange {
    /// Without a range, the text replaces the whole document.
    pub range: Option<Range>,
    pub text: String,
}
