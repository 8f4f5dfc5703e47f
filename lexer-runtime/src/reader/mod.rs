//! Lexes a stream, by running a partial scanner over a window of it.

mod buffer;
mod error;
mod handle;
mod kept;
mod line_counter;
mod locate;
mod modes;
mod resume;
mod streamable;
mod wait;
mod window;

use core::fmt;
use core::ops::Range;
use std::io::{Chain, Cursor, Read};
use std::vec::Vec;

use crate::context::Layout;
use crate::engine::memory::Cache;
use crate::private::state::{Note, State};
use crate::Source;
pub use error::ReadError;
use handle::Handle;
use kept::{Kept, Place};
pub use streamable::Streamable;
use window::Window;

/// Lexes any [`Read`], in memory that follows the longest token. It does its own buffering.
///
/// The tokens are those of the whole text, however the reads split it. Each item is a [`ReadError`], or
/// what a [`Scanner`](crate::Scanner) would yield. For tokens that borrow their text, use [`next_with`](Self::next_with).
///
/// ```
/// use lexer_runtime::{Lexer, Reader};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token {
///     #[regex("[0-9]+")]
///     Number(u64),
/// }
///
/// let mut reader = Reader::<Token, _>::new("12 345".as_bytes());
/// assert_eq!(reader.next().transpose()?, Some(Ok(Token::Number(12))));
/// assert_eq!(reader.next().transpose()?, Some(Ok(Token::Number(345))));
/// assert_eq!((reader.span(), reader.slice()), (3..6, "345"));
/// # Ok::<(), lexer_runtime::ReadError>(())
/// ```
///
/// Callbacks get a scanner over the buffer, so they take offsets from [`stream_span`](crate::Scanner::stream_span).
/// If one panics, the extras are lost, and the reader panics when it is used again.
pub struct Reader<Token: Streamable, R> {
    window: Handle<Token::Source, R>,
    start: usize,
    end: usize,
    /// After a [`ReadError`], the start of the token that waits. The span is then at the window's end,
    /// so that the next call rescans nothing, and other calls need not test for this.
    parked: Option<usize>,
    kept: Kept<Token>,
}

impl<Token: Streamable, R: Read> Reader<Token, R> {
    /// A reader of `input`.
    #[inline]
    pub fn new(input: R) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(input, Default::default())
    }

    /// A reader of `input` that starts with these extras.
    #[inline]
    pub fn with_extras(input: R, extras: Token::Extras) -> Self {
        let window = Handle::new(Window::new(input, Token::State::TABLE));
        Reader { window, start: 0, end: 0, parked: None, kept: Kept::new(extras) }
    }

    /// Lends the next token and its span to `take`, and returns what that makes of them.
    ///
    /// ```
    /// use lexer_runtime::{Lexer, Reader};
    ///
    /// #[derive(Lexer)]
    /// #[lexer(skip r"\s+")]
    /// enum Token<'s> {
    ///     #[regex(r"\w+")]
    ///     Word(&'s str),
    /// }
    ///
    /// let mut reader = Reader::<Token, _>::new("one two".as_bytes());
    /// let shouted = reader.next_with(|token, _span| token.map(|Token::Word(word)| word.to_uppercase()));
    /// assert_eq!(shouted.transpose()?, Some(Ok("ONE".to_owned())));
    /// # Ok::<(), lexer_runtime::ReadError>(())
    /// ```
    #[inline(always)]
    pub fn next_with<T>(
        &mut self,
        take: impl for<'b> FnOnce(Result<Token::Token<'b>, Token::TokenError<'b>>, Range<u64>) -> T,
    ) -> Option<Result<T, ReadError>> {
        loop {
            let (source, base, text_end) =
                (self.window.text(), self.window.offset(0), self.window.text_end());
            let (token, span, note) = self.kept.lex(Place { source, base, text_end, offset: self.end });
            (self.start, self.end) = (span.start, span.end);
            if let Some(token) = token {
                return Some(Ok(take(token, self.span())));
            }
            drop(token);
            if let Err(error) = self.refill(note)? {
                return Some(Err(error));
            }
        }
    }

    /// Stops lexing, and gives back the rest of the stream: what has been read but not lexed, and then the input.
    ///
    /// The rest starts right after the current token. After a [`ReadError`] it starts with the token that
    /// was unfinished or too long, or with the bytes that are not UTF-8.
    ///
    /// ```
    /// use lexer_runtime::{Lexer, Reader};
    ///
    /// #[derive(Lexer)]
    /// enum Token {
    ///     #[regex("[A-Z]+\n")]
    ///     Header,
    /// }
    ///
    /// let mut reader = Reader::<Token, _>::new("NOTE\nthe body".as_bytes());
    /// reader.next();
    /// assert_eq!(std::io::read_to_string(reader.into_inner())?, "the body");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    #[inline]
    pub fn into_inner(self) -> Chain<Cursor<Vec<u8>>, R> {
        let window = self.window.into_window();
        let (view, start) = (window.view(), self.parked.unwrap_or(self.end));
        Cursor::new([&view.text[start..], view.undecoded].concat()).chain(window.input)
    }

    /// Makes the window worth lexing again, after a scanner stopped for this reason.
    /// It is inlined, and passes on no pointer into the reader, which can then live in registers.
    #[inline(always)]
    fn refill(&mut self, reason: Note) -> Option<Result<(), ReadError>> {
        let start = self.parked.take().unwrap_or_else(|| {
            self.window.change(|window| window.wait_for(reason));
            self.end
        });
        let dropped = self.window.change(|window| window.drop_before(start));
        let memory = &mut self.kept.get_mut().memory;
        *memory = rebased(*memory, dropped);
        let start = start - dropped;
        // The span has to be right if the input panics.
        self.move_to(start);
        let filled = self.window.change(|window| window.fill(start));
        if !matches!(filled, Some(Ok(()))) {
            self.parked = Some(start);
            self.move_to(self.window.text().len());
        } else if start < self.window.text().len() {
            // The reader may have resumed from the end of a text that has grown since.
            self.kept.get_mut().context.layout.moved();
        }
        filled
    }
}

