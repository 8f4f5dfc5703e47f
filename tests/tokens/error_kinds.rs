use lexer_runtime::LexErrorKind::{InvalidValue, UnexpectedInput, UnterminatedToken};
use lexer_runtime::{LexError, Lexer};

use crate::common::{error, lex};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = LexError, skip " ", skip(r"\(", nested = ")"))]
enum Token {
    #[regex("'[a-z]*'")]
    Text,
    #[regex("[0-9]+", |lex| !lex.slice().starts_with('0'))]
    Number,
    #[token("!", |lex| Err::<(), _>(LexError::new(UnexpectedInput, 0..lex.span().end)))]
    Bang,
}

#[test]
fn unexpected_input_covers_what_could_have_begun_a_token() {
    let expected = [error(UnexpectedInput, 0..3), error(UnexpectedInput, 3..6), Ok(Token::Number)];
    assert_eq!(lex("€'ab1"), expected);
}

#[test]
fn a_token_or_a_skip_that_the_end_cuts_off_is_unterminated() {
    assert_eq!(lex::<Token>(" 'ab"), [error(UnterminatedToken, 1..4)]);
    assert_eq!(lex::<Token>(" (() 1"), [error(UnterminatedToken, 1..6)]);
}

#[test]
fn a_refusal_by_a_callback_is_an_invalid_value() {
    assert_eq!(lex("01 1"), [error(InvalidValue, 0..2), Ok(Token::Number)]);
}

#[test]
fn an_error_from_a_callback_is_left_as_it_is() {
    assert_eq!(lex::<Token>("  !"), [error(UnexpectedInput, 0..3)]);
}

#[test]
fn it_is_a_standard_error_that_says_what_and_where() {
    let error = Token::lexer(" 'a").find_map(Result::err).unwrap();
    assert_eq!((error.kind(), error.span()), (UnterminatedToken, 1..3));
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert_eq!(boxed.to_string(), "unterminated token at bytes 1..3");
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Failure {
    #[default]
    Unknown,
    Lexer(LexError),
    Called(usize),
}

impl From<LexError> for Failure {
    fn from(error: LexError) -> Self {
        Failure::Lexer(error)
    }
}

#[test]
fn any_error_type_that_converts_is_built_from_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Failure)]
    enum Token {
        #[regex("[0-9]+")]
        Byte(u8),
    }
    let expected = [LexError::new(InvalidValue, 0..3), LexError::new(UnexpectedInput, 3..4)];
    assert_eq!(lex::<Token>("256?"), expected.map(|error| Err(Failure::Lexer(error))));
}

#[test]
fn an_error_callback_takes_the_place_of_the_conversion() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Failure, |lex| Failure::Called(lex.span().end)))]
    enum Token {
        #[token("<", until = ">")]
        Tag,
    }
    assert_eq!(lex::<Token>("?<ab"), [Err(Failure::Called(1)), Err(Failure::Called(4))]);
}
