// JSON. `Other` takes any stray character.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
pub enum Token {
    // @tokens 9 True Comma
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    Str,
    #[regex(r"(?s:.)", priority = 0)]
    Other,
}
