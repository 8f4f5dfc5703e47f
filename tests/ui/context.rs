use lexer_runtime::{Lexer, Scanner};

#[derive(Lexer)]
#[lexer(modes(A: C, B: A, C: B, D: Nowhere))]
enum Inheritance {
    #[token("a", then = [])]
    A,
    #[token("b", then = [pop, push(Elsewhere)])]
    B,
}

#[derive(Lexer)]
#[lexer(set Early = Late | Name, set Late = Name, set Name = Note, set Late = Note, kind_set = Kinds)]
#[lexer(set AnyWord = Name, set ANY_WORD = Name, bulk)]
enum Sets {
    #[token("a", after = Nmae)]
    #[token("b", after = Note)]
    #[token("c", after = Name, not_after = Late)]
    #[token("d", after = Sets::Name)]
    Name,
    #[token("#")]
    #[lexer(trivia)]
    Note,
}

#[derive(Lexer)]
#[lexer(modes(A, B))]
enum Circle {
    #[regex("a*", then = switch(B))]
    Ping,
    #[regex("b*", mode = B, then = switch(A))]
    Pong,
}

#[derive(Lexer)]
#[lexer(modes(A, B))]
enum UpAndDown {
    #[regex(r"\z", then = push(B))]
    Up,
    #[regex(r"\z", mode = B, then = pop)]
    Down,
}

#[derive(Lexer)]
#[lexer(skip("x*", after = Name))]
enum NoChange {
    #[token("a")]
    Name,
}

#[derive(Lexer)]
#[lexer(layout(newline = Nl, indent = Value, dedent = Otu, blank = Blnak))]
enum Layout {
    Nl,
    Value(u8),
    Out,
    Blank,
}

#[derive(Lexer)]
#[lexer(layout(newline = Nl, indent = In, dedent = In))]
enum SameVariant {
    #[token("\n")]
    #[lexer(trivia)]
    Nl,
    In,
}

#[derive(Lexer)]
#[lexer(layout(newline = Nl, indent = In))]
enum Incomplete {
    #[token("\n")]
    Nl,
    In,
}

fn generic<'s, Token: Lexer<'s>>(scanner: &mut Scanner<'s, Token>) {
    scanner.pop_mode();
}

fn main() {}
