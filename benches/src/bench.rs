//! Measures the lexer generator against its peers, and prints each ratio beside its target.
//!
//! A *side* is one generator's lexer for one grammar (`grammars/`) inside one loop (`loops/`).
//! Each is built on demand as a shared library of its own, so a change to the macro rebuilds no
//! peer, and builds whose features would unify still take turns in one process on one buffer.

mod chart;
mod duel;
mod grammars;
mod inputs;
mod options;
mod race;
mod report;
mod sections;
mod sides;
mod system;
mod workloads;

use std::process::ExitCode;

use anyhow::{Result, ensure};

use options::Options;
use sides::Engine;

/// In a debug build, the stack of logos's default mode grows with the length of a token.
const STACK_SIZE: usize = 1 << 30;

fn main() -> ExitCode {
    let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
    match thread.spawn(run).expect("a thread starts").join() {
        Ok(Ok(())) => ExitCode::SUCCESS,
        Ok(Err(error)) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
        Err(_panic) => ExitCode::FAILURE,
    }
}

fn run() -> Result<()> {
    let options = Options::parse(std::env::args().skip(1))?;
    if options.help {
        print_help();
        return Ok(());
    }
    match options.words.split_first() {
        Some((first, rest)) if first == "alone" => sections::alone::launch(rest, &options),
        Some((first, rest)) if first == "repeat" => sections::alone::repeat(rest, &options),
        Some((first, [])) if first == "chart" => draw_chart(),
        _ => run_sections(options),
    }
}

/// A section that fails does not keep the others from running.
fn run_sections(mut options: Options) -> Result<()> {
    let mut failed = Vec::new();
    let sections = sections::take_named(&mut options);
    ensure!(
        !(options.build_only || options.no_peers)
            || sections.iter().all(|it| matches!(it.name, "bulk" | "edits")),
        "--build-only and --no-peers are only for the sections `bulk` and `edits`"
    );
    for section in sections {
        if let Err(error) = (section.run)(&options) {
            eprintln!("error in `{}`: {error:#}", section.name);
            failed.push(section.name);
        }
    }
    ensure!(failed.is_empty(), "failed: {}", failed.join(", "));
    options.check_rows_exist()
}

fn draw_chart() -> Result<()> {
    let docs = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let page = std::fs::read_to_string(docs.join("performance.md"))?;
    let picture = chart::draw(&page).map_err(anyhow::Error::msg)?;
    Ok(std::fs::write(docs.join("speed.svg"), picture)?)
}

fn print_help() {
    println!("bench [SECTION...] [ROW...] [--rounds N] [--patience SECONDS] [--build-only] [--no-peers]");
    println!("    Prints the ratios. A row is named by its first cell, such as `c` or `json-min`.");
    println!("    --patience limits the CPU time that logos may take to build a large grammar.");
    println!("    In `bulk` and `edits`, --build-only measures nothing, and --no-peers only our own code.\n");
    for section in sections::SECTIONS {
        println!("    {:<15}{}", section.name, section.about);
    }
    println!("\nbench alone WORKLOAD SIDE [--rounds N] [--under \"perf stat\"]");
    println!("    Builds one side, then runs it in a process that does nothing else.");
    println!("    Sides: {}.", Engine::ALL.map(Engine::name).join(", "));
    println!("\nbench chart");
    println!("    Draws docs/speed.svg from the figures in docs/performance.md. It measures nothing.");
    println!("\nPeers are built in $BENCH_PEERS if that is set, so that checkouts can share them.");
}
