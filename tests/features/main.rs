//! What each feature beyond plain patterns does, alone and with the others.

mod captures;
mod errors;
mod footprint;
mod kinds;
mod lookahead;
mod modes;
mod moving;
mod suffixes;
mod values;

use lexer_runtime::{LexError, LexErrorKind, Lexer, Span};

fn lex<'s, Token: Lexer<'s, Extras: Default>>(source: &'s Token::Source) -> Vec<Result<Token, Token::Error>> {
    Token::lexer(source).collect()
}

/// The tokens of a source that has no errors.
#[track_caller]
fn tokens<'s, Token: Lexer<'s, Extras: Default>>(source: &'s Token::Source) -> Vec<Token> {
    Token::lexer(source).collect::<Result<_, _>>().unwrap()
}

fn error<Token>(kind: LexErrorKind, span: Span) -> Result<Token, LexError> {
    Err(LexError::new(kind, span))
}
