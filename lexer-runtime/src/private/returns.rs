//! What a callback's return type means. The type alone decides, and the field's type drives inference.

use super::outcome::Outcome;
use crate::{Filter, FilterResult, LexErrorKind, Lexer, Skip};

#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its variant holds `{T}`",
    label = "returns `{Self}`",
    note = "return `{T}`, `Option<{T}>`, `Result<{T}, E>`, `Filter<{T}>` or `FilterResult<{T}, E>`, where `E` converts into the lexer's error type"
)]
pub trait ValueReturn<'s, L: Lexer<'s>, T> {
    fn outcome(self, variant: impl FnOnce(T) -> L) -> Outcome<L, L::Error>;
}

#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its variant has no field",
    label = "returns `{Self}`",
    note = "give the variant a field for the value, or return `()`, `bool`, `Skip`, `Option<()>`, a token, or one of `()`, `Skip` and a token in a `Result`"
)]
pub trait UnitReturn<'s, L: Lexer<'s>> {
    fn outcome(self, variant: impl FnOnce(()) -> L) -> Outcome<L, L::Error>;
}

#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but a skip yields nothing",
    label = "returns `{Self}`",
    note = "return `()`, `Skip`, `Result<(), E>` or `Result<Skip, E>`"
)]
pub trait SkipReturn<'s, L: Lexer<'s>> {
    fn outcome(self) -> Outcome<L, L::Error>;
}

/// `Into`, with a message that says what to do.
#[diagnostic::on_unimplemented(
    message = "this callback's error `{Self}` does not convert into the lexer's error type `{Error}`",
    label = "gives `{Self}`",
    note = "declare `#[lexer(error = MyError)]` with a type that is `From<{Self}>`, or drop the error of a `Result` with `.ok()`"
)]
pub trait IntoError<Error> {
    fn into_error(self) -> Error;
}

#[diagnostic::do_not_recommend]
impl<Error, E: Into<Error>> IntoError<Error> for E {
    #[inline(always)]
    fn into_error(self) -> Error {
        self.into()
    }
}

/// Implements a trait for `$value` as it is and in each wrapper, given how it becomes an outcome.
macro_rules! returns {
    ($trait:ty, [$($generic:ident)?], $value:ty, $field:ty, |$it:pat_param, $variant:pat_param| $emit:expr) => {
        returns!(@impl $trait, [$($generic)?], $value, $field, $variant, $it => $emit);
        returns!(@impl $trait, [$($generic,)? E: IntoError<L::Error>], Result<$value, E>, $field, $variant,
            Ok($it) => $emit, Err(error) => Outcome::Error(error.into_error()));
        returns!(@impl $trait, [$($generic)?], Option<$value>, $field, $variant,
            Some($it) => $emit, None => Outcome::Failed(LexErrorKind::InvalidValue));
        returns!(@impl $trait, [$($generic)?], Filter<$value>, $field, $variant,
            Filter::Emit($it) => $emit, Filter::Skip => Outcome::Skip);
        returns!(@impl $trait, [$($generic,)? E: IntoError<L::Error>], FilterResult<$value, E>, $field, $variant,
            FilterResult::Emit($it) => $emit,
            FilterResult::Skip => Outcome::Skip,
            FilterResult::Error(error) => Outcome::Error(error.into_error()));
    };
    (@impl $trait:ty, [$($generics:tt)*], $returned:ty, $field:ty, $variant:pat_param, $($arm:pat => $outcome:expr),+) => {
        impl<'s, L: Lexer<'s>, $($generics)*> $trait for $returned {
            #[inline(always)]
            fn outcome(self, $variant: impl FnOnce($field) -> L) -> Outcome<L, L::Error> {
                match self {
                    $($arm => $outcome),+
                }
            }
        }
    };
}

returns!(ValueReturn<'s, L, T>, [T], T, T, |value, variant| Outcome::Token(variant(value)));
returns!(UnitReturn<'s, L>, [], (), (), |(), variant| Outcome::Token(variant(())));
returns!(UnitReturn<'s, L>, [], L, (), |token, _| Outcome::Token(token));
returns!(@impl UnitReturn<'s, L>, [], bool, (), variant,
    true => Outcome::Token(variant(())), false => Outcome::Failed(LexErrorKind::InvalidValue));
returns!(@impl UnitReturn<'s, L>, [], Skip, (), _, Skip => Outcome::Skip);
returns!(@impl UnitReturn<'s, L>, [E: IntoError<L::Error>], Result<Skip, E>, (), _,
    Ok(Skip) => Outcome::Skip, Err(error) => Outcome::Error(error.into_error()));

macro_rules! skip_returns {
    ($($nothing:ty),*) => {$(
        impl<'s, L: Lexer<'s>> SkipReturn<'s, L> for $nothing {
            #[inline(always)]
            fn outcome(self) -> Outcome<L, L::Error> {
                Outcome::Skip
            }
        }

        impl<'s, L: Lexer<'s>, E: IntoError<L::Error>> SkipReturn<'s, L> for Result<$nothing, E> {
            #[inline(always)]
            fn outcome(self) -> Outcome<L, L::Error> {
                self.map_or_else(|error| Outcome::Error(error.into_error()), |_| Outcome::Skip)
            }
        }
    )*};
}

skip_returns!((), Skip);

/// `!`, which stable Rust can name only as what a function returns.
type Never = <fn() -> ! as Function>::Returns;

pub trait Function {
    type Returns;
}

impl<R> Function for fn() -> R {
    type Returns = R;
}

#[diagnostic::do_not_recommend]
impl<'s, L: Lexer<'s>> UnitReturn<'s, L> for Never {
    fn outcome(self, _: impl FnOnce(()) -> L) -> Outcome<L, L::Error> {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<'s, L: Lexer<'s>> SkipReturn<'s, L> for Never {
    fn outcome(self) -> Outcome<L, L::Error> {
        self
    }
}
