//! Collects errors and warnings, and words those that come from the automata crate.
//!
//! A message says what is wrong in its first line, and how to mend it in a `help:` line.

mod diagnostic;
mod indentation;
mod losses;
pub mod pattern;
pub mod problem;
pub mod show;
pub mod suggest;

use proc_macro2::Span;
use quote::ToTokens;
use syn::Error;

pub use diagnostic::{Diagnostic, InPattern, Level};
pub use indentation::warn_of_taken_indentation;
pub use losses::warn_of_losses;

#[derive(Default)]
pub struct Diagnostics {
    pub all: Vec<Diagnostic>,
    errors: usize,
    /// Whether an option of the enum is wrong, missing or misplaced. Its types may then not be what the user meant.
    pub enum_is_wrong: bool,
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: impl Into<Diagnostic>) {
        self.add(diagnostic.into());
    }

    fn add(&mut self, diagnostic: Diagnostic) {
        self.errors += usize::from(diagnostic.level == Level::Error);
        self.all.push(diagnostic);
    }

    pub fn error(&mut self, span: Span, message: &str) {
        self.add(Diagnostic::new(Level::Error, span, message));
    }

    /// An error that underlines all of `tokens`.
    pub fn error_on(&mut self, tokens: &dyn ToTokens, message: &str) {
        self.push(Error::new_spanned(tokens, message));
    }

    pub fn ok<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn error_count(&self) -> usize {
        self.errors
    }

    pub fn warn(&mut self, name: &'static str, span: Span, message: &str) {
        self.add(Diagnostic::new(Level::Warning(name), span, message));
    }
}
