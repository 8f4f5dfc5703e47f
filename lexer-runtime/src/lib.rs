//! Derive a fast lexer from an enum.
//!
//! ```
//! use lexer_runtime::Lexer;
//!
//! #[derive(Lexer, Debug, PartialEq)]
//! #[lexer(skip r"\s+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
//!     Name(&'s str),
//!     #[regex("[0-9]+")]
//!     Number(u64),
//! }
//!
//! let tokens: Result<Vec<Token>, ()> = Token::lexer("let größe 42").collect();
//! assert_eq!(tokens, Ok(vec![Token::Let, Token::Name("größe"), Token::Number(42)]));
//! ```
//!
//! `Token::lexer` returns a [`Scanner`], which iterates over the tokens and knows the span and the text
//! of each. [`LexError`] says why a token failed, and [`Lines`] finds its line and column.
//!
//! The manual is the folder `docs/` of this project's repository. Start with `docs/tutorial.md`, and
//! look up attributes in `docs/attributes.md`.
//!
//! # Features
//!
//! - `derive` (default): the derive macro.
//! - `std` (default): `Reader`, which lexes streams, and threads for `Tokens`. It implies `alloc`.
//! - `alloc`: `Tokens`, which holds the tokens of a whole text. Only it and `Reader` allocate.
//! - `forbid_unsafe`: no `unsafe` block at all, and the same API. Portable code takes the place of
//!   SSE2, NEON and simd128.

#![no_std]
// `do_not_recommend` is newer than our minimum Rust version, where only error messages miss it.
#![allow(unknown_or_malformed_diagnostic_attributes)]
// Not `forbid`, because `Source::slice_unchecked` has to keep its signature.
#![cfg_attr(feature = "forbid_unsafe", deny(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[allow(missing_docs)]
mod bulk;
mod callback;
#[allow(missing_docs)]
mod context;
#[allow(missing_docs)]
mod engine;
mod error;
mod iter;
mod lexer;
mod lines;
#[doc(hidden)]
pub mod private;
#[cfg(feature = "std")]
mod reader;
mod scanner;
mod snapshot;
pub mod source;
pub mod tokens;

pub use callback::{skip, Filter, FilterResult, Skip};
pub use error::{LexError, LexErrorKind};
pub use iter::{SpannedIter, Triples};
pub use lexer::{Lexer, Modal};
#[cfg(feature = "derive")]
pub use lexer_derive::Lexer;
pub use lines::{ColumnUnit, Lines, Location};
#[cfg(feature = "std")]
pub use reader::{ReadError, Reader, Streamable};
pub use scanner::Scanner;
pub use snapshot::{Snapshot, SnapshotOf};
pub use source::Source;
#[cfg(feature = "alloc")]
pub use tokens::Tokens;

/// A range of byte offsets in the source.
pub type Span = core::ops::Range<usize>;

/// Generic code may name `HasModes` by this path. [`Modal`] is the better bound.
#[doc(hidden)]
#[allow(missing_docs)]
pub mod internal {
    pub use crate::bulk::testing as bulk;
    pub use crate::context::modes::HasModes;
    pub use crate::engine::steps;
}
