//! Brings the tokens up to date after an edit.

use alloc::vec::Vec;
use core::ops::Range;

use super::store::Store;
use super::{EditError, Tokenizable, Tokens, TooLong};
use crate::{Source, Span};

/// Which tokens an edit has changed, by index: those in `new` have taken the place of those in `old`.
///
/// Both start at the same index. The tokens before them are as they were, and those after them have only
/// moved with their text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Indices of the tokens as they were before the edit.
    pub old: Range<usize>,
    /// Indices of the tokens as they are now.
    pub new: Range<usize>,
}

impl<Token: Tokenizable> Tokens<Token> {
    /// Brings the tokens up to date. `text` is the new text, in which `inserted` bytes have taken the
    /// place of the range `replaced` of the old one.
    pub fn edit(
        &mut self,
        text: &Token::Source,
        replaced: Span,
        inserted: usize,
    ) -> Result<Change, EditError> {
        check(text, self.text_len, &replaced, inserted)?;
        let extras = self.initial.get(Token::__copy_extras).ok_or(EditError::ExtrasNotClone)?;
        let mut store = Store::new();
        self.extras = Self::fill(&mut store, Vec::new(), text, extras);
        let change = Change { old: 0..self.store.len, new: 0..store.len };
        (self.store, self.text_len) = (store, text.len());
        Ok(change)
    }
}

fn check(
    text: &(impl Source + ?Sized),
    old_len: usize,
    replaced: &Span,
    inserted: usize,
) -> Result<(), EditError> {
    if replaced.start > replaced.end || replaced.end > old_len {
        return Err(EditError::OutOfRange { replaced: replaced.clone(), old_len });
    }
    let expected = (old_len - replaced.len()).saturating_add(inserted);
    if expected != text.len() {
        return Err(EditError::WrongLength { expected, found: text.len() });
    }
    TooLong::check(text.len()).map_err(EditError::TooLong)?;
    match [replaced.start, replaced.start + inserted].into_iter().find(|&offset| !text.is_boundary(offset)) {
        Some(offset) => Err(EditError::InsideCharacter { offset }),
        None => Ok(()),
    }
}
