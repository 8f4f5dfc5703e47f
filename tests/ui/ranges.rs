#![deny(warnings)]

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(subpattern alphanumeric = "[0-z]")]
pub enum Mistaken {
    #[regex("[A-z]+")]
    Word,
    #[regex("#(?&alphanumeric)", not_followed_by = "[^_[0-F]]")]
    Tag,
}

#[derive(Lexer)]
pub enum Meant {
    #[regex("1[!-~][ -@][:-z][a-zA-Z0-9]")]
    Printable,
    #[regex(r"2[\x41-\x7A][A\-z]A-z")]
    Escaped,
    #[token("[A-z]")]
    Exact,
}

fn main() {}
