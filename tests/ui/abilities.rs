//! Uses of a lexer that its definition rules out.

use lexer_runtime::{Lexer, Reader};

#[derive(Lexer)]
#[lexer(extras = Vec<&str>)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    Token::lexer("a").pop_mode();
    Reader::<Token, _>::new(std::io::stdin());
}
