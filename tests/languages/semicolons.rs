//! The semicolons that Go inserts.

use crate::assert_lexes;
use crate::common::tokens;
use crate::go::Token::{self, *};

#[test]
fn a_line_end_is_a_semicolon_after_what_can_end_a_statement() {
    let literals = ["1", "1.", "0x1p-2", "1i", r"'\x41'", "\"\"", "`\n`"];
    let others = ["a", "break", "continue", "fallthrough", "return", "++", "--", ")", "]", "}"];
    for last in literals.into_iter().chain(others) {
        for end in ["", "\n", " \r\n\r\n", " // c", " // c\n", " /* c */\n"] {
            let mut tokens = tokens::<Token>(&format!("{last}{end}"));
            tokens.retain(|token| *token != Comment);
            assert_eq!(tokens[1..], [Semicolon], "{last}{end}");
        }
    }
}

#[test]
fn elsewhere_it_is_whitespace() {
    assert_lexes!(Token, "\nif\na +\n\nb;\n", "KwIf(if) Name(a) Plus(+) Name(b) Semicolon(;)");
    assert_lexes!(Token, "", "");
}

#[test]
fn a_comment_that_holds_a_line_end_counts_as_one() {
    for comment in ["/*\n*/", "/* *\n */", "/***\r\n\n**/", "/*/\n*/"] {
        assert_lexes!(Token, &format!("a{comment}+"), format!("Name(a) Semicolon({comment}) Plus(+)"));
        assert_lexes!(Token, &format!("+{comment}+"), format!("Plus(+) Comment({comment}) Plus(+)"));
    }
    assert_lexes!(Token, "a/**/+\n/**/", "Name(a) Comment(/**/) Plus(+) Comment(/**/)");
}

#[test]
fn a_lone_carriage_return_ends_no_line_and_a_form_feed_is_an_error() {
    assert_lexes!(Token, "\u{FEFF}a\rb\x0C", "Name(a) Name(b) !(\x0C) Semicolon()");
}
