use lexer_runtime::{Lexer, Reader, Scanner};

use crate::assert_lexes;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s")]
enum Statement {
    #[regex("[a-z]+")]
    Name,
    #[token("+")]
    Plus,
    #[regex(r"\n|\z", after = Name, priority = 2)]
    Semicolon,
}

#[test]
fn a_rule_can_match_at_the_end_of_the_input() {
    assert_lexes!(Statement, "a +\nb\n\nc ", "Name(a) Plus(+) Name(b) Semicolon(\n) Name(c) Semicolon()");
    assert_lexes!(Statement, "", "");
}

#[test]
fn neither_a_pause_nor_invalid_bytes_are_the_end() {
    assert_eq!(Scanner::<Statement>::new_partial("a ").collect::<Vec<_>>(), [Ok(Statement::Name)]);
    for (bytes, tokens) in [(&b"a \xFF+"[..], "Name ! Plus"), (b"a\xC3", "Name ! Semicolon")] {
        let show = |item: Result<Result<_, _>, _>| item.map_or("!".into(), |it| format!("{:?}", it.unwrap()));
        assert_eq!(Reader::<Statement, _>::new(bytes).map(show).collect::<Vec<_>>().join(" "), tokens);
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Main, Units), skip("", mode = Units, then = pop))]
enum Length {
    #[regex("[0-9]+", then = push(Units))]
    Number,
    #[token("px", mode = Units, then = pop)]
    Unit,
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn an_empty_match_loses_to_any_longer_one() {
    assert_lexes!(Length, "1px2pt3", "Number(1) Unit(px) Number(2) Name(pt) Number(3)");
}

#[test]
fn an_empty_pop_does_not_match_in_the_last_mode() {
    let mut scanner = Length::lexer("a");
    scanner.set_mode(LengthMode::Units);
    assert_eq!(scanner.collect::<Vec<_>>(), [Err(())]);
}

#[test]
fn the_end_of_the_input_can_close_every_open_mode() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(List))]
    enum Token {
        #[token("(", then = push(List))]
        Open,
        #[regex(r"\z", then = pop)]
        Unclosed,
    }
    assert_lexes!(Token, "((", "Open(() Open(() Unclosed() Unclosed()");
    assert_eq!(Token::lexer(&"(".repeat(127)).count(), 2 * 127);
}

#[test]
fn a_match_that_changes_nothing_stops_empty_matches_at_its_offset_alone() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[token("a")]
        Name,
        #[regex("[0-9]*", after = Name)]
        Number(#[allow(dead_code)] u8),
    }
    assert_lexes!(Token, "a? ?7", "Name(a) !() !(?) !() !(?) Number(7)(7)");
    assert_lexes!(Token, "a", "Name(a) !()");
}

#[test]
fn a_full_stack_stops_an_empty_push() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Outer, Inner), max_depth = 1)]
    enum Token {
        #[token("", then = push(Inner))]
        Enter,
        #[token("x", mode = Inner)]
        Inside,
    }
    assert_lexes!(Token, "x", "!() !(x) !()");
}

#[test]
fn callbacks_that_undo_each_other_come_to_an_end() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(A, B))]
    enum Token {
        #[token("a")]
        Name,
        #[token("", |_| Token::Name, after = Name, then = switch(B))]
        #[token("", |_| Token::Name, after = Name, mode = B, then = switch(A))]
        Never,
    }
    assert!((3..10_000).contains(&Token::lexer("a").take(10_000).count()));
}

#[test]
fn an_alternative_for_the_end_leaves_the_priority_as_it_is() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "\n")]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[regex(r"\n|\z", after = Name)]
        End,
    }
    let tokens: Vec<_> =
        Token::lexer("a\n\nb").spanned().map(|(token, span)| format!("{token:?}{span:?}")).collect();
    assert_eq!(tokens, ["Ok(Name)0..1", "Ok(End)1..2", "Ok(Name)3..4", "Ok(End)4..4"]);
}
