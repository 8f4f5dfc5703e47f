//! JSON, as RFC 8259 has it.

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = Kind, bulk, error = LexError)]
#[lexer(skip r"[ \t\r\n]+")]
// The RFC lets a parser ignore a byte order mark.
#[lexer(skip r"\A\u{FEFF}")]
pub enum Token {
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("null")]
    Null,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
}
