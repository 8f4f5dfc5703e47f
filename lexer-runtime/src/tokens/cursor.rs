//! Reads stored tokens the way a parser does.

use core::fmt;
use core::ops::Range;

use super::bound::Tokenizable;
use super::code::Kinds;
use super::iter::Run;
use super::{KindSet, Tokens, Unexpected};
use crate::{LexErrorKind, Span};

/// A parser's place among [`Tokens`]. It looks any distance ahead and goes back, and lexes nothing again.
///
/// Where a method takes `kinds`, pass one kind, an array of kinds, or a set that `kind_set` generates.
/// A lexing error is a token that is none of them.
///
/// ```
/// use lexer_runtime::{Lexer, Tokens};
///
/// #[derive(Lexer)]
/// #[lexer(kind = Kind, skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Name,
///     #[token("=")]
///     Equals,
///     #[token(":")]
///     Colon,
/// }
///
/// let tokens = Tokens::<Token>::new("size big");
/// let mut cursor = tokens.cursor();
/// assert_eq!(cursor.eat(Kind::Name), Some((Kind::Name, 0..4)));
///
/// let error = cursor.expect([Kind::Equals, Kind::Colon]).unwrap_err();
/// assert_eq!((error.to_string(), error.span()), ("expected `=` or `:`, found Name".into(), 5..8));
/// ```
pub struct Cursor<'t, Token: Tokenizable, Skipped = [<Token as Tokenizable>::Kind; 0]> {
    tokens: &'t Tokens<Token>,
    /// Holds the next token, unless there is none.
    run: Run<'t, Token::State>,
    /// The number of the run's chunk.
    chunk: usize,
    /// The index of the next token, which is not of a skipped kind.
    next: usize,
    /// The index after the last token that was taken. Only skipped tokens lie between it and `next`.
    position: usize,
    skipped: Skipped,
}

impl<Token: Tokenizable> Tokens<Token> {
    /// A cursor before the first token.
    #[inline]
    pub fn cursor(&self) -> Cursor<'_, Token> {
        Cursor::new(self, 0, [])
    }
}

impl<'t, Token: Tokenizable, Skipped: KindSet<Token::Kind>> Cursor<'t, Token, Skipped> {
    #[inline]
    fn new(tokens: &'t Tokens<Token>, position: usize, skipped: Skipped) -> Self {
        let mut cursor = Cursor { tokens, run: Run::EMPTY, chunk: 0, next: 0, position: 0, skipped };
        cursor.seek(position);
        cursor
    }

