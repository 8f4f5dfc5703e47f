//! Lexes a stream, by running a partial scanner over a window of it.

mod buffer;
mod error;
mod handle;
mod wait;
mod window;

use core::fmt;
use core::ops::Range;
use std::io::Read;

use crate::context::modes::{HasModes, Then};
use crate::context::{Context, Modes};
use crate::engine::memory::Cache;
use crate::private::state::{Memory, Note, Reborrow, State};
use crate::{Lexer, Modal, Scanner, Source};
use buffer::Buffered;
pub use error::ReadError;
use handle::Handle;
use window::Window;

/// A token type that a [`Reader`] can lex: any derived lexer whose extras do not borrow from the source.
///
/// It is implemented for all of those, and is only for use as a bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be lexed from a stream",
    note = "it must derive `Lexer`, and neither its extras nor its bounds may name the source's lifetime"
)]
pub trait Streamable: Lexer<'static, Source: Buffered> {
    /// The same enum, borrowing from the reader's buffer.
    type Token<'b>: Lexer<
        'b,
        Source = Self::Source,
        Extras = Self::Extras,
        State = Self::State,
        Error = Self::TokenError<'b>,
    >;

    /// The lexer's error type, borrowing from the reader's buffer.
    type TokenError<'b>;
}

#[diagnostic::do_not_recommend]
impl<T> Streamable for T
where
    T: Lexer<'static, Source: Buffered>,
    T: for<'b> Reborrow<'b, Token: Lexer<'b, Source = T::Source, Extras = T::Extras, State = T::State>>,
{
    type Token<'b> = <T as Reborrow<'b>>::Token;
    type TokenError<'b> = <Self::Token<'b> as Lexer<'b>>::Error;
}

/// Lexes any [`Read`], in memory that follows the longest token. It does its own buffering.
///
/// The tokens are those of the whole text, however the reads split it. Each item is a [`ReadError`], or
/// what a [`Scanner`] would yield. For tokens that borrow their text, use [`next_with`](Self::next_with).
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
/// Callbacks get a scanner over the buffer, so they take offsets from [`Scanner::stream_span`].
/// If one panics, the extras are lost, and the reader panics when it is used again.
pub struct Reader<Token: Streamable, R> {
    window: Handle<Token::Source, R>,
    start: usize,
    end: usize,
    /// After a [`ReadError`], the start of the token that waits. The span is then at the window's end,
    /// so that the next call rescans nothing, and other calls need not test for this.
    parked: Option<usize>,
    /// Absent while a scanner has them.
    kept: Option<Kept<Token::State, Token::Extras>>,
}

/// What goes from each scanner to the next.
struct Kept<S: State, Extras> {
    context: Context<S>,
    memory: Memory<S>,
    extras: Extras,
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
        Reader {
            window,
            start: 0,
            end: 0,
            parked: None,
            kept: Some(Kept { context: Context::default(), memory: Memory::default(), extras }),
        }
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
            let Kept { context, memory, extras } = self.kept.take().unwrap_or_else(|| lost_in_a_panic());
            let (source, base, text_end) =
                (self.window.text(), self.window.offset(0), self.window.text_end());
            let (start, end, note) = (self.end, self.end, Note::None);
            let mut scanner = Scanner { source, start, end, base, text_end, note, context, memory, extras };
            let token = <Token::Token<'_>>::lex(&mut scanner);
            let Scanner { start, end, note, context, memory, extras, .. } = scanner;
            (self.start, self.end, self.kept) = (start, end, Some(Kept { context, memory, extras }));
            if let Some(token) = token {
                return Some(Ok(take(token, self.span())));
            }
            drop(token);
            if let Err(error) = self.refill(note)? {
                return Some(Err(error));
            }
        }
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
        let memory = &mut self.kept_mut().memory;
        *memory = rebased(*memory, dropped);
        let start = start - dropped;
        // The span has to be right if the input panics.
        self.move_to(start);
        let filled = self.window.change(|window| window.fill(start));
        if !matches!(filled, Some(Ok(()))) {
            self.parked = Some(start);
            self.move_to(self.window.text().len());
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

    /// The state that callbacks share.
    #[inline]
    pub fn extras(&self) -> &Token::Extras {
        &self.kept().extras
    }

    /// The state that callbacks share, to change it.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut Token::Extras {
        &mut self.kept_mut().extras
    }

    /// The input. It has been read beyond the current token.
    #[inline]
    pub fn get_ref(&self) -> &R {
        self.window.input()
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

    #[inline]
    fn kept(&self) -> &Kept<Token::State, Token::Extras> {
        self.kept.as_ref().unwrap_or_else(|| lost_in_a_panic())
    }

    #[inline]
    fn kept_mut(&mut self) -> &mut Kept<Token::State, Token::Extras> {
        self.kept.as_mut().unwrap_or_else(|| lost_in_a_panic())
    }
}

/// For lexers with `#[lexer(modes(..))]`, as on a [`Scanner`].
impl<Token: Streamable + Modal<'static>, R> Reader<Token, R> {
    /// The mode on top of the stack.
    #[inline]
    pub fn mode(&self) -> Token::Mode {
        Token::State::top(&self.kept().context)
    }

    /// How many modes are on the stack. It is 1 at first, and again once every push has been popped.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.kept().context.modes.depth()
    }

    /// Replaces the mode on top of the stack.
    #[inline]
    pub fn set_mode(&mut self, mode: Token::Mode) {
        self.change_mode(Then::Switch(mode));
    }

    /// Pushes a mode. If the stack is full, this returns `false` and leaves it as it is.
    #[inline]
    pub fn push_mode(&mut self, mode: Token::Mode) -> bool {
        self.change_mode(Then::Push(mode))
    }

    /// Pops a mode, unless it is the last.
    #[inline]
    pub fn pop_mode(&mut self) {
        self.change_mode(Then::Pop);
    }

    #[inline]
    fn change_mode(&mut self, step: Then<Token::Mode>) -> bool {
        // Text that waited for more in one mode may be a whole token in another.
        if let Some(start) = self.parked.take() {
            self.move_to(start);
        }
        self.window.change(Window::reopen);
        Token::State::change(&mut self.kept_mut().context, &[step])
    }
}

#[cold]
#[inline(never)]
fn rebased<C: Cache>(mut cache: C, dropped: usize) -> C {
    cache.rebase(dropped);
    cache
}

#[cold]
fn lost_in_a_panic() -> ! {
    panic!("this reader cannot go on, because a callback panicked")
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
