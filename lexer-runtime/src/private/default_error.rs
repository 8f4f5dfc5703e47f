//! Makes the error for a failure that the lexer finds itself.

use core::marker::PhantomData;

use super::state::{Note, State};
use crate::{LexError, LexErrorKind, Lexer, Scanner};

#[inline]
pub(crate) fn default_error<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, kind: LexErrorKind) -> L::Error {
    let error = L::__call_error_callback(lex).unwrap_or_else(|| {
        let narrow = |offset: usize| usize::try_from(lex.base + offset as u64).unwrap_or(usize::MAX);
        let span = narrow(lex.start)..narrow(lex.end);
        L::__convert_error(LexError::new(kind, span)).unwrap_or_default()
    });
    note_failure(lex, kind);
    error
}

/// Only whole texts need this, and a partial scanner has other uses for the note.
#[inline(always)]
pub(crate) fn note_failure<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, kind: LexErrorKind) {
    if L::State::HAS_KINDS && !lex.is_partial() {
        lex.note = Note::Failed(kind);
    }
}

/// Builds an `E` from a [`LexError`] if it can be, and leaves it to its default if not: method lookup on
/// `&ErrorType<E>` tries [`FromLexError`] first, because that needs no further reference.
pub struct ErrorType<E>(PhantomData<E>);

impl<E> ErrorType<E> {
    pub const NEW: Self = ErrorType(PhantomData);
}

pub trait FromLexError<E> {
    fn build_lexer_error(&self, error: LexError) -> Option<E>;
}

impl<E: From<LexError>> FromLexError<E> for ErrorType<E> {
    #[inline]
    fn build_lexer_error(&self, error: LexError) -> Option<E> {
        Some(error.into())
    }
}

pub trait FromDefault<E> {
    fn build_lexer_error(&self, error: LexError) -> Option<E>;
}

impl<E> FromDefault<E> for &ErrorType<E> {
    #[inline]
    fn build_lexer_error(&self, _: LexError) -> Option<E> {
        None
    }
}