    /// A cursor at the same position that passes over tokens of these kinds, such as comments, as if
    /// they were not there. The kinds take the place of any that this one skips.
    #[inline]
    #[must_use]
    pub fn skipping<Set: KindSet<Token::Kind>>(self, kinds: Set) -> Cursor<'t, Token, Set> {
        Cursor::new(self.tokens, self.position, kinds)
    }

    /// The kind of the next token, or `None` at the end.
    #[inline(always)]
    pub fn peek(&self) -> Option<Result<Token::Kind, LexErrorKind>> {
        self.run.codes.get(self.next.wrapping_sub(self.run.first)).map(|&code| Token::State::decode(code))
    }

    /// The kind of the token that comes `n` tokens after the next. It takes none, and `nth(0)` is `peek()`.
    #[inline]
    pub fn nth(&self, n: usize) -> Option<Result<Token::Kind, LexErrorKind>> {
        let mut ahead = self.clone();
        if Skipped::IS_ALWAYS_EMPTY {
            ahead.seek(self.next.saturating_add(n));
        } else {
            (0..n).try_for_each(|_| ahead.advance().map(drop))?;
        }
        ahead.peek()
    }

    /// Whether the next token is of one of these kinds.
    #[inline(always)]
    pub fn at(&self, kinds: impl KindSet<Token::Kind>) -> bool {
        matches!(self.peek(), Some(Ok(kind)) if kinds.has(kind))
    }

    /// Whether no token is left.
    #[inline]
    pub fn at_end(&self) -> bool {
        self.next == self.tokens.len()
    }

    /// Takes the next token, whatever it is.
    #[inline(always)]
    pub fn advance(&mut self) -> Option<(Result<Token::Kind, LexErrorKind>, Span)> {
        let token = self.run.get(self.next)?;
        self.step();
        self.position = self.next;
        self.skip();
        Some(token)
    }

    /// Takes the next token if it is of one of these kinds.
    #[inline(always)]
    pub fn eat(&mut self, kinds: impl KindSet<Token::Kind>) -> Option<(Token::Kind, Span)> {
        let kind = self.peek()?.ok().filter(|&kind| kinds.has(kind))?;
        self.advance().map(|(_, span)| (kind, span))
    }

    /// Like [`eat`](Self::eat), but any other token, or the end, is an error. The cursor then stays.
    #[inline(always)]
    pub fn expect(
        &mut self,
        kinds: impl KindSet<Token::Kind>,
    ) -> Result<(Token::Kind, Span), Unexpected<Token::Kind>> {
        self.eat(kinds).ok_or_else(|| self.unexpected(kinds))
    }

    /// Fails if a token is left.
    #[inline]
    pub fn expect_end(&self) -> Result<(), Unexpected<Token::Kind>> {
        match self.peek() {
            None => Ok(()),
            found => Err(Unexpected::before_end(found, self.span())),
        }
    }

    /// The error that says that one of these kinds should have come next.
    #[inline]
    pub fn unexpected(&self, kinds: impl KindSet<Token::Kind>) -> Unexpected<Token::Kind> {
        Unexpected::new(Token::State::ALL, kinds, self.peek(), self.span())
    }

    /// Takes tokens and errors until one of these kinds is next, or the end. A parser recovers with this.
    #[inline]
    pub fn advance_to(&mut self, kinds: impl KindSet<Token::Kind>) {
        while !self.at(kinds) && self.advance().is_some() {}
    }

    /// The span of the next token. At the end it is empty, and at the end of the text.
    #[inline]
    pub fn span(&self) -> Span {
        self.run.get(self.next).map_or(self.tokens.text_len..self.tokens.text_len, |(_, span)| span)
    }

    /// The span of the token before the [`position`](Self::position), which is the one that was last
    /// taken. At the start it is `0..0`.
    #[inline(always)]
    pub fn last_span(&self) -> Span {
        let index = self.position.wrapping_sub(1);
        let elsewhere = || find(self.tokens, index, self.chunk.wrapping_sub(1)).1.get(index);
        self.run.get(index).or_else(elsewhere).map_or(0..0, |(_, span)| span)
    }

    /// The span of all that was taken since the cursor had this position, such as a node of a syntax tree.
    /// If nothing was, it is empty, and at the start of the next token.
    #[inline]
    pub fn span_since(&self, position: usize) -> Span {
        let mut then = self.clone();
        then.seek(position);
        if then.next < self.position {
            then.span().start..self.last_span().end
        } else {
            self.span().start..self.span().start
        }
    }

    /// The indices of the skipped tokens between the last token and the next, such as an item's comments.
    #[inline]
    pub fn skipped(&self) -> Range<usize> {
        self.position..self.next
    }

    /// The index in the [`Tokens`] that follows the last token taken. Pass it to [`seek`](Self::seek) to go back.
    #[inline]
    pub fn position(&self) -> usize {
        self.position
    }

    /// Goes back or forward, so that the token with this index is next unless it is skipped.
    /// An index past the last token means the end.
    #[inline]
    pub fn seek(&mut self, position: usize) {
        self.position = position.min(self.tokens.len());
        self.next = self.position;
        self.find_next();
        self.skip();
    }

    #[inline(always)]
    fn skip(&mut self) {
        while !Skipped::IS_ALWAYS_EMPTY && self.at(self.skipped) {
            self.step();
        }
    }

    /// There must be a next token.
    #[inline(always)]
    fn step(&mut self) {
        self.next += 1;
        self.find_next();
    }

    #[inline(always)]
    fn find_next(&mut self) {
        if self.next.wrapping_sub(self.run.first) >= self.run.codes.len() {
            (self.chunk, self.run) = find(self.tokens, self.next, self.chunk.wrapping_add(1));
        }
    }
}

/// The number and the run of the chunk that has this token. A right guess at the number saves the search.
///
/// It does not take the cursor, so that a parser's loop can keep that in registers.
#[cold]
fn find<Token: Tokenizable>(
    tokens: &Tokens<Token>,
    index: usize,
    guess: usize,
) -> (usize, Run<'_, Token::State>) {
    let store = &tokens.store;
    if index >= store.len {
        return (store.chunks.len(), Run::EMPTY);
    }
    let is_right = guess < store.chunks.len() && store.run(guess).get(index).is_some();
    let chunk = if is_right { guess } else { store.firsts.partition_point(|&first| first <= index) - 1 };
    (chunk, store.run(chunk))
}

impl<Token: Tokenizable, Skipped: Copy> Clone for Cursor<'_, Token, Skipped> {
    #[inline]
    fn clone(&self) -> Self {
        Cursor { ..*self }
    }
}

impl<Token: Tokenizable, Skipped> fmt::Debug for Cursor<'_, Token, Skipped> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor")
            .field("position", &self.position)
            .field("next", &self.run.get(self.next))
            .finish_non_exhaustive()
    }
}
