//! One side of one workload by itself, for a profiler.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::inputs::Input;
use crate::options::Options;
use crate::race::race;
use crate::sides::cargo::Profile;
use crate::sides::{Engine, Side};
use crate::{system, workloads};

const ROUNDS: usize = 100;

/// Builds the side and saves its input, so that the profiled process has only to lex.
pub fn launch(words: &[String], options: &Options) -> Result<()> {
    let [workload, side] = words else {
        bail!("`alone` takes a workload and a side, as in `alone c ours`");
    };
    let workload = workloads::named(workload).with_context(|| format!("no workload `{workload}`"))?;
    let engine = Engine::ALL.into_iter().find(|engine| engine.name() == side);
    let engine = engine.with_context(|| format!("no side `{side}`; try --help"))?;
    let library = engine.build(&[workload.program()?], Profile::Release)?.remove(0);
    let input = (workload.input)()?.save(workload.name)?;

    // `env` runs the rest of its line, with or without a profiler at the front.
    let mut command = Command::new("env");
    command.args(options.under.iter().flat_map(|under| under.split_whitespace()));
    command.arg(std::env::current_exe()?).arg("repeat").args([library, input]);
    command.args(["--rounds", &options.rounds_or(ROUNDS).to_string()]);
    eprintln!("{command:?}");
    print!("{}", system::run(&mut command)?);
    Ok(())
}

pub fn repeat(words: &[String], options: &Options) -> Result<()> {
    let [library, input] = words else {
        bail!("`repeat` takes a library and an input file; `alone` makes both");
    };
    let sides = [Side::load("the side", Path::new(library))?];
    let mut input = Input::new(std::fs::read(input).with_context(|| format!("cannot read {input}"))?);
    let best = race(&sides, &mut input, options.rounds_or(ROUNDS))?[0];
    let checksum = sides[0].checksum(&mut input);
    println!("{:.0} MB/s, checksum {checksum:016x}", input.megabytes() / best);
    Ok(())
}