impl<Token: Streamable, R> Reader<Token, R> {
    /// Where the current token is in the stream. After a [`ReadError`] or the end, it is empty.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.window.offset(self.start)..self.window.offset(self.end)
    }

    /// Where lexing goes on: at the end of the current token, or after a [`ReadError`] at the start of the
    /// token that was unfinished.
    #[inline]
    pub fn offset(&self) -> u64 {
        self.window.offset(self.parked.unwrap_or(self.end))
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'_> {
        self.window.text().slice(self.start..self.end).expect("a scanner's span is within its source")
    }

    /// Sets how many bytes a token or a skip may take, together with any text past the next
    /// character that it takes to find its end. The default is 8 MiB.
    #[inline]
    pub fn set_token_limit(&mut self, bytes: usize) {
        self.window.change(|window| window.set_limit(bytes));
    }

    /// Sets whether to follow an input that may grow, such as a log file. At first a reader does not.
    ///
    /// While it follows, a read of no bytes is a pause and not the end: it gives a [`ReadError::Io`] of kind
    /// `WouldBlock`, and the next call reads again. Turn it off to lex the last token and reach the end.
    /// A reader that has already seen the end of its input does not read again.
    #[inline]
    pub fn set_follow(&mut self, follow: bool) {
        self.window.change(|window| window.follows = follow);
    }

    /// The state that callbacks share.
    #[inline]
    pub fn extras(&self) -> &Token::Extras {
        &self.kept.get().extras
    }

    /// The state that callbacks share, to change it.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut Token::Extras {
        &mut self.kept.get_mut().extras
    }

    /// The input. It has been read beyond the current token.
    #[inline]
    pub fn get_ref(&self) -> &R {
        &self.window.get().input
    }

    /// The input, to change it. What is read from it directly is not lexed.
    #[inline]
    pub fn get_mut(&mut self) -> &mut R {
        self.window.input_mut()
    }

    #[inline]
    fn move_to(&mut self, index: usize) {
        (self.start, self.end) = (index, index);
    }
}

#[cold]
#[inline(never)]
fn rebased<C: Cache>(mut cache: C, dropped: usize) -> C {
    cache.rebase(dropped);
    cache
}

/// For tokens and errors that do not borrow their text.
impl<Token, Error, R: Read> Iterator for Reader<Token, R>
where
    Token: for<'b> Streamable<Token<'b> = Token, TokenError<'b> = Error>,
{
    type Item = Result<Result<Token, Error>, ReadError>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(|token, _| token)
    }
}

impl<Token: Streamable, R: fmt::Debug> fmt::Debug for Reader<Token, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("input", self.get_ref())
            .field("span", &self.span())
            .finish_non_exhaustive()
    }
}
