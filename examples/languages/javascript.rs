//! JavaScript (ES2023), with regular expressions, nested templates and private names.
//!
//! A `/` divides after an operand, and otherwise starts a regular expression. That is right for the code
//! that people write, `if (a) /re/.test(b)` included, but `x = {} / 2` takes a parser, which can push the
//! mode `ExpectOperator` or `ExpectOperand` before it asks for a token. docs/languages.md lists such cases.
//!
//! Words that are only sometimes keywords, such as `async` and `get`, are names. `<!--` starts no
//! comment, as in a module.

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = Kind, bulk, error = LexError, max_depth = 1024)]
#[lexer(modes(
    Code: Space,
    // The parentheses of `if (..)`, `for (..)`, `while (..)` and `with (..)`.
    Head: Code,
    Template,
    // Each decides what a `/` is if one comes next, and then pops itself.
    ExpectOperand: Space,
    ExpectOperator: Space,
    // Only whitespace and comments, for the others to inherit.
    Space,
))]
#[lexer(set Literal = Number | BigInt | String | Regex | TemplateEnd | KwNull | KwTrue | KwFalse)]
#[lexer(set Word = Name | PrivateName | KwThis | KwSuper | KwLet)]
#[lexer(set Operand = Literal | Word | CloseParen | CloseBracket | PlusPlus | MinusMinus)]
#[lexer(subpattern letter_escape = r"\\u([[:xdigit:]]{4}|\{[[:xdigit:]]+\})")]
#[lexer(subpattern name_start = r"[$_\p{ID_Start}]|(?&letter_escape)")]
#[lexer(subpattern name = r"(?&name_start)([$\p{ID_Continue}\u{200C}\u{200D}]|(?&letter_escape))*")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern whole = "0|[1-9](_?[0-9])*")]
#[lexer(subpattern decimal = r"((?&whole)|0[0-7]*[89][0-9]*)(\.(?&digits)?)?|\.(?&digits)")]
#[lexer(subpattern based = "0[xX][[:xdigit:]](_?[[:xdigit:]])*|0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*")]
#[lexer(subpattern in_line = r"[^\r\n\u{2028}\u{2029}]")]
#[lexer(subpattern class = r"\[([^\]\\\r\n\u{2028}\u{2029}]|\\(?&in_line))*\]")]
#[lexer(subpattern atom = r"[^*/\[\\\r\n\u{2028}\u{2029}]|\\(?&in_line)|(?&class)")]
#[lexer(subpattern regex = r"/(?&atom)((?&atom)|\*)*/[a-zA-Z]*")]
// A character or an escape in a template, with the dollars before it unless they would make `${`.
#[lexer(subpattern piece = r"\$*([^`$\\{]|\\(?s:.))|\{")]
// Unlike `\s`, JavaScript's whitespace has the byte order mark, wherever it stands, and lacks U+0085.
#[lexer(skip(r"[\t\v\f\p{Zs}\u{FEFF}\r\n\u{2028}\u{2029}]+", mode = Space))]
#[lexer(skip("//(?&in_line)*", mode = Space), skip(r"/\*", until = "*/", mode = Space))]
#[lexer(skip r"\A\u{FEFF}?#!(?&in_line)*")]
#[lexer(skip("", mode = ExpectOperand | ExpectOperator, then = pop))]
pub enum Token {
    #[regex("(?&name)")]
    // A property may be spelled like a keyword, as in `a.default / 2`.
    #[regex("(?&name)", after = Dot | QuestionDot, priority = 100)]
    Name,
    #[regex("#(?&name)")]
    PrivateName,
    #[regex("(?&decimal)([eE][+-]?(?&digits))?|(?&based)|0[0-7]+")]
    Number,
    #[regex("((?&whole)|(?&based))n")]
    BigInt,
    #[regex(r#""([^"\\\r\n]|\\(\r\n|(?s:.)))*""#)]
    #[regex(r"'([^'\\\r\n]|\\(\r\n|(?s:.)))*'")]
    String,

