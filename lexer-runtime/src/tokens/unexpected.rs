//! The error of a cursor.

use alloc::boxed::Box;
use core::fmt::{self, Debug, Display};

use super::KindSet;
use crate::private::write_choices;
use crate::{LexErrorKind, Span};

/// What a [`Cursor`](super::Cursor) found in place of what the parser expected.
///
/// It displays as "expected a number or `(`, found `)`", with the kinds' names, or as the lexing error
/// that it found. That leaves out the place, which [`span`](Self::span) gives.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Unexpected<Kind> {
    /// `None` if the end was expected.
    expected: Option<Box<[Kind]>>,
    found: Option<Result<Kind, LexErrorKind>>,
    span: Span,
}

impl<Kind: Copy> Unexpected<Kind> {
    #[cold]
    pub(super) fn new(
        all: &[Kind],
        expected: impl KindSet<Kind>,
        found: Option<Result<Kind, LexErrorKind>>,
        span: Span,
    ) -> Self {
        let expected = Some(all.iter().copied().filter(|&kind| expected.has(kind)).collect());
        Unexpected { expected, found, span }
    }

    pub(super) fn before_end(found: Option<Result<Kind, LexErrorKind>>, span: Span) -> Self {
        Unexpected { expected: None, found, span }
    }

    /// The kinds that would have done, in the order of the variants. There are none if the end was expected.
    pub fn expected(&self) -> &[Kind] {
        self.expected.as_deref().unwrap_or_default()
    }

    /// The token that came, or `None` at the end.
    pub fn found(&self) -> Option<Result<Kind, LexErrorKind>> {
        self.found
    }

    /// Where that token is. At the end it is empty, and at the end of the text.
    pub fn span(&self) -> Span {
        self.span.clone()
    }
}

impl<Kind: Display> Display for Unexpected<Kind> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const END: &str = "the end of the input";
        let found: &dyn Display = match &self.found {
            Some(Ok(kind)) => kind,
            Some(Err(error)) => return write!(f, "{error}"),
            None => &END,
        };
        f.write_str("expected ")?;
        match &self.expected {
            Some(kinds) => write_choices(f, kinds.iter())?,
            None => f.write_str(END)?,
        }
        write!(f, ", found {found}")
    }
}

impl<Kind: Debug + Display> core::error::Error for Unexpected<Kind> {}
