//! Iterators that yield each token with its place.

use core::fmt;
use core::ops::{Deref, DerefMut};

use crate::{Lexer, Scanner, Span};

/// Declares an iterator that wraps a scanner and dereferences to it.
macro_rules! scanner_wrapper {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        pub struct $name<'s, Token: Lexer<'s>> {
            pub(crate) scanner: Scanner<'s, Token>,
        }

        impl<'s, Token: Lexer<'s>> Deref for $name<'s, Token> {
            type Target = Scanner<'s, Token>;

            fn deref(&self) -> &Self::Target {
                &self.scanner
            }
        }

        impl<'s, Token: Lexer<'s>> DerefMut for $name<'s, Token> {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.scanner
            }
        }

        impl<'s, Token: Lexer<'s, Extras: Clone>> Clone for $name<'s, Token> {
            fn clone(&self) -> Self {
                $name { scanner: self.scanner.clone() }
            }
        }

        impl<'s, Token: Lexer<'s>> fmt::Debug for $name<'s, Token>
        where
            Scanner<'s, Token>: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.scanner).finish()
            }
        }
    };
}

scanner_wrapper! {
    /// Yields each token or error with its span. Made by [`Scanner::spanned`].
    SpannedIter
}

scanner_wrapper! {
    /// Yields each token between its start and its end. Made by [`Scanner::triples`].
    Triples
}

impl<'s, Token: Lexer<'s>> Iterator for SpannedIter<'s, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.scanner.next()?, self.scanner.span()))
    }
}

impl<'s, Token: Lexer<'s>> Iterator for Triples<'s, Token> {
    type Item = Result<(usize, Token, usize), Token::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.scanner.next()?.map(|token| (self.scanner.start, token, self.scanner.end)))
    }
}
