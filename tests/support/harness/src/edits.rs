//! After any edit `Tokens` holds what a fresh lex gives, and so it does from any number of threads.

use std::fmt::Debug;
use std::ops::Range;

use lexer_runtime::private::Kinds;
use lexer_runtime::tokens::{Change, Tokenizable};
use lexer_runtime::{LexErrorKind, Lexer, Tokens};

use crate::subject::Text;

/// A token, with its kind as a number.
pub type Listed = (Result<usize, LexErrorKind>, Range<usize>);

/// [`Tokens`] of any token type.
pub trait Stored {
    /// All the tokens.
    fn list(&self) -> Vec<Listed>;
    /// The extras, in words.
    fn extras(&self) -> String;
    /// `at`.
    fn at(&self, offset: usize) -> usize;
    /// `edit`, which must succeed.
    fn edit(&mut self, text: &[u8], replaced: Range<usize>, inserted: usize) -> Change;
}

/// A lexer with kinds. [`whole!`](crate::whole) makes it.
#[derive(Clone, Copy)]
pub struct Whole {
    /// Whether it reads bytes.
    pub bytes: bool,
    /// The tokens of a text, in chunks of so many, from so many threads.
    pub store: fn(&[u8], usize, usize) -> Box<dyn Stored>,
    /// What a plain scanner gives, with any kind for errors, and its extras in words.
    pub scan: fn(&[u8]) -> (Vec<Listed>, String),
}

/// The [`Whole`] for a token type.
#[macro_export]
macro_rules! whole {
    ($token:ty, bytes: $bytes:literal) => {
        $crate::Whole {
            bytes: $bytes,
            store: $crate::store::<$token>,
            scan: |text| $crate::scan::<$token>(text),
        }
    };
}

/// See [`Whole::store`].
pub fn store<Token>(text: &[u8], slots: usize, threads: usize) -> Box<dyn Stored>
where
    Token: Tokenizable<Source: Text, Extras: Default + Debug> + 'static,
{
    Box::new(Tokens::<Token>::__with_seams(Text::from_bytes(text), slots, threads))
}

/// See [`Whole::scan`].
pub fn scan<'s, Token: Lexer<'s, Source: Text, Extras: Default + Debug>>(
    text: &'s [u8],
) -> (Vec<Listed>, String) {
    let (mut scanner, mut tokens) = (Token::lexer(Text::from_bytes(text)), Vec::new());
    while let Some(token) = scanner.next() {
        tokens
            .push((token.as_ref().map(Token::__kind_index).or(Err(LexErrorKind::default())), scanner.span()));
    }
    (tokens, format!("{:?}", scanner.extras))
}

impl<Token: Tokenizable<Source: Text, Extras: Debug>> Stored for Tokens<Token> {
    fn list(&self) -> Vec<Listed> {
        let number = |kind| Token::State::ALL.binary_search(&kind).expect("a kind among all");
        self.iter().map(|(kind, span)| (kind.map(number), span)).collect()
    }

    fn extras(&self) -> String {
        format!("{:?}", Tokens::extras(self))
    }

    fn at(&self, offset: usize) -> usize {
        Tokens::at(self, offset)
    }

    fn edit(&mut self, text: &[u8], replaced: Range<usize>, inserted: usize) -> Change {
        Tokens::edit(self, Text::from_bytes(text), replaced, inserted).expect("a valid edit")
    }
}

/// A text and its tokens, which are checked at the start and after each edit.
pub struct Editor {
    lexer: Whole,
    text: Vec<u8>,
    stored: Box<dyn Stored>,
    tokens: Vec<Listed>,
}

impl Editor {
    /// With chunks of `slots` tokens, from so many threads.
    pub fn new(lexer: Whole, text: &[u8], slots: usize, threads: usize) -> Self {
        let stored = (lexer.store)(text, slots, threads);
        let editor = Editor { lexer, text: text.into(), tokens: stored.list(), stored };
        editor.assert_is_fresh(&|| format!("{threads} threads and chunks of {slots}"));
        editor
    }

    /// The text as it is now.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// Puts `inserted` in the place of a range, whose ends move back to where the text can be cut.
    pub fn edit(&mut self, replaced: Range<usize>, inserted: &[u8]) -> Change {
        let replaced = self.boundary(replaced.start)..self.boundary(replaced.end);
        let removed: Vec<u8> = self.text.splice(replaced.clone(), inserted.iter().copied()).collect();
        let change = self.stored.edit(&self.text, replaced.clone(), inserted.len());
        let old = std::mem::replace(&mut self.tokens, self.stored.list());
        let edit =
            || format!("\"{}\" for \"{}\" at {replaced:?}", inserted.escape_ascii(), removed.escape_ascii());
        self.assert_is_fresh(&edit);

        // The change is the least that leaves only untouched tokens on each side.
        let moved = |offset: usize| offset - replaced.len() + inserted.len();
        let pairs = old.iter().zip(&self.tokens);
        let before = pairs.take_while(|(old, new)| old == new && old.1.end <= replaced.start).count();
        let pairs = old[before..].iter().rev().zip(self.tokens[before..].iter().rev());
        let has_moved = |((kind, span), new): &(&Listed, &Listed)| {
            span.start >= replaced.end && **new == (*kind, moved(span.start)..moved(span.end))
        };
        let after = pairs.take_while(has_moved).count();
        let least = (before..old.len() - after, before..self.tokens.len() - after);
        assert_eq!(
            (change.old.clone(), change.new.clone()),
            least,
            "{} gives \"{}\"",
            edit(),
            self.text.escape_ascii()
        );

        let index = self.tokens.iter().position(|(_, span)| span.end > replaced.start);
        assert_eq!(
            self.stored.at(replaced.start),
            index.unwrap_or(self.tokens.len()),
            "at, after {}",
            edit()
        );
        change
    }

    fn boundary(&self, offset: usize) -> usize {
        let is_boundary =
            |&at: &usize| self.lexer.bytes || self.text.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        (0..=offset.min(self.text.len())).rfind(is_boundary).unwrap_or(0)
    }

    fn assert_is_fresh(&self, step: &dyn Fn() -> String) {
        let (mut expected, extras) = (self.lexer.scan)(&self.text);
        if expected.iter().any(|(kind, _)| kind.is_err()) {
            // A scanner's errors need not tell their kinds.
            let fresh = (self.lexer.store)(&self.text, usize::MAX, 1).list();
            for ((kind, _), (fresh, _)) in expected.iter_mut().zip(fresh) {
                *kind = kind.or_else(|any| Err(fresh.err().unwrap_or(any)));
            }
        }
        let text = self.text.escape_ascii();
        if let Some(at) = (0..=expected.len()).find(|&at| self.tokens.get(at) != expected.get(at)) {
            let (got, expected) = (self.tokens.get(at), expected.get(at));
            panic!("after {}, token {at} of \"{text}\" is {got:?}, not {expected:?}", step());
        }
        assert_eq!(self.stored.extras(), extras, "the extras of \"{text}\" after {}", step());
    }
}
