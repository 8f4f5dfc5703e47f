//! Error types and error callbacks.

use lexer_runtime::{Lexer, Scanner, Span};

use crate::common::lex;

#[derive(Clone, Debug, Default, PartialEq)]
struct At(Span);

impl From<Span> for At {
    fn from(span: Span) -> Self {
        At(span)
    }
}

#[test]
fn without_a_callback_an_error_is_the_default_value() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(At))]
    enum Token {}
    assert_eq!(lex::<Token>("?"), [Err(At(0..0))]);
}

#[test]
fn the_callback_makes_every_default_error() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(At, |lex| lex.span()), skip " ")]
    enum Token {
        #[token("false", |_| false)]
        Refused,
        #[token("none", |_| None)]
        Absent(u8),
        #[token("own", |_| Err::<(), _>(0..99))]
        Own,
    }
    assert_eq!(lex::<Token>("é false none own"), [0..2, 3..8, 9..13, 0..99].map(|span| Err(At(span))));
}

#[test]
fn an_error_can_borrow_from_the_source() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Text<'a>(&'a str);
    fn text<'s>(lex: &mut Scanner<'s, Token>) -> Text<'s> {
        lex.extras += 1;
        Text(lex.slice())
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Text<'s>, callback = text,), extras = u8)]
    enum Token {
        #[token("abc")]
        Abc,
    }
    let mut scanner = Token::lexer("ab?");
    assert_eq!(scanner.by_ref().collect::<Vec<_>>(), [Err(Text("ab")), Err(Text("?"))]);
    assert_eq!(scanner.extras, 2);
}

#[test]
fn an_error_type_can_hold_commas() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Pair<A, B>(A, B);
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Pair<usize, &'static str>, |lex| Pair(lex.span().end, "bad")))]
    enum Token {}
    assert_eq!(lex::<Token>("?"), [Err(Pair(1, "bad"))]);
}
