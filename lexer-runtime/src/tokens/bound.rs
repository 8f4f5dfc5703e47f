//! The bound on the token type of [`Tokens`](super::Tokens).

use core::fmt::{Debug, Display};
use core::hash::Hash;

use super::code::Kinds;
use crate::private::state::{Plain, Reborrow};
use crate::{LexErrorKind, Lexer, Source, Span};

/// A token type that [`Tokens`](super::Tokens) can hold: any derived lexer with `kind = ..` whose extras
/// do not borrow from the source.
///
/// It is implemented for all of those, and is only for use as a bound.
#[diagnostic::on_unimplemented(
    message = "`Tokens` cannot hold the tokens of `{Self}`",
    note = "it must derive `Lexer` with `#[lexer(kind = Kind)]`, and neither its extras nor its bounds may name the source's lifetime"
)]
// It is no subtrait of `Lexer<'static>`, so that `&Tokens<Token>` can leave out the enum's lifetime.
pub trait Tokenizable {
    /// The enum that `kind = ..` generates.
    type Kind: Copy + Debug + Display + Hash + Ord + Plain;

    /// `str`, or `[u8]` with `#[lexer(utf8 = false)]`.
    type Source: Text + ?Sized + 'static;

    /// The type that `#[lexer(extras = ..)]` sets.
    type Extras;

    #[doc(hidden)]
    type State: Kinds<Kind = Self::Kind>;

    /// The same enum, borrowing from the text that is being lexed.
    #[doc(hidden)]
    type Over<'t>: Lexer<'t, Source = Self::Source, Extras = Self::Extras, State = Self::State>;
}

#[diagnostic::do_not_recommend]
impl<T, S: Text + ?Sized + 'static, Extras, State: Kinds> Tokenizable for T
where
    T: for<'t> Reborrow<'t, Token: Lexer<'t, Source = S, Extras = Extras, State = State>>,
{
    type Kind = State::Kind;
    type Source = S;
    type Extras = Extras;
    type State = State;
    type Over<'t> = <T as Reborrow<'t>>::Token;
}

/// A clone, if the extras are `Clone`.
#[cfg(feature = "alloc")]
pub(super) fn copy_extras<Token: Tokenizable>(extras: &Token::Extras) -> Option<Token::Extras> {
    Token::Over::<'static>::__copy_extras(extras)
}

/// `str` or `[u8]`.
pub trait Text: Source + AsRef<[u8]> + Sync {
    /// The text up to the first boundary at or after `end`, or all of it.
    fn up_to(&self, end: usize) -> &Self;
}

impl Text for str {
    fn up_to(&self, end: usize) -> &str {
        self.get(..self.find_boundary(end)).unwrap_or(self)
    }
}

impl Text for [u8] {
    fn up_to(&self, end: usize) -> &[u8] {
        self.get(..end).unwrap_or(self)
    }
}

/// A token as [`Tokens`](super::Tokens) gives it.
pub(super) type Item<Kind> = (Result<Kind, LexErrorKind>, Span);
