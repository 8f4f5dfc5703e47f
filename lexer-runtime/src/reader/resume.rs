//! Starting a reader in the middle of a text, and saving its state to do so.

use std::io::Read;

use super::handle::Handle;
use super::kept::Kept;
use super::window::Window;
use super::{Reader, Streamable};
use crate::private::State;
use crate::{Snapshot, Source};

/// Saving the state, and going on from it.
impl<Token: Streamable<Extras: Clone>, R> Reader<Token, R> {
    /// A reader that starts at `offset` of a text, in the state that `snapshot` has saved.
    ///
    /// `input` gives the text from `offset` on. `before` is any piece of the text that ends at `offset`:
    /// `\A`, `^`, `\b` and look-behind need its last character, and only that is copied. Spans and errors
    /// count from the start of the whole text. For its lines, see [`track_lines_from`](Self::track_lines_from).
    ///
    /// ```
    /// use lexer_runtime::{Lexer, Reader, Snapshot};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Token {
    ///     #[regex("(?m)^-")]
    ///     Bullet,
    ///     #[token("-", priority = 0)]
    ///     Minus,
    /// }
    ///
    /// let snapshot = Snapshot::<Token>::default();
    /// let mut reader = Reader::<Token, _>::resume("-".as_bytes(), 1000, "x", &snapshot);
    /// assert_eq!(reader.next().transpose()?, Some(Ok(Token::Minus)));
    /// assert_eq!(reader.span(), 1000..1001);
    /// # Ok::<(), lexer_runtime::ReadError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `before` is longer than `offset`, or is empty though `offset` is not 0. Also if `offset` is above
    /// `i64::MAX`, as no file's is.
    #[inline]
    #[track_caller]
    pub fn resume(input: R, offset: u64, before: &Token::Source, snapshot: &Snapshot<Token>) -> Self
    where
        R: Read,
    {
        let length = before.len() as u64;
        assert!(i64::try_from(offset).is_ok(), "cannot resume at byte {offset}: no text is that long");
        assert!(
            (offset.min(1)..=offset).contains(&length),
            "cannot resume at byte {offset}: `before` has {length} bytes, but must end there and hold a character"
        );
        let mut window = Window::new(input, Token::State::TABLE);
        window.start_at(offset, before);
        let start = window.text().len();
        Reader { window: Handle::new(window), start, end: start, parked: None, kept: Kept::resume(snapshot) }
    }

    /// The state at [`offset`](Self::offset), for a reader or a [`Scanner`](crate::Scanner) to resume from.
    #[inline]
    pub fn snapshot(&self) -> Snapshot<Token> {
        self.kept.get().snapshot()
    }
}
