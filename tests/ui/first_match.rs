#![deny(warnings)]

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(matching = first)]
pub enum Refused {
    #[token("if", priority = 9)]
    Priority,
    #[regex("[0-9]{1,3}+")]
    Possessive,
    #[regex("[a&&b]")]
    Nothing,
}

#[derive(Lexer)]
#[lexer(matching = first)]
pub enum Hidden {
    #[regex("[a-z]+")]
    Word,
    #[token("if")]
    If,
    #[token("=")]
    Assign,
    #[token("==")]
    Equal,
}

#[derive(Lexer)]
#[lexer(matching = first, construction = followpos)]
pub enum Followpos {
    #[token("a")]
    A,
    #[token("b")]
    B,
}

#[derive(Lexer)]
#[lexer(matching = shortest, ignore(space))]
pub enum Options {
    #[token("a")]
    A,
}

fn main() {}
