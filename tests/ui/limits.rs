use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Patterns {
    #[regex("a{4294967295}")]
    Count,
    #[regex("((a{100}){100}){100}")]
    Product,
    #[regex("((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((a))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))")]
    Deep,
}

#[derive(Lexer)]
#[lexer(max_states = 500)]
enum States {
    #[regex("[a-z]+")]
    Word,
    #[regex("[01]*1[01]{24}")]
    Window,
}

#[derive(Lexer)]
#[lexer(max_states = 10_000)]
enum Work {
    #[regex("(?:[ab]?){3000}c")]
    Optional,
}

#[derive(Lexer)]
#[lexer(max_states = 500)]
enum Captures<'s> {
    #[regex("[01]*(?:(?<window>1[01]{24})|[01])")]
    Window { window: Option<&'s str> },
}

#[derive(Lexer)]
enum Registers<'s> {
    #[regex("(?<head>[a-z]{1,600})(?<tail>[a-z]{1,600})")]
    Halves { head: &'s str, tail: &'s str },
}

#[derive(Lexer)]
#[lexer(max_states = 12)]
enum Keywords {
    #[token("select")]
    #[token("insert")]
    #[token("update")]
    Keyword,
}

fn main() {}
