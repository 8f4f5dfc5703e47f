use logos::Logos;

use crate::Token;

#[cfg(test)]
mod tests;

/// Has the name that the derive will have.
pub struct Lexer<'s>(pub logos::SpannedIter<'s, Token>);

impl<'s> Lexer<'s> {
    pub fn new(text: &'s str) -> Self {
        Self(Token::lexer(text).spanned())
    }
}
