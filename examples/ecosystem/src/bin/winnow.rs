//! Settings with winnow, which parses a slice of tokens. Kinds name the tokens that it expects.

use lexer_runtime::{Lexer, Span};
use winnow::combinator::{repeat, separated, seq};
use winnow::error::ContextError;
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::any;

#[derive(Lexer, Clone, Copy, Debug)]
#[lexer(kind = Kind, skip r"\s+")]
enum Token<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(u16),
    #[token("=")]
    Equals,
    #[token(",")]
    Comma,
}

type Tokens<'t, 's> = TokenSlice<'t, Token<'s>>;
type Setting<'s> = (&'s str, Vec<u16>);

/// Lets a kind stand for the parser of one such token.
impl<'t, 's> Parser<Tokens<'t, 's>, (), ContextError> for Kind {
    fn parse_next(&mut self, tokens: &mut Tokens<'t, 's>) -> winnow::Result<()> {
        any.verify(|token: &Token| token.kind() == *self).void().parse_next(tokens)
    }
}

fn setting<'s>(tokens: &mut Tokens<'_, 's>) -> winnow::Result<Setting<'s>> {
    let mut name = any.verify_map(|token: &Token<'s>| match *token {
        Token::Name(name) => Some(name),
        _ => None,
    });
    let mut number = any.verify_map(|token: &Token| match *token {
        Token::Number(number) => Some(number),
        _ => None,
    });
    seq!(name, _: Kind::Equals, separated(1.., number.by_ref(), Kind::Comma)).parse_next(tokens)
}

/// The settings, or the place where they stop making sense.
fn parse(source: &str) -> Result<Vec<Setting<'_>>, Span> {
    let (mut tokens, mut spans) = (Vec::new(), Vec::new());
    for (token, span) in Token::lexer(source).spanned() {
        tokens.push(token.map_err(|()| span.clone())?);
        spans.push(span);
    }
    spans.push(source.len()..source.len());
    // winnow counts its offsets in tokens.
    repeat(0.., setting).parse(Tokens::new(&tokens)).map_err(|error| spans[error.offset()].clone())
}

fn main() {
    for source in ["ports = 80, 443  workers = 4", "ports = 80 443"] {
        println!("{source}: {:?}", parse(source));
    }
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn parses_settings() {
        assert_eq!(
            parse("ports = 80, 443\nworkers = 4"),
            Ok(vec![("ports", vec![80, 443]), ("workers", vec![4])])
        );
    }

    #[test]
    fn errors_have_spans_in_bytes() {
        assert_eq!(parse("ports = 80 443"), Err(11..14));
        assert_eq!(parse("ports = 65536"), Err(8..13));
    }
}
