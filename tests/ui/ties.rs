use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"[ \n]+")]
enum Token {
    #[regex("[a-z]+")]
    Word,
    #[regex("[0-9a-f]+")]
    Hex,
    #[regex("\r?\n")]
    Newline,
    #[token("+")]
    #[token("+")]
    Plus,
}

#[derive(Lexer)]
#[lexer(utf8 = false, modes(Code, Data))]
enum InMode {
    #[regex(b"[\x80-\xFF]", mode = Code | Data)]
    High,
    #[regex(b"[\xF0-\xFF]", mode = Data)]
    Higher,
    #[token("a", followed_by = "[0-5]")]
    Low,
    #[token("a", followed_by = "[5-9]")]
    Late,
}

#[derive(Lexer)]
enum Highest {
    #[regex("[ab]", priority = 18446744073709551615)]
    Early,
    #[regex("[bc]", priority = 18446744073709551615)]
    Late,
}

fn main() {}
