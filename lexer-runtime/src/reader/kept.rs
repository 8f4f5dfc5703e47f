//! The scanner that a reader keeps between tokens, for its context, its memory and its extras.
//!
//! A scanner's type names the lifetime of its text, and a reader's text lives for one token only. So the
//! kept scanner has an empty text, and is lent a real one for each token. Safe code can only do that by
//! moving all the rest into a new scanner and back, which takes time in proportion to its size.

use super::buffer::Decode;
use super::Streamable;
use crate::private::state::{Note, TextEnd};
use crate::{Lexer, Scanner, Snapshot, Span};

/// It is empty after a callback has panicked.
pub struct Kept<Token: Streamable>(Option<Scanner<'static, Token>>);

/// Where to lex.
pub struct Place<'b, S: ?Sized> {
    pub source: &'b S,
    pub base: u64,
    pub text_end: TextEnd,
    pub offset: usize,
}

type Lent<'b, Token> = Scanner<'b, <Token as Streamable>::Token<'b>>;
type Item<'b, Token> = Result<<Token as Streamable>::Token<'b>, <Token as Streamable>::TokenError<'b>>;
/// What a scanner gave, its span, and why it stopped if it gave nothing.
type Lexed<'b, Token> = (Option<Item<'b, Token>>, Span, Note);

impl<Token: Streamable> Kept<Token> {
    #[inline]
    pub fn new(extras: Token::Extras) -> Self {
        Kept(Some(Scanner::with_extras(Decode::NO_TEXT, extras)))
    }

    #[inline]
    pub fn resume(snapshot: &Snapshot<Token>) -> Self
    where
        Token::Extras: Clone,
    {
        Kept(Some(Scanner::resume(Decode::NO_TEXT, 0, snapshot)))
    }

    #[inline]
    pub fn get(&self) -> &Scanner<'static, Token> {
        self.0.as_ref().unwrap_or_else(|| lost_in_a_panic())
    }

    #[inline]
    pub fn get_mut(&mut self) -> &mut Scanner<'static, Token> {
        self.0.as_mut().unwrap_or_else(|| lost_in_a_panic())
    }

    #[inline(always)]
    pub fn lex<'b>(&mut self, place: Place<'b, Token::Source>) -> Lexed<'b, Token> {
        #[cfg(not(feature = "forbid_unsafe"))]
        if const { in_place::has_same_layout::<Token>() } {
            // SAFETY: that has just been checked.
            return unsafe { in_place::lex(self, place) };
        }
        let Scanner { context, memory, witness, extras, .. } =
            self.0.take().unwrap_or_else(|| lost_in_a_panic());
        let Place { source, base, text_end, offset } = place;
        let (start, end, note) = (offset, offset, Note::None);
        let mut lent: Lent<'b, Token> =
            Scanner { source, start, end, base, text_end, note, context, memory, witness, extras };
        let token = Lexer::lex(&mut lent);
        let Scanner { start, end, note, context, memory, witness, extras, .. } = lent;
        let source = Decode::NO_TEXT;
        self.0 = Some(Scanner {
            source,
            start: 0,
            end: 0,
            base,
            text_end,
            note,
            context,
            memory,
            witness,
            extras,
        });
        (token, start..end, note)
    }
}

#[cold]
fn lost_in_a_panic() -> ! {
    panic!("this reader cannot go on, because a callback panicked")
}

#[cfg(not(feature = "forbid_unsafe"))]
mod in_place {
    use core::mem::{forget, offset_of};

    use super::{Decode, Kept, Lent, Lexed, Lexer, Note, Place, Scanner, Streamable};

    /// Whether a lent scanner is laid out as the kept one is. That is so for every derived lexer, whose
    /// two types differ only in a lifetime, but no bound can say it.
    pub const fn has_same_layout<Token: Streamable>() -> bool {
        macro_rules! same_offsets {
            ($($field:ident),*) => {{
                // This stops compiling if a field is missing from the list.
                let _ = |Scanner { $($field: _),* }: Scanner<'static, Token>| ();
                $(offset_of!(Scanner<'static, Token>, $field) == offset_of!(Lent<'static, Token>, $field))&&*
            }};
        }
        size_of::<Scanner<'static, Token>>() == size_of::<Lent<'static, Token>>()
            && align_of::<Scanner<'static, Token>>() == align_of::<Lent<'static, Token>>()
            && same_offsets!(source, start, end, base, text_end, note, context, memory, witness, extras)
    }

    /// # Safety
    ///
    /// [`has_same_layout`] holds.
    #[inline(always)]
    pub unsafe fn lex<'b, Token: Streamable>(
        kept: &mut Kept<Token>,
        place: Place<'b, Token::Source>,
    ) -> Lexed<'b, Token> {
        let guard = EmptyOnPanic(kept);
        let scanner: *mut Scanner<'static, Token> = guard.0.get_mut();
        // SAFETY: the fields lie at the same offsets, and `Streamable` gives them the same types, but for
        // the lifetime of `source`. That field does not keep a shorter one: it is reset below, and after
        // a panic the guard drops the scanner, while `'b` still lasts.
        let lent = unsafe { &mut *scanner.cast::<Lent<'b, Token>>() };
        (lent.source, lent.base, lent.text_end) = (place.source, place.base, place.text_end);
        (lent.start, lent.end, lent.note) = (place.offset, place.offset, Note::None);
        let lexed = (Lexer::lex(lent), lent.span(), lent.note);
        lent.source = Decode::NO_TEXT;
        forget(guard);
        lexed
    }

    struct EmptyOnPanic<'k, Token: Streamable>(&'k mut Kept<Token>);

    impl<Token: Streamable> Drop for EmptyOnPanic<'_, Token> {
        #[inline(always)]
        fn drop(&mut self) {
            self.0 .0 = None;
        }
    }
}
