//! `ignore(case)` folds by Unicode, and `ignore(ascii_case)` only ASCII.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn a_keyword_folds_its_letters_and_nothing_else() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("go_2", ignore(case))]
        Go,
        #[regex("[^ ]+")]
        Other,
    }
    assert_eq!(shown::<Token>("GO_2 gO_2 go_22"), "Go(GO_2) Go(gO_2) Other(go_22)");
    assert_eq!(shown::<Token>("go\u{7F}2 go_\u{12}"), "Other(go\u{7F}2) Other(go_\u{12})");
}

#[test]
fn unicode_folding_may_change_the_length() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("ask", ignore(case))]
        Ask,
        #[token("straße", ignore(case))]
        Street,
        #[regex(r"\w+")]
        Name,
    }
    assert_eq!(shown::<Token>("Aſ\u{212A} aſks"), "Ask(Aſ\u{212A}) Name(aſks)");
    assert_eq!(shown::<Token>("STRAẞE STRASSE"), "Street(STRAẞE) Name(STRASSE)");
}

#[test]
fn ascii_folding_leaves_all_else_alone() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("ské", ignore(ascii_case))]
        Word,
        #[regex(r"\w+")]
        Name,
    }
    assert_eq!(shown::<Token>("SKé SKÉ ſké s\u{212A}é"), "Word(SKé) Name(SKÉ) Name(ſké) Name(s\u{212A}é)");
}

#[test]
fn a_class_is_folded_before_it_is_negated() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("1[^x]", ignore(case))]
        Unicode,
        #[regex("2[^x]", ignore(ascii_case))]
        Ascii,
    }
    assert_eq!(shown::<Token>("1Y2Y"), "Unicode(1Y) Ascii(2Y)");
    assert_eq!(shown::<Token>("1X2X"), "!(1) !(X) !(2) !(X)");
}

#[test]
fn skips_fold_too() {
    #[derive(Lexer, Debug)]
    #[lexer(skip("rem.*", ignore(case)))]
    #[lexer(skip("ж", ignore(case)))]
    #[lexer(skip("qé", ignore(ascii_case)))]
    enum Token {
        #[regex("[0-9]")]
        Digit,
    }
    assert_eq!(shown::<Token>("1Ж2QéQÉReM 3"), "Digit(1) Digit(2) !(Q) !(É)");
}

#[test]
fn the_enum_sets_the_default_and_a_rule_can_change_it() {
    check! {
        #[lexer(skip "z", ignore(ascii_case))]
        enum Token {
            #[token("ké")] Ascii,
            #[token("ö", ignore(case))] Unicode,
            #[regex("a(?-i:b)(?=c)")] Mixed,
            #[regex("c", not_followed_by = "d")] C,
        }
        "KéZÖAbC" => "Ascii(Ké) Unicode(Ö) Mixed(Ab) C(C)",
        "KÉ" => "!(K) !(É)",
        "aBc" => "!(a) !(B) C(c)",
        "cD" => "!(c) !(D)",
    }
}
