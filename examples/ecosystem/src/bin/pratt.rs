//! A calculator: a Pratt parser written by hand, whose errors annotate-snippets draws.

use std::fmt::Display;
use std::process::ExitCode;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use lexer_runtime::{LexError, Lexer, Scanner, Span};

#[derive(Lexer, Clone, Copy, PartialEq)]
#[lexer(kind = Kind, error = LexError, skip r"\s+")]
enum Token {
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    #[lexer(name = "a number")]
    Number(f64),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("^")]
    Caret,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    /// Has no rule: the parser puts it in place of `None`.
    #[lexer(name = "the end")]
    End,
}

#[derive(Debug, PartialEq)]
struct Error {
    message: String,
    span: Span,
}

impl From<LexError> for Error {
    fn from(error: LexError) -> Self {
        Error { message: error.kind().to_string(), span: error.span() }
    }
}

impl Error {
    fn draw(&self, source: &str) -> String {
        let snippet = Snippet::source(source).annotation(AnnotationKind::Primary.span(self.span.clone()));
        Renderer::plain().render(&[Level::ERROR.primary_title(&self.message).element(snippet)])
    }
}

/// Keeps the parser's recursion within the stack.
const MAX_DEPTH: usize = 200;

struct Parser<'s> {
    scanner: Scanner<'s, Token>,
}

impl Parser<'_> {
    fn next(&mut self) -> Result<Token, LexError> {
        self.scanner.next().unwrap_or(Ok(Token::End))
    }

    fn expect(&mut self, kind: Kind) -> Result<(), Error> {
        match self.next()? {
            token if token.kind() == kind => Ok(()),
            token => Err(self.unexpected(token, kind)),
        }
    }

    fn unexpected(&self, found: Token, expected: impl Display) -> Error {
        Error { message: format!("expected {expected}, found {}", found.kind()), span: self.scanner.span() }
    }

    /// Evaluates as far as operators bind at least as tightly as `min_power`.
    fn expression(&mut self, min_power: u8, depth: usize) -> Result<f64, Error> {
        if depth > MAX_DEPTH {
            return Err(Error { message: "nested too deeply".into(), span: self.scanner.span() });
        }
        let mut value = match self.next()? {
            Token::Number(number) => number,
            Token::Minus => -self.expression(3, depth + 1)?,
            Token::Open => {
                let inner = self.expression(0, depth + 1)?;
                self.expect(Kind::Close)?;
                inner
            }
            token => return Err(self.unexpected(token, Kind::Number)),
        };
        loop {
            let (left, right, apply): (u8, u8, fn(f64, f64) -> f64) = match self.scanner.peek() {
                Some(Ok(Token::Plus)) => (1, 2, |a, b| a + b),
                Some(Ok(Token::Minus)) => (1, 2, |a, b| a - b),
                Some(Ok(Token::Star)) => (2, 3, |a, b| a * b),
                Some(Ok(Token::Slash)) => (2, 3, |a, b| a / b),
                Some(Ok(Token::Caret)) => (3, 3, f64::powf),
                _ => return Ok(value),
            };
            if left < min_power {
                return Ok(value);
            }
            self.next()?;
            value = apply(value, self.expression(right, depth + 1)?);
        }
    }
}

fn evaluate(source: &str) -> Result<f64, Error> {
    let mut parser = Parser { scanner: Token::lexer(source) };
    let value = parser.expression(0, 0)?;
    parser.expect(Kind::End)?;
    Ok(value)
}

fn main() -> ExitCode {
    let argument = std::env::args_os().nth(1).unwrap_or_else(|| "2 ^ 10 - (3 + 4) * 5".into());
    let source = argument.to_string_lossy();
    match evaluate(&source) {
        Ok(value) => {
            println!("{source} = {value}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{}", error.draw(&source));
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{evaluate, Error};

    #[test]
    fn operators_have_precedence_and_associativity() {
        for (source, value) in
            [("1+2*3", 7.0), ("(1+2)*3", 9.0), ("8-2-1", 5.0), ("2^3^2", 512.0), ("-2^2/8", -0.5)]
        {
            assert_eq!(evaluate(source), Ok(value), "{source}");
        }
    }

    #[test]
    fn errors_name_tokens_by_their_kinds() {
        let error = |message: &str, span| Err(Error { message: message.into(), span });
        assert_eq!(evaluate("(1 "), error("expected `)`, found the end", 3..3));
        assert_eq!(evaluate("1 * )"), error("expected a number, found `)`", 4..5));
        assert_eq!(evaluate("1 € 2"), error("unexpected input", 2..5));
        assert_eq!(evaluate(&"(".repeat(100_000)), error("nested too deeply", 200..201));
    }

    #[test]
    fn an_error_is_drawn_under_its_token() {
        let source = "(1 + 2 345)";
        let expected = "error: expected `)`, found a number\n  |\n1 | (1 + 2 345)\n  |        ^^^";
        assert_eq!(evaluate(source).unwrap_err().draw(source), expected);
    }
}
