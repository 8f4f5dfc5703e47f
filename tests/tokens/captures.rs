use lexer_runtime::LexErrorKind::InvalidValue;
use lexer_runtime::{LexError, Lexer};

use crate::common::{error, lex, tokens};
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = LexError, skip " ", subpattern digits = "[0-9]+")]
enum Token<'s> {
    #[regex("(?<year>[0-9]{4})-(?<month>[0-9]{2})")]
    #[regex("(?<month>[0-9]{1,2})/(?<year>[0-9]{4})")]
    Date { year: u16, month: u8 },
    #[regex(r"(?<value>(?&digits))(\.(?<fraction>(?&digits)))?(?<unit>\p{L}*)")]
    Length { value: u8, fraction: Option<u8>, unit: &'s str },
    #[regex("(/(?<last>[a-z]+))+")]
    Path { last: &'s str },
    #[regex("<(?<key>.*?)=(?<value>[^>]*)>")]
    Pair { key: &'s str, value: &'s str },
    #[regex("@(?<name>f[a-z]*)", ignore(case), followed_by = r"\(")]
    Call { name: &'s str },
    #[token("(")]
    Open,
    #[regex("%(?<tag>[A-Z]+):", until = "{tag}")]
    Document { tag: &'s str },
}

#[test]
fn each_rule_of_a_variant_fills_the_fields_by_name() {
    assert_eq!(
        tokens::<Token>("2024-03 7/1999"),
        [Date { year: 2024, month: 3 }, Date { year: 1999, month: 7 }]
    );
}

#[test]
fn an_absent_group_is_none_and_an_empty_one_is_empty() {
    let expected =
        [Length { value: 1, fraction: None, unit: "" }, Length { value: 2, fraction: Some(5), unit: "µm" }];
    assert_eq!(tokens::<Token>("1 2.5µm"), expected);
}

#[test]
fn a_group_that_does_not_parse_makes_the_token_an_error_even_in_an_option() {
    assert_eq!(lex::<Token>("256px 1.256px"), [error(InvalidValue, 0..5), error(InvalidValue, 6..13)]);
}

#[test]
fn a_repeated_group_holds_its_last_match() {
    assert_eq!(tokens::<Token>("/usr/local/bin"), [Path { last: "bin" }]);
}

#[test]
fn a_lazy_group_takes_as_little_as_it_can() {
    assert_eq!(tokens::<Token>("<a=b=c>"), [Pair { key: "a", value: "b=c" }]);
}

#[test]
fn a_group_keeps_its_case_and_ends_before_the_lookahead() {
    assert_eq!(tokens::<Token>("@FoO("), [Call { name: "FoO" }, Open]);
}

#[test]
fn a_group_of_an_opener_serves_both_the_closer_and_a_field() {
    assert_eq!(tokens::<Token>("%END: EN ( END("), [Document { tag: "END" }, Open]);
}

#[test]
fn groups_work_on_bytes_and_in_modes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, modes(Head, Body))]
    enum Frame<'s> {
        #[regex(b"(?<id>[0-9]+):", then = switch(Body))]
        Head { id: u32 },
        #[regex(b"(?<data>[^;]*);", mode = Body, then = switch(Head))]
        Body { data: &'s [u8] },
    }
    let expected = [Frame::Head { id: 12 }, Frame::Body { data: b"3:\xff" }, Frame::Head { id: 4 }];
    assert_eq!(tokens::<Frame>(b"12:3:\xff;4:"), expected);
}
