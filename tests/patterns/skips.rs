//! A skip competes like any rule, and yields nothing.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn a_line_comment_needs_no_opt_in() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "--.*")]
    enum Token {
        #[token("-")]
        Minus,
        #[token("\n")]
        Newline,
    }
    assert_eq!(shown::<Token>("---é\r\n-\n--"), "Newline(\n) Minus(-) Newline(\n)");
}

#[test]
fn a_token_beats_a_skip_only_at_equal_length() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"[ \t]+")]
    enum Token {
        #[token("\t")]
        Tab,
        #[token("x")]
        X,
    }
    assert_eq!(shown::<Token>("\tx\t\tx\t x \tx"), "Tab(\t) X(x) X(x) X(x) X(x)");
}

#[test]
fn a_longer_token_beats_a_skip() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[regex(" +;")]
        Spaced,
        #[token("x")]
        X,
    }
    assert_eq!(shown::<Token>("x  ;  x "), "X(x) Spaced(  ;) X(x)");
}

#[test]
fn a_skip_has_a_priority() {
    #[derive(Lexer, Debug)]
    #[lexer(skip("um+", priority = 5))]
    #[lexer(skip("(?s).", priority = 0))]
    enum Token {
        #[regex("[a-z]+")]
        Word,
    }
    assert_eq!(shown::<Token>("umm, umbrella…um"), "Word(umbrella)");
}

#[test]
fn an_unfinished_skip_is_an_error() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\([^)]*\)")]
    enum Token {
        #[token("x")]
        X,
    }
    assert_eq!(shown::<Token>(""), "");
    assert_eq!(shown::<Token>("()(x)"), "");
    assert_eq!(shown::<Token>("(a)x(b"), "X(x) !((b)");
}
