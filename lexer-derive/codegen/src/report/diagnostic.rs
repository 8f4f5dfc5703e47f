//! An error or a warning as plain data, which rustc, a terminal or a page can show.

use std::fmt;

use lexer_automata::PatternError;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;

use super::show;

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub level: Level,
    /// The first and the last token at fault.
    pub spans: [Span; 2],
    /// What is wrong, in one line.
    pub title: String,
    pub in_pattern: Option<InPattern>,
    /// The lines that follow, such as `help: ..`.
    pub notes: Vec<String>,
    /// For a mistake in a single rule, that rule's index among all that were written. Skips are counted
    /// first.
    pub rule: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Error,
    /// A warning, and its name.
    Warning(&'static str),
}

/// A mistake inside a literal.
#[derive(Clone, Debug)]
pub struct InPattern {
    /// The text that the error's span is in; none for a `#[token]`.
    pub regex: Option<String>,
    pub error: PatternError,
}

impl Diagnostic {
    /// The message's first line is the title.
    pub(crate) fn new(level: Level, span: Span, message: &str) -> Self {
        let mut lines = message.split('\n').map(String::from);
        let title = lines.next().unwrap_or_default();
        Diagnostic { level, spans: [span; 2], title, in_pattern: None, notes: lines.collect(), rule: None }
    }

    /// Code that makes rustc show it.
    pub fn to_tokens(&self) -> TokenStream {
        let (message, [first, last]) = (self.to_string(), self.spans);
        match self.level {
            Level::Error => {
                let mut tokens = quote_spanned!(first=> first);
                tokens.extend(quote_spanned!(last=> last));
                syn::Error::new_spanned(tokens, message).into_compile_error()
            }
            // Stable Rust lets a macro warn only by using something deprecated. The compiler shows its name.
            Level::Warning(name) => {
                let name = Ident::new(name, first);
                quote_spanned! {first=>
                    const _: () = {
                        #[deprecated(note = #message)]
                        const #name: () = ();
                        #name
                    };
                }
            }
        }
    }
}

impl From<syn::Error> for Diagnostic {
    fn from(error: syn::Error) -> Self {
        // On stable Rust, `span` gives only the first token. The last is that of the macro call.
        let last = error.to_compile_error().into_iter().last().map_or(error.span(), |token| token.span());
        Diagnostic { spans: [error.span(), last], ..Diagnostic::new(Level::Error, last, &error.to_string()) }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.title)?;
        if let Some(InPattern { regex: Some(regex), error }) = &self.in_pattern {
            write!(f, "\n{}", show::with_carets(regex, &error.span))?;
        }
        self.notes.iter().try_for_each(|note| write!(f, "\n{note}"))
    }
}
