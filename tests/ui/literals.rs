use lexer_runtime::Lexer;

const PLUS: &str = "+";

#[derive(Lexer)]
enum Token {
    #[token()]
    Missing,
    #[token('a')]
    Char,
    #[token(1)]
    Number,
    #[token(PLUS)]
    Constant,
    #[token("b", "c")]
    Two,
    #[regex("\d+")]
    NotRaw,
    #[regex("d"i)]
    Suffix,
    #[lexer(name = b"bytes")]
    Named,
}

#[derive(Lexer)]
enum Alternatives {
    #[token("a" | "b")]
    Either,
}

fn main() {}
