//! [`Tokens`]: making it, and reading it.

use alloc::vec::Vec;
use core::fmt;

use super::bound::{copy_extras, Item, Tokenizable};
use super::chunk::Sizes;
use super::chunker::{ChunkOf, Chunker};
use super::iter::{Iter, Run};
use super::store::Store;
use super::TooLong;
use crate::bulk::place::OnHeap;
use crate::{LexErrorKind, Source, Span};

/// The kinds and spans of all the tokens of a text, errors included, in about 9 bytes each.
///
/// It needs `#[lexer(kind = ..)]`, and does not borrow the text. A callback's own error counts as
/// [`InvalidValue`](LexErrorKind::InvalidValue).
///
/// ```
/// use lexer_runtime::{LexErrorKind, Lexer, Tokens};
///
/// #[derive(Lexer)]
/// #[lexer(kind = Kind, skip " +")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut tokens = Tokens::<Token>::new("one 2");
/// assert_eq!(tokens.get(0), Some((Ok(Kind::Word), 0..3)));
/// assert_eq!(tokens.get(1), Some((Err(LexErrorKind::UnexpectedInput), 4..5)));
///
/// let change = tokens.edit("one two", 4..5, 3).unwrap();
/// assert_eq!((change.old, change.new), (1..2, 1..2));
/// assert_eq!(tokens.get(1), Some((Ok(Kind::Word), 4..7)));
/// ```
pub struct Tokens<Token: Tokenizable> {
    pub(super) store: Store<Token::State, Token::Extras>,
    pub(super) text_len: usize,
    /// As the last callback left them.
    pub(super) extras: Token::Extras,
    pub(super) initial: Initial<Token::Extras>,
    pub(super) sizes: Sizes,
    /// Chunks that a longer text has left.
    pub(super) spare: Vec<ChunkOf<Token>>,
    /// The bulk engine's window, which `relex` keeps for the next time.
    pub(super) place: OnHeap,
}

/// The extras that lexing started with.
#[derive(Clone)]
pub(super) enum Initial<Extras> {
    Default(fn() -> Extras),
    Given(Option<Extras>),
}

impl<Extras> Initial<Extras> {
    pub fn get(&self, copy: fn(&Extras) -> Option<Extras>) -> Option<Extras> {
        match self {
            Initial::Default(default) => Some(default()),
            Initial::Given(extras) => extras.as_ref().and_then(copy),
        }
    }
}

impl<Token: Tokenizable> Tokens<Token> {
    /// Lexes all of `text`. Each callback runs once, in order.
    ///
    /// # Panics
    ///
    /// If the text has 4 GiB or more. [`try_new`](Self::try_new) gives an error instead.
    #[track_caller]
    pub fn new(text: &Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        TooLong::assert_fits(text.len());
        Self::lex(text, Default::default(), Initial::Default(Default::default), Sizes::USUAL)
    }

    /// Like [`new`](Self::new), but a text of 4 GiB or more is an error.
    pub fn try_new(text: &Token::Source) -> Result<Self, TooLong>
    where
        Token::Extras: Default,
    {
        TooLong::check(text.len()).map(|()| Self::new(text))
    }

    /// Like [`new`](Self::new), starting with these extras. If they are `Clone`, a clone is kept for
    /// [`relex`](Self::relex) and [`edit`](Self::edit) to start with.
    #[track_caller]
    pub fn with_extras(text: &Token::Source, extras: Token::Extras) -> Self {
        TooLong::assert_fits(text.len());
        let initial = Initial::Given(copy_extras::<Token>(&extras));
        Self::lex(text, extras, initial, Sizes::USUAL)
    }

    pub(super) fn lex(
        text: &Token::Source,
        extras: Token::Extras,
        initial: Initial<Token::Extras>,
        sizes: Sizes,
    ) -> Self {
        Self::finish(Store::new(), Chunker::new(text, extras, sizes), initial, sizes)
    }

