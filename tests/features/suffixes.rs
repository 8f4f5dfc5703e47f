use lexer_runtime::Lexer;

use crate::{lex, tokens};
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
        let mut scanner = lexer_runtime::Scanner::<Token>::new_partial(source);
        assert_eq!((scanner.next(), scanner.next(), scanner.remainder()), (None, None, source));
    }
    let mut scanner = lexer_runtime::Scanner::<Token>::new_partial("q|a|b ()!");
    assert_eq!((scanner.next(), scanner.next(), scanner.remainder()), (Some(Ok(Quoted("q|a|b"))), None, ""));
}
