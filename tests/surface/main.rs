//! The attributes and the API that a user of logos knows. One binary, because linking is slow.

mod bytes;
mod callbacks;
mod closures;
mod errors;
mod generics;
mod hygiene;
mod rules;
mod scanner;

use lexer_runtime::Lexer;

/// Everything that the lexer yields.
fn lex<'s, T: Lexer<'s>>(source: &'s T::Source) -> Vec<Result<T, T::Error>>
where
    T::Extras: Default,
{
    T::lexer(source).collect()
}

/// The tokens of a source that has no errors.
fn tokens<'s, T: Lexer<'s>>(source: &'s T::Source) -> Vec<T>
where
    T::Extras: Default,
{
    T::lexer(source).map(Result::unwrap).collect()
}
