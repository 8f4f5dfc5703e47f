//! Builds a grammar with re2c or flex. Their actions fold the checksum without returning, which
//! is faster than a `next()` loop.

use std::env::consts::DLL_SUFFIX;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use super::rules::{self, Rule};
use super::{Engine, Program};
use crate::system;

const C_FLAGS: [&str; 4] = ["-O3", "-shared", "-fPIC", "-fno-semantic-interposition"];

/// The program, its flags, and its file in `loops/`.
pub fn generator(engine: Engine) -> (&'static str, &'static [&'static str], &'static str) {
    match engine {
        Engine::Flex => ("flex", &[], "tokens.l"),
        Engine::Re2cBitVectors => ("re2c", &["--bit-vectors"], "tokens.re"),
        Engine::Re2cComputedGotos => ("re2c", &["--computed-gotos"], "tokens.re"),
        _ => ("re2c", &[], "tokens.re"),
    }
}

pub fn build(engine: Engine, program: &Program) -> Result<PathBuf> {
    let (generator, flags, template) = generator(engine);
    let loops = system::root().join("loops");
    let rules = String::from_iter(rules::parse(&program.grammar)?.iter().map(line));
    let spec = system::read(&loops.join(template))?
        .replace("@FOLD@", &system::read(&loops.join("fold.h"))?)
        .replace("@RULES@", &rules);

    let mut hasher = DefaultHasher::new();
    (&spec, flags, C_FLAGS).hash(&mut hasher);
    let name = format!("{}_{:016x}", program.name, hasher.finish());
    let directory = system::peer_scratch().join(engine.name());
    let [spec_path, c_path, library] =
        [".spec", ".c", DLL_SUFFIX].map(|suffix| directory.join(format!("{name}{suffix}")));
    if !library.exists() {
        system::write(&spec_path, spec)?;
        system::run(Command::new(generator).args(flags).arg("-o").args([&c_path, &spec_path]))?;
        system::run(Command::new("cc").args(C_FLAGS).arg("-o").args([&library, &c_path]))?;
    }
    Ok(library)
}

fn line(Rule { pattern, kind }: &Rule) -> String {
    match kind {
        Some(kind) => format!("{pattern} {{ EMIT({kind}) NEXT }}\n"),
        None => format!("{pattern} {{ NEXT }}\n"),
    }
}
