//! `take`.

use lexer_runtime::LexErrorKind::{InvalidValue, UnterminatedToken};
use lexer_runtime::{LexError, Lexer};

use crate::assert_lexes;
use crate::common::{error, lex, tokens};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = LexError, skip("#(?<length>[0-9])", take = length))]
enum Token {
    #[regex("(?<length>[0-9]+):", take = length)]
    #[regex(r"\$(?<length>[0-9]+)\n", take = length, suffix = "\r\n?")]
    Bytes,
    #[token(",")]
    Comma,
}

#[test]
fn the_group_counts_bytes_of_any_kind() {
    assert_lexes!(Token, "3:a,b,0:,", "Bytes(3:a,b) Comma(,) Bytes(0:) Comma(,)");
    assert_lexes!(Token, "0000000000000000000000005:é语,", "Bytes(0000000000000000000000005:é语) Comma(,)");
    assert_lexes!(Token, "10:0123456789", "Bytes(10:0123456789)");
    assert_lexes!(Token, "#2,,,", "Comma(,)");
}

#[test]
fn a_suffix_follows_the_bytes() {
    assert_lexes!(Token, "$2\n\r\n\r\n$1\na,", "Bytes($2\n\r\n\r\n) Bytes($1\na) Comma(,)");
}

#[test]
fn too_few_bytes_are_a_missing_closer_however_large_the_count() {
    let wraps_to_two = (1_u128 << usize::BITS) + 2;
    for count in [3, u32::MAX.into(), usize::MAX as u128 - 1, usize::MAX as u128, wraps_to_two, u128::MAX] {
        let text = format!("{count}:a,");
        assert_eq!(lex::<Token>(&text), [error(UnterminatedToken, 0..text.len())]);
        assert_lexes!(Token, &text, format!("!({text})"));
    }
}

#[test]
fn a_cut_inside_a_character_is_an_error_through_that_character() {
    assert_eq!(lex("2:a语,"), [error(InvalidValue, 0..6), Ok(Token::Comma)]);
    assert_lexes!(Token, "1:é,1:语", "!(1:é) Comma(,) !(1:语)");
}

#[test]
fn a_byte_lexer_cuts_anywhere_and_the_count_can_fill_a_field_too() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Frame<'s> {
        #[regex("(?<length>[0-9]+):", take = length, body = data)]
        Data { length: u8, data: &'s [u8] },
        #[regex(b"[\x80-\xFF]")]
        Stray,
    }
    assert_eq!(tokens::<Frame>("1:é".as_bytes()), [Frame::Data { length: 1, data: b"\xC3" }, Frame::Stray]);
}
