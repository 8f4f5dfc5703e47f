//! Builds the sides of a grammar that fill arrays.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::Result;

use crate::grammars;
use crate::options::Options;
use crate::sides::cargo::{Package, Profile};
use crate::sides::filler::Filler;
use crate::sides::{Engine, Program, peers};

/// The examples that are measured. Where `grammars/` has the same name, that file is only for logos.
const EXAMPLES: [(&str, &str); 5] = [
    ("go", "go"),
    ("javascript", "javascript"),
    ("python", "python"),
    ("pretokenizer", "pretokenizer"),
    ("rust_example", "rust"),
];

/// For each grammar, the library of our `next()` loop and that of `Tokens`.
pub struct Lexers(BTreeMap<&'static str, [PathBuf; 2]>);

impl Lexers {
    /// One run of cargo builds them all, so that it can use every core.
    pub fn build(names: impl Iterator<Item = &'static str>) -> Result<Self> {
        let names = BTreeSet::from_iter(names);
        let mut programs = Vec::new();
        for name in &names {
            let grammar = match EXAMPLES.iter().find(|(row, _)| row == name) {
                Some((_, language)) => grammars::example(language)?,
                None => grammars::read(name)?,
            };
            programs.push(Program::from_source(name, grammar.clone(), "by_next+arrays")?);
            programs.push(Program::from_source(name, grammars::with_bulk(&grammar), "by_tokens+arrays")?);
        }
        let paths = Engine::Ours.build(&programs, Profile::Release)?;
        let pairs = paths.chunks(2).map(|pair| [pair[0].clone(), pair[1].clone()]);
        Ok(Self(names.into_iter().zip(pairs).collect()))
    }

    pub fn load(&self, name: &str) -> Result<(Filler, Filler)> {
        let [next, tokens] = &self.0[name];
        Ok((Filler::load("next()", next)?, Filler::load("Tokens", tokens)?))
    }
}

/// The modes of logos that build in time.
pub fn logos(name: &str, options: &Options) -> Result<Vec<Filler>> {
    let program = Program::new(name, "by_next+arrays")?;
    let dependencies = if program.grammar.contains("memchr::") { "memchr = '2'" } else { "" };
    let built = peers::logos_modes(|engine| Package { dependencies, ..program.package(engine) }, options)?;
    built.iter().map(|(engine, path)| Filler::load(engine.name(), path)).collect()
}
