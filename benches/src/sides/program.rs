//! A grammar inside a loop, as source code for our macro or for logos.

use anyhow::Result;

use super::Engine;
use super::cargo::Package;
use crate::{grammars, system};

const TEXT_SOURCE: &str = "
type Source = str;
use std::str::from_utf8_unchecked as source;
";

const BYTE_SOURCE: &str = "
type Source = [u8];
use std::convert::identity as source;
#[unsafe(no_mangle)]
pub static TAKES_ANY_BYTES: u8 = 1;
";

/// In this order, these move a program to logos.
const RENAMES: [(&str, &str); 4] =
    [("Lexer", "Logos"), ("Scanner", "Lexer"), ("#[lexer(", "#[logos("), ("lexer_runtime::", "logos::")];

pub struct Program {
    pub name: String,
    /// Defines `pub enum Token`.
    pub grammar: String,
    body: String,
}

impl Program {
    /// `grammars/{grammar}.rs` inside `loops/{body}.rs`. The body may be several files, joined by `+`.
    pub fn new(grammar: &str, body: &str) -> Result<Self> {
        Self::from_source(grammar, grammars::read(grammar)?, body)
    }

    pub fn from_source(name: &str, grammar: String, body: &str) -> Result<Self> {
        let name = format!("{name}_{body}").replace(['-', '+'], "_");
        let body = body.split('+').chain(["entry"]).map(read_loop).collect::<Result<_>>()?;
        Ok(Self { name, grammar, body })
    }

    /// The program with `loops/{file}.rs` added.
    pub fn and(self, file: &str) -> Result<Self> {
        Ok(Self { name: format!("{}_{file}", self.name), body: self.body + &read_loop(file)?, ..self })
    }

    pub fn package(&self, engine: Engine) -> Package {
        let is_bytes = self.grammar.contains("utf8 = false");
        let source_type = if is_bytes { BYTE_SOURCE } else { TEXT_SOURCE };
        let source = [&self.grammar, source_type, &self.body].concat();
        let with_option =
            |option| source.replace("pub enum Token", &format!("#[lexer({option})]\npub enum Token"));
        let uses_regex = source.contains("use regex::");
        Package {
            name: format!("{}_{}", self.name, engine.name().replace('-', "_")),
            dependencies: if uses_regex { "regex = '1'" } else { "" },
            source: match engine {
                Engine::Table => with_option("backend = table"),
                Engine::Followpos => with_option("construction = followpos"),
                Engine::Logos | Engine::LogosStateMachine => {
                    RENAMES.iter().fold(source, |source, (from, to)| source.replace(from, to))
                }
                _ => source,
            },
        }
    }
}

fn read_loop(file: &str) -> Result<String> {
    system::read(&system::root().join(format!("loops/{file}.rs")))
}
