//! ```
//! # use logos::Logos;
//! let mut lexer: logos::Lexer<words::Token> = words::Token::lexer("one");
//! assert_eq!(lexer.next(), Some(Ok(words::Token::Word(3))));
//! ```

pub mod lexer;

use logos::{Lexer, Logos};

#[derive(Logos, Debug, PartialEq)]
#[logos(skip " +")]
pub enum Token {
    #[regex("[a-z]+", length)]
    Word(usize),
    #[regex("#[a-z ]*", logos::skip)]
    Comment,
}

fn length(lex: &mut Lexer<Token>) -> usize {
    lex.slice().len()
}
