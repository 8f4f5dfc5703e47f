//! What several test programs share. Each uses only a part.
#![allow(dead_code)]

use std::fmt::Debug;
use std::io::Read;

use lexer_runtime::{LexError, LexErrorKind, Lexer, Reader, Span, Streamable};

/// Everything that the lexer yields.
pub fn lex<'s, Token: Lexer<'s, Extras: Default>>(
    source: &'s Token::Source,
) -> Vec<Result<Token, Token::Error>> {
    Token::lexer(source).collect()
}

/// The tokens of a source that has no errors.
#[track_caller]
pub fn tokens<'s, Token: Lexer<'s, Extras: Default>>(source: &'s Token::Source) -> Vec<Token> {
    Token::lexer(source).collect::<Result<_, _>>().unwrap()
}

pub fn error<Token>(kind: LexErrorKind, span: Span) -> Result<Token, LexError> {
    Err(LexError::new(kind, span))
}

/// More tokens than this mean that the lexer does not move on.
fn most_tokens(text: &str) -> usize {
    8 * text.len() + 16
}

fn show<E>(token: Result<impl Debug, E>, text: &str) -> String {
    token.map_or(format!("!({text})"), |token| format!("{token:?}({text})"))
}

/// The tokens of a text as `Name(text)`, with `!(text)` for an error.
pub fn shown<'s, Token>(text: &'s str) -> String
where
    Token: Lexer<'s, Source = str, Extras: Default> + Debug,
{
    let tokens = Token::lexer(text).spanned().take(most_tokens(text));
    tokens.map(|(token, span)| show(token, &text[span])).collect::<Vec<_>>().join(" ")
}

/// The same from a `Reader` that gets a byte at a time.
pub fn streamed<Token>(text: &str) -> String
where
    Token: Streamable<Extras: Default>,
    for<'b> Token::Token<'b>: Debug,
{
    struct Drip<'t>(&'t [u8]);
    impl Read for Drip<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }
    let mut reader = Reader::<Token, _>::new(Drip(text.as_bytes()));
    let next = || reader.next_with(|token, span| show(token, &text[span.start as usize..span.end as usize]));
    std::iter::from_fn(next).take(most_tokens(text)).map(Result::unwrap).collect::<Vec<_>>().join(" ")
}

/// A scanner and a reader both give these tokens, written as [`shown`] has them.
#[macro_export]
macro_rules! assert_lexes {
    ($token:ty, $text:expr, $expected:expr) => {{
        let text: &str = $text;
        assert_eq!($crate::common::shown::<$token>(text), $expected, "a scanner, on {text:?}");
        assert_eq!($crate::common::streamed::<$token>(text), $expected, "a reader, on {text:?}");
    }};
}
