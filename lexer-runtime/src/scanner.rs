//! A lexer as it runs.

use core::fmt;
use core::ops::Range;

use crate::context::modes::{HasModes, Then};
use crate::context::{Context, Modes};
use crate::private::state::{Memory, Note, State, TextEnd, Unaligned};
use crate::tokens::witness::{Sight, Witness};
use crate::{Lexer, Modal, Source, Span, SpannedIter, Triples};

/// Lexes a source: an iterator of `Result<Token, Token::Error>` that knows where it is.
///
/// Make one with [`Lexer::lexer`]. Callbacks get it too, with its span on their match.
///
/// ```
/// use lexer_runtime::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut scanner = Token::lexer("one two 3");
/// assert_eq!(scanner.next(), Some(Ok(Token::Word)));
/// assert_eq!((scanner.span(), scanner.slice(), scanner.remainder()), (0..3, "one", " two 3"));
///
/// let rest: Vec<_> = scanner.spanned().collect();
/// assert_eq!(rest, [(Ok(Token::Word), 4..7), (Err(()), 8..9)]);
/// ```
pub struct Scanner<'s, Token: Lexer<'s>> {
    pub(crate) source: &'s Token::Source,
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// Where the source starts in the stream of a `Reader`.
    pub(crate) base: u64,
    pub(crate) text_end: TextEnd,
    pub(crate) note: Note,
    pub(crate) context: Context<Token::State>,
    pub(crate) memory: Memory<Token::State>,
    pub(crate) witness: <Token::State as State>::Witness,
    /// Your own state, for callbacks and parsers to share.
    pub extras: Token::Extras,
}

impl<'s, Token: Lexer<'s>> Scanner<'s, Token> {
    /// A scanner over `source`.
    #[inline]
    pub fn new(source: &'s Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// A scanner over `source` that starts with these extras.
    #[inline]
    pub fn with_extras(source: &'s Token::Source, extras: Token::Extras) -> Self {
        Scanner {
            source,
            start: 0,
            end: 0,
            base: 0,
            text_end: TextEnd::Final,
            note: Note::None,
            context: Context::default(),
            memory: Memory::default(),
            witness: Default::default(),
            extras,
        }
    }

    /// A scanner over what may be only the first part of the input.
    ///
    /// Where more input could change the next token, it returns `None` and leaves an empty span at
    /// that token's start, so that [`remainder`](Self::remainder) is the text to carry over.
    #[inline]
    pub fn new_partial(source: &'s Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// Like [`new_partial`](Self::new_partial), starting with these extras.
    #[inline]
    pub fn partial_with_extras(source: &'s Token::Source, extras: Token::Extras) -> Self {
        Scanner { text_end: TextEnd::Pause, ..Self::with_extras(source, extras) }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'s Token::Source {
        self.witness.note(Sight::All);
        self.source
    }

    /// Where the current token is. It is `0..0` at first, and `len..len` once all is lexed.
    ///
    /// It is a range of [`source`](Self::source). For the callbacks of a `Reader` that is the reader's
    /// buffer, and [`stream_span`](Self::stream_span) has the offsets in the stream.
    #[inline]
    pub fn span(&self) -> Span {
        self.witness.note(Sight::Offsets);
        self.start..self.end
    }

    /// The span, as offsets from the start of the stream if this scanner belongs to a `Reader`.
    #[inline]
    pub fn stream_span(&self) -> Range<u64> {
        self.witness.note(Sight::Offsets);
        self.base + self.start as u64..self.base + self.end as u64
    }

    #[doc(hidden)]
    #[deprecated(note = "use `span`")]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'s> {
        self.source.slice(self.start..self.end).unwrap_or_else(|| inconsistent_source())
    }

    /// The text after the current token.
    #[inline]
    pub fn remainder(&self) -> <Token::Source as Source>::Slice<'s> {
        self.witness.note(Sight::Rest);
        self.source.slice(self.end..self.source.len()).unwrap_or_else(|| inconsistent_source())
    }

    /// Lengthens the current token by `bytes`.
    ///
    /// # Panics
    ///
    /// If it would end past the source or inside a character. The scanner is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        match self.end.checked_add(bytes) {
            Some(end) if self.source.is_boundary(end) => self.move_end(end),
            _ => panic!("cannot bump by {bytes} bytes: that is past the end, or inside a character"),
        }
    }

    /// Shortens the current token to `len` bytes, and gives the rest back to be lexed again.
    ///
    /// # Panics
    ///
    /// If `len` is 0, longer than the token, or inside a character. The scanner is then unchanged.
    #[inline]
    #[track_caller]
    pub fn truncate(&mut self, len: usize) {
        assert!(
            (1..=self.end - self.start).contains(&len) && self.source.is_boundary(self.start + len),
            "cannot truncate to {len} bytes: that is nothing, past the token's end, or inside a character"
        );
        self.witness.note_truncated(self.end);
        self.move_end(self.start + len);
    }

    /// Goes on from `offset`, before or after the current token. The modes, the last token, the open
    /// levels of indentation and the extras stay as they are.
    ///
    /// # Panics
    ///
    /// If `offset` is past the source or inside a character. The scanner is then unchanged.
    #[track_caller]
    pub fn seek(&mut self, offset: usize) {
        assert!(
            self.source.is_boundary(offset),
            "cannot seek to byte {offset}: that is past the end, or inside a character"
        );
        self.witness.note(Sight::All);
        self.move_end(offset);
        self.start = offset;
    }

    #[inline]
    fn move_end(&mut self, end: usize) {
        if end != self.end {
            self.context.moved();
        }
        self.end = end;
    }

    #[inline(always)]
    pub(crate) fn is_partial(&self) -> bool {
        matches!(self.text_end, TextEnd::Pause)
    }

    /// What `next` would return. Callbacks run on a clone of the extras, and will run again.
    #[inline]
    pub fn peek(&self) -> Option<Result<Token, Token::Error>>
    where
        Token::Extras: Clone,
    {
        self.clone().next()
    }

    /// Like [`peek`](Self::peek), with the span that the token will have.
    #[inline]
    pub fn peek_spanned(&self) -> Option<(Result<Token, Token::Error>, Span)>
    where
        Token::Extras: Clone,
    {
        self.clone().spanned().next()
    }

    /// Lets a callback that scans by hand say that it ran into the end of the source.
    ///
    /// On a partial scanner this returns `true`: the callback's result will be dropped, and the
    /// callback runs again when there is more input. Otherwise it returns `false` and does nothing.
    #[inline]
    pub fn need_more(&mut self) -> bool {
        if self.is_partial() {
            self.note = Note::CallbackWaits;
        }
        self.is_partial()
    }

    /// Like [`need_more`](Self::need_more), for a callback that knows how much it needs.
    ///
    /// A `Reader` runs the callback again exactly when [`remainder`](Self::remainder) holds this many
    /// bytes, or the input ends. If it holds them already, this returns `false` and does nothing.
    #[inline]
    pub fn need(&mut self, bytes: usize) -> bool {
        let lacking = bytes.saturating_sub(self.source.len() - self.end);
        let waits = lacking > 0 && self.is_partial();
        if waits {
            self.note = Note::Lacks(Unaligned::saturating(lacking));
        }
        waits
    }

    /// Yields each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, Token> {
        SpannedIter { scanner: self }
    }

    /// Yields `Ok((start, token, end))` or an error, which is what LALRPOP takes.
    #[inline]
    pub fn triples(self) -> Triples<'s, Token> {
        Triples { scanner: self }
    }
}

