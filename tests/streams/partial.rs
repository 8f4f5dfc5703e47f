//! What a partial scanner yields at once, and what it leaves to carry over.

use lexer_runtime::{Lexer, Scanner};

use crate::lexers::*;

/// How many tokens are final, and the text that waits.
fn cut<'s, T: Lexer<'s, Source = str, Extras: Default>>(text: &'s str) -> (usize, &'s str) {
    let mut scanner = Scanner::<T>::new_partial(text);
    let count = scanner.by_ref().count();
    let span = scanner.span();
    assert!(span.is_empty());
    assert!(scanner.next().is_none());
    assert_eq!(scanner.span(), span);
    (count, scanner.remainder())
}

#[test]
fn a_token_that_could_grow_waits_and_one_that_cannot_does_not() {
    assert_eq!(cut::<Plain>("a let"), (1, "let"));
    assert_eq!(cut::<Plain>("a ==="), (1, "==="));
    assert_eq!(cut::<Plain>("a \"b c"), (1, "\"b c"));
    assert_eq!(cut::<Plain>("a  "), (1, "  "));
    assert_eq!(cut::<Plain>("a;"), (2, ""));
    assert_eq!(cut::<Plain>("==>"), (1, ""));
    assert_eq!(cut::<Plain>("<a>"), (1, ""));
}

#[test]
fn assertions_and_look_ahead_wait_for_what_they_test() {
    assert_eq!(cut::<Looking>("?!"), (1, "!"));
    assert_eq!(cut::<Looking>("?x"), (1, "x"));
    assert_eq!(cut::<Looking>("1."), (0, "1."));
    assert_eq!(cut::<Looking>("f  "), (0, "f  "));
    assert_eq!(cut::<Looking>("f ("), (3, ""));
    assert_eq!(cut::<Looking>("@a"), (0, "@a"));
}

#[test]
fn a_look_ahead_that_has_matched_does_not_wait_to_match_more() {
    assert_eq!(cut::<Looking>("@ab"), (3, ""));
}

#[test]
fn a_delimited_token_waits_for_its_closer_and_no_longer() {
    assert_eq!(cut::<Delimited>("a/* /* */ *"), (1, "/* /* */ *"));
    assert_eq!(cut::<Delimited>("a/* /* */ */"), (2, ""));
    assert_eq!(cut::<Delimited>("r##''#"), (0, "r##''#"));
    assert_eq!(cut::<Delimited>("r##''##"), (1, ""));
}

#[test]
fn a_closer_that_could_be_part_of_an_opener_waits() {
    assert_eq!(cut::<Delimited>("(|( (|"), (0, "(|( (|"));
    assert_eq!(cut::<Delimited>("(|( |"), (1, ""));
}

#[test]
fn a_callback_can_ask_for_more() {
    assert_eq!(cut::<Stateful>("}%ab"), (1, "%ab"));
    assert_eq!(cut::<Stateful>("}%ab%"), (2, ""));
}