    #[regex("(?&regex)", not_after = Operand)]
    #[regex("(?&regex)", mode = ExpectOperand, then = pop)]
    Regex,
    #[token("/")]
    #[token("/", mode = ExpectOperator, then = pop)]
    Slash,
    #[token("/=")]
    #[token("/=", mode = ExpectOperator, then = pop)]
    SlashEq,

    #[token("`", then = push(Template))]
    TemplateStart,
    // The look-ahead leaves the last dollar of `$${` to the substitution.
    #[regex(r"(?&piece)+\$*|\$+", mode = Template, not_followed_by = r"\{")]
    TemplateText,
    #[token("${", mode = Template, then = push(Code))]
    SubstitutionStart,
    #[token("`", mode = Template, then = pop)]
    TemplateEnd,

    // Every brace pushes, so that the `}` of an object does not end the substitution around it.
    #[token("{", then = push(Code))]
    OpenBrace,
    #[token("}", then = pop)]
    CloseBrace,
    #[token("(", then = push(Code))]
    #[token("(", after = KwIf | KwFor | KwForAwait | KwWhile | KwWith, then = push(Head))]
    OpenParen,
    #[token(")", then = pop)]
    #[token(")", mode = Head, then = switch(ExpectOperand))]
    CloseParen,
    #[token("?.", not_followed_by = "[0-9]")]
    QuestionDot,
    #[token("await", after = KwFor)]
    KwForAwait,
    #[token("of", mode = Head, after = Name | PrivateName | CloseParen | CloseBracket | CloseBrace)]
    KwOf,

    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[token(":")]
    Colon,
    #[token("?")]
    Question,
    #[token("=>")]
    Arrow,
    #[token("=")]
    Eq,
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
    #[token("**")]
    StarStar,
    #[token("%")]
    Percent,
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
    #[token(">>>")]
    UnsignedShr,
    #[token("!")]
    Bang,
    #[token("&&")]
    AmpAmp,
    #[token("||")]
    PipePipe,
    #[token("??")]
    QuestionQuestion,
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
    #[token("===")]
    EqEqEq,
    #[token("!==")]
    BangEqEq,
    #[token("+=")]
    PlusEq,
    #[token("-=")]
    MinusEq,
    #[token("*=")]
    StarEq,
    #[token("**=")]
    StarStarEq,
    #[token("%=")]
    PercentEq,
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
    #[token(">>>=")]
    UnsignedShrEq,
    #[token("&&=")]
    AmpAmpEq,
    #[token("||=")]
    PipePipeEq,
    #[token("??=")]
    QuestionQuestionEq,

    #[token("await")]
    KwAwait,
    #[token("break")]
    KwBreak,
    #[token("case")]
    KwCase,
    #[token("catch")]
    KwCatch,
    #[token("class")]
    KwClass,
    #[token("const")]
    KwConst,
    #[token("continue")]
    KwContinue,
    #[token("debugger")]
    KwDebugger,
    #[token("default")]
    KwDefault,
    #[token("delete")]
    KwDelete,
    #[token("do")]
    KwDo,
    #[token("else")]
    KwElse,
    #[token("enum")]
    KwEnum,
    #[token("export")]
    KwExport,
    #[token("extends")]
    KwExtends,
    #[token("false")]
    KwFalse,
    #[token("finally")]
    KwFinally,
    #[token("for")]
    KwFor,
    #[token("function")]
    KwFunction,
    #[token("if")]
    KwIf,
    #[token("import")]
    KwImport,
    #[token("in")]
    KwIn,
    #[token("instanceof")]
    KwInstanceof,
    #[token("let")]
    KwLet,
    #[token("new")]
    KwNew,
    #[token("null")]
    KwNull,
    #[token("return")]
    KwReturn,
    #[token("super")]
    KwSuper,
    #[token("switch")]
    KwSwitch,
    #[token("this")]
    KwThis,
    #[token("throw")]
    KwThrow,
    #[token("true")]
    KwTrue,
    #[token("try")]
    KwTry,
    #[token("typeof")]
    KwTypeof,
    #[token("var")]
    KwVar,
    #[token("void")]
    KwVoid,
    #[token("while")]
    KwWhile,
    #[token("with")]
    KwWith,
    #[token("yield")]
    KwYield,
}
