//! String and byte string literals, as one type.

use lexer_automata::RegexText;
use proc_macro2::Span;
use syn::{Error, Lit, Result};

#[derive(Clone)]
pub struct Literal {
    /// Its value, which is UTF-8 if `unicode`.
    pub bytes: Vec<u8>,
    /// Whether it is a string, not a byte string.
    pub unicode: bool,
    pub span: Span,
    /// As it was written, quotes and all.
    pub token: proc_macro2::Literal,
}

impl Literal {
    pub(super) fn new(literal: &Lit) -> Result<Self> {
        let span = literal.span();
        let (bytes, unicode, token) = match literal {
            Lit::Str(text) => (text.value().into_bytes(), true, text.token()),
            Lit::ByteStr(bytes) => (bytes.value(), false, bytes.token()),
            Lit::Char(_) | Lit::Byte(_) => {
                return Err(Error::new(span, "expected a string literal, in double quotes"));
            }
            // The compiler has reported an unknown escape such as `\d`.
            Lit::Verbatim(_) => {
                let message = "expected a valid string literal\n\
                    note: a raw string, such as r\"\\d+\", keeps its backslashes for the regex";
                return Err(Error::new(span, message));
            }
            _ => return Err(Error::new(span, "expected a string literal")),
        };
        if !literal.suffix().is_empty() {
            return Err(Error::new(span, format!("unexpected `{}` after the string", literal.suffix())));
        }
        Ok(Literal { bytes, unicode, span, token })
    }

    /// A string that stands nowhere in the source.
    pub fn of_text(text: &str) -> Self {
        let token = proc_macro2::Literal::string(text);
        Literal { bytes: text.into(), unicode: true, span: token.span(), token }
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into_owned()
    }

    /// The literal as a regex.
    pub fn source(&self) -> RegexText {
        if self.unicode {
            RegexText::text(&self.text())
        } else {
            RegexText::bytes(&self.bytes)
        }
    }
}
