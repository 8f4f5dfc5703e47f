//! Reads the arguments of an attribute, token by token.
//!
//! syn's `ParseStream` cannot go on after an error, and it takes syn's `full` feature, which is
//! slow to build, to parse a closure.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::{Error, Ident, Lifetime, Lit, Path, Result, Type};

use super::expression::{self, is_punct, Callback};
use super::literal::Literal;
use crate::report::suggest;

pub struct Cursor {
    tokens: Vec<TokenTree>,
    at: usize,
    /// Where a missing last token is reported.
    end: Span,
}

impl Cursor {
    pub fn new(stream: TokenStream, end: Span) -> Self {
        Cursor { tokens: flatten(stream), at: 0, end }
    }

    pub fn rest(&self) -> &[TokenTree] {
        &self.tokens[self.at..]
    }

    pub fn advance(&mut self) {
        self.at = self.tokens.len().min(self.at + 1);
    }

    pub fn span(&self) -> Span {
        self.rest().first().map_or(self.end, TokenTree::span)
    }

    pub fn expected(&self, what: &str) -> Error {
        Error::new(self.span(), format!("expected {what}"))
    }

    /// Whether a comma or nothing comes next.
    pub fn at_separator(&self) -> bool {
        self.rest().is_empty() || is_punct(self.rest().first(), ',')
    }

    pub fn eat(&mut self, punct: char) -> bool {
        let found = is_punct(self.rest().first(), punct);
        self.at += usize::from(found);
        found
    }

    /// Opens a `macro_rules!` fragment that is all there is up to the next comma.
    pub fn open_fragment(&mut self) {
        while let [TokenTree::Group(group), after @ ..] = self.rest() {
            if group.delimiter() != Delimiter::None || !(after.is_empty() || is_punct(after.first(), ',')) {
                return;
            }
            let mut tokens = flatten(group.stream());
            tokens.extend_from_slice(after);
            (self.tokens, self.at) = (tokens, 0);
        }
    }

    pub fn equals(&mut self) -> Result<&mut Self> {
        if !self.eat('=') {
            return Err(self.expected("`=`"));
        }
        self.open_fragment();
        Ok(self)
    }

    /// A cursor over the inside of the parentheses that come next.
    pub fn parentheses(&mut self) -> Result<Cursor> {
        self.group(Delimiter::Parenthesis).ok_or_else(|| self.expected("`(`"))
    }

    /// A cursor over the inside of such brackets, if they come next.
    pub fn group(&mut self, delimiter: Delimiter) -> Option<Cursor> {
        let inside = match self.rest().first() {
            Some(TokenTree::Group(it)) if it.delimiter() == delimiter => {
                Cursor::new(it.stream(), it.span_close())
            }
            _ => return None,
        };
        self.advance();
        Some(inside)
    }

    /// All that is left, as one or more items with commas between them.
    pub fn list<T>(&mut self, item: &mut dyn FnMut(&mut Cursor) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while !self.rest().is_empty() {
            if !self.eat(',') {
                return Err(self.expected("`,` or `)`"));
            }
            if !self.rest().is_empty() {
                items.push(item(self)?);
            }
        }
        Ok(items)
    }

    /// Checks that only a trailing comma is left.
    pub fn finish(&mut self) -> Result<()> {
        self.eat(',');
        if self.rest().is_empty() {
            Ok(())
        } else {
            Err(self.expected("`)`"))
        }
    }

    /// An identifier or a keyword.
    pub fn word(&mut self, what: &str) -> Result<Ident> {
        let Some(TokenTree::Ident(word)) = self.rest().first().cloned() else {
            return Err(self.expected(what));
        };
        self.advance();
        Ok(word)
    }

    /// An identifier that can name an item.
    pub fn name(&mut self, what: &str) -> Result<Ident> {
        let error = self.expected(what);
        syn::parse2(TokenTree::from(self.word(what)?).into()).map_err(|_| error)
    }

    /// One of the words, as its index.
    pub fn choice(&mut self, words: &[&str]) -> Result<usize> {
        if let Some(TokenTree::Ident(word)) = self.rest().first() {
            if let Some(index) = words.iter().position(|it| word == it) {
                self.advance();
                return Ok(index);
            }
        }
        Err(self.expected(&suggest::list(words, "or")))
    }

    pub fn boolean(&mut self) -> Result<bool> {
        Ok(self.choice(&["true", "false"])? == 0)
    }

    fn peek_literal(&self) -> Option<Lit> {
        match self.rest().first()? {
            TokenTree::Literal(literal) => Some(Lit::new(literal.clone())),
            _ => None,
        }
    }

    pub fn number(&mut self, least: usize, most: usize) -> Result<usize> {
        let Some(Lit::Int(literal)) = self.peek_literal() else {
            return Err(self.expected("a whole number"));
        };
        match literal.base10_parse() {
            Ok(number) if (least..=most).contains(&number) => {
                self.advance();
                Ok(number)
            }
            _ => Err(self.expected(&format!("a number from {least} to {most}"))),
        }
    }

    /// A string or a byte string.
    pub fn literal(&mut self) -> Result<Literal> {
        let literal = match (self.peek_literal(), self.rest().first()) {
            (Some(literal), _) => Literal::new(&literal)?,
            (None, Some(TokenTree::Ident(_))) => {
                return Err(self.expected(
                    "a string literal\nnote: a derive cannot see the value of a constant or a macro",
                ));
            }
            _ => return Err(self.expected("a string literal")),
        };
        self.advance();
        Ok(literal)
    }

    pub fn string(&mut self) -> Result<Literal> {
        match self.literal()? {
            literal if literal.unicode => Ok(literal),
            literal => Err(Error::new(literal.span, "expected a string, not a byte string")),
        }
    }

    fn take(&mut self, count: usize) -> TokenStream {
        self.at += count;
        self.tokens[self.at - count..self.at].iter().cloned().collect()
    }

    pub fn lifetime(&mut self) -> Result<Lifetime> {
        let error = self.expected("a lifetime or `none`");
        syn::parse2(self.take(self.rest().len().min(2))).map_err(|_| error)
    }

    pub fn ty(&mut self) -> Result<Type> {
        let (ty, len) = expression::leading(self.rest(), syn::parse::Parse::parse)
            .ok_or_else(|| self.expected("a type"))?;
        self.at += len;
        Ok(ty)
    }

    pub fn path(&mut self) -> Result<Path> {
        let (path, len) =
            expression::leading(self.rest(), Path::parse_mod_style).ok_or_else(|| self.expected("a path"))?;
        self.at += len;
        Ok(path)
    }

    pub fn callback(&mut self) -> Result<Callback> {
        self.open_fragment();
        if self.at_separator() || self.peek_literal().is_some() {
            return Err(self.expected("a function or a closure"));
        }
        let span = self.span();
        let is_closure = expression::is_closure(self.rest());
        let len = expression::len(self.rest())
            .map_err(|last| Error::new(self.rest()[last].span(), "the callback breaks off after this"))?;
        Ok(Callback { tokens: self.take(len), is_closure, span })
    }
}

/// The tokens, without the invisible groups that `macro_rules!` puts round single ones.
fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in stream {
        match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let inside = flatten(group.stream());
                if inside.len() <= 1 {
                    tokens.extend(inside);
                } else {
                    tokens.push(token);
                }
            }
            _ => tokens.push(token),
        }
    }
    tokens
}
