#![deny(deprecated)]

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(backend = direct)]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[regex("#[01]*1[01]{12}")]
    Bits,
    #[regex("<[^;]*", followed_by = "[^!]*!")]
    Tag,
}

fn main() {}
