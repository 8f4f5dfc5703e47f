//! The source of each grammar: read from `grammars/`, generated, or taken from a published crate.

pub mod changes;
pub mod dialect;
mod examples;
pub mod keywords;
pub mod look_ahead;
pub mod mutations;
pub mod published;
pub mod reference;
pub mod synthetic;

use anyhow::{Context, Result};

use crate::system;

/// The source of `grammars/{name}.rs`.
pub fn read(name: &str) -> Result<String> {
    let source = system::read(&system::root().join(format!("grammars/{name}.rs")))?;
    examples::fill_in_tokens(name, &source)
}

/// Adds variants at the end of the enum.
pub fn with_variants(grammar: &str, variants: &str) -> Result<String> {
    let (head, tail) = grammar.split_once("\n}\n").context("the grammar has no enum")?;
    Ok(format!("{head}\n{variants}}}\n{tail}"))
}
