//! What a slash means in JavaScript.

use lexer_runtime::Lexer;

use crate::assert_lexes;
use crate::common::tokens;
use crate::javascript::Token::{self, *};
use crate::javascript::TokenMode;

fn is_regex_after(before: &str) -> bool {
    tokens::<Token>(&format!("{before} /b/g")).last() == Some(&Regex)
}

#[test]
fn a_slash_divides_after_an_operand() {
    let operands = ["a", "1", "1n", "''", "`a`", "/a/", "this", "null", "a.#b", "a[0]", "f(a)", "a++", "of"];
    for before in operands.into_iter().chain(["a /* c */", "a // c\n", "await (a)", "if (f(a)"]) {
        assert!(!is_regex_after(before), "{before}");
    }
}

#[test]
fn a_regex_may_stand_where_an_operand_or_a_statement_may() {
    for before in ["", "a =", "f(", "[", "a,", "!", "return", "typeof", "a ? b :", "() =>", "`${", "{}", "a;"]
    {
        assert!(is_regex_after(before), "{before}");
    }
}

#[test]
fn a_statement_follows_the_head_of_another() {
    let heads =
        ["if (a)", "if (f(a) / (b))", "while (a) /* c */", "for (;;)\n", "for await (a of b)", "with (a)"];
    for before in heads {
        assert!(is_regex_after(before), "{before}");
        assert!(!is_regex_after(&format!("{before} c")), "{before}");
    }
    for target in ["const [a]", "const {a}", "of", "(a)", "a.#b"] {
        assert!(is_regex_after(&format!("for ({target} of")), "{target}");
    }
}

#[test]
fn a_property_is_a_name_however_it_is_spelled() {
    for before in ["a.return", "a?.typeof", "a.\n default", "a.if (b)", "Symbol.for(a)"] {
        assert!(!is_regex_after(before), "{before}");
    }
    assert_lexes!(Token, "...new", "Ellipsis(...) KwNew(new)");
}

#[test]
fn a_regex_ends_at_a_slash_outside_classes_and_escapes() {
    for regex in ["/[/]/", r"/\//", r"/[\]/]*/gu", "/=/", "/'/", "/a*/"] {
        assert_lexes!(Token, regex, format!("Regex({regex})"));
    }
    assert_lexes!(Token, "/a\n/", "Slash(/) Name(a) Slash(/)");
}

#[test]
fn a_parser_can_say_what_it_expects() {
    let steered = |source, before: usize, mode| {
        let mut scanner = Token::lexer(source);
        scanner.nth(before - 1);
        scanner.push_mode(mode);
        let rest: Vec<_> = scanner.by_ref().map(Result::unwrap).collect();
        assert_eq!(scanner.mode_depth(), 1);
        rest
    };
    assert_eq!(steered("x = {} / 2 / 3", 4, TokenMode::ExpectOperator), [Slash, Number, Slash, Number]);
    assert_eq!(steered("x = {} + /a/", 4, TokenMode::ExpectOperator), [Plus, Regex]);
    assert_eq!(steered("++ /* c */ /a/.b", 1, TokenMode::ExpectOperand), [Regex, Dot, Name]);
}

#[test]
fn a_dot_belongs_to_a_number_only_if_that_is_decimal() {
    assert_lexes!(Token, "1..a 1.e3 08.5", "Number(1.) Dot(.) Name(a) Number(1.e3) Number(08.5)");
    assert_lexes!(
        Token,
        "07.a 0x1.a 1_0n",
        "Number(07) Dot(.) Name(a) Number(0x1) Dot(.) Name(a) BigInt(1_0n)"
    );
}
