// CSS, without escapes in names.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
#[lexer(subpattern name = r"(--|-?[a-zA-Z_\x{80}-\x{10FFFF}])[a-zA-Z0-9_\x{80}-\x{10FFFF}-]*")]
#[lexer(subpattern number = r"[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)")]
pub enum Token {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token("::")]
    ColonColon,
    #[token(";")]
    Semi,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token(">")]
    Gt,
    #[token("+")]
    Plus,
    #[token("~")]
    Tilde,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("=")]
    Eq,
    #[token("^=")]
    CaretEq,
    #[token("!important")]
    Important,
    #[regex("(?&name)")]
    Name,
    #[regex(r"(?&name)\(")]
    Function,
    #[regex("@(?&name)")]
    AtKeyword,
    #[regex("#[a-zA-Z0-9_-]+")]
    Hash,
    #[regex("(?&number)")]
    Number,
    #[regex("(?&number)%")]
    Percentage,
    #[regex("(?&number)[a-zA-Z]+")]
    Dimension,
    #[regex(r#"url\([^"'()\s]*\)"#)]
    Url,
    #[regex(r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)*'"#)]
    Str,
    #[regex(r"/\*[^*]*\*+([^/*][^*]*\*+)*/")]
    Comment,
    #[regex(r"(?s:.)", priority = 0)]
    Other,
}
