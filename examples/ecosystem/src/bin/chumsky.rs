//! S-expressions with chumsky, which pulls tokens from the scanner as it needs them.

use chumsky::input::{Stream, ValueInput};
use chumsky::prelude::*;
use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token<'s> {
    #[regex("-?[0-9]+")]
    Number(i64),
    #[regex("[a-z]+")]
    Symbol(&'s str),
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    /// Stands for a lexer error, so that the parser reports it like any token that is out of place.
    Invalid,
}

#[derive(Debug, PartialEq)]
enum Expression<'s> {
    Number(i64),
    Symbol(&'s str),
    List(Vec<Expression<'s>>),
}

fn expression<'s, Tokens>() -> impl Parser<'s, Tokens, Expression<'s>, extra::Err<Rich<'s, Token<'s>>>>
where
    Tokens: ValueInput<'s, Token = Token<'s>, Span = SimpleSpan>,
{
    recursive(|expression| {
        let atom = select! {
            Token::Number(number) => Expression::Number(number),
            Token::Symbol(name) => Expression::Symbol(name),
        };
        let items = expression.repeated().collect().map(Expression::List);
        atom.or(items.delimited_by(just(Token::Open), just(Token::Close)))
    })
}

fn parse(source: &str) -> Result<Expression<'_>, Vec<Rich<'_, Token<'_>>>> {
    let tokens = Token::lexer(source)
        .spanned()
        .map(|(token, span)| (token.unwrap_or(Token::Invalid), SimpleSpan::from(span)));
    let end = SimpleSpan::from(source.len()..source.len());
    expression().parse(Stream::from_iter(tokens).map(end, |spanned| spanned)).into_result()
}

fn main() {
    for source in ["(add 1 (neg -2))", "(add 1 ?)"] {
        println!("{source}: {:?}", parse(source));
    }
}

#[cfg(test)]
mod tests {
    use super::Expression::{List, Number, Symbol};
    use super::{parse, Token};

    #[test]
    fn builds_a_tree_that_borrows_from_the_source() {
        assert_eq!(parse("(add -1 ())"), Ok(List(vec![Symbol("add"), Number(-1), List(vec![])])));
    }

    #[test]
    fn errors_have_spans_in_bytes() {
        for (source, found, span) in [("(add  €)", Some(&Token::Invalid), 6..9), ("(add", None, 4..4)] {
            let errors = parse(source).unwrap_err();
            assert_eq!((errors[0].found(), errors[0].span().into_range()), (found, span));
        }
    }
}
