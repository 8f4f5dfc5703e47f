//! Giving back the end of a token.

use std::panic::{catch_unwind, AssertUnwindSafe};

use lexer_runtime::{Lexer, Reader};

use crate::common::tokens;
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ")]
enum Token {
    #[regex("[a-zé]+[\n-]#", |lex| { lex.truncate(lex.slice().len() - 1); lex.slice().to_owned() })]
    #[regex("[A-Z]+!", |lex| { lex.truncate(1); lex.slice().to_owned() })]
    Cut(String),
    #[regex("(?m:^)#|\\b!", priority = 9)]
    Anchored,
    #[regex("[#!]")]
    Loose,
    #[regex("[0-9é]+=")]
    Key,
}

#[test]
fn the_rest_is_lexed_again_and_assertions_see_the_shortened_token() {
    let text = "é\n# a-# AB! !";
    let cut = |text: &str| Cut(text.to_owned());
    let expected = [cut("é\n"), Anchored, cut("a-"), Loose, cut("A"), cut("B"), Anchored, Loose];
    assert_eq!(tokens::<Token>(text), expected);
    for at in 0..text.len() {
        let (first, second) = text.as_bytes().split_at(at);
        let reader = Reader::<Token, _>::new(std::io::Read::chain(first, second));
        assert_eq!(Vec::from_iter(reader.flatten().flatten()), expected, "split at {at}");
    }
}

#[test]
fn a_parser_can_truncate_to_any_boundary() {
    let mut scanner = Token::lexer(" 1é=");
    scanner.next();
    scanner.truncate(4);
    assert_eq!(scanner.span(), 1..5);
    scanner.truncate(1);
    assert_eq!((scanner.slice(), scanner.remainder(), scanner.stream_span()), ("1", "é=", 1..2));
    assert_eq!((scanner.next(), scanner.span()), (Some(Ok(Key)), 2..5));
}

#[test]
fn a_length_of_nothing_past_the_token_or_inside_a_character_panics_and_moves_nothing() {
    let mut scanner = Token::lexer(" é= #");
    assert!(catch_unwind(AssertUnwindSafe(|| scanner.truncate(1))).is_err());
    scanner.next();
    for length in [0, 1, 4, 99, usize::MAX] {
        assert!(catch_unwind(AssertUnwindSafe(|| scanner.truncate(length))).is_err(), "{length}");
        assert_eq!(scanner.span(), 1..4);
    }
    assert_eq!(scanner.next(), Some(Ok(Loose)));
}

#[test]
fn a_byte_lexer_may_cut_a_character() {
    #[derive(Lexer)]
    #[lexer(utf8 = false)]
    enum Bytes {
        #[token("é", |lex| lex.truncate(1))]
        Half,
    }
    let mut scanner = Bytes::lexer("é".as_bytes());
    scanner.next();
    assert_eq!((scanner.slice(), scanner.remainder()), (&b"\xC3"[..], &b"\xA9"[..]));
}
