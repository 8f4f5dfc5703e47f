//! Saving a scanner's state between two tokens, and going on from it later.

use core::fmt;
use core::hash::{Hash, Hasher};

use crate::context::{Context, Layout};
use crate::private::State;
use crate::{Lexer, Scanner, Source};

/// The type that [`Scanner::snapshot`] gives for this token type.
///
/// A snapshot does not borrow the text. So for an enum with a lifetime, write `Snapshot<Token<'static>>`,
/// whatever the text's lifetime is.
pub type Snapshot<Token> = SnapshotOf<<Token as Lexer<'static>>::State, <Token as Lexer<'static>>::Extras>;

/// All that the next tokens depend on, apart from the text: the modes, the last token, the open levels of
/// indentation and the extras. It is usually written as [`Snapshot<Token>`].
///
/// It holds no offset, so snapshots from different places and texts can be compared. It is `Clone`, `Eq`
/// and `Hash` if the extras are. The default is the state at the start of a text.
pub struct SnapshotOf<S: State, Extras> {
    context: Context<S>,
    /// The extras, as they were.
    pub extras: Extras,
}

/// Saving the state, and going on from it.
impl<'s, Token: Lexer<'s, Extras: Clone>> Scanner<'s, Token> {
    /// The state after the current token. It belongs to the offset `span().end`.
    ///
    /// Take it between tokens. In a callback, the match has had only part of its effect.
    #[inline]
    pub fn snapshot(&self) -> SnapshotOf<Token::State, Token::Extras> {
        SnapshotOf { context: self.context.clone(), extras: self.extras.clone() }
    }

    /// A scanner that goes on from `offset` in the state that `snapshot` has saved.
    ///
    /// `source` is the whole text, so spans count from its start, and assertions see what is before `offset`.
    ///
    /// ```
    /// use lexer_runtime::{Lexer, Scanner};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(modes(Code, Quoted))]
    /// enum Token {
    ///     #[token("'", then = push(Quoted))]
    ///     #[token("'", mode = Quoted, then = pop)]
    ///     Quote,
    ///     #[regex("[^']+", mode = Quoted)]
    ///     Text,
    /// }
    ///
    /// let mut scanner = Token::lexer("'one'");
    /// scanner.next();
    /// let (offset, snapshot) = (scanner.span().end, scanner.snapshot());
    ///
    /// let mut resumed = Scanner::<Token>::resume("'three'", offset, &snapshot);
    /// assert_eq!((resumed.next(), resumed.span()), (Some(Ok(Token::Text)), 1..6));
    /// ```
    ///
    /// # Panics
    ///
    /// If `offset` is past the source or inside a character.
    #[inline]
    #[track_caller]
    pub fn resume(
        source: &'s Token::Source,
        offset: usize,
        snapshot: &SnapshotOf<Token::State, Token::Extras>,
    ) -> Self {
        assert!(
            source.is_boundary(offset),
            "cannot resume at byte {offset}: that is past the end, or inside a character"
        );
        let SnapshotOf { mut context, extras } = snapshot.clone();
        if offset < source.len() {
            // The snapshot may be from the end of a text that has grown since.
            context.layout.moved();
        }
        Scanner { start: offset, end: offset, context, ..Self::with_extras(source, extras) }
    }
}

impl<S: State, Extras: Default> Default for SnapshotOf<S, Extras> {
    #[inline]
    fn default() -> Self {
        SnapshotOf { context: Context::default(), extras: Extras::default() }
    }
}

impl<S: State, Extras: Clone> Clone for SnapshotOf<S, Extras> {
    #[inline]
    fn clone(&self) -> Self {
        SnapshotOf { context: self.context.clone(), extras: self.extras.clone() }
    }
}

impl<S: State, Extras: PartialEq> PartialEq for SnapshotOf<S, Extras> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.context == other.context && self.extras == other.extras
    }
}

impl<S: State, Extras: Eq> Eq for SnapshotOf<S, Extras> {}

impl<S: State, Extras: Hash> Hash for SnapshotOf<S, Extras> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (&self.context, &self.extras).hash(hasher);
    }
}

impl<S: State, Extras: fmt::Debug> fmt::Debug for SnapshotOf<S, Extras> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Snapshot").field("extras", &self.extras).finish_non_exhaustive()
    }
}
