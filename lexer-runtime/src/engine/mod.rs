//! Scanning: from a text and an offset to a match. Nothing here knows a `Scanner` or a token type.

pub(crate) mod byte_machine;
pub(crate) mod bytes;
pub(crate) mod captures;
pub(crate) mod classes;
pub(crate) mod closing_line;
pub(crate) mod delimiter;
pub(crate) mod driver;
pub(crate) mod keywords;
mod lookahead;
pub(crate) mod memory;
mod needle;
mod paths;
pub mod steps;
pub(crate) mod table;
pub(crate) mod vector;

/// The text to scan.
#[derive(Clone, Copy)]
pub struct Input<'t> {
    pub text: &'t [u8],
    /// Whether more may follow it.
    pub partial: bool,
}