    /// Adds the rest of the chunker's text to the store.
    #[inline(always)]
    pub(super) fn finish(
        mut store: Store<Token::State, Token::Extras>,
        mut chunker: Chunker<'_, Token>,
        initial: Initial<Token::Extras>,
        sizes: Sizes,
    ) -> Self {
        chunker.finish(|chunk| store.push(chunk));
        store.is_erratic = chunker.is_erratic;
        Tokens {
            store,
            text_len: chunker.text.len(),
            extras: chunker.into_extras(),
            initial,
            sizes,
            spare: Vec::new(),
            place: OnHeap::default(),
        }
    }

    /// Lexes another text in place of this one, and reuses the memory.
    ///
    /// The extras start as they did before. If those were passed in and are not `Clone`, they start as the default.
    ///
    /// # Panics
    ///
    /// If the text has 4 GiB or more. After a panic in a callback there are no tokens, and the text counts as empty.
    #[track_caller]
    pub fn relex(&mut self, text: &Token::Source)
    where
        Token::Extras: Default,
    {
        TooLong::assert_fits(text.len());
        let extras = self.initial.get(copy_extras::<Token>).unwrap_or_default();
        let mut chunker = Chunker::<Token>::new(text, extras, self.sizes);
        self.store.clear(&mut self.spare);
        // If a callback panics, what is left is an empty text.
        let mut store = core::mem::replace(&mut self.store, Store::new());
        (chunker.spare, self.text_len) = (core::mem::take(&mut self.spare), 0);
        core::mem::swap(&mut self.place, &mut chunker.filler.place);
        chunker.finish(|chunk| store.push(chunk));
        store.is_erratic = chunker.is_erratic;
        (self.store, self.spare, self.text_len) = (store, core::mem::take(&mut chunker.spare), text.len());
        core::mem::swap(&mut self.place, &mut chunker.filler.place);
        self.extras = chunker.into_extras();
    }

    /// The extras, as they are at the end of the text.
    pub fn extras(&self) -> &Token::Extras {
        &self.extras
    }

    /// Gives up the tokens for the extras.
    pub fn into_extras(self) -> Token::Extras {
        self.extras
    }

    /// How many tokens there are, errors included.
    #[inline]
    pub fn len(&self) -> usize {
        self.store.len
    }

    /// Whether there is no token.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The token with this index. To read many in a row, [`iter`](Self::iter) is quicker.
    #[inline]
    pub fn get(&self, index: usize) -> Option<(Result<Token::Kind, LexErrorKind>, Span)> {
        self.store.get(index)
    }

    /// All the tokens, in order.
    #[inline]
    pub fn iter(&self) -> Iter<'_, Token> {
        Iter::new(self)
    }

    /// The index of the first token that ends after `offset`, or [`len`](Self::len) if none does.
    pub fn at(&self, offset: usize) -> usize {
        self.store.at(offset)
    }

    /// The run that holds the token with this index. Past the end it is empty.
    #[inline]
    pub(super) fn run_at(&self, index: usize) -> Run<'_, Token::State> {
        self.store.run_at(index)
    }
}

impl<'t, Token: Tokenizable> IntoIterator for &'t Tokens<Token> {
    type Item = Item<Token::Kind>;
    type IntoIter = Iter<'t, Token>;

    #[inline]
    fn into_iter(self) -> Iter<'t, Token> {
        self.iter()
    }
}

impl<Token: Tokenizable<Extras: Clone>> Clone for Tokens<Token> {
    fn clone(&self) -> Self {
        let (store, extras, initial) = (self.store.clone(), self.extras.clone(), self.initial.clone());
        Tokens { store, extras, initial, spare: Vec::new(), place: OnHeap::default(), ..*self }
    }
}

/// Compares the kinds and the spans.
impl<Token: Tokenizable> PartialEq for Tokens<Token> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().eq(other)
    }
}

impl<Token: Tokenizable> Eq for Tokens<Token> {}

impl<Token: Tokenizable> fmt::Debug for Tokens<Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().fmt(f)
    }
}
