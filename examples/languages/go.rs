//! Go, with the semicolons that it inserts at the ends of lines.
//!
//! Only `\n` ends a line, and `\r` is whitespace. Whether an escape or a digit is valid is left to the
//! code that computes a literal's value.

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = Kind, bulk, error = LexError)]
#[lexer(set Literal = Integer | Float | Imaginary | Rune | String)]
#[lexer(set Jump = KwBreak | KwContinue | KwFallthrough | KwReturn)]
#[lexer(set Closer = CloseParen | CloseBracket | CloseBrace)]
#[lexer(set EndsStatement = Name | Literal | Jump | Closer | PlusPlus | MinusMinus)]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern hex = "[[:xdigit:]](_?[[:xdigit:]])*")]
#[lexer(subpattern integer = "(?&digits)|0[xX]_?(?&hex)|0[oO](_?[0-7])+|0[bB](_?[01])+")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern float = r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
#[lexer(subpattern hex_float = r"0[xX](_?(?&hex)(\.(?&hex)?)?|\.(?&hex))[pP][+-]?(?&digits)")]
#[lexer(skip r"[ \t\r]+", skip(r"\n[ \t\r\n]*", not_after = EndsStatement), skip r"\A\u{FEFF}")]
pub enum Token {
    #[token(";")]
    #[regex(r"\n|\z", after = EndsStatement)]
    // A comment that holds a line end counts as one.
    #[regex(r"/\*([^*\n]|\*+[^*/\n])*\**\n", until = "*/", after = EndsStatement)]
    #[lexer(name = "`;`")]
    Semicolon,
    #[regex(r"//[^\n]*")]
    #[token("/*", until = "*/")]
    #[lexer(trivia)]
    Comment,

    #[regex(r"[_\p{L}][_\p{L}\p{Nd}]*")]
    Name,
    #[regex("(?&integer)")]
    Integer,
    #[regex("(?&float)|(?&hex_float)")]
    Float,
    #[regex("((?&integer)|(?&float)|(?&hex_float))i")]
    Imaginary,
    #[regex(r"'([^'\\\n]|\\[^\n][[:xdigit:]]*)'")]
    Rune,
    #[regex(r#""([^"\\\n]|\\[^\n])*"|`[^`]*`"#)]
    String,

    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[token(":")]
    Colon,
    #[token(":=")]
    ColonEq,
    #[token("=")]
    Eq,
    #[token("<-")]
    Arrow,
    #[token("++")]
    PlusPlus,
    #[token("--")]
    MinusMinus,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("%")]
    Percent,
    #[token("&")]
    Amp,
    #[token("|")]
    Pipe,
    #[token("^")]
    Caret,
    #[token("&^")]
    AmpCaret,
    #[token("~")]
    Tilde,
    #[token("<<")]
    Shl,
    #[token(">>")]
    Shr,
    #[token("!")]
    Bang,
    #[token("&&")]
    AmpAmp,
    #[token("||")]
    PipePipe,
    #[token("<")]
    Less,
    #[token(">")]
    Greater,
    #[token("<=")]
    LessEq,
    #[token(">=")]
    GreaterEq,
    #[token("==")]
    EqEq,
    #[token("!=")]
    BangEq,
    #[token("+=")]
    PlusEq,
    #[token("-=")]
    MinusEq,
    #[token("*=")]
    StarEq,
    #[token("/=")]
    SlashEq,
    #[token("%=")]
    PercentEq,
    #[token("&=")]
    AmpEq,
    #[token("|=")]
    PipeEq,
    #[token("^=")]
    CaretEq,
    #[token("&^=")]
    AmpCaretEq,
    #[token("<<=")]
    ShlEq,
    #[token(">>=")]
    ShrEq,

    #[token("break")]
    KwBreak,
    #[token("case")]
    KwCase,
    #[token("chan")]
    KwChan,
    #[token("const")]
    KwConst,
    #[token("continue")]
    KwContinue,
    #[token("default")]
    KwDefault,
    #[token("defer")]
    KwDefer,
    #[token("else")]
    KwElse,
    #[token("fallthrough")]
    KwFallthrough,
    #[token("for")]
    KwFor,
    #[token("func")]
    KwFunc,
    #[token("go")]
    KwGo,
    #[token("goto")]
    KwGoto,
    #[token("if")]
    KwIf,
    #[token("import")]
    KwImport,
    #[token("interface")]
    KwInterface,
    #[token("map")]
    KwMap,
    #[token("package")]
    KwPackage,
    #[token("range")]
    KwRange,
    #[token("return")]
    KwReturn,
    #[token("select")]
    KwSelect,
    #[token("struct")]
    KwStruct,
    #[token("switch")]
    KwSwitch,
    #[token("type")]
    KwType,
    #[token("var")]
    KwVar,
}
