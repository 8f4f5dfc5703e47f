use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(subpattern number = "(?&digit)+")]
#[lexer(subpattern digit = "[0-9]")]
#[lexer(subpattern digit = "[0-7]")]
#[lexer(subpattern broken = "[a-z")]
#[lexer(subpattern missing = 3)]
enum Token {
    #[regex("(?&digti)")]
    Slip,
    #[regex("[a(?&digit)]")]
    InClass,
    // These mistakes have been reported above.
    #[regex("(?&broken)|(?&missing)|(?&number)")]
    Quiet,
}

#[derive(Lexer)]
enum NoneDefined {
    #[regex("(?&digit)")]
    Digit,
}

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern letter = "[a-z]")]
enum Unheard {
    #[regex("(?&space)")]
    Space,
}

fn main() {}
