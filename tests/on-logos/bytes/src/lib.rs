#[cfg(feature = "logos")]
use logos as generator;

/// Reads bytes because of its pattern.
#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "logos", derive(generator::Logos))]
pub enum Magic {
    #[cfg_attr(feature = "logos", token(b"PK"))]
    Zip,
}

#[cfg(test)]
mod tests {
    use logos::*;

    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = [u8])]
    enum Digits {
        #[regex("[0-9]+", length)]
        Run(usize),
    }

    fn length(lex: &mut Lexer<Digits>) -> usize {
        lex.slice().len()
    }

    #[test]
    fn both_lexers_read_bytes() {
        assert_eq!(super::Magic::lexer(b"PK\xff").next(), Some(Ok(super::Magic::Zip)));
        assert_eq!(Digits::lexer(b"123\xff").next(), Some(Ok(Digits::Run(3))));
    }
}
