// Words and marks, with a mode that each open bracket pushes.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(modes(Outside, Inside))]
#[lexer(skip(r"[ \t]+", mode = Outside | Inside))]
pub enum Token {
    #[regex(r"[(\[]", mode = Outside | Inside, then = push(Inside))]
    Open,
    #[regex(r"[)\]]", mode = Inside, then = pop)]
    Close,
    #[regex("[a-zA-Z0-9_]+", mode = Outside | Inside)]
    Word,
    #[regex(r"(?s:.)", mode = Outside | Inside, priority = 0)]
    Other,
}
