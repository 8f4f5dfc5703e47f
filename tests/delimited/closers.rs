//! Where `nested` and `until` end a token.

use lexer_runtime::LexErrorKind::UnterminatedToken;
use lexer_runtime::{LexError, Lexer, Scanner};
use lexer_test_support::for_each_seed;

use crate::lexers::Delimited::{self, *};

fn first(text: &str) -> (Result<Delimited, LexError>, &str) {
    let mut scanner = Delimited::lexer(text);
    (scanner.next().unwrap(), scanner.slice())
}

#[test]
fn nested_counts_openers_and_closers_that_do_not_overlap() {
    assert_eq!(first("/* é /* b */ */ */"), (Ok(Comment), "/* é /* b */ */"));
    assert_eq!(first("/**/*/"), (Ok(Comment), "/**/"));
    assert_eq!(first("/*/ */a"), (Ok(Comment), "/*/ */"));
    assert_eq!(first("/* /*/ */ */a"), (Ok(Comment), "/* /*/ */ */"));
    assert_eq!(first("{- {- -} -}a"), (Ok(Letter), "a"));
}

#[test]
fn a_closer_comes_before_an_opener_at_the_same_place() {
    assert_eq!(first("[ []] []]"), (Ok(Prefix), "[ []]"));
    assert_eq!(first("[ [] []] []] "), (Ok(Prefix), "[ [] []] []]"));
}

#[test]
fn until_ends_at_the_first_closer_after_the_opener() {
    assert_eq!(first("r''a'"), (Ok(Raw), "r''"));
    assert_eq!(first("r##'a'#''###"), (Ok(Raw), "r##'a'#''##"));
    assert_eq!(first("<aab:aaabb"), (Ok(Here), "<aab:aaab"));
}

#[test]
fn an_empty_closer_ends_the_token_at_once() {
    assert_eq!(first("<:a"), (Ok(Here), "<:"));
    assert_eq!(first("<:"), (Ok(Here), "<:"));
}

#[test]
fn without_a_closer_one_error_covers_the_rest() {
    for text in ["/*", "/* /* */ é*", "{- a", "r#'a'", "<ab:a"] {
        assert_eq!(first(text), (Err(LexError::new(UnterminatedToken, 0..text.len())), text));
    }
}

#[test]
fn a_closer_is_found_at_every_distance() {
    for distance in 0..50 {
        for (open, close) in [("/*", "*/"), ("r#'", "'#")] {
            let token = format!("{open}{}{close}", "x".repeat(distance));
            assert_eq!(first(&token).1, token);
            assert_eq!(first(&token.repeat(9)).1, token);
        }
    }
}

#[test]
fn a_closer_that_nearly_matches_everywhere_is_found() {
    for_each_seed(300, |rng| {
        let mut mostly_a =
            |length| -> String { (0..length).map(|_| if rng.u8(..24) == 0 { 'b' } else { 'a' }).collect() };
        let (name, body) = (mostly_a(40), mostly_a(600));
        let text = format!("<{name}:{body}{name}a");
        let end = 42 + text[42..].find(&name).unwrap() + 40;
        assert_eq!(first(&text), (Ok(Here), &text[..end]));
    });
}

#[test]
fn a_search_that_waits_does_not_mislead_another() {
    let mut scanner = Scanner::<Delimited>::new_partial("/* /* */a");
    assert_eq!(scanner.next(), None);
    scanner.seek(3);
    assert_eq!((scanner.next(), scanner.span()), (Some(Ok(Comment)), 3..8));
}
