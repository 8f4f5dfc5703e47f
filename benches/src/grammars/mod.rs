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

/// The source of `examples/languages/{language}.rs`.
pub fn example(language: &str) -> Result<String> {
    system::read(&system::root().with_file_name(format!("examples/languages/{language}.rs")))
}

/// Adds `kind = Kind`, which `Tokens` needs, unless the enum has kinds.
pub fn with_kinds(grammar: &str) -> String {
    with_option(grammar, "kind", "kind = Kind")
}

/// Adds kinds and `bulk`, unless the enum has them.
pub fn with_bulk(grammar: &str) -> String {
    with_option(&with_kinds(grammar), "bulk", "bulk")
}

fn with_option(grammar: &str, name: &str, option: &str) -> String {
    let attributes = grammar.lines().filter_map(|line| line.strip_prefix("#[lexer("));
    if attributes.flat_map(|line| line.split([' ', ',', '(', ')'])).any(|word| word == name) {
        return grammar.to_owned();
    }
    grammar.replace("pub enum Token ", &format!("#[lexer({option})]\npub enum Token "))
}

/// Adds variants at the end of the enum.
pub fn with_variants(grammar: &str, variants: &str) -> Result<String> {
    let (head, tail) = grammar.split_once("\n}\n").context("the grammar has no enum")?;
    Ok(format!("{head}\n{variants}}}\n{tail}"))
}
