//! Reads stored tokens.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::bound::{Item, Tokenizable};
use super::code::Kinds;
use super::Tokens;

/// The tokens of one chunk. An iterator or a cursor keeps it, to save the search for the chunk.
pub(super) struct Run<'t, S: Kinds> {
    pub codes: &'t [S::Code],
    pub starts: &'t [u32],
    pub ends: &'t [u32],
    /// The index of the first token.
    pub first: usize,
    /// What to add to each offset, with wrapping.
    pub shift: u32,
}

impl<S: Kinds> Run<'_, S> {
    pub const EMPTY: Self = Run { codes: &[], starts: &[], ends: &[], first: 0, shift: 0 };

    /// The token with this index in the whole text, if it is in this run.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<Item<S::Kind>> {
        let slot = index.wrapping_sub(self.first);
        Some(self.item(*self.codes.get(slot)?, *self.starts.get(slot)?, *self.ends.get(slot)?))
    }

    #[inline(always)]
    fn item(&self, code: S::Code, start: u32, end: u32) -> Item<S::Kind> {
        (S::decode(code), start.wrapping_add(self.shift) as usize..end.wrapping_add(self.shift) as usize)
    }
}

impl<S: Kinds> Copy for Run<'_, S> {}

impl<S: Kinds> Clone for Run<'_, S> {
    fn clone(&self) -> Self {
        *self
    }
}

/// The iterator of [`Tokens::iter`]. It skips without reading tokens, so `iter().skip(index)` is cheap.
pub struct Iter<'t, Token: Tokenizable> {
    tokens: &'t Tokens<Token>,
    run: Run<'t, Token::State>,
    indices: Range<usize>,
}

impl<'t, Token: Tokenizable> Iter<'t, Token> {
    pub(super) fn new(tokens: &'t Tokens<Token>) -> Self {
        Iter { tokens, run: Run::EMPTY, indices: 0..tokens.len() }
    }

    #[inline(always)]
    fn get(&mut self, index: usize) -> Option<Item<Token::Kind>> {
        if index.wrapping_sub(self.run.first) >= self.run.codes.len() {
            self.run = self.tokens.run_at(index);
        }
        self.run.get(index)
    }
}

impl<Token: Tokenizable> Iterator for Iter<'_, Token> {
    type Item = Item<Token::Kind>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.indices.next().and_then(|index| self.get(index))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.indices.nth(n).and_then(|index| self.get(index))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, mut folded: B, mut fold: F) -> B {
        let Range { mut start, end } = self.indices;
        while start < end {
            let run = self.tokens.run_at(start);
            let slots = start - run.first..run.codes.len().min(end - run.first);
            let spans = run.starts[slots.clone()].iter().zip(&run.ends[slots.clone()]);
            start += slots.len();
            for (&code, (&start, &end)) in run.codes[slots].iter().zip(spans) {
                folded = fold(folded, run.item(code, start, end));
            }
        }
        folded
    }
}

impl<Token: Tokenizable> DoubleEndedIterator for Iter<'_, Token> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.indices.next_back().and_then(|index| self.get(index))
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.indices.nth_back(n).and_then(|index| self.get(index))
    }
}

impl<Token: Tokenizable> ExactSizeIterator for Iter<'_, Token> {}

impl<Token: Tokenizable> FusedIterator for Iter<'_, Token> {}

impl<Token: Tokenizable> Clone for Iter<'_, Token> {
    fn clone(&self) -> Self {
        Iter { indices: self.indices.clone(), ..*self }
    }
}

impl<Token: Tokenizable> fmt::Debug for Iter<'_, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
