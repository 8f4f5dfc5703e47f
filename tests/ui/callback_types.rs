use lexer_runtime::{Lexer, Scanner};

struct Opaque;

fn length(lex: &mut Scanner<Token>) -> usize {
    lex.slice().len()
}

fn of_text(text: &str) -> bool {
    text.is_empty()
}

#[derive(Lexer)]
#[lexer(skip(" +", length))]
enum Token {
    #[token("a", length)]
    Unit,
    #[token("b", length)]
    Value(String),
    #[token("c", of_text)]
    Argument,
    #[token("d", || true)]
    NoArgument,
    #[token("e", |lex| lex.slice().parse::<u8>())]
    Error(u8),
    #[token("f")]
    NotParsed(Opaque),
    #[token("g", missing)]
    Unknown,
}

fn main() {}
