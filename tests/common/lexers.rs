//! Lexers that between them have every feature, and texts that exercise them.

use lexer_runtime::{LexError, Lexer, Scanner};
use lexer_test_support::Rng;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error = LexError, skip r"\s+")]
pub enum Plain {
    #[token("let", ignore(case))]
    Let,
    #[regex(r"\p{L}+")]
    Word,
    #[regex("[0-9]+")]
    Byte(u8),
    #[regex(r#""[^"]*""#)]
    String,
    #[regex(r"<(?s:.)*?>")]
    Lazy,
    #[token("=")]
    Equals,
    #[regex("=+>")]
    Arrow,
    #[token(";")]
    Semicolon,
}

pub const PLAIN: &[&str] = &[
    "let",
    "LE",
    "t",
    "é",
    "𝒳",
    "语",
    " ",
    "\u{2003}",
    "7",
    "99",
    "\"",
    "<",
    ">",
    "=",
    ";",
    "😀",
    "====================",
];

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error = LexError)]
pub enum Looking {
    #[regex(r"\A#")]
    First,
    #[regex(r"(?mR)^-")]
    Bullet,
    #[regex(r"(?mR)\+$")]
    LineEnd,
    #[regex(r"!\z")]
    Last,
    #[regex(r"\bx\b")]
    Alone,
    #[regex(r"[0-9]+\.", not_followed_by = r"\.|[a-z]")]
    Float,
    #[regex("f", followed_by = r" *\(")]
    Call,
    #[token("@", followed_by = "ab+")]
    At,
    #[regex("(?s).", priority = 0)]
    Other,
}

pub const LOOKING: &[&str] = &[
    "#",
    "-",
    "+",
    "!",
    "x",
    "é",
    "𝒳",
    "\r",
    "\n",
    "1",
    ".",
    "f",
    " ",
    "(",
    "@",
    "a",
    "b",
    "                    ",
];

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error = LexError, skip " +", skip(r"\{-", nested = "-}"))]
pub enum Delimited {
    #[token("/*", nested = "*/")]
    Comment,
    /// The opener is the start of the closer.
    #[token("[", nested = "[]]")]
    Prefix,
    /// The closer is inside the opener.
    #[token("(|(", nested = "|")]
    Inside,
    #[regex("r(?<hashes>#*)'", until = "'{hashes}")]
    Raw,
    #[regex("<(?<name>[abé]*):", until = "{name}")]
    Here,
    #[token("~", until = "~", suffix = "[aé]+")]
    Tagged,
    #[regex("[a-z]")]
    Letter,
}

pub const DELIMITED: &[&str] = &[
    "/*", "*/", "*", "/", "{-", "-}", "[", "]", "[]]", "(|(", "(", "|", "r'", "r##'", "'", "#", "<ab:", "<:",
    "<aaé:", "~", "~~", "a", "b", "é", " ",
];

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(error = LexError, extras = usize, modes(Code, Text), max_depth = 3)]
#[lexer(skip("\n", |lex| lex.extras += 1))]
pub enum Stateful<'s> {
    #[token("`", then = push(Text))]
    #[token("${", mode = Text, then = push(Code))]
    Open,
    #[token("}", then = pop)]
    #[token("`", mode = Text, then = pop)]
    Close,
    #[regex(r"[^`$]+|\$", mode = Text)]
    Text(&'s str),
    #[token("(", nested = ")", callback = |lex| lex.extras)]
    Line(usize),
    #[regex("(?<value>[0-9]+)(?<unit>[a-zé]+)?")]
    Length { value: u8, unit: Option<&'s str> },
    #[token("%", through_percent)]
    ByHand(&'s str),
}

fn through_percent<'s>(lex: &mut Scanner<'s, Stateful<'s>>) -> Option<&'s str> {
    let Some(length) = lex.remainder().find('%') else {
        lex.need_more();
        return None;
    };
    lex.bump(length + 1);
    Some(lex.slice())
}

pub const STATEFUL: &[&str] = &["`", "${", "$", "}", "\n", "(", ")", "1", "99", "px", "é", "%"];

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(error = LexError, utf8 = false, skip b"\0+")]
pub enum Bytes<'s> {
    #[regex(b"\xFF[\x80-\xFE]+")]
    Command(&'s [u8]),
    #[regex("(?m)^é+")]
    Accents,
    #[token(b"\x02", until = "\r\n")]
    Frame,
    #[regex(b"[1-9]:", counted)]
    Counted(&'s [u8]),
}

fn counted<'s>(lex: &mut Scanner<'s, Bytes<'s>>) -> Option<&'s [u8]> {
    let Some(payload) = lex.remainder().get(..usize::from(lex.slice()[0] - b'0')) else {
        lex.need_more();
        return None;
    };
    lex.bump(payload.len());
    Some(payload)
}

pub const BYTES: &[&[u8]] =
    &[b"\0", b"\xFF", b"\xC3", b"\xA9", b"\xC3\xA9", b"\x02", b"\r", b"\n", b"3:", b"1"];

pub fn bytes_from(pieces: &[impl AsRef<[u8]>], rng: &mut Rng) -> Vec<u8> {
    (0..rng.usize(..16)).flat_map(|_| pieces[rng.usize(..pieces.len())].as_ref()).copied().collect()
}

pub fn text_from(pieces: &[&str], rng: &mut Rng) -> String {
    String::from_utf8(bytes_from(pieces, rng)).unwrap()
}
