// A large SQL dialect, less its keywords of one word and its look-ahead, which the benchmark adds.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
pub enum Token {
    #[regex(r"group[ \t\r\n]+by", ignore(case))]
    GroupBy,
    #[regex(r"order[ \t\r\n]+by", ignore(case))]
    OrderBy,
    #[regex(r"not[ \t\r\n]+null", ignore(case))]
    NotNull,
    #[regex(r"(primary|foreign)[ \t\r\n]+key", ignore(case))]
    Key,
    #[regex("[a-zA-Z_][a-zA-Z0-9_$]*", priority = 1)]
    Name,
    #[regex("[A-Z][A-Z0-9_]*", priority = 2)]
    Constant,
    #[regex("pg_[a-z0-9_]*", priority = 3)]
    SystemName,
    #[regex("(@@?|:)[a-zA-Z_][a-zA-Z0-9_]*")]
    Variable,
    #[regex(r"\$[0-9]+|\?")]
    Parameter,
    #[regex(r"\$[a-zA-Z_]*\$")]
    DollarQuote,
    #[regex(r#""([^"\n]|"")*"|`[^`\n]*`"#)]
    QuotedName,
    #[regex(r"[nN]?'([^'\n]|'')*'")]
    Str,
    #[regex(r"[eE]'([^'\\\n]|\\.|'')*'")]
    EscapedStr,
    #[regex("[xX]'[0-9a-fA-F]*'|[bB]'[01]*'")]
    Bits,
    #[regex(r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?|0x[0-9a-fA-F]+")]
    Number,
    #[regex(r"--[^\n]*", allow_greedy = true)]
    LineComment,
    #[regex(r"/\*[^*]*\*+([^/*][^*]*\*+)*/")]
    BlockComment,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token(",")]
    Comma,
    #[token(";")]
    Semi,
    #[token(".")]
    Dot,
    #[regex(r"[-+*/%=<>]|[<>!:]=|<>|::|\|\||->>?|=>")]
    Operator,
    #[regex(r"(?s:.)", priority = 0)]
    Other,
}
