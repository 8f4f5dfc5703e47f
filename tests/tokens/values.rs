use std::net::Ipv4Addr;

use lexer_runtime::LexErrorKind::InvalidValue;
use lexer_runtime::{LexError, Lexer};

use crate::common::{error, lex, tokens};
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = LexError, skip " ")]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
    #[regex("[A-Z]+")]
    Owned(String),
    #[token("true")]
    #[token("false")]
    Flag(bool),
    #[regex("[0-9]+")]
    #[regex("#[0-9a-f]+", |lex| u8::from_str_radix(&lex.slice()[1..], 16).ok())]
    Small(u8),
    #[regex(r"[0-9]+(\.[0-9]+){3}")]
    Address(Ipv4Addr),
}

#[test]
fn a_slice_borrows_from_the_source() {
    let source = " word";
    let [Word(word)] = tokens(source)[..] else { panic!("expected one word") };
    assert!(std::ptr::eq(word, &source[1..]));
}

#[test]
fn any_other_type_is_parsed() {
    let expected = [Owned("AB".into()), Flag(true), Flag(false), Small(7), Address(Ipv4Addr::LOCALHOST)];
    assert_eq!(tokens::<Token>("AB true false 007 127.0.0.1"), expected);
}

#[test]
fn a_failed_parse_is_one_error_and_no_shorter_match_is_tried() {
    assert_eq!(lex("256 1.2.3.400 1"), [error(InvalidValue, 0..3), error(InvalidValue, 4..13), Ok(Small(1))]);
}

#[test]
fn a_callback_replaces_parsing_for_its_rule_only() {
    assert_eq!(tokens::<Token>("#10 10"), [Small(16), Small(10)]);
}

#[test]
fn a_byte_lexer_parses_what_is_utf8() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, error = LexError)]
    enum Field<'s> {
        #[regex(b"<[^>]*>")]
        Raw(&'s [u8]),
        #[regex(b"'[^']*'")]
        Text(String),
    }
    let expected = [Ok(Field::Raw(b"<\xff>")), Ok(Field::Text("'é'".into())), error(InvalidValue, 7..10)];
    assert_eq!(lex::<Field>(b"<\xff>'\xc3\xa9''\xff'"), expected);
}
