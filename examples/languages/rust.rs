//! Rust's lexical grammar.
//!
//! The tokens are those of the compiler's own lexer, with keywords told from identifiers. As there,
//! each mark of punctuation is one token, since only a parser knows whether `>>` closes two lists,
//! and the digits and escapes inside a literal are checked by whoever reads its value.
//! Only `\n` ends a line, so a line comment runs over a `\r`, and holds that of a `\r\n`.

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = TokenKind, bulk, error = LexError)]
#[lexer(subpattern word = r"[_\p{XID_Start}]\p{XID_Continue}*")]
#[lexer(subpattern decimal = "[0-9][0-9_]*")]
#[lexer(subpattern exponent = "[eE][+-]?[0-9_]+")]
#[lexer(subpattern character = r"'([^'\\\n]|\\(.|x[[:xdigit:]]{2}|u\{[[:xdigit:]_]*\}))'")]
#[lexer(subpattern string = r#""([^"\\]|\\(?s:.))*""#)]
#[lexer(subpattern blank = r"[\p{Pattern_White_Space}--\n]")]
#[lexer(skip r"\p{Pattern_White_Space}+", skip r"\A\u{FEFF}")]
pub enum Token {
    // `#![` starts an attribute, even with blanks or comments before the bracket. So a `#!` with
    // a comment or a line break after it is always taken for punctuation.
    // A pattern cannot look behind, so the token takes in a byte order mark before it.
    #[regex(r"\A\u{FEFF}?#!(?&blank)*([^\[/\p{Pattern_White_Space}]|/[^/*\r\n])(.*[^\r\n])?")]
    #[lexer(name = "shebang")]
    Shebang,

    #[regex("//.*")]
    #[token("/*", nested = "*/")]
    #[lexer(name = "comment")]
    Comment,
    // `////`, `/***` and `/**/` are plain comments.
    #[regex(r"///([^/\n].*)?")]
    #[token("/*", followed_by = r"\*[^*/]", nested = "*/", priority = 5)]
    #[lexer(name = "doc comment")]
    OuterDoc,
    #[regex("//!.*")]
    #[token("/*", followed_by = "!", nested = "*/")]
    #[lexer(name = "inner doc comment")]
    InnerDoc,

    // The strict and reserved keywords of edition 2021.
    #[regex(
        "(?x) Self | abstract | as | async | await | become | box | break | const | continue | crate | do
        | dyn | else | enum | extern | false | final | fn | for | if | impl | in | let | loop | macro
        | match | mod | move | mut | override | priv | pub | ref | return | self | static | struct | super
        | trait | true | try | type | typeof | unsafe | unsized | use | virtual | where | while | yield"
    )]
    #[lexer(name = "keyword")]
    Keyword,
    #[regex("(?&word)")]
    #[lexer(name = "identifier")]
    Identifier,
    #[regex("r#(?&word)")]
    #[lexer(name = "raw identifier")]
    RawIdentifier,
    // `'ab'` is an error, not a lifetime and a quote.
    #[regex("'(r#)?(?&word)", not_followed_by = r"['\p{XID_Continue}]")]
    #[lexer(name = "lifetime")]
    Lifetime,

    // Any literal may end in a word, its suffix: `1u8`, or `"text"tag` in the input of a macro.
    #[regex("(0b[01_]+|0o[0-7_]+|0x[[:xdigit:]_]+|(?&decimal))(?&word)?")]
    #[lexer(name = "integer")]
    Integer,
    #[regex(r"(?&decimal)(\.(?&decimal)(?&exponent)?|(?&exponent))(?&word)?")]
    // `1.` is a float, but `1..2` and `1.max(2)` start with an integer.
    #[regex(r"(?&decimal)\.", not_followed_by = r"[._\p{XID_Start}]")]
    #[lexer(name = "float")]
    Float,
    #[regex("(?&character)(?&word)?")]
    #[lexer(name = "character")]
    Char,
    #[regex("b(?&character)(?&word)?")]
    #[lexer(name = "byte")]
    Byte,
    #[regex("(?&string)(?&word)?")]
    #[lexer(name = "string")]
    String,
    #[regex("b(?&string)(?&word)?")]
    #[lexer(name = "byte string")]
    ByteString,
    #[regex("c(?&string)(?&word)?")]
    #[lexer(name = "C string")]
    CString,
    #[regex(r#"r(?<hashes>#*)""#, until = "\"{hashes}", suffix = "(?&word)")]
    #[lexer(name = "raw string")]
    RawString,
    #[regex(r#"br(?<hashes>#*)""#, until = "\"{hashes}", suffix = "(?&word)")]
    #[lexer(name = "raw byte string")]
    RawByteString,
    #[regex(r#"cr(?<hashes>#*)""#, until = "\"{hashes}", suffix = "(?&word)")]
    #[lexer(name = "raw C string")]
    RawCString,

    #[token(";")]
    Semicolon,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("@")]
    At,
    #[token("#")]
    Pound,
    #[token("~")]
    Tilde,
    #[token("?")]
    Question,
    #[token(":")]
    Colon,
    #[token("$")]
    Dollar,
    #[token("=")]
    Equals,
    #[token("!")]
    Bang,
    #[token("<")]
    Less,
    #[token(">")]
    Greater,
    #[token("-")]
    Minus,
    #[token("&")]
    And,
    #[token("|")]
    Or,
    #[token("+")]
    Plus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("^")]
    Caret,
    #[token("%")]
    Percent,
}
