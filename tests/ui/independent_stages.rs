//! A mistake that stops one stage hides none that a later stage, or the compiler, would find.

use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Types {
    #[regex("[0-9")]
    Broken,
    #[regex("[a-z]+", |lex| lex.slice().len())]
    Word(u8),
    #[regex("#(?<count>[0-9])?")]
    Hash { count: u8 },
}

#[derive(Lexer)]
#[lexer(max_states = 500)]
enum Limit {
    #[regex("[a-z]+")]
    Word,
    #[regex("[01]*1[01]{24}")]
    Window,
    #[regex("[a-f]+")]
    Hex,
}

#[derive(Lexer)]
#[lexer(construction = followpos)]
enum Followpos {
    #[regex("^#")]
    Directive,
    #[regex(" *")]
    Blanks,
}

fn main() {}
