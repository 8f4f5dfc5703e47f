use lexer_runtime::Lexer;

// The dragon book's running example.
#[derive(Lexer)]
enum Token {
    #[regex("(a|b)*abb")]
    Abb,
}
