//! Each enum has one mistake, and gets one error.

use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Bytes<'s> {
    #[regex(b"[\x80-\xFF]+")]
    High(&'s [u8]),
    #[regex("[a-z]+")]
    Word(&'s [u8]),
    #[regex("[0-9]", |lex| lex.slice()[0])]
    Digit(u8),
}

#[derive(Lexer)]
enum Misplaced {
    #[lexer(extras = usize)]
    #[token("a", |lex| lex.extras += 1)]
    Counted,
}

#[derive(Lexer)]
enum NoModes {
    #[token("a", then = pop)]
    ByOption,
    #[token("b", |lex| lex.pop_mode())]
    ByCallback,
}

#[derive(Lexer)]
#[lexer(mode = Code)]
enum Singular {
    #[token("a", mode = Code)]
    Letter,
}

#[derive(Lexer)]
#[lexer(max_states = 200)]
enum Settled {
    #[regex("x|[ab]*a[ab]{8}", priority = 9)]
    Big,
    #[regex("x|y")]
    Second,
    #[regex("x|z")]
    Third,
}

fn main() {}
