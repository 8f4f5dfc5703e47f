//! Collects errors and warnings, and words those that come from the automata crate.
//!
//! A message says what is wrong in its first line, and how to mend it in a `help:` line.

pub mod pattern;
pub mod problem;
pub mod show;
pub mod suggest;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote_spanned, ToTokens};
use syn::Error;

#[derive(Default)]
pub struct Diagnostics {
    errors: Vec<Error>,
    warnings: TokenStream,
    /// Whether an option of the enum is wrong, missing or misplaced. Its types may then not be what the user meant.
    pub enum_is_wrong: bool,
}

impl Diagnostics {
    pub fn push(&mut self, error: Error) {
        self.errors.push(error);
    }

    pub fn error(&mut self, span: Span, message: &str) {
        self.push(Error::new(span, message));
    }

    /// An error that underlines all of `tokens`.
    pub fn error_on(&mut self, tokens: &dyn ToTokens, message: &str) {
        self.push(Error::new_spanned(tokens, message));
    }

    pub fn ok<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn error_count(&self) -> usize {
        self.errors.len()
    }

    /// Stable Rust lets a macro warn only by using something deprecated. The compiler shows its `name`.
    pub fn warn(&mut self, name: &str, span: Span, message: &str) {
        let name = Ident::new(name, span);
        self.warnings.extend(quote_spanned! {span=>
            const _: () = {
                #[deprecated(note = #message)]
                const #name: () = ();
                #name
            };
        });
    }

    pub fn into_tokens(self) -> TokenStream {
        let mut tokens = self.warnings;
        tokens.extend(self.errors.into_iter().map(Error::into_compile_error));
        tokens
    }
}