/// Changing the token type. The span stays, and the new scanner starts as at the beginning of a text: in
/// its first mode, with no last token, and at the start of a line with no level of indentation open.
impl<'s, Token: Lexer<'s>> Scanner<'s, Token> {
    /// A scanner for another token type, with the extras converted by `Into`.
    #[inline]
    pub fn morph<Other>(self) -> Scanner<'s, Other>
    where
        Other: Lexer<'s, Source = Token::Source>,
        Token::Extras: Into<Other::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// A scanner for another token type, with these extras.
    #[inline]
    pub fn morph_with_extras<Other>(self, extras: Other::Extras) -> Scanner<'s, Other>
    where
        Other: Lexer<'s, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// A scanner for another token type, with its default extras.
    #[inline]
    pub fn morph_default_extras<Other>(self) -> Scanner<'s, Other>
    where
        Other: Lexer<'s, Source = Token::Source>,
        Other::Extras: Default,
    {
        self.morph_with_extras(Default::default())
    }

    /// A scanner for another token type, with the extras converted by `convert`.
    #[inline]
    pub fn morph_map_extras<Other, F>(self, convert: F) -> Scanner<'s, Other>
    where
        Other: Lexer<'s, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Other::Extras,
    {
        let Scanner { source, start, end, base, text_end, note, context: _, memory, witness: _, extras } =
            self;
        let (context, memory, extras) = (Context::default(), memory.morph(), convert(extras));
        Scanner {
            source,
            start,
            end,
            base,
            text_end,
            note,
            context,
            memory,
            witness: Default::default(),
            extras,
        }
    }
}

/// For lexers with `#[lexer(modes(..))]`. The mode type is the enum that it generates.
impl<'s, Token: Lexer<'s>> Scanner<'s, Token> {
    /// The mode on top of the stack.
    #[inline]
    pub fn mode(&self) -> Token::Mode
    where
        Token: Modal<'s>,
    {
        Token::State::top(&self.context)
    }

    /// How many modes are on the stack. It is 1 at first, and again once every push has been popped.
    #[inline]
    pub fn mode_depth(&self) -> usize
    where
        Token: Modal<'s>,
    {
        self.context.modes.depth()
    }

    /// Replaces the mode on top of the stack.
    #[inline]
    pub fn set_mode(&mut self, mode: Token::Mode)
    where
        Token: Modal<'s>,
    {
        Token::State::change(&mut self.context, &[Then::Switch(mode)]);
    }

    /// Pushes a mode. If the stack is full, this returns `false` and leaves it as it is, and in a
    /// callback the match becomes an error.
    #[inline]
    pub fn push_mode(&mut self, mode: Token::Mode) -> bool
    where
        Token: Modal<'s>,
    {
        let pushed = Token::State::change(&mut self.context, &[Then::Push(mode)]);
        if !pushed {
            self.note = Note::ModesTooDeep;
        }
        pushed
    }

    /// Pops a mode, unless it is the last.
    #[inline]
    pub fn pop_mode(&mut self)
    where
        Token: Modal<'s>,
    {
        Token::State::change(&mut self.context, &[Then::Pop]);
    }
}

#[cold]
fn inconsistent_source() -> ! {
    panic!("the source refused a span between two of its own boundaries")
}

impl<'s, Token: Lexer<'s>> Iterator for Scanner<'s, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Token::lex(self)
    }
}

impl<'s, Token: Lexer<'s, Extras: Clone>> Clone for Scanner<'s, Token> {
    #[inline]
    fn clone(&self) -> Self {
        self.witness.note(Sight::All);
        Scanner {
            context: self.context.clone(),
            witness: Default::default(),
            extras: self.extras.clone(),
            ..*self
        }
    }
}

impl<'s, Token: Lexer<'s, Source: fmt::Debug, Extras: fmt::Debug>> fmt::Debug for Scanner<'s, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner")
            .field("source", &self.source())
            .field("span", &self.span())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
