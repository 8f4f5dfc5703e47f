use lexer_runtime::{Filter, Lexer};

use crate::assert_lexes;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +", set Closer = Close, set Operand = Name | Closer | Number)]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+")]
    Number(u8),
    #[token("(")]
    #[token("@", |_| Token::Name)]
    #[token("~", |_| Filter::<()>::Skip)]
    Open,
    #[token(")")]
    Close,
    #[token("/")]
    Slash,
    #[regex("/[^/ ]+/", not_after = Operand)]
    Regex,
    #[token("-")]
    Negate,
    #[token("-", after = Operand, not_after = Number)]
    Minus,
    #[token("#")]
    #[lexer(trivia)]
    Note,
}

#[test]
fn a_rule_competes_only_after_the_tokens_that_it_names() {
    assert_lexes!(Token, "/a/(/b/)/c/", "Regex(/a/) Open(() Regex(/b/) Close()) Slash(/) Name(c) Slash(/)");
}

#[test]
fn the_test_breaks_a_tie_and_both_of_its_halves_must_hold() {
    assert_lexes!(Token, "-a-1-", "Negate(-) Name(a) Minus(-) Number(1)(1) Negate(-)");
}

#[test]
fn skips_errors_and_trivia_do_not_count() {
    assert_lexes!(Token, "a ~#?999-", "Name(a) Note(#) !(?) !(999) Minus(-)");
}

#[test]
fn the_variant_that_a_callback_gives_is_what_counts() {
    assert_lexes!(Token, "@-", "Name(@) Minus(-)");
}

#[test]
fn peek_and_seek_keep_the_last_token_and_morph_forgets_it() {
    let mut scanner = Token::lexer("a(-");
    scanner.next();
    assert_eq!(scanner.peek(), Some(Ok(Token::Open)));
    scanner.seek(2);
    assert_eq!(scanner.peek(), Some(Ok(Token::Minus)));
    assert_eq!(scanner.morph::<Token>().next(), Some(Ok(Token::Negate)));
}
