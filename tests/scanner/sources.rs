//! Byte lexers, and sources.

use lexer_runtime::{source, Lexer, Source};

use crate::common::{lex, tokens};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, skip b" ", subpattern any_byte = b"(?s:.)", subpattern any_char = ".")]
enum Token<'s> {
    #[token(b"\xCA\xFE")]
    Magic,
    #[token("é")]
    Accent,
    #[regex("c.")]
    #[regex(b"C(?&any_char)")]
    Char(&'s [u8]),
    #[regex("b(?-u:.)")]
    #[regex(b"B.")]
    #[regex("a(?&any_byte)")]
    Byte(&'s [u8]),
    #[token(b"k\xE9", ignore(case))]
    Folded,
}

#[test]
fn literals_are_strings_or_byte_strings() {
    assert_eq!(tokens::<Token>(b"\xCA\xFE \xC3\xA9"), [Token::Magic, Token::Accent]);
}

#[test]
fn a_string_pattern_matches_whole_characters_in_a_byte_lexer() {
    let expected = [Token::Char("cé".as_bytes()), Token::Char("Cé".as_bytes())];
    assert_eq!(tokens::<Token>("cé Cé".as_bytes()), expected);
    assert_eq!(lex::<Token>(b"c\xFF"), [Err(()), Err(())]);
}

#[test]
fn a_byte_string_pattern_matches_single_bytes() {
    let expected = [Token::Byte(b"b\xFF"), Token::Byte(b"B\xC3"), Token::Byte(b"a\xFF")];
    assert_eq!(tokens::<Token>(b"b\xFF B\xC3 a\xFF"), expected);
}

#[test]
fn a_byte_string_folds_ascii_only() {
    assert_eq!(lex(b"K\xE9k\xC9".as_slice())[..2], [Ok(Token::Folded), Err(())]);
}

#[test]
fn owned_sources_coerce() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Text {
        #[token(b"a")]
        A,
    }
    assert_eq!(Text::lexer(&String::from("a")).next(), Some(Ok(Text::A)));
    assert_eq!(Token::lexer(&Vec::from([0xCA, 0xFE])).next(), Some(Ok(Token::Magic)));
}

#[test]
fn a_source_checks_its_bounds_and_boundaries() {
    fn chunk<'a, C: source::Chunk<'a>>(source: &'a (impl Source + ?Sized), at: usize) -> Option<C> {
        source.read(at)
    }
    let text = "aéb";
    assert_eq!(Source::len(text), 4);
    assert_eq!([1..3, 1..2, 3..5].map(|range| text.slice(range)), [Some("é"), None, None]);
    assert_eq!([1, 2, 4, 5].map(|at| text.is_boundary(at)), [true, false, true, false]);
    assert_eq!([1, 2].map(|at| text.find_boundary(at)), [1, 3]);
    assert_eq!([3, 4, usize::MAX].map(|at| chunk::<u8>(text, at)), [Some(b'b'), None, None]);
    assert_eq!([2, 3, usize::MAX].map(|at| chunk::<&[u8; 2]>(text, at)), [Some(b"\xA9b"), None, None]);

    let bytes = text.as_bytes().to_vec();
    assert_eq!(source::Source::slice(&bytes, 1..2), Some(&[0xC3][..]));
    assert_eq!([2, 4, 5].map(|at| bytes.is_boundary(at)), [true, true, false]);
    assert_eq!(String::from(text).slice(0..1), Some("a"));
}

#[test]
fn slice_unchecked_is_there_with_any_features() {
    // SAFETY: both ranges lie between boundaries.
    let slices =
        unsafe { (Source::slice_unchecked("aéb", 1..3), Source::slice_unchecked(&b"ab"[..], 1..2)) };
    assert_eq!(slices, ("é", &b"b"[..]));
}
