use std::panic::{catch_unwind, AssertUnwindSafe};

use lexer_runtime::LexErrorKind::UnexpectedInput;
use lexer_runtime::{LexError, Lexer};

use crate::common::error;
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Code, Quoted), extras = u32, error = LexError)]
#[lexer(skip " ", skip("\n", |lex| lex.extras += 1))]
enum Token<'s> {
    #[regex("[a-zé]+")]
    Name(&'s str),
    #[token("'", then = push(Quoted))]
    #[token("'", mode = Quoted, then = pop)]
    Quote,
    #[regex("[^']+", mode = Quoted)]
    Text(&'s str),
    #[regex("(?m)^#")]
    Directive,
    #[token("=")]
    Equals,
    #[regex("=+>")]
    Arrow,
    #[token("(", nested = ")")]
    Group(&'s str),
}

#[test]
fn peek_leaves_the_span_the_extras_and_the_mode() {
    let mut scanner = Token::lexer("a\n'b");
    scanner.next();
    assert_eq!([scanner.peek(), scanner.peek()], [Some(Ok(Quote)), Some(Ok(Quote))]);
    assert_eq!((scanner.span(), scanner.extras, scanner.mode()), (0..1, 0, TokenMode::Code));
    assert_eq!(scanner.next(), Some(Ok(Quote)));
    assert_eq!((scanner.span(), scanner.extras, scanner.peek()), (2..3, 1, Some(Ok(Text("b")))));
}

#[test]
fn peek_shows_errors_and_the_end() {
    assert_eq!(Token::lexer(" ?").peek(), Some(error(UnexpectedInput, 1..2)));
    assert_eq!(Token::lexer(" ").peek(), None);
}

#[test]
fn peek_spanned_gives_the_span_of_the_next_token_and_keeps_its_own() {
    let mut scanner = Token::lexer("a  bc ? ");
    scanner.next();
    assert_eq!((scanner.peek_spanned(), scanner.span()), (Some((Ok(Name("bc")), 3..5)), 0..1));
    scanner.next();
    assert_eq!(scanner.peek_spanned(), Some((error(UnexpectedInput, 6..7), 6..7)));
    scanner.next();
    assert_eq!(scanner.peek_spanned(), None);
}

#[test]
fn seek_goes_forward_and_back_even_from_the_end() {
    let mut scanner = Token::lexer("abc d");
    scanner.seek(4);
    assert_eq!((scanner.span(), scanner.remainder()), (4..4, "d"));
    assert_eq!(Vec::from_iter(&mut scanner), [Ok(Name("d"))]);
    scanner.seek(1);
    assert_eq!(scanner.next(), Some(Ok(Name("bc"))));
    scanner.seek(5);
    assert_eq!(scanner.next(), None);
}

#[test]
fn seek_keeps_the_mode_and_the_extras() {
    let mut scanner = Token::lexer("a\n'");
    scanner.nth(1);
    scanner.seek(0);
    assert_eq!((scanner.next(), scanner.extras), (Some(Ok(Text("a\n"))), 1));
}

#[test]
fn assertions_see_the_text_before_a_seek() {
    let mut scanner = Token::lexer("a#\n#");
    scanner.seek(3);
    assert_eq!(scanner.next(), Some(Ok(Directive)));
    scanner.seek(1);
    assert_eq!(scanner.next(), Some(error(UnexpectedInput, 1..2)));
}

#[test]
fn after_any_seek_the_tokens_are_those_of_a_new_scanner() {
    // The second run of `=` has no `>`, which the scanner remembers so as to stay linear.
    let source = format!("{0}> {0} (a(b))", "=".repeat(100));
    for (lexed, offset) in [(5, 0), (5, 50), (5, 150), (101, 0), (102, 205)] {
        let (mut used, mut new) = (Token::lexer(&source), Token::lexer(&source));
        used.nth(lexed);
        used.seek(offset);
        new.seek(offset);
        assert_eq!(Vec::from_iter(used.spanned()), Vec::from_iter(new.spanned()), "from {offset}");
    }
}

#[test]
fn a_seek_past_the_end_or_into_a_character_panics_and_moves_nothing() {
    let mut scanner = Token::lexer("é a");
    scanner.next();
    for offset in [1, 5, usize::MAX] {
        assert!(catch_unwind(AssertUnwindSafe(|| scanner.seek(offset))).is_err());
        assert_eq!(scanner.slice(), "é");
    }
}

#[test]
fn triples_put_each_token_between_its_ends() {
    let mut triples = Token::lexer("é\n? (a)").triples();
    let expected = [Ok((0, Name("é"), 2)), error(UnexpectedInput, 3..4), Ok((5, Group("(a)"), 8))];
    assert_eq!(Vec::from_iter(&mut triples), expected);
    assert_eq!(triples.extras, 1);
}
