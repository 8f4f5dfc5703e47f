//! Loops, counted and nested.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn a_count_has_both_bounds() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex(r"\\[0-7]{2,3}")]
        Octal,
        #[regex("[0-9]")]
        Digit,
    }
    assert_eq!(shown::<Token>("\\1 \\12 \\1234"), "!(\\1) Octal(\\12) Octal(\\123) Digit(4)");
}

#[test]
fn a_count_is_of_characters() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[^,]{3}")]
        Triple,
    }
    assert_eq!(shown::<Token>("aé🦀€€,"), "Triple(aé🦀) !(€€) !(,)");
}

#[test]
fn a_loop_gives_back_what_must_follow_it() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[a-z]*ing")]
        Gerund,
        #[regex("[a-z]")]
        Letter,
    }
    assert_eq!(shown::<Token>("singings"), "Gerund(singing) Letter(s)");
    assert_eq!(shown::<Token>("inin"), "Letter(i) Letter(n) Letter(i) Letter(n)");
}

#[test]
fn the_body_of_a_loop_may_be_empty() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\[(a*|,?)*\]")]
        List,
    }
    assert_eq!(shown::<Token>("[][aa,,a][a"), "List([]) List([aa,,a]) !([a)");
}

#[test]
fn a_loop_may_be_entered_from_several_places() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("(0x|#|U[+])[0-9a-f]+h?")]
        Hex,
        #[token("0")]
        Zero,
    }
    assert_eq!(shown::<Token>("0xfh #0 U+1f 0x"), "Hex(0xfh) Hex(#0) Hex(U+1f) Zero(0) !(x)");
}
