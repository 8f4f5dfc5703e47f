//! `escape`.

use lexer_runtime::Lexer;

use crate::assert_lexes;
use crate::common::tokens;

#[derive(Lexer, Debug)]
#[lexer(skip " ", skip("#", until = "\n", escape = "\\"))]
enum Token {
    #[token("'''", until = "'''", escape = "\\")]
    #[regex("q(?<mark>[a-zé/^]*):", until = "{mark}", escape = "^")]
    #[token("<", until = ">", escape = "%>%")]
    #[token(r"\[", until = r"\]", escape = "\\")]
    Text,
    #[token("(", nested = ")", escape = "\\", suffix = "[a-z]+")]
    #[token("{-", nested = "-}", escape = "é!")]
    Group,
    #[token("x")]
    X,
}

#[test]
fn an_escape_hides_one_character() {
    assert_lexes!(Token, r"'''a\''' b''' x", r"Text('''a\''' b''') X(x)");
    assert_lexes!(Token, r"'''\'''' x", r"Text('''\'''') X(x)");
    assert_lexes!(Token, r"'''\é''' x", r"Text('''\é''') X(x)");
    assert_lexes!(Token, "qé:^éé x", "Text(qé:^éé) X(x)");
    assert_lexes!(Token, "#a\\\nb\nx", "X(x)");
}

#[test]
fn an_escape_hides_an_escape() {
    assert_lexes!(Token, r"'''\\''' x", r"Text('''\\''') X(x)");
    assert_lexes!(Token, r"'''\\\''' x", r"!('''\\\''' x)");
    assert_lexes!(Token, r"(\\) x", r"Group((\\)) X(x)");
}

#[test]
fn it_hides_openers_and_closers_from_the_count() {
    assert_lexes!(Token, r"(a\((b\)))c x", r"Group((a\((b\)))c) X(x)");
    assert_lexes!(Token, "{-é!{-é!-}é-} x", "Group({-é!{-é!-}é-}) X(x)");
}

#[test]
fn at_the_end_of_the_input_the_closer_is_missing() {
    for text in [r"'''a\", r"(a\", "{-é", "{-é!", "<%>%"] {
        assert_lexes!(Token, text, format!("!({text})"));
    }
}

#[test]
fn a_closer_that_starts_like_the_escape_closes() {
    assert_lexes!(Token, r"\[a\\]\] x", r"Text(\[a\\]\]) X(x)");
    assert_lexes!(Token, "q^:a^ x", "Text(q^:a^) X(x)");
    assert_lexes!(Token, "q: x", "Text(q:) X(x)");
}

#[test]
fn a_closer_inside_an_escape_does_not_close() {
    assert_lexes!(Token, "<%>%>> x", "Text(<%>%>>) X(x)");
    assert_lexes!(Token, "<%> x", "Text(<%>) X(x)");
    assert_lexes!(Token, "<%>", "Text(<%>)");
}

#[test]
fn in_a_byte_lexer_it_hides_one_byte() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Slip<'s> {
        #[token(b"\x7E", until = b"\xA9", escape = b"\xDB", body = data)]
        Frame { data: &'s [u8] },
    }
    let expected = [Slip::Frame { data: b"\xDB\xA9" }, Slip::Frame { data: b"\xDB\xC3" }];
    assert_eq!(tokens::<Slip>(b"\x7E\xDB\xA9\xA9\x7E\xDB\xC3\xA9"), expected);
}
