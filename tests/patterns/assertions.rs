//! Assertions see the real text on both sides of a token.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn the_start_of_the_input_is_not_the_start_of_a_token() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s")]
    enum Token {
        #[regex(r"\A---")]
        FrontMatter,
        #[token("-")]
        Minus,
    }
    assert_eq!(shown::<Token>("------"), "FrontMatter(---) Minus(-) Minus(-) Minus(-)");
    assert_eq!(shown::<Token>("\n---"), "Minus(-) Minus(-) Minus(-)");
}

#[test]
fn the_end_of_the_input_can_close_a_token() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"%[a-z]*(\n|$)")]
        Comment,
        #[regex("[a-z ]+")]
        Text,
    }
    assert_eq!(shown::<Token>("%a\n%b"), "Comment(%a\n) Comment(%b)");
    assert_eq!(shown::<Token>("%a b"), "!(%a) Text( b)");
}

#[test]
fn line_anchors_look_at_the_neighbouring_tokens() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"[ \n]")]
    enum Token {
        #[regex("(?m)^>", priority = 4)]
        Quote,
        #[regex("(?m)>$", priority = 3)]
        Last,
        #[token(">")]
        Greater,
    }
    assert_eq!(shown::<Token>(">> >\n> >>"), "Quote(>) Greater(>) Last(>) Quote(>) Greater(>) Last(>)");
}

#[test]
fn crlf_anchors_never_hold_between_the_two() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"(?mR)[\r\n]^", priority = 3)]
        LineEnd,
        #[regex(r"\r")]
        Half,
    }
    assert_eq!(shown::<Token>("\r\n\r\r"), "Half(\r) LineEnd(\n) LineEnd(\r) LineEnd(\r)");
}

#[test]
fn word_boundaries_are_unicode_unless_turned_off() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex(r"[0-9]+\b", priority = 4)]
        Alone,
        #[regex(r"[0-9]+(?-u:\b)", priority = 3)]
        BeforeNonAscii,
        #[regex("[0-9]+")]
        Glued,
        #[regex(r"\p{L}")]
        Letter,
    }
    assert_eq!(
        shown::<Token>("1 2µ 3m 4"),
        "Alone(1) BeforeNonAscii(2) Letter(µ) Glued(3) Letter(m) Alone(4)"
    );
}

#[test]
fn a_boundary_at_the_start_sees_the_previous_token() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex(r"\b!")]
        Factorial,
        #[regex(r"\B!")]
        Not,
        #[regex(r"\pL")]
        Name,
    }
    assert_eq!(shown::<Token>("!ñ!! !"), "Not(!) Name(ñ) Factorial(!) Not(!) Not(!)");
}

#[test]
fn an_assertion_works_in_the_middle_of_a_pattern() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"(?s)@.*?\<end\>")]
        Block,
        #[regex("[a-z ]+")]
        Text,
    }
    assert_eq!(shown::<Token>("@ bend ends end end"), "Block(@ bend ends end) Text( end)");
}
