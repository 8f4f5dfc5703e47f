//! An error covers what could still have begun a match, and lexing goes on after it.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn each_stray_character_is_an_error_of_its_own() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[0-9]+")]
        Number,
    }
    assert_eq!(shown::<Token>("1$$ £🦀\0 2"), "Number(1) !($) !($) !(£) !(🦀) !(\0) Number(2)");
}

#[test]
fn an_error_ends_where_no_rule_can_go_on() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"<[a-zü]+>")]
        Tag,
        #[token("=")]
        Equals,
    }
    assert_eq!(shown::<Token>("<für=<a>"), "!(<für) Equals(=) Tag(<a>)");
    assert_eq!(shown::<Token>("<<a"), "!(<) !(<a)");
}

#[test]
fn an_error_never_splits_a_character() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("a€")]
        Price,
        #[token("₭")]
        Kip,
    }
    assert_eq!(shown::<Token>("a₭₮"), "!(a) Kip(₭) !(₮)");
}

#[test]
fn any_match_beats_a_longer_error() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("&")]
        And,
        #[regex("&[a-z]+;")]
        Entity,
    }
    assert_eq!(shown::<Token>("&lt&gt;"), "And(&) !(l) !(t) Entity(&gt;)");
}

#[test]
fn a_branch_that_can_never_match_does_not_lengthen_an_error() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"ab|acc\Ad")]
        Pair,
        #[token("c")]
        C,
    }
    assert_eq!(shown::<Token>("acc"), "!(a) C(c) C(c)");
}

#[test]
fn a_failing_callback_makes_its_whole_match_an_error() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[0-9]+", |lex| lex.slice().len() < 3)]
        Small,
    }
    assert_eq!(shown::<Token>("12 1234 5"), "Small(12) !(1234) Small(5)");
}
