//! Python 3.13, with its indentation, joined lines and nested f-strings.
//!
//! `match`, `case` and `type` are names, since only a parser knows where they are keywords. As in
//! CPython, the text of an f-string may come in several pieces.

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = Kind, bulk, error = LexError, max_depth = 256)]
#[lexer(layout(newline = Newline, indent = Indent, dedent = Dedent))]
#[lexer(modes(
    Code,
    // Between brackets, where line ends do not count.
    Bracket: Code,
    // The two parts of `{value:format}` in an f-string.
    Field: Bracket,
    Format,
    // The text of an f-string, for each way to quote it. `\N{DASH}` is an escape unless it is raw.
    Text,
    RawSingle: Text, RawDouble: Text, RawLongSingle: Text, RawLongDouble: Text,
    Single: RawSingle, Double: RawDouble, LongSingle: RawLongSingle, LongDouble: RawLongDouble,
))]
#[lexer(subpattern newline = r"\r\n|\r|\n")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern float = r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(subpattern short = r#"'([^'\\\r\n]|(?&escape))*'|"([^"\\\r\n]|(?&escape))*""#)]
#[lexer(subpattern long = r#"'''('?'?([^'\\]|(?&escape)))*'''|"""("?"?([^"\\]|(?&escape)))*""""#)]
#[lexer(subpattern raw_f = "[fF][rR]|[rR][fF]")]
#[lexer(subpattern f_escape = r"\\(\r\n|[^{}N])|\{\{|\}\}")]
#[lexer(skip r"[ \t\f]+", skip r"\\(?&newline)", skip r"\A\u{FEFF}")]
#[lexer(skip(r"[\r\n][ \t\f\r\n]*", mode = Bracket))]
pub enum Token {
    #[regex("(?&newline)")]
    Newline,
    Indent,
    Dedent,
    #[regex(r"#[^\r\n]*")]
    #[lexer(trivia)]
    Comment,

    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")]
    Name,
    #[regex("(?&digits)|0[xX](_?[[:xdigit:]])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    Integer,
    #[regex("(?&float)")]
    Float,
    #[regex("((?&float)|(?&digits))[jJ]")]
    Imaginary,
    #[regex("[rRuU]?((?&short)|(?&long))")]
    String,
    #[regex("([bB][rR]?|[rR][bB])((?&short)|(?&long))")]
    Bytes,
    /// Three quotes that are never closed, or the place where an f-string lacks its end.
    #[regex(r#"([rRuU]|[bB][rR]?|[rR][bB])?('''|""")"#)]
    #[regex("", mode = Text, followed_by = r"[\r\n]|\z", then = pop)]
    UnclosedString,

    #[regex("[fF]'", then = push(Single))]
    #[regex("[fF]\"", then = push(Double))]
    #[regex("[fF]'''", then = push(LongSingle))]
    #[regex("[fF]\"\"\"", then = push(LongDouble))]
    #[regex("(?&raw_f)'", then = push(RawSingle))]
    #[regex("(?&raw_f)\"", then = push(RawDouble))]
    #[regex("(?&raw_f)'''", then = push(RawLongSingle))]
    #[regex("(?&raw_f)\"\"\"", then = push(RawLongDouble))]
    FStringStart,
    #[regex(r#"([^'\\{}\r\n]|(?&f_escape))+"#, mode = RawSingle)]
    #[regex(r#"([^"\\{}\r\n]|(?&f_escape))+"#, mode = RawDouble)]
    #[regex(r#"([^'\\{}]|(?&f_escape))+|'"#, mode = RawLongSingle)]
    #[regex(r#"([^"\\{}]|(?&f_escape))+|""#, mode = RawLongDouble)]
    #[regex(r"([^\\{}]|\\[^{}N])+", mode = Format)]
    #[regex(r"\\N\{[\- 0-9A-Za-z]+\}", mode = Single | Double | LongSingle | LongDouble | Format)]
    #[token("\\", mode = Text | Format)]
    FStringText,
    #[token("'", mode = RawSingle, then = pop)]
    #[token("\"", mode = RawDouble, then = pop)]
    #[token("'''", mode = RawLongSingle, then = pop)]
    #[token("\"\"\"", mode = RawLongDouble, then = pop)]
    FStringEnd,

    #[token("(", then = push(Bracket))]
    OpenParen,
    #[token(")", then = pop)]
    CloseParen,
    #[token("[", then = push(Bracket))]
    OpenBracket,
    #[token("]", then = pop)]
    CloseBracket,
    #[token("{", then = push(Bracket))]
    #[token("{", mode = Text | Format, then = push(Field))]
    OpenBrace,
    #[token("}", mode = Code | Format, then = pop)]
    CloseBrace,
    #[token(":")]
    #[token(":", mode = Field, then = switch(Format))]
    // In `f"{x:=5}"` the format is `=5`.
    #[token(":=", |lex| lex.truncate(1), mode = Field, then = switch(Format))]
    #[lexer(name = "`:`")]
    Colon,

    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[token("->")]
    Arrow,
    #[token(":=")]
    ColonEq,
    #[token("=")]
    Eq,
    #[token("!")]
    Bang,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("**")]
    StarStar,
    #[token("/")]
    Slash,
    #[token("//")]
    SlashSlash,
    #[token("%")]
    Percent,
    #[token("@")]
    At,
    #[token("&")]
    Amp,
    #[token("|")]
    Pipe,
    #[token("^")]
    Caret,
    #[token("~")]
    Tilde,
    #[token("<<")]
    Shl,
    #[token(">>")]
    Shr,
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
    #[token("**=")]
    StarStarEq,
    #[token("/=")]
    SlashEq,
    #[token("//=")]
    SlashSlashEq,
    #[token("%=")]
    PercentEq,
    #[token("@=")]
    AtEq,
    #[token("&=")]
    AmpEq,
    #[token("|=")]
    PipeEq,
    #[token("^=")]
    CaretEq,
    #[token("<<=")]
    ShlEq,
    #[token(">>=")]
    ShrEq,

    #[token("False")]
    KwFalse,
    #[token("None")]
    KwNone,
    #[token("True")]
    KwTrue,
    #[token("and")]
    KwAnd,
    #[token("as")]
    KwAs,
    #[token("assert")]
    KwAssert,
    #[token("async")]
    KwAsync,
    #[token("await")]
    KwAwait,
    #[token("break")]
    KwBreak,
    #[token("class")]
    KwClass,
    #[token("continue")]
    KwContinue,
    #[token("def")]
    KwDef,
    #[token("del")]
    KwDel,
    #[token("elif")]
    KwElif,
    #[token("else")]
    KwElse,
    #[token("except")]
    KwExcept,
    #[token("finally")]
    KwFinally,
    #[token("for")]
    KwFor,
    #[token("from")]
    KwFrom,
    #[token("global")]
    KwGlobal,
    #[token("if")]
    KwIf,
    #[token("import")]
    KwImport,
    #[token("in")]
    KwIn,
    #[token("is")]
    KwIs,
    #[token("lambda")]
    KwLambda,
    #[token("nonlocal")]
    KwNonlocal,
    #[token("not")]
    KwNot,
    #[token("or")]
    KwOr,
    #[token("pass")]
    KwPass,
    #[token("raise")]
    KwRaise,
    #[token("return")]
    KwReturn,
    #[token("try")]
    KwTry,
    #[token("while")]
    KwWhile,
    #[token("with")]
    KwWith,
    #[token("yield")]
    KwYield,
}
