//! Any generated lexer behind one interface, so that the checks are compiled once.

use std::fmt::{self, Debug, Display};
use std::io::Read;
use std::ops::Range;

use lexer_runtime::{LexError, Lexer, Scanner};

use crate::Whole;

/// One generated lexer. [`subject!`](crate::subject) makes it.
pub struct Subject {
    /// Whether it reads bytes.
    pub bytes: bool,
    /// Whether a token can depend on those before it, as with modes.
    pub has_state: bool,
    /// A scanner over the text, partial if asked.
    pub start: for<'s> fn(&'s [u8], bool) -> Box<dyn Cursor + 's>,
    /// Up to so many tokens of a stream.
    pub read: fn(&mut dyn Read, usize) -> Vec<Seen>,
    /// If it has kinds.
    pub whole: Option<Whole>,
}

/// The [`Subject`] for the `Token` in scope.
#[macro_export]
macro_rules! subject {
    (bytes: $bytes:literal, has_state: $has_state:literal, whole: $whole:expr) => {
        $crate::Subject {
            bytes: $bytes,
            has_state: $has_state,
            start: |text, partial| $crate::start::<Token>(text, partial),
            read: $crate::read::<Token>,
            whole: $whole,
        }
    };
}

/// A token or an error that a lexer gave. It displays as the oracle's lexemes do.
#[derive(Clone, PartialEq, Eq)]
pub struct Seen {
    /// The token or the error, in words.
    pub what: String,
    /// The text that it covers.
    pub span: Range<usize>,
    /// How many callbacks have run so far.
    pub calls: usize,
}

impl Display for Seen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?} #{}", self.what, self.span, self.calls)
    }
}

impl Debug for Seen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// A [`Scanner`] of any token type.
pub trait Cursor {
    /// `next`, with the span and the count of calls after it.
    fn advance(&mut self) -> Option<Seen>;
    /// What `peek` gives, in words.
    fn peek(&self) -> Option<String>;
    /// `seek`.
    fn seek(&mut self, offset: usize);
    /// `span`.
    fn span(&self) -> Range<usize>;
}

/// A scanner for `Token`.
pub fn start<'s, Token>(text: &'s [u8], partial: bool) -> Box<dyn Cursor + 's>
where
    Token: Lexer<'s, Source: Text, Extras: Calls, Error: Describe> + Debug + 's,
{
    let source = Text::from_bytes(text);
    Box::new(if partial { Scanner::<Token>::new_partial(source) } else { Scanner::new(source) })
}

impl<'s, Token: Lexer<'s, Extras: Calls, Error: Describe> + Debug> Cursor for Scanner<'s, Token> {
    fn advance(&mut self) -> Option<Seen> {
        let what = describe(&self.next()?, &self.span());
        Some(Seen { what, span: self.span(), calls: self.extras.count() })
    }

    fn peek(&self) -> Option<String> {
        let mut ahead = self.clone();
        ahead.next();
        Some(describe(&Scanner::peek(self)?, &ahead.span()))
    }

    fn seek(&mut self, offset: usize) {
        Scanner::seek(self, offset);
    }

    fn span(&self) -> Range<usize> {
        Scanner::span(self)
    }
}

pub(crate) fn describe(token: &Result<impl Debug, impl Describe>, span: &Range<usize>) -> String {
    match token {
        Ok(token) => format!("{token:?}"),
        Err(error) => error.describe(span),
    }
}

/// A callback that scans by hand: it takes the next byte too, if that is ASCII.
pub fn bump_over_ascii<'s, Token: Lexer<'s, Source: AsRef<[u8]>, Extras = usize>>(
    scanner: &mut Scanner<'s, Token>,
) {
    match scanner.source().as_ref().get(scanner.span().end) {
        Some(byte) => scanner.bump(usize::from(byte.is_ascii())),
        // A call that needs more will be made again, and must count only once.
        None => scanner.extras -= usize::from(scanner.need_more()),
    }
}

/// `str` or `[u8]`.
pub trait Text {
    fn from_bytes(bytes: &[u8]) -> &Self;
}

impl Text for str {
    fn from_bytes(bytes: &[u8]) -> &Self {
        std::str::from_utf8(bytes).expect("a text lexer gets UTF-8")
    }
}

impl Text for [u8] {
    fn from_bytes(bytes: &[u8]) -> &Self {
        bytes
    }
}

/// The extras: a count of callbacks, or `()` in a lexer that has none.
pub trait Calls: Clone + Default {
    fn count(&self) -> usize;
}

impl Calls for () {
    fn count(&self) -> usize {
        0
    }
}

impl Calls for usize {
    fn count(&self) -> usize {
        *self
    }
}

/// The error type.
pub trait Describe {
    fn describe(&self, span: &Range<usize>) -> String;
}

impl Describe for () {
    fn describe(&self, _: &Range<usize>) -> String {
        "error".into()
    }
}

impl Describe for LexError {
    fn describe(&self, span: &Range<usize>) -> String {
        assert_eq!(self.span(), *span, "the span inside the error");
        format!("{:?}", self.kind())
    }
}
