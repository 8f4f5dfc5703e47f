//! Lexing a whole text into a buffer that the caller owns, with no allocation.

use core::fmt;

use super::bound::{Item, Tokenizable};
use super::code::Kinds;
use super::fill::Filler;
use super::TooLong;
use crate::bulk::Accelerator;
use crate::{LexErrorKind, Scanner, Source, Span};

type Inline<S> = <<S as Kinds>::Accelerator as Accelerator<S>>::Inline;

/// Lexes a text one [`Batch`] at a time. It gives what `Tokens` would hold, and needs no allocator.
///
/// With `#[lexer(bulk)]` it takes about 26 kB, for the engine's own use.
///
/// ```
/// use lexer_runtime::tokens::{Batch, Batcher};
/// use lexer_runtime::Lexer;
///
/// #[derive(Lexer)]
/// #[lexer(kind = Kind, bulk, skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut batcher = Batcher::<Token>::new("one two");
/// let mut batch = Batch::<Token, 512>::new();
/// let mut letters = 0;
/// while batcher.fill(&mut batch) {
///     letters += batch.iter().map(|(_kind, span)| span.len()).sum::<usize>();
/// }
/// assert_eq!(letters, 6);
/// ```
pub struct Batcher<'t, Token: Tokenizable> {
    filler: Filler<'t, Token::Over<'t>, Inline<Token::State>>,
}

impl<'t, Token: Tokenizable> Batcher<'t, Token> {
    /// Starts at the beginning of `text`.
    ///
    /// # Panics
    ///
    /// If the text has 4 GiB or more.
    #[inline]
    #[track_caller]
    pub fn new(text: &'t Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(text, Default::default())
    }

    /// Like [`new`](Self::new), starting with these extras.
    #[inline]
    #[track_caller]
    pub fn with_extras(text: &'t Token::Source, extras: Token::Extras) -> Self {
        TooLong::assert_fits(text.len());
        Batcher { filler: Filler::new(Scanner::with_extras(text, extras)) }
    }

    /// Replaces the batch's tokens with the next ones, which may not quite fill it.
    /// At the end of the text it leaves the batch empty and returns `false`.
    #[inline]
    pub fn fill<const N: usize>(&mut self, batch: &mut Batch<Token, N>) -> bool {
        batch.len = 0;
        batch.len = self.filler.fill(&mut batch.codes, &mut batch.starts, &mut batch.ends);
        batch.len > 0
    }

    /// The extras, as they are after the last token of the last batch.
    pub fn extras(&self) -> &Token::Extras {
        &self.filler.scanner().extras
    }

    /// How many of the tokens so far came from the lanes of `bulk`. For this project's tests.
    #[doc(hidden)]
    pub fn __lane_tokens(&self) -> usize {
        self.filler.lane_tokens()
    }
}

impl<Token: Tokenizable> fmt::Debug for Batcher<'_, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batcher").field("offset", &self.filler.scanner().end).finish_non_exhaustive()
    }
}

/// Room for the kinds and spans of `N` tokens, at about 9 bytes each. A few hundred are enough for full speed.
pub struct Batch<Token: Tokenizable, const N: usize> {
    codes: [<Token::State as Kinds>::Code; N],
    starts: [u32; N],
    ends: [u32; N],
    len: usize,
}

impl<Token: Tokenizable, const N: usize> Batch<Token, N> {
    /// An empty batch. `N` must not be 0.
    #[inline]
    pub fn new() -> Self {
        const { assert!(N > 0, "a batch needs room for a token") };
        Batch { codes: [Default::default(); N], starts: [0; N], ends: [0; N], len: 0 }
    }

    /// How many tokens it holds, errors included.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it holds no token.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The token with this index in the batch. Its span is a range of the whole text.
    #[inline]
    pub fn get(&self, index: usize) -> Option<(Result<Token::Kind, LexErrorKind>, Span)> {
        (index < self.len).then(|| self.item(index))
    }

    /// Its tokens, in order.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (Result<Token::Kind, LexErrorKind>, Span)> + '_ {
        (0..self.len.min(N)).map(|index| self.item(index))
    }

    #[inline(always)]
    fn item(&self, index: usize) -> Item<Token::Kind> {
        (Token::State::decode(self.codes[index]), self.starts[index] as usize..self.ends[index] as usize)
    }
}

impl<Token: Tokenizable, const N: usize> Default for Batch<Token, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<Token: Tokenizable, const N: usize> fmt::Debug for Batch<Token, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
