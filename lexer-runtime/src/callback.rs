//! What callbacks can return, besides values, `Option`, `Result` and `bool`.

use crate::{Lexer, Scanner};

/// Returned by a callback to yield nothing for the match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that either yields a value or skips the match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Yields the token with this value.
    Emit(T),
    /// Yields nothing.
    Skip,
}

/// Like [`Filter`], for a callback that can also fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Yields the token with this value.
    Emit(T),
    /// Yields nothing.
    Skip,
    /// Yields this error, converted with `Into`.
    Error(E),
}

/// A callback that skips every match: `#[regex(" +", lexer_runtime::skip)]`.
#[inline]
pub fn skip<'s, Token: Lexer<'s>>(_: &mut Scanner<'s, Token>) -> Skip {
    Skip
}
