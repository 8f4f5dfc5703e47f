//! A byte lexer reads any bytes, and its string patterns still mean UTF-8.

use std::ops::Range;

use lexer_runtime::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false)]
enum Token {
    #[token(b"\xFF\x00")]
    Escape,
    #[regex(b"\x02[^\x03]*\x03")]
    Frame,
    #[regex("=.")]
    Character,
    #[regex(b"~.")]
    Byte,
    #[token(b"k\xE9", ignore(case))]
    Latin,
}

fn lex(bytes: &[u8]) -> Vec<(Option<Token>, Range<usize>)> {
    Token::lexer(bytes).spanned().map(|(token, span)| (token.ok(), span)).collect()
}

#[test]
fn no_byte_value_is_special() {
    assert_eq!(
        lex(b"\x02\x00\xFF\x80\x03\xFF\x00\x00\xFF"),
        [(Some(Token::Frame), 0..5), (Some(Token::Escape), 5..7), (None, 7..8), (None, 8..9)]
    );
}

#[test]
fn a_dot_is_a_character_in_a_string_and_a_byte_in_a_byte_string() {
    assert_eq!(lex("=€".as_bytes()), [(Some(Token::Character), 0..4)]);
    assert_eq!(lex("~é".as_bytes()), [(Some(Token::Byte), 0..2), (None, 2..3)]);
}

#[test]
fn an_error_may_end_inside_a_character() {
    assert_eq!(lex(b"=\xE2\x82~a"), [(None, 0..3), (Some(Token::Byte), 3..5)]);
    // No character starts like this: it would be a surrogate.
    assert_eq!(lex(b"=\xED\xA0"), [(None, 0..2), (None, 2..3)]);
}

#[test]
fn a_byte_string_folds_only_ascii() {
    assert_eq!(lex(b"K\xE9K\xC9"), [(Some(Token::Latin), 0..2), (None, 2..3), (None, 3..4)]);
}

#[test]
fn a_backslash_escapes_a_byte_past_ascii_as_it_does_punctuation() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Token {
        #[regex(b"\\\xFF")]
        Escaped,
        #[regex(b"\\\\\xFE")]
        AfterBackslash,
        #[regex(b"\\\\\\\xFD")]
        EscapedAfterBackslash,
        #[regex(b"[\\\x80-\\\x82]+", not_followed_by = b"\\\xFF")]
        InClass,
    }
    let lex = crate::common::lex::<Token>;
    assert_eq!(
        lex(b"\xFF\\\xFE\\\xFD\x80\x81\x82"),
        [Token::Escaped, Token::AfterBackslash, Token::EscapedAfterBackslash, Token::InClass].map(Ok)
    );
    assert_eq!(lex(b"\x80\xFF"), [Err(()), Ok(Token::Escaped)]);
    assert!(lex(br"\xFF").iter().all(Result::is_err));
}
