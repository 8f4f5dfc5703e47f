// `examples/languages/python.rs` for logos: the same tokens, with indentation and the text of f-strings
// done by hand. It takes the input to be valid, indented with spaces, and free of `f"{x:=5}"`.

use lexer_runtime::{Filter, Lexer, Scanner};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = Context)]
#[lexer(subpattern newline = r"\r\n|\r|\n")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern float = r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(subpattern short = r#"'([^'\\\r\n]|(?&escape))*'|"([^"\\\r\n]|(?&escape))*""#)]
#[lexer(skip r"[ \t\f]+", skip r"\\(?&newline)")]
pub enum Token {
    #[regex("(?&newline)", newline)]
    Newline,
    Indent,
    Dedent,
    #[regex(r"#[^\r\n]*", allow_greedy = true)]
    Comment,
    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")]
    Name,
    #[regex("(?&digits)|0[xX](_?[[:xdigit:]])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    Integer,
    #[regex("(?&float)")]
    Float,
    #[regex("((?&float)|(?&digits))[jJ]")]
    Imaginary,
    #[regex("[rRuU]?(?&short)")]
    #[regex(r#"[rRuU]?('''|""")"#, long_string)]
    String,
    #[regex("([bB][rR]?|[rR][bB])(?&short)")]
    #[regex(r#"([bB][rR]?|[rR][bB])('''|""")"#, long_string)]
    Bytes,
    UnclosedString,
    #[regex(r#"([fF][rR]?|[rR][fF])('|"|'''|""")"#, open_f_string)]
    FStringStart,
    FStringText,
    FStringEnd,
    #[token("(", |lex| lex.extras.depth += 1)]
    OpenParen,
    #[token(")", |lex| lex.extras.depth -= 1)]
    CloseParen,
    #[token("[", |lex| lex.extras.depth += 1)]
    OpenBracket,
    #[token("]", |lex| lex.extras.depth -= 1)]
    CloseBracket,
    #[token("{", |lex| lex.extras.depth += 1)]
    OpenBrace,
    #[token("}", close_brace)]
    CloseBrace,
    #[token(":", colon)]
    Colon,
    // @tokens 76 Comma KwYield
}

/// What the wrapper has to do before logos goes on.
#[derive(Clone, Copy, Default, PartialEq)]
enum Pending {
    #[default]
    Line,
    Text,
    Nothing,
}

/// The open parts of f-strings.
#[derive(Clone, Copy)]
enum Part {
    Text { quote: u8, quotes: usize, is_raw: bool },
    Field { outer_depth: i32 },
    Format { outer_depth: i32 },
}

#[derive(Default)]
pub struct Context {
    pending: Pending,
    /// The open brackets. In a field it counts from `IN_FIELD`.
    depth: i32,
    parts: Vec<Part>,
}

const IN_FIELD: i32 = 1 << 20;

#[inline(always)]
fn newline(lex: &mut Scanner<Token>) -> Filter<()> {
    if lex.extras.depth > 0 {
        return Filter::Skip;
    }
    lex.extras.pending = Pending::Line;
    Filter::Emit(())
}

fn long_string(lex: &mut Scanner<Token>) -> bool {
    let (quote, rest, mut len) = (lex.source().as_bytes()[lex.span().end - 1], lex.remainder().as_bytes(), 0);
    while let Some(found) = rest.get(len..).and_then(|rest| memchr::memchr2(quote, b'\\', rest)) {
        len += found;
        if rest[len..].starts_with(&[quote; 3]) {
            lex.bump(len + 3);
            return true;
        }
        len += if rest[len] == b'\\' { 2 } else { 1 };
    }
    false
}

fn open_f_string(lex: &mut Scanner<Token>) {
    let opener = lex.slice().as_bytes();
    let letters = if opener[1].is_ascii_alphabetic() { 2 } else { 1 };
    let text = Part::Text { quote: opener[letters], quotes: opener.len() - letters, is_raw: letters == 2 };
    lex.extras.parts.push(text);
    lex.extras.pending = Pending::Text;
}

#[inline(always)]
fn close_brace(lex: &mut Scanner<Token>) {
    let context = &mut lex.extras;
    if context.depth != IN_FIELD {
        context.depth -= 1;
    } else if let Some(Part::Field { outer_depth }) = context.parts.pop() {
        (context.depth, context.pending) = (outer_depth, Pending::Text);
    }
}

