// `examples/languages/go.rs` for logos: the same tokens, with the semicolons inserted by hand.

use lexer_runtime::{Filter, Lexer, Scanner};

/// The extras say whether a line end would be a semicolon.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = bool, skip r"[ \t\r]+")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern hex = "[[:xdigit:]](_?[[:xdigit:]])*")]
#[lexer(subpattern integer = "(?&digits)|0[xX]_?(?&hex)|0[oO](_?[0-7])+|0[bB](_?[01])+")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern float = r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
#[lexer(subpattern hex_float = r"0[xX](_?(?&hex)(\.(?&hex)?)?|\.(?&hex))[pP][+-]?(?&digits)")]
pub enum Token {
    #[token(";")]
    #[token("\n", |lex| if lex.extras { Filter::Emit(()) } else { Filter::Skip })]
    Semicolon,
    #[regex(r"//[^\n]*", allow_greedy = true)]
    #[token("/*", block_comment)]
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
    // @tokens 72 OpenParen KwVar
}

fn block_comment(lex: &mut Scanner<Token>) -> Result<Token, ()> {
    let len = memchr::memmem::find(lex.remainder().as_bytes(), b"*/").ok_or(())?;
    lex.bump(len + 2);
    Ok(if lex.extras && lex.slice().contains('\n') { Token::Semicolon } else { Token::Comment })
}

const ENDS_STATEMENT: [bool; 256] = {
    use Token::*;
    let mut table = [false; 256];
    let mut tokens: &[Token] = &[
        Name,
        Integer,
        Float,
        Imaginary,
        Rune,
        String,
        KwBreak,
        KwContinue,
        KwFallthrough,
        KwReturn,
        CloseParen,
        CloseBracket,
        CloseBrace,
        PlusPlus,
        MinusMinus,
    ];
    while let [token, rest @ ..] = tokens {
        (table[*token as usize], tokens) = (true, rest);
    }
    table
};

struct Wrapper<'s>(Scanner<'s, Token>);

impl Token {
    /// The loop calls this in place of the trait's.
    fn lexer(source: &str) -> Wrapper<'_> {
        Wrapper(Scanner::new(source))
    }
}

impl Wrapper<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        let item = self.0.next();
        match item {
            Some(Ok(Token::Comment) | Err(())) => {}
            Some(Ok(token)) => self.0.extras = ENDS_STATEMENT[token as usize],
            None => return std::mem::take(&mut self.0.extras).then_some(Ok(Token::Semicolon)),
        }
        item
    }

    #[inline(always)]
    fn span(&self) -> std::ops::Range<usize> {
        self.0.span()
    }
}
