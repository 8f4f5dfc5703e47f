//! An error type that says what went wrong, and where.

use core::fmt;

use crate::Span;

/// Why and where lexing failed.
///
/// With `#[lexer(error = LexError)]`, or any error type that is `From<LexError>`, the lexer builds
/// its errors from this.
///
/// ```
/// use lexer_runtime::{LexError, LexErrorKind, Lexer};
///
/// #[derive(Lexer, Debug)]
/// #[lexer(error = LexError)]
/// enum Token {
///     #[regex("[0-9]+")]
///     Byte(u8),
/// }
///
/// let error = Token::lexer("256").next().unwrap().unwrap_err();
/// assert_eq!((error.kind(), error.span()), (LexErrorKind::InvalidValue, 0..3));
/// assert_eq!(error.to_string(), "invalid value at bytes 0..3");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct LexError {
    kind: LexErrorKind,
    span: Span,
}

/// The cause of a [`LexError`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LexErrorKind {
    /// No rule matches.
    #[default]
    UnexpectedInput,
    /// The input ends inside a token, such as a string or a comment that is never closed.
    UnterminatedToken,
    /// A rule matched, but its value did not parse, or its callback returned `None` or `false`.
    InvalidValue,
    /// A push found the mode stack full.
    ModesTooDeep,
    /// Under `layout`, a line's indentation matches no open level, depends on the width of a tab, or
    /// opens more levels than `max_depth`.
    BadIndentation,
}

impl LexError {
    /// An error of this kind, for a callback to return.
    ///
    /// A `Reader` passes it on as it is. So take the span from [`stream_span`](crate::Scanner::stream_span),
    /// or return `None` or `false` and let the lexer build the error.
    #[inline]
    pub fn new(kind: LexErrorKind, span: Span) -> Self {
        LexError { kind, span }
    }

    /// What went wrong.
    #[inline]
    pub fn kind(&self) -> LexErrorKind {
        self.kind
    }

    /// Where the text that the error covers is in the source.
    #[inline]
    pub fn span(&self) -> Span {
        self.span.clone()
    }
}

impl fmt::Display for LexErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            LexErrorKind::UnexpectedInput => "unexpected input",
            LexErrorKind::UnterminatedToken => "unterminated token",
            LexErrorKind::InvalidValue => "invalid value",
            LexErrorKind::ModesTooDeep => "modes too deep",
            LexErrorKind::BadIndentation => "bad indentation",
        })
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at bytes {}..{}", self.kind, self.span.start, self.span.end)
    }
}

impl core::error::Error for LexError {}
