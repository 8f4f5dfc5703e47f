use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text, Code))]
enum Names {
    #[token("a", mode = Txet)]
    Slip,
    #[token("b", then = push(Comment))]
    Unheard,
    #[token("c", mode = Code | Code)]
    Twice,
    #[token("d", mode = Code, mode = Text)]
    Repeated,
    #[token("e", then = enter(Text))]
    Change,
    #[token("f", then = push)]
    NoMode,
    #[token("g", mode = "Text")]
    Quoted,
}

#[derive(Lexer)]
enum Undeclared {
    #[token("a", then = push(Text))]
    Open,
    // The same mistake.
    #[token("a", mode = Text, then = pop)]
    Close,
}

#[derive(Lexer)]
#[lexer(max_depth = 4)]
enum DepthAlone {}

#[derive(Lexer)]
#[lexer(modes(), max_depth = 0)]
enum Empty {}

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Unused {
    #[regex("a(", then = push(Text))]
    Open,
}

#[derive(Lexer)]
#[lexer(modes(Code Text))]
enum NoComma {
    #[token("a", then = push(Code, Text))]
    Open,
}

#[derive(Lexer)]
#[lexer(modes(Code, Text), skip " +", mode = Text)]
enum Forms {
    #[token("a", push(Text))]
    Push,
    #[token("b", mode = Text, pop)]
    Pop,
    #[token("c", then = pop())]
    Call,
    #[token("d", mode = FormsMode::Text)]
    Path,
    #[token("e", mode = Code, Text)]
    Comma,
}

#[derive(Lexer)]
enum ModeAlone {
    #[token("a", mode = Text)]
    Letter,
}

fn main() {}
