//! Arithmetic with LALRPOP, which takes `triples()` as they are.

use lalrpop_util::{lalrpop_mod, ParseError};
use lexer_runtime::{LexError, Lexer};

lalrpop_mod!(arithmetic, "/bin/lalrpop/arithmetic.rs");

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(error = LexError, skip r"\s+")]
pub enum Token {
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number(f64),
    #[token("+")]
    Plus,
    #[token("*")]
    Star,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

fn evaluate(source: &str) -> Result<f64, ParseError<usize, Token, LexError>> {
    arithmetic::SumParser::new().parse(Token::lexer(source).triples())
}

fn main() {
    for source in ["2 * (3 + 4.5)", "2 * * 3", "2 ? 3"] {
        println!("{source}: {:?}", evaluate(source));
    }
}

#[cfg(test)]
mod tests {
    use lexer_runtime::LexErrorKind;

    use super::*;

    #[test]
    fn evaluates_with_precedence() {
        assert_eq!(evaluate("1 + 2 * (3 + 4.5)"), Ok(16.0));
    }

    #[test]
    fn a_syntax_error_has_the_span_of_its_token() {
        let error = evaluate("2 *  * 3").unwrap_err();
        assert!(
            matches!(error, ParseError::UnrecognizedToken { token: (5, Token::Star, 6), .. }),
            "{error:?}"
        );
    }

    #[test]
    fn a_lexer_error_passes_through() {
        let error = LexError::new(LexErrorKind::UnexpectedInput, 2..3);
        assert_eq!(evaluate("2 ? 3"), Err(ParseError::User { error }));
    }
}
