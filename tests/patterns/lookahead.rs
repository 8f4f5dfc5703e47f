use lexer_runtime::Lexer;

use crate::common::{lex, tokens};
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", extras = Vec<usize>)]
#[lexer(skip("\n", |lex| lex.extras.push(lex.span().start), followed_by = r" *\."))]
enum Token<'s> {
    #[regex("[0-9]+")]
    Integer(u32),
    #[regex(r"[0-9]+\.", not_followed_by = r"[.\p{XID_Start}]")]
    Float(f32),
    #[regex("[a-zé]+")]
    Name(&'s str),
    #[regex("[a-zé]+", followed_by = r" *\(", not_followed_by = r" *\(\*")]
    Call(&'s str),
    #[token("if")]
    If,
    #[regex("[A-Z]+", not_followed_by = "!")]
    Calm(&'s str),
    #[token(";", followed_by = r"\z")]
    Last,
    #[token("$", ignore(case), followed_by = "usd")]
    Dollar,
    #[regex(r"[.(*!\n]|\(\(")]
    Mark(&'s str),
}

#[test]
fn another_rule_wins_where_the_test_fails() {
    assert_eq!(tokens::<Token>("1. 1..2"), [Float(1.0), Integer(1), Mark("."), Mark("."), Integer(2)]);
    assert_eq!(tokens::<Token>("1.é"), [Integer(1), Mark("."), Name("é")]);
}

#[test]
fn a_shorter_match_of_the_same_rule_wins_where_the_test_fails() {
    assert_eq!(lex("ABC!"), [Ok(Calm("AB")), Err(()), Ok(Mark("!"))]);
}

#[test]
fn the_tested_text_is_not_consumed() {
    let spanned = Vec::from_iter(Token::lexer("f  ((").spanned());
    assert_eq!(spanned, [(Ok(Call("f")), 0..1), (Ok(Mark("((")), 3..5)]);
}

#[test]
fn a_test_breaks_a_tie_but_loses_to_a_priority() {
    assert_eq!(tokens::<Token>("f g( if("), [Name("f"), Call("g"), Mark("("), If, Mark("(")]);
}

#[test]
fn both_tests_of_a_rule_must_hold() {
    assert_eq!(tokens::<Token>("f (*"), [Name("f"), Mark("("), Mark("*")]);
}

#[test]
fn the_end_of_the_input_can_be_tested() {
    assert_eq!(tokens::<Token>("1."), [Float(1.0)]);
    assert_eq!(lex(";;"), [Err(()), Ok(Last)]);
}

#[test]
fn ignoring_case_covers_the_test() {
    assert_eq!(lex("$USD$"), [Ok(Dollar), Ok(Calm("USD")), Err(())]);
}

#[test]
fn a_skip_and_its_callback_run_only_where_the_test_holds() {
    let mut scanner = Token::lexer("a\nb\n  .");
    assert_eq!(Vec::from_iter(&mut scanner), [Name("a"), Mark("\n"), Name("b"), Mark(".")].map(Ok));
    assert_eq!(scanner.extras, [3]);
}
