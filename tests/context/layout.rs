use lexer_runtime::{LexError, LexErrorKind, Lexer, Scanner};

use crate::assert_lexes;
use crate::common::{error, lex};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(layout(newline = Nl, indent = In, dedent = Out), modes(Code, Bracket: Code), error = LexError)]
#[lexer(skip r"[ \t\f\u{FEFF}]+|\\\n", skip(r"\s+", mode = Bracket), max_depth = 4)]
enum Token {
    #[regex("\r?\n")]
    Nl,
    In,
    Out,
    #[regex("#[^\r\n]*")]
    #[lexer(trivia)]
    Note,
    #[token("%", lexer_runtime::skip)]
    Ignored,
    #[token("(", then = push(Bracket))]
    Open,
    #[token(")", then = pop)]
    Close,
    #[regex("[a-z]+|'[^']*'")]
    W,
}

#[test]
fn a_change_of_column_opens_or_closes_levels() {
    assert_lexes!(
        Token,
        "a\n b\n  c\nd\n",
        "W(a) Nl(\n) In() W(b) Nl(\n) In() W(c) Nl(\n) Out() Out() W(d) Nl(\n)"
    );
    assert_eq!(Token::lexer("a\n  b").spanned().nth(2), Some((Ok(Token::In), 4..4)));
}

#[test]
fn the_end_finishes_the_line_and_closes_every_level() {
    assert_lexes!(Token, " a\n  b", "In() W(a) Nl(\n) In() W(b) Nl() Out() Out()");
    assert_lexes!(Token, " a\n   #", "In() W(a) Nl(\n) Note(#) Out()");
    assert_lexes!(Token, "\n  \n ", "");
}

#[test]
fn a_line_of_skips_and_trivia_counts_for_nothing() {
    assert_lexes!(Token, "a\r\n\r\n   #x\r\n  %\r\nb", "W(a) Nl(\r\n) Note(#x) W(b) Nl()");
}

#[test]
fn only_a_match_of_the_newline_begins_a_line() {
    assert_lexes!(Token, "(\n  a\n)\\\n  '\n b'", "Open(() W(a) Close()) W('\n b') Nl()");
}

#[test]
fn tabs_form_feeds_and_byte_order_marks_count_as_in_python() {
    assert_lexes!(Token, "\u{FEFF}a\n  \x0Cb", "W(a) Nl(\n) W(b) Nl()");
    assert_lexes!(Token, "\ta\n\t b\n\tc", "In() W(a) Nl(\n) In() W(b) Nl(\n) Out() W(c) Nl() Out()");
}

#[test]
fn a_column_between_two_levels_is_an_error_and_lexing_goes_on() {
    assert_lexes!(Token, "    a\n  b\nc", "In() W(a) Nl(\n) Out() !() W(b) Nl(\n) W(c) Nl()");
    assert_eq!(lex::<Token>("  a\n b")[4], error(LexErrorKind::BadIndentation, 5..5));
}

#[test]
fn an_order_that_depends_on_the_width_of_a_tab_is_an_error() {
    for text in ["\ta\n        b", "    a\n\tb"] {
        assert_lexes!(Token, text, "In() W(a) Nl(\n) !() W(b) Nl() Out()");
    }
}

#[test]
fn max_depth_bounds_the_levels() {
    let tokens = lex::<Token>(" a\n  b\n   c\n    d");
    let count = |token| tokens.iter().filter(|it| **it == Ok(token)).count();
    assert_eq!((count(Token::In), count(Token::Out)), (3, 3));
    assert_eq!(tokens[9], error(LexErrorKind::BadIndentation, 16..16));
}

#[test]
fn an_error_is_a_token_of_its_line() {
    assert_lexes!(Token, " ?", "In() !(?) Nl() Out()");
}

#[test]
fn blank_lines_can_be_kept_and_tabs_can_be_narrower() {
    #[derive(Lexer, Debug)]
    #[lexer(layout(newline = Nl, indent = In, dedent = Out, blank = Blank, tab = 2), skip "[ \t]", max_depth = 9)]
    enum Kept {
        #[token("\n")]
        Nl,
        Blank,
        In,
        Out,
        #[token("a")]
        W,
        #[token("a", after = In)]
        First,
    }
    assert_lexes!(
        Kept,
        "\ta\n \n   a\n   a",
        "In() First(a) Nl(\n) Blank(\n) In() First(a) Nl(\n) W(a) Nl() Out() Out()"
    );
}

#[test]
fn a_partial_scanner_closes_nothing_at_its_end() {
    use Token::*;
    let mut scanner = Scanner::<Token>::new_partial(" a\n  ");
    assert_eq!(scanner.by_ref().collect::<Vec<_>>(), [In, W, Nl].map(Ok));
    assert_eq!(scanner.remainder(), "  ");
}

#[test]
fn seek_keeps_the_levels_and_morph_starts_afresh() {
    use Token::*;
    let mut scanner = Token::lexer(" a\n b\nc");
    assert_eq!(scanner.nth(2), Some(Ok(Nl)));
    assert_eq!(scanner.clone().morph::<Token>().next(), Some(Ok(In)));
    scanner.seek(6);
    assert_eq!(scanner.by_ref().collect::<Vec<_>>(), [Out, W, Nl].map(Ok));
    scanner.seek(3);
    assert_eq!(scanner.next(), Some(Ok(In)));
}

#[derive(Lexer, Debug)]
#[lexer(layout(newline = Nl, indent = In, dedent = Out), skip " ", skip("~", |_| Err::<(), ()>(())))]
enum Fallible {
    #[regex("[\r\n]", |lex| lex.slice() == "\n")]
    Nl,
    In,
    Out,
    #[token("{", until = "}}")]
    #[lexer(trivia)]
    Note,
    #[regex("[a-z]")]
    W,
}

#[test]
fn an_error_from_a_skip_or_from_trivia_is_not_the_first_token_of_its_line() {
    assert_lexes!(Fallible, "a\n ~b\n~c", "W(a) Nl(\n) !(~) In() W(b) Nl(\n) !(~) Out() W(c) Nl()");
    assert_lexes!(Fallible, "a\n {b", "W(a) Nl(\n) !({b)");
}

#[test]
fn a_line_begins_after_a_newline_that_fails() {
    assert_lexes!(Fallible, "a\r b\n", "W(a) !(\r) In() W(b) Nl(\n) Out()");
}
