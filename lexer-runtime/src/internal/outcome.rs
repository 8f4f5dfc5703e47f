//! What becomes of a match once its rule has won.

use core::marker::PhantomData;
use core::ops::ControlFlow;

use super::{set_span, HasModes, Note};
use crate::{LexError, LexErrorKind, Lexer, Scanner, Source};

pub enum Outcome<Token, Error> {
    Token(Token),
    Skip,
    Error(Error),
    /// The lexer's default error.
    Failed(LexErrorKind),
    /// More input could change it.
    More,
}

impl<Token, Error> Outcome<Token, Error> {
    #[inline(always)]
    pub fn token_or_invalid(token: Option<Token>) -> Self {
        match token {
            Some(token) => Outcome::Token(token),
            None => Outcome::Failed(LexErrorKind::InvalidValue),
        }
    }
}

/// Calls a closure, and so gives its argument a type.
#[inline(always)]
pub fn call<'s, L: Lexer<'s>, R>(
    lex: &mut Scanner<'s, L>,
    callback: impl FnOnce(&mut Scanner<'s, L>) -> R,
) -> R {
    callback(lex)
}

#[inline(always)]
pub fn before_callback<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>) {
    lex.note = Note::None;
}

/// What the callback told the scanner counts for more than what it returned.
#[inline(always)]
pub fn after_callback<'s, L: Lexer<'s>>(
    lex: &Scanner<'s, L>,
    outcome: Outcome<L, L::Error>,
) -> Outcome<L, L::Error> {
    match lex.note {
        Note::CallbackWaits => Outcome::More,
        Note::ModesTooDeep => Outcome::Failed(LexErrorKind::ModesTooDeep),
        _ => outcome,
    }
}

pub enum Then<Mode> {
    Push(Mode),
    Pop,
    Switch(Mode),
}

/// Changes the mode, unless the match has failed.
#[inline(always)]
pub fn then<'s, L: Lexer<'s, State: HasModes>>(
    lex: &mut Scanner<'s, L>,
    outcome: Outcome<L, L::Error>,
    change: Then<<L::State as HasModes>::Mode>,
) -> Outcome<L, L::Error> {
    if matches!(outcome, Outcome::Token(_) | Outcome::Skip) {
        match change {
            Then::Push(mode) if !lex.state.push(mode) => return Outcome::Failed(LexErrorKind::ModesTooDeep),
            Then::Push(_) => {}
            Then::Pop => lex.state.pop(),
            Then::Switch(mode) => lex.state.set(mode),
        }
    }
    outcome
}

/// Breaks with what `lex` returns for the match that began at `start`, or goes on after a skip.
#[inline(always)]
pub fn finish<'s, L: Lexer<'s>>(
    lex: &mut Scanner<'s, L>,
    start: usize,
    outcome: Outcome<L, L::Error>,
) -> ControlFlow<Option<Result<L, L::Error>>> {
    ControlFlow::Break(match outcome {
        Outcome::Token(token) => Some(Ok(token)),
        Outcome::Skip => return ControlFlow::Continue(()),
        Outcome::Error(error) => {
            // The callback may have lexed on, and met an error of the lexer's own.
            lex.note = Note::None;
            Some(Err(error))
        }
        Outcome::Failed(kind) => Some(Err(default_error(lex, kind))),
        Outcome::More => {
            // A callback may have put a scanner of another source in this one's place.
            let start = if lex.source.is_boundary(start) { start } else { lex.start };
            set_span(lex, start, start);
            None
        }
    })
}

#[inline]
pub(crate) fn default_error<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, kind: LexErrorKind) -> L::Error {
    L::__call_error_callback(lex).unwrap_or_else(|| {
        lex.note = Note::Failed(kind);
        L::__convert_error(LexError::new(kind, lex.span())).unwrap_or_default()
    })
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
