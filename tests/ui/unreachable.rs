#![deny(warnings)]

use lexer_runtime::Lexer;

#[derive(Lexer)]
pub enum Token {
    #[regex("[a-z]+", priority = 10)]
    Word,
    #[token("if")]
    If,
    #[token("else", allow_unreachable = true)]
    Else,
}

fn main() {}
