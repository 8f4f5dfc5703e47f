use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"[ \n]+")]
enum Token {
    #[token("let")]
    Let,
    #[regex("[a-z]+")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex("[-+*=]")]
    Operator,
}
