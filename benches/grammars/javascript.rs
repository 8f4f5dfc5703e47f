// `examples/languages/javascript.rs` for logos: the same tokens, with regexes and templates scanned by
// hand. It takes the input to be valid.

use lexer_runtime::{Lexer, Scanner};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = Context)]
#[lexer(subpattern letter_escape = r"\\u([[:xdigit:]]{4}|\{[[:xdigit:]]+\})")]
#[lexer(subpattern name_start = r"[$_\p{ID_Start}]|(?&letter_escape)")]
#[lexer(subpattern name = r"(?&name_start)([$\p{ID_Continue}\u{200C}\u{200D}]|(?&letter_escape))*")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern whole = "0|[1-9](_?[0-9])*")]
#[lexer(subpattern decimal = r"((?&whole)|0[0-7]*[89][0-9]*)(\.(?&digits)?)?|\.(?&digits)")]
#[lexer(subpattern based = "0[xX][[:xdigit:]](_?[[:xdigit:]])*|0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*")]
#[lexer(skip r"[\t\v\f\p{Zs}\u{FEFF}\r\n\u{2028}\u{2029}]+")]
#[lexer(skip r"//[^\r\n\u{2028}\u{2029}]*", skip(r"/\*", block_comment))]
pub enum Token {
    #[regex("(?&name)", priority = 1)]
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
    Regex,
    #[token("/", |lex| regex_or(lex, Token::Slash))]
    Slash,
    #[token("/=", |lex| regex_or(lex, Token::SlashEq))]
    SlashEq,
    #[token("`", |lex| lex.extras.pending = Pending::Template)]
    TemplateStart,
    TemplateText,
    SubstitutionStart,
    TemplateEnd,
    #[token("{", |lex| lex.extras.open.push(Open::Other))]
    OpenBrace,
    #[token("}", close_brace)]
    CloseBrace,
    #[token("(", open_paren)]
    OpenParen,
    #[token(")", close_paren)]
    CloseParen,
    #[token("?.")]
    // logos has no look-ahead. In `a?.5:b` the wrapper cuts this match into `?` and a number.
    #[regex(r"\?\.(?&digits)([eE][+-]?(?&digits))?", question_and_number)]
    QuestionDot,
    KwForAwait,
    #[token("of", keyword_of)]
    KwOf,
    // @tokens 89 OpenBracket KwYield
}

#[derive(Clone, Copy, PartialEq)]
enum Open {
    /// The parenthesis after `if`, `for`, `while` or `with`.
    Head,
    Substitution,
    Other,
}

/// What the wrapper has to do before logos goes on.
#[derive(Clone, Copy, PartialEq)]
enum Pending {
    Nothing,
    Template,
    Number,
}

pub struct Context {
    last: Token,
    open: Vec<Open>,
    /// Whether the last `)` closed a head.
    closed_head: bool,
    pending: Pending,
}

fn block_comment(lex: &mut Scanner<Token>) {
    let rest = lex.remainder().as_bytes();
    lex.bump(memchr::memmem::find(rest, b"*/").map_or(rest.len(), |len| len + 2));
}

#[inline(always)]
fn open_paren(lex: &mut Scanner<Token>) {
    use Token::*;
    let is_head = matches!(lex.extras.last, KwIf | KwFor | KwForAwait | KwWhile | KwWith);
    lex.extras.open.push(if is_head { Open::Head } else { Open::Other });
}

#[inline(always)]
fn close_paren(lex: &mut Scanner<Token>) {
    lex.extras.closed_head = lex.extras.open.pop() == Some(Open::Head);
}

#[inline(always)]
fn close_brace(lex: &mut Scanner<Token>) {
    if lex.extras.open.pop() == Some(Open::Substitution) {
        lex.extras.pending = Pending::Template;
    }
}

fn question_and_number(lex: &mut Scanner<Token>) -> Token {
    lex.extras.pending = Pending::Number;
    Token::Question
}

fn keyword_of(lex: &mut Scanner<Token>) -> Token {
    use Token::*;
    let Context { last, open, .. } = &lex.extras;
    if open.last() == Some(&Open::Head)
        && matches!(last, Name | PrivateName | CloseParen | CloseBracket | CloseBrace)
    {
        KwOf
    } else {
        Name
    }
}

fn regex_or(lex: &mut Scanner<Token>, division: Token) -> Token {
    use Token::*;
    match lex.extras.last {
        Number | BigInt | String | Regex | TemplateEnd | KwNull | KwTrue | KwFalse => return division,
        Name | PrivateName | KwThis | KwSuper | KwLet | CloseBracket | PlusPlus | MinusMinus => {
            return division;
        }
        CloseParen if !lex.extras.closed_head => return division,
        _ => {}
    }
    let (rest, mut len, mut in_class) = (lex.remainder().as_bytes(), 0, false);
    loop {
        match rest.get(len) {
            None | Some(b'\r' | b'\n') => return division,
            Some(b'/') if !in_class => break,
            Some(b'\\') => len += 1,
            Some(b'[') => in_class = true,
            Some(b']') => in_class = false,
            _ => {}
        }
        len += 1;
    }
    lex.bump(len + 1 + rest[len + 1..].iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
    Regex
}

struct Wrapper<'s> {
    inner: Scanner<'s, Token>,
    start: usize,
}

impl Token {
    /// The loop calls this in place of the trait's.
    fn lexer(source: &str) -> Wrapper<'_> {
        let context = Context {
            last: Token::Semicolon,
            open: Vec::new(),
            closed_head: false,
            pending: Pending::Nothing,
        };
        Wrapper { inner: Scanner::with_extras(source, context), start: 0 }
    }
}

impl Wrapper<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        let mut token = match self.inner.extras.pending {
            Pending::Nothing => {
                let item = self.inner.next();
                self.start = self.inner.span().start;
                let Some(Ok(token)) = item else { return item };
                token
            }
            Pending::Template => self.in_template()?,
            Pending::Number => {
                (self.start, self.inner.extras.pending) = (self.start + 1, Pending::Nothing);
                Token::Number
            }
        };
        if token as u8 >= Token::KwAwait as u8 {
            token = match (self.inner.extras.last, token) {
                (Token::Dot | Token::QuestionDot, _) => Token::Name,
                (Token::KwFor, Token::KwAwait) => Token::KwForAwait,
                _ => token,
            };
        }
        self.inner.extras.last = token;
        Some(Ok(token))
    }

    fn in_template(&mut self) -> Option<Token> {
        self.start = self.inner.span().end;
        let (rest, mut len) = (self.inner.remainder().as_bytes(), 0);
        loop {
            len += memchr::memchr3(b'`', b'$', b'\\', rest.get(len..)?)?;
            match rest[len..] {
                [b'`', ..] | [b'$', b'{', ..] => break,
                [b'\\', ..] => len += 2,
                _ => len += 1,
            }
        }
        let (token, len) = match rest[0] {
            _ if len > 0 => (Token::TemplateText, len),
            b'`' => (Token::TemplateEnd, 1),
            _ => {
                self.inner.extras.open.push(Open::Substitution);
                (Token::SubstitutionStart, 2)
            }
        };
        if token != Token::TemplateText {
            self.inner.extras.pending = Pending::Nothing;
        }
        self.inner.bump(len);
        Some(token)
    }

    #[inline(always)]
    fn span(&self) -> std::ops::Range<usize> {
        self.start..if self.inner.extras.pending == Pending::Number {
            self.start + 1
        } else {
            self.inner.span().end
        }
    }
}
