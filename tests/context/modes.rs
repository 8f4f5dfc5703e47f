use lexer_runtime::LexErrorKind::{InvalidValue, ModesTooDeep, UnexpectedInput, UnterminatedToken};
use lexer_runtime::{LexError, Lexer, Scanner};

use crate::common::{error, lex, tokens};
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Code, Text, Digits), max_depth = 3, error = LexError)]
#[lexer(skip " ", skip("~", mode = Text, then = switch(Digits)))]
enum Token<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[a-z ]+", mode = Text)]
    Prose(&'s str),
    #[regex("[0-9]", mode = Digits)]
    Digit(u8),
    #[token("<", then = push(Text))]
    #[token("{", mode = Code | Text, then = push(Code))]
    #[token("[", |lex| { lex.push_mode(TokenMode::Text); })]
    #[token("(", until = ")", then = push(Text))]
    Open,
    #[regex("[>}]", mode = Code | Text | Digits, then = pop)]
    Close,
    #[regex("[0-9]+", then = push(Text))]
    Numbered(u8),
    #[token("?", |lex| lex.mode() == TokenMode::Text, mode = Code | Text, then = switch(Digits))]
    Question,
    #[token("!", mode = Text, followed_by = "[0-9]", then = switch(Digits))]
    Bang,
}

fn after(source: &str) -> Scanner<'_, Token<'_>> {
    let mut scanner = Token::lexer(source);
    scanner.by_ref().for_each(drop);
    scanner
}

#[test]
fn rules_and_skips_compete_only_in_their_modes() {
    assert_eq!(tokens::<Token>("a b<a b>c"), [Name("a"), Name("b"), Open, Prose("a b"), Close, Name("c")]);
    assert_eq!(lex("<<a"), [Ok(Open), error(UnexpectedInput, 1..2), Ok(Prose("a"))]);
}

#[test]
fn a_pop_goes_back_one_level() {
    assert_eq!(tokens::<Token>("<{a}b>c"), [Open, Open, Name("a"), Close, Prose("b"), Close, Name("c")]);
}

#[test]
fn a_switch_replaces_the_top_even_from_a_skip() {
    assert_eq!(tokens::<Token>("<~12>a"), [Open, Digit(1), Digit(2), Close, Name("a")]);
}

#[test]
fn the_depth_tells_whether_something_is_left_open() {
    assert_eq!(
        ["", "<", "<{", "<{<", "<{}>", ">", "<~"].map(|it| after(it).mode_depth()),
        [1, 2, 3, 3, 1, 1, 2]
    );
}

#[test]
fn a_pop_leaves_the_last_mode_in_place() {
    let mut scanner = Token::lexer(">a");
    scanner.set_mode(TokenMode::Text);
    scanner.pop_mode();
    assert_eq!(Vec::from_iter(scanner), [Ok(Close), Ok(Prose("a"))]);
}

#[test]
fn a_push_past_the_limit_is_an_error_and_changes_nothing() {
    for source in ["<{<a}b", "<{[a}b"] {
        let expected =
            [Ok(Open), Ok(Open), error(ModesTooDeep, 2..3), Ok(Name("a")), Ok(Close), Ok(Prose("b"))];
        assert_eq!(lex(source), expected);
    }
}

#[test]
fn the_stack_holds_128_modes_by_default() {
    #[derive(Lexer)]
    #[lexer(modes(Only))]
    enum Deep {
        #[token("(", then = push(Only))]
        Open,
    }
    assert_eq!(Deep::lexer(&"(".repeat(200)).position(|token| token.is_err()), Some(127));
}

#[test]
fn a_parser_can_drive_the_stack() {
    let mut scanner = Token::lexer("1a b>c");
    assert_eq!(scanner.mode(), TokenMode::Code);
    assert!(scanner.push_mode(TokenMode::Text) && scanner.push_mode(TokenMode::Digits));
    assert!(!scanner.push_mode(TokenMode::Code));
    assert_eq!(scanner.next(), Some(Ok(Digit(1))));
    scanner.pop_mode();
    assert_eq!(Vec::from_iter(scanner), [Prose("a b"), Close, Name("c")].map(Ok));
}

#[test]
fn a_push_refused_to_a_parser_does_not_fail_the_next_callback() {
    let mut scanner = Token::lexer("?");
    while scanner.push_mode(TokenMode::Text) {}
    assert_eq!(scanner.next(), Some(Ok(Question)));
}

#[test]
fn a_callback_can_push_and_sees_the_mode_of_its_match() {
    assert_eq!(tokens::<Token>("[a b?1"), [Open, Prose("a b"), Question, Digit(1)]);
}

#[test]
fn a_match_that_fails_changes_no_mode() {
    for (source, kind) in [("?", InvalidValue), ("256", InvalidValue), ("(a", UnterminatedToken)] {
        assert_eq!(lex::<Token>(source), [error(kind, 0..source.len())]);
        assert_eq!(after(source).mode(), TokenMode::Code);
    }
}

#[test]
fn the_mode_changes_after_a_value_a_closer_or_a_test() {
    assert_eq!(tokens::<Token>("255 a"), [Numbered(255), Prose(" a")]);
    assert_eq!(tokens::<Token>("(>) a!1"), [Open, Prose(" a"), Bang, Digit(1)]);
    assert_eq!(after("<!").mode(), TokenMode::Text);
}

#[test]
fn a_clone_has_a_stack_of_its_own() {
    let scanner = after("<{");
    let mut clone = scanner.clone();
    clone.pop_mode();
    assert_eq!((scanner.mode(), clone.mode()), (TokenMode::Code, TokenMode::Text));
}
