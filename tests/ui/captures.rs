use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Token<'s> {
    #[regex("(?<value>[0-9]+)(?<unti>[a-z]+)")]
    Slip { value: u32, unit: &'s str },
    #[regex("#[0-9]+")]
    NoGroup { number: u32 },
    #[token("+")]
    Exact { sign: char },
    #[regex("@(?<name>[a-z]+)", |lex| lex.slice())]
    Callback { name: &'s str },
}

struct Opaque;

#[derive(Lexer)]
enum Types<'s> {
    #[regex("(?<value>[0-9]+)(?<unit>[a-z]+)?")]
    MayBeAbsent { value: u32, unit: &'s str },
    #[regex("#(?<value>[0-9]+)")]
    NotParsed { value: Opaque },
}

#[derive(Lexer)]
enum Twice {
    #[regex("(?<count>[0-9]+)x|x(?<count>[0-9]+)")]
    Times { count: u8 },
}

fn main() {}
