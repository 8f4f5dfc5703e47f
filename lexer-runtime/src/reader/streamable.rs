//! The bound on a reader's token type.

use super::buffer::Buffered;
use crate::private::state::Reborrow;
use crate::Lexer;

/// A token type that a [`Reader`](crate::Reader) can lex: any derived lexer whose extras do not borrow from the source.
///
/// It is implemented for all of those, and is only for use as a bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be lexed from a stream",
    note = "it must derive `Lexer`, and neither its extras nor its bounds may name the source's lifetime"
)]
pub trait Streamable: Lexer<'static, Source: Buffered> {
    /// The same enum, borrowing from the reader's buffer.
    type Token<'b>: Lexer<
        'b,
        Source = Self::Source,
        Extras = Self::Extras,
        State = Self::State,
        Error = Self::TokenError<'b>,
    >;

    /// The lexer's error type, borrowing from the reader's buffer.
    type TokenError<'b>;
}

#[diagnostic::do_not_recommend]
impl<T> Streamable for T
where
    T: Lexer<'static, Source: Buffered>,
    T: for<'b> Reborrow<'b, Token: Lexer<'b, Source = T::Source, Extras = T::Extras, State = T::State>>,
{
    type Token<'b> = <T as Reborrow<'b>>::Token;
    type TokenError<'b> = <Self::Token<'b> as Lexer<'b>>::Error;
}