#[inline(always)]
fn colon(lex: &mut Scanner<Token>) {
    let context = &mut lex.extras;
    if context.depth == IN_FIELD
        && let Some(Part::Field { outer_depth }) = context.parts.pop()
    {
        context.parts.push(Part::Format { outer_depth });
        context.pending = Pending::Text;
    }
}

struct Wrapper<'s> {
    inner: Scanner<'s, Token>,
    start: usize,
    /// The current line's column, once it has been measured.
    column: Option<usize>,
    levels: Vec<usize>,
}

impl Token {
    /// The loop calls this in place of the trait's.
    fn lexer(source: &str) -> Wrapper<'_> {
        Wrapper { inner: Scanner::new(source), start: 0, column: None, levels: Vec::new() }
    }
}

impl Wrapper<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        match self.inner.extras.pending {
            Pending::Nothing => {}
            Pending::Text => return self.text().map(Ok),
            Pending::Line => {
                if let Some(token) = self.line() {
                    return Some(Ok(token));
                }
            }
        }
        let item = self.inner.next();
        self.start = self.inner.span().start;
        item
    }

    /// Passes over blank lines, and gives the next comment, indent or dedent before the line's first token.
    #[inline(always)]
    fn line(&mut self) -> Option<Token> {
        let column = loop {
            if let Some(column) = self.column {
                break column;
            }
            let rest = self.inner.remainder().as_bytes();
            let spaces = rest.iter().take_while(|&&byte| byte == b' ').count();
            self.inner.bump(spaces);
            self.start = self.inner.span().end;
            match rest.get(spaces) {
                Some(b'\n' | b'\r' | b'\x0C') => self.inner.bump(1),
                Some(b'#') => {
                    let comment = &rest[spaces..];
                    self.inner.bump(memchr::memchr2(b'\n', b'\r', comment).unwrap_or(comment.len()));
                    return Some(Token::Comment);
                }
                Some(_) => self.column = Some(spaces),
                None => self.column = Some(0),
            }
        };
        let level = self.levels.last().copied().unwrap_or(0);
        if column < level {
            self.levels.pop();
            return Some(Token::Dedent);
        }
        (self.column, self.inner.extras.pending) = (None, Pending::Nothing);
        (column > level).then(|| {
            self.levels.push(column);
            Token::Indent
        })
    }

    /// The next token in the text or the format of an f-string, which is cut where the example cuts it.
    fn text(&mut self) -> Option<Token> {
        self.start = self.inner.span().end;
        let (rest, context) = (self.inner.remainder().as_bytes(), &mut self.inner.extras);
        let part = *context.parts.last()?;
        let (quote, quotes, is_raw) = match part {
            Part::Text { quote, quotes, is_raw } => (Some(quote), quotes, is_raw),
            _ => (None, 0, false),
        };
        let mut len = 0;
        loop {
            match *rest.get(len..)? {
                [b'{', b'{', ..] | [b'}', b'}', ..] if quote.is_some() => len += 2,
                [] | [b'{' | b'}', ..] | [b'\\', b'{' | b'}' | b'N', ..] => break,
                [b'\\', ..] => len += 2,
                [byte, ..] if Some(byte) == quote => break,
                _ => len += 1,
            }
        }
        let (token, len) = match (rest, part) {
            _ if len > 0 => (Token::FStringText, len),
            ([], _) => return None,
            ([b'\\', b'N', b'{', ..], _) if !is_raw => (Token::FStringText, memchr::memchr(b'}', rest)? + 1),
            ([b'{', ..], _) => {
                context.parts.push(Part::Field { outer_depth: context.depth });
                (context.depth, context.pending) = (IN_FIELD, Pending::Nothing);
                (Token::OpenBrace, 1)
            }
            ([b'}', ..], Part::Format { outer_depth }) => {
                context.parts.pop();
                context.depth = outer_depth;
                (Token::CloseBrace, 1)
            }
            _ if quote.is_some_and(|quote| rest.starts_with(&[quote; 3][..quotes])) => {
                context.parts.pop();
                context.pending = Pending::Nothing;
                (Token::FStringEnd, quotes)
            }
            _ => (Token::FStringText, 1),
        };
        self.inner.bump(len);
        Some(token)
    }

    #[inline(always)]
    fn span(&self) -> std::ops::Range<usize> {
        self.start..self.inner.span().end
    }
}
