//! A calculator: a Pratt parser written by hand on a cursor, whose errors annotate-snippets draws.

use std::process::ExitCode;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use lexer_runtime::tokens::{Cursor, Unexpected};
use lexer_runtime::{Lexer, Span, Tokens};

#[derive(Lexer)]
#[lexer(kind = Kind, kind_set = Kinds, skip r"\s+")]
#[lexer(set StartsOperand = Number | Minus | Open)]
enum Token {
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    #[lexer(name = "a number")]
    Number,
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
    #[regex("#[^\n]*")]
    Comment,
}

#[derive(Debug, PartialEq)]
struct Error {
    message: String,
    span: Span,
}

impl From<Unexpected<Kind>> for Error {
    fn from(error: Unexpected<Kind>) -> Self {
        Error { message: error.to_string(), span: error.span() }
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

struct Parser<'p> {
    source: &'p str,
    /// It skips tokens of one kind, the comments.
    cursor: Cursor<'p, Token, Kind>,
}

impl Parser<'_> {
    /// Evaluates as far as operators bind at least as tightly as `min_power`.
    fn expression(&mut self, min_power: u8, depth: usize) -> Result<f64, Error> {
        if depth > MAX_DEPTH {
            return Err(Error { message: "nested too deeply".into(), span: self.cursor.last_span() });
        }
        let start = self.cursor.position();
        let mut value = self.operand(depth)?;
        loop {
            let (left, right, apply): (u8, u8, fn(f64, f64) -> f64) = match self.cursor.peek() {
                Some(Ok(Kind::Plus)) => (1, 2, |a, b| a + b),
                Some(Ok(Kind::Minus)) => (1, 2, |a, b| a - b),
                Some(Ok(Kind::Star)) => (2, 3, |a, b| a * b),
                Some(Ok(Kind::Slash)) => (2, 3, |a, b| a / b),
                Some(Ok(Kind::Caret)) => (3, 3, f64::powf),
                _ => return Ok(value),
            };
            if left < min_power {
                return Ok(value);
            }
            self.cursor.advance();
            value = apply(value, self.expression(right, depth + 1)?);
            if !value.is_finite() {
                let span = self.cursor.span_since(start);
                return Err(Error { message: "this has no finite value".into(), span });
            }
        }
    }

    fn operand(&mut self, depth: usize) -> Result<f64, Error> {
        match self.cursor.expect(Kinds::STARTS_OPERAND)? {
            (Kind::Minus, _) => Ok(-self.expression(3, depth + 1)?),
            (Kind::Open, _) => {
                let inner = self.expression(0, depth + 1)?;
                self.cursor.expect(Kind::Close)?;
                Ok(inner)
            }
            // `Tokens` keeps no values. A token's value comes from its text, which its span gives.
            (_, span) => Ok(self.source[span].parse().expect("the pattern matches only numbers")),
        }
    }
}

fn evaluate(source: &str) -> Result<f64, Error> {
    let tokens = Tokens::<Token>::new(source);
    let mut parser = Parser { source, cursor: tokens.cursor().skipping(Kind::Comment) };
    let value = parser.expression(0, 0)?;
    parser.cursor.expect_end()?;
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
        assert_eq!(evaluate("(1 "), error("expected `)`, found the end of the input", 3..3));
        assert_eq!(evaluate("1 * )"), error("expected a number, `-` or `(`, found `)`", 4..5));
        assert_eq!(evaluate("1 2"), error("expected the end of the input, found a number", 2..3));
        assert_eq!(evaluate("1 € 2"), error("unexpected input", 2..5));
        assert_eq!(evaluate(&"(".repeat(100_000)), error("nested too deeply", 200..201));
    }

    #[test]
    fn comments_are_passed_over_and_stay_out_of_the_span_of_an_expression() {
        assert_eq!(evaluate("# a\n1 # b\n+ 2 # c"), Ok(3.0));
        assert_eq!(evaluate("1 + # a\n2 / (1 - 1) # b").unwrap_err().span, 8..19);
    }

    #[test]
    fn an_error_is_drawn_under_its_token() {
        let source = "(1 + 2 345)";
        let expected = "error: expected `)`, found a number\n  |\n1 | (1 + 2 345)\n  |        ^^^";
        assert_eq!(evaluate(source).unwrap_err().draw(source), expected);
    }
}
