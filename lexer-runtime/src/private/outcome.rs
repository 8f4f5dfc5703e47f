//! What becomes of a match once its rule has won.

use core::ops::ControlFlow;

use super::default_error::{default_error, note_failure};
use super::state::Note;
use crate::context::modes::{HasModes, Then};
use crate::{LexErrorKind, Lexer, Scanner, Source};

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

/// Calls a closure. As an argument, it can have attributes.
#[inline(always)]
pub fn evaluate<R>(closure: impl FnOnce() -> R) -> R {
    closure()
}

/// The unit variant with this number.
///
/// The pointer makes the optimiser look at the `match` alone first, and see that it only copies the number.
/// Inlined before that, it can stay a jump table, which costs a quarter of the speed.
#[inline(always)]
pub fn unit<Token>(action: u32, variant: fn(u32) -> Token) -> Token {
    variant(action)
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
        Note::CallbackWaits | Note::Lacks(_) => Outcome::More,
        Note::ModesTooDeep => Outcome::Failed(LexErrorKind::ModesTooDeep),
        _ => outcome,
    }
}

/// Changes the mode, unless the match has failed. If a push would find the stack full, no step is taken.
#[inline(always)]
pub fn then<'s, L: Lexer<'s, State: HasModes>>(
    lex: &mut Scanner<'s, L>,
    outcome: Outcome<L, L::Error>,
    steps: &[Then<<L::State as HasModes>::Mode>],
) -> Outcome<L, L::Error> {
    if matches!(outcome, Outcome::Token(_) | Outcome::Skip) && !L::State::change(&mut lex.context, steps) {
        return Outcome::Failed(LexErrorKind::ModesTooDeep);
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
            note_failure(lex, LexErrorKind::InvalidValue);
            Some(Err(error))
        }
        Outcome::Failed(kind) => Some(Err(default_error(lex, kind))),
        Outcome::More => {
            // A callback may have put a scanner of another source in this one's place.
            let start = if lex.source.is_boundary(start) { start } else { lex.start };
            (lex.start, lex.end) = (start, start);
            None
        }
    })
}
