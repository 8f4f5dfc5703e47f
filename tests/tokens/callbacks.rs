//! What a callback's return type means.

use std::num::ParseIntError;

use lexer_runtime::{Filter, FilterResult, Lexer, Scanner, Skip};

use crate::common::{lex, tokens};

#[derive(Clone, Debug, Default, PartialEq)]
enum Error {
    #[default]
    Default,
    Code(u8),
    Number,
}

impl From<u8> for Error {
    fn from(code: u8) -> Self {
        Error::Code(code)
    }
}

impl From<ParseIntError> for Error {
    fn from(_: ParseIntError) -> Self {
        Error::Number
    }
}

#[test]
fn a_value_comes_plain_or_wrapped() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Error)]
    enum Token {
        #[token("a", |_| 1)]
        #[token("b", |_| Some(2))]
        #[token("c", |_| None)]
        #[token("d", |_| Ok::<_, u8>(3))]
        #[token("e", |_| Err(4_u8))]
        #[token("f", |_| Filter::Emit(5))]
        #[token("g", |_| Filter::Skip)]
        #[token("h", |_| FilterResult::<_, u8>::Emit(6))]
        #[token("i", |_| FilterResult::<_, u8>::Skip)]
        #[token("j", |_| FilterResult::Error(7_u8))]
        Value(u64),
    }
    let (value, code) = (|n| Ok(Token::Value(n)), |n| Err(Error::Code(n)));
    let expected = [value(1), value(2), Err(Error::Default), value(3), code(4), value(5), value(6), code(7)];
    assert_eq!(lex("abcdefghij"), expected);
}

#[test]
fn a_unit_variant_is_kept_skipped_or_refused() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Error)]
    enum Token {
        #[token("a", |_| ())]
        #[token("b", |_| true)]
        #[token("c", |_| Some(()))]
        #[token("d", |_| Ok::<_, u8>(()))]
        #[token("e", |_| Filter::Emit(()))]
        #[token("f", |_| FilterResult::<_, u8>::Emit(()))]
        #[token("g", |_| Skip)]
        #[token("h", lexer_runtime::skip)]
        #[token("i", |_| Ok::<_, u8>(Skip))]
        #[token("j", |_| Filter::<()>::Skip)]
        #[token("k", |_| false)]
        #[token("l", |_| None::<()>)]
        #[token("m", |_| Err::<Skip, _>(1_u8))]
        #[token("n", |_| Err::<(), _>(2_u8))]
        Unit,
    }
    assert_eq!(tokens::<Token>("abcdef").len(), 6);
    assert_eq!(lex::<Token>("ghij"), []);
    let errors = [Error::Default, Error::Default, Error::Code(1), Error::Code(2)];
    assert_eq!(lex::<Token>("klmn"), errors.map(Err));
}

#[test]
fn a_unit_variant_can_yield_any_token() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Error)]
    enum Token<'s> {
        #[token("a", |lex| Token::Other(lex.slice()))]
        #[token("b", |lex| Ok::<_, u8>(Token::Other(lex.slice())))]
        #[token("c", |lex| Filter::Emit(Self::Other(lex.slice())))]
        #[token("d", |lex| FilterResult::<_, u8>::Emit(Token::Other(lex.slice())))]
        #[token("e", |_| Filter::<Token<'s>>::Skip)]
        #[token("f", |_| Err::<Self, _>(1_u8))]
        #[allow(dead_code)]
        Unit,
        Other(&'s str),
    }
    assert_eq!(tokens::<Token>("abcde"), ["a", "b", "c", "d"].map(Token::Other));
    assert_eq!(lex::<Token>("f"), [Err(Error::Code(1))]);
}

#[test]
fn a_skip_can_count_or_fail() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Error, extras = usize)]
    #[lexer(skip("a", |lex| lex.extras += 1), skip("b", callback = |_| Skip))]
    #[lexer(skip("c", |_| Ok::<_, u8>(())), skip("d", |_| Ok::<_, u8>(Skip)))]
    #[lexer(skip("e", |_| Err::<(), _>(1_u8)), skip("f", |_| Err::<Skip, _>(2_u8)))]
    enum Token {}
    let mut scanner = Token::lexer("abcdeaf");
    assert_eq!(scanner.by_ref().collect::<Vec<_>>(), [Err(Error::Code(1)), Err(Error::Code(2))]);
    assert_eq!(scanner.extras, 2);
}

#[test]
fn the_type_of_the_field_decides_not_its_spelling() {
    type Maybe = Option<char>;
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", |_| None::<char>)]
        #[token("b", |_| None::<Maybe>)]
        Maybe(Maybe),
        #[token("c", |_| Err::<u8, u8>(1))]
        Either(Result<u8, u8>),
        #[token("d", |_| false)]
        Flag(bool),
    }
    assert_eq!(
        lex("abcd"),
        [Ok(Token::Maybe(None)), Err(()), Ok(Token::Either(Err(1))), Ok(Token::Flag(false))]
    );
}

#[test]
fn the_type_of_the_field_drives_inference() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Error, skip " ")]
    enum Token {
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        Byte(u8),
        #[regex(r"[0-9]+\.[0-9]+", |lex| lex.slice().parse().ok())]
        Float(f64),
    }
    assert_eq!(lex("7 1.5 256"), [Ok(Token::Byte(7)), Ok(Token::Float(1.5)), Err(Error::Number)]);
}

#[test]
fn a_bump_holds_whatever_the_outcome() {
    fn bump<'s, T: Lexer<'s>>(lex: &mut Scanner<'s, T>, keep: bool) -> bool {
        lex.bump(1);
        keep
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip("s", |lex| lex.bump(1)))]
    enum Token {
        #[token("t", |lex| bump(lex, true))]
        #[token("e", |lex| bump(lex, false))]
        Unit,
    }
    let spanned: Vec<_> = Token::lexer("t?s?e?").spanned().collect();
    assert_eq!(spanned, [(Ok(Token::Unit), 0..2), (Err(()), 4..6)]);
}

#[test]
fn a_callback_runs_once_and_only_if_its_rule_wins() {
    #[derive(Lexer)]
    #[lexer(extras = Vec<&str>)]
    enum Token {
        #[regex("a+", |lex| lex.extras.push(lex.slice()))]
        Short,
        #[regex("a+bc")]
        Long,
    }
    let mut scanner = Token::lexer("aabcaaab");
    assert_eq!(scanner.by_ref().count(), 3);
    assert_eq!(scanner.extras, ["aaa"]);
}

#[test]
fn a_callback_can_run_another_lexer() {
    #[derive(Lexer)]
    enum Digit {
        #[regex("[0-9]")]
        Digit(u8),
    }
    fn digits(lex: &mut Scanner<Token>) -> Vec<u8> {
        let inner = Digit::lexer(lex.remainder()).map_while(Result::ok);
        let digits: Vec<u8> = inner.map(|Digit::Digit(digit)| digit).collect();
        lex.bump(digits.len());
        digits
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("#", digits)]
        List(Vec<u8>),
    }
    assert_eq!(tokens::<Token>("#12#"), [Token::List(vec![1, 2]), Token::List(vec![])]);
}

#[test]
#[should_panic(expected = "no rule for b")]
fn a_callback_on_a_unit_or_a_skip_may_never_return() {
    #[derive(Lexer)]
    #[lexer(skip("a", |_| todo!()))]
    enum Token {
        #[token("b", |lex| panic!("no rule for {}", lex.slice()))]
        Refused,
    }
    Token::lexer("b").next();
}
