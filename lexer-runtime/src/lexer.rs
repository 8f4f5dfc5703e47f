//! The trait that the derive implements.

use core::fmt::Debug;

use crate::context::modes::HasModes;
use crate::private::State;
use crate::{LexError, Scanner, Source};

/// A token type that can be lexed from a source that lives for `'s`.
///
/// Implement it with `#[derive(Lexer)]`, whose documentation has an example. Then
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

    /// The index of the token's variant, in a lexer with `kind = ..`.
    #[doc(hidden)]
    #[inline]
    fn __kind_index(&self) -> usize {
        0
    }

    /// A clone of the extras, if the lexer has `kind = ..` and they are `Clone`.
    #[doc(hidden)]
    #[inline]
    fn __copy_extras(_: &Self::Extras) -> Option<Self::Extras> {
        None
    }

    /// Whether they are known to be equal, which takes `kind = ..` and `PartialEq`.
    #[doc(hidden)]
    #[inline]
    fn __same_extras(_: &Self::Extras, _: &Self::Extras) -> bool {
        false
    }
}

/// A lexer that declares modes, as a bound for generic code. It is implemented for all of those.
///
/// ```
/// use lexer_runtime::{Modal, Scanner};
///
/// fn enter<'s, Token: Modal<'s>>(scanner: &mut Scanner<'s, Token>, mode: Token::Mode) -> usize {
///     scanner.push_mode(mode);
///     scanner.mode_depth()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to have modes",
    label = "needs modes",
    note = "declare them on the enum: `#[lexer(modes(First, Second))]`; in generic code, add the bound `{Self}: Modal<'s>`"
)]
pub trait Modal<'s>: Lexer<'s, State: HasModes<Mode = <Self as Modal<'s>>::Mode>> {
    /// The enum that `modes(..)` generates.
    type Mode: Copy;
}

#[diagnostic::do_not_recommend]
impl<'s, Token: Lexer<'s, State: HasModes>> Modal<'s> for Token {
    type Mode = <Token::State as HasModes>::Mode;
}
