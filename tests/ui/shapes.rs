use lexer_runtime::Lexer;

#[derive(Lexer)]
struct Struct;

#[derive(Lexer)]
union Union {
    field: u8,
}

#[derive(Lexer)]
#[regex(" +")]
enum Token<'s> {
    #[token("a")]
    Empty(),
    #[token("b")]
    Pair(u8, u8),
    Misplaced(#[token("c")] &'s str),
    #[token]
    Bare,
    #[regex = "d"]
    Assigned,
}

#[derive(Lexer)]
enum Static {
    #[regex("[a-z]+")]
    Word(&'static str),
    #[regex("#(?<name>[a-z]+)")]
    Tag { name: &'static str },
}

fn main() {}
