//! The size of a lexer's machine code and tables.

use std::process::Command;

use anyhow::Result;

use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::cargo::Profile;
use crate::sides::{Engine, Program};
use crate::system;

const COUNTED_SECTIONS: [&str; 4] = [".text", ".rodata", ".data.rel.ro", ".data"];

pub fn run(options: &Options) -> Result<()> {
    if !cfg!(target_os = "linux") || !system::is_installed("size") {
        println!("\nSizes are skipped: they need Linux and binutils.");
        return Ok(());
    }
    let mut table = Table::new(
        "Size",
        "Bytes of code and data that a lexer adds to a release build. The ratio is ours to the \
         smaller logos mode.",
        "Grammar | ours | table | logos | logos-sm | Ratio | Target | Met",
    );
    for grammar in ["c", "rust"].into_iter().filter(|name| options.wants(name)) {
        let ours = added_bytes(grammar, Engine::Ours)?;
        let tables = added_bytes(grammar, Engine::Table)?;
        let logos = added_bytes(grammar, Engine::Logos)?;
        let machine = added_bytes(grammar, Engine::LogosStateMachine)?;
        let verdict = Target::AtMost(1.0).ratio(ours / logos.min(machine));
        table.row(format!("{grammar} | {ours} | {tables} | {logos} | {machine} | {verdict}"));
    }
    Ok(())
}

fn added_bytes(grammar: &str, engine: Engine) -> Result<f64> {
    let with = Program::new(grammar, "tokens")?;
    let without = Program::from_source("empty", String::new(), "no_lexer")?;
    Ok(bytes(with, engine)? - bytes(without, engine)?)
}

fn bytes(program: Program, engine: Engine) -> Result<f64> {
    let library = engine.build(&[program], Profile::Release)?;
    let listing = system::run(Command::new("size").arg("-A").args(library))?;
    let mut bytes = 0.0;
    for line in listing.lines() {
        if let [section, size, ..] = Vec::from_iter(line.split_whitespace())[..]
            && COUNTED_SECTIONS.contains(&section)
        {
            bytes += size.parse::<f64>()?;
        }
    }
    Ok(bytes)
}
