//! Why an edit is refused.

use core::fmt;

use super::TooLong;
use crate::Span;

/// Why [`Tokens::edit`](super::Tokens::edit) has left the tokens as they were.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditError {
    /// The replaced range runs backwards, or ends past the old text.
    OutOfRange {
        /// The range that was given.
        replaced: Span,
        /// The length of the old text.
        old_len: usize,
    },
    /// The new text does not have the length that the edit gives it.
    WrongLength {
        /// The old length, less the replaced bytes, plus the inserted ones.
        expected: usize,
        /// The length of the new text.
        found: usize,
    },
    /// The inserted bytes start or end inside a character of the new text.
    InsideCharacter {
        /// Where that is in the new text.
        offset: usize,
    },
    /// The new text is too long.
    TooLong(TooLong),
    /// The extras were passed in and are not `Clone`, so there are none to start again with.
    ExtrasNotClone,
}

impl fmt::Display for EditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            EditError::OutOfRange { replaced, old_len } => {
                write!(f, "{replaced:?} is not a range of the old text, which has {old_len} bytes")
            }
            EditError::WrongLength { expected, found } => {
                write!(f, "after this edit the text should have {expected} bytes, but it has {found}")
            }
            EditError::InsideCharacter { offset } => {
                write!(f, "the edit starts or ends inside a character, at byte {offset} of the new text")
            }
            EditError::TooLong(error) => error.fmt(f),
            EditError::ExtrasNotClone => {
                f.write_str("an edit needs the extras that lexing started with, and they are not `Clone`")
            }
        }
    }
}

impl core::error::Error for EditError {}
