//! The trait that the derive implements.

use core::fmt::Debug;

use crate::internal::{State, Table};
use crate::{LexError, Scanner, Source};

/// A token type that can be lexed from a source that lives for `'s`.
///
/// Implement it with `#[derive(Lexer)]`, whose documentation has the attributes. Then
/// [`lexer`](Self::lexer) gives a [`Scanner`], which iterates over the tokens.
pub trait Lexer<'s>: Sized {
    /// The type of [`Scanner::extras`], set by `#[lexer(extras = ..)]`.
    type Extras;

    /// `str`, or `[u8]` with `#[lexer(utf8 = false)]`.
    type Source: Source + ?Sized + 's;

    /// What the scanner yields in place of a token, set by `#[lexer(error = ..)]`.
    type Error: Default + Clone + PartialEq + Debug + 's;

    /// What the scanner keeps for generated code, such as the mode stack.
    /// An impl that is written by hand sets it to `()`. In a derived one, the type is no public API.
    type State: State;

    /// Lexes the next token. [`Scanner`]'s `next` calls this.
    fn lex(scanner: &mut Scanner<'s, Self>) -> Option<Result<Self, Self::Error>>;

    /// A scanner over `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Scanner<'s, Self>
    where
        Self::Extras: Default,
    {
        Scanner::new(source)
    }

    /// A scanner over `source` that starts with these extras.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Scanner<'s, Self> {
        Scanner::with_extras(source, extras)
    }

    #[doc(hidden)]
    const __TABLE: &'static Table = &Table::EMPTY;

    /// Runs the error callback, if there is one.
    #[doc(hidden)]
    #[inline]
    fn __call_error_callback(_: &mut Scanner<'s, Self>) -> Option<Self::Error> {
        None
    }

    /// Converts the error, if the error type is `From<LexError>`.
    #[doc(hidden)]
    #[inline]
    fn __convert_error(_: LexError) -> Option<Self::Error> {
        None
    }
}
