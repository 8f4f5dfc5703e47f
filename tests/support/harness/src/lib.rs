//! Runs a generated lexer in every way that must give the same tokens.
//!
//! It is apart from the oracle so that a package of generated lexers has little else to build.

mod bulk;
mod checks;
mod edits;
mod program;
mod random_edits;
mod stream;
mod subject;

pub use bulk::{check_lanes, check_lanes_on_pieces, with_engine};
pub use checks::{check_moving_about, check_prefixes, lex, lex_partial};
pub use edits::{scan, store, Editor, Listed, Stored, Whole};
pub use program::serve;
pub use random_edits::check_random_edits;
pub use stream::{check_every_split, check_reads, read};
pub use subject::{bump_over_ascii, start, Cursor, Seen, Subject};
