// C11, before preprocessing. `Other` takes any stray character.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
pub enum Token {
    // @tokens 92 KwAuto HashHash
    #[regex(r"[a-zA-Z_][a-zA-Z0-9_]*")]
    Ident,
    #[regex(r"(0[xX][0-9a-fA-F]+|[0-9]+)[uUlL]*")]
    Int,
    #[regex(r"(([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+)[fFlL]?")]
    Float,
    #[regex(r#"L?"([^"\\\n]|\\(?s:.))*""#)]
    Str,
    #[regex(r"L?'([^'\\\n]|\\.)+'")]
    Char,
    #[regex(r"//[^\n]*", allow_greedy = true)]
    LineComment,
    #[regex(r"/\*[^*]*\*+([^/*][^*]*\*+)*/")]
    BlockComment,
    #[regex(r"(?s:.)", priority = 0)]
    Other,
}
