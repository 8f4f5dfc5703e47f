use std::io::Read;

use lexer_runtime::{Lexer, Reader, Scanner};

use crate::common::{lex, tokens};
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", skip(r"\(", nested = ")", suffix = "!"))]
enum Token<'s> {
    #[regex("q(?<mark>[|/])", until = "{mark}", suffix = "[a-zé][a-zé0-9]*", ignore(case))]
    Quoted(&'s str),
    #[token("{", |lex| lex.slice().len(), nested = "}", suffix = "!+")]
    Length(usize),
    #[regex("[0-9!]")]
    Other(char),
}

#[test]
fn a_suffix_is_part_of_the_token_if_it_is_there() {
    let expected = [Quoted("q|a|É1"), Quoted("q/a/"), Other('1'), Quoted("q||")];
    assert_eq!(tokens::<Token>("q|a|É1 q/a/1q||"), expected);
}

#[test]
fn callbacks_and_skips_get_their_suffixes() {
    assert_eq!(tokens::<Token>("{{}!}!! (())!!"), [Length(7), Other('!')]);
}

#[test]
fn a_suffix_does_not_stand_in_for_a_closer() {
    assert_eq!(lex::<Token>("{{}!"), [Err(())]);
}

#[test]
fn a_partial_scanner_waits_while_the_suffix_can_grow() {
    for source in ["q|a|", "q|a|b", "{{}}", "{{}}!", "()"] {
        let mut scanner = Scanner::<Token>::new_partial(source);
        assert_eq!((scanner.next(), scanner.next(), scanner.remainder()), (None, None, source));
    }
    let mut scanner = Scanner::<Token>::new_partial("q|a|b ()!");
    assert_eq!((scanner.next(), scanner.next(), scanner.remainder()), (Some(Ok(Quoted("q|a|b"))), None, ""));
}

#[test]
fn a_reader_finds_the_same_suffixes_wherever_the_input_is_split() {
    let source = "q|a|é1 {{}}!!(())!!q/a/1q||b";
    let expected =
        Vec::from_iter(Token::lexer(source).spanned().map(|(token, span)| format!("{token:?} {span:?}")));
    for split in 0..source.len() {
        let (first, second) = source.as_bytes().split_at(split);
        let mut reader = Reader::<Token, _>::new(first.chain(second));
        let read = std::iter::from_fn(|| reader.next_with(|token, span| format!("{token:?} {span:?}")));
        assert_eq!(Vec::from_iter(read.map(Result::unwrap)), expected, "split at {split}");
    }
}
