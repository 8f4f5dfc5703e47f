//! Lexers built for wasm32 with simd128, under node, against logos built in the same way.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::Engine;
use crate::system;
use crate::workloads::{self, Workload};

const TRIPLE: &str = "wasm32-unknown-unknown";
const WORKLOADS: [&str; 4] = ["c", "rust", "other-c", "other-rust"];
const TARGET: Target = Target::AtLeast(1.5);
const ROUNDS: usize = 20;

pub fn run(options: &Options) -> Result<()> {
    let note = "Both sides are built with simd128, and run under node's optimising compiler.\n\
                Speeds are in MB/s of CPU time, and the ratio is to the fastest peer.";
    let mut table =
        Table::new("WebAssembly", note, "Workload | MB | ours | logos | logos-sm | Ratio | Target | Met");
    let rows = Vec::from_iter(WORKLOADS.into_iter().filter(|name| options.wants(name)));
    if !rows.is_empty() && !can_run()? {
        eprintln!("`wasm` is skipped: it needs node, and `rustup target add {TRIPLE}`");
        return Ok(());
    }
    for name in rows {
        let workload = workloads::named(name).with_context(|| format!("no workload `{name}`"))?;
        table.try_row(name, cells(workload, options));
    }
    table.finish()
}

fn rustc() -> OsString {
    env::var_os("BENCH_WASM_RUSTC").unwrap_or_else(|| "rustc".into())
}

fn can_run() -> Result<bool> {
    let libraries =
        system::run(Command::new(rustc()).args(["--print", "target-libdir", "--target", TRIPLE]))?;
    Ok(Path::new(libraries.trim()).exists() && system::is_installed("node"))
}

fn cells(workload: Workload, options: &Options) -> Result<String> {
    let input = (workload.input)()?;
    let mut node = Command::new("node");
    // A call that has started in the baseline compiler's code stays there, and each round is one call.
    node.arg("--no-liftoff").arg(system::root().join("wasm/race.mjs"));
    node.arg(options.rounds_or(ROUNDS).to_string()).arg(input.save(workload.name)?);
    for engine in Engine::OURS_AND_LOGOS {
        node.arg(build(workload, engine)?);
    }
    let printed = system::run(&mut node)?;
    let (checksums, times): (Vec<_>, Vec<_>) =
        printed.lines().filter_map(|line| line.split_once(' ')).unzip();
    let times = times.iter().map(|time| time.parse()).collect::<Result<Vec<f64>, _>>()?;
    let [ours, logos, state_machine] = times[..] else { anyhow::bail!("node printed `{printed}`") };
    ensure!(checksums.iter().all(|checksum| *checksum == checksums[0]), "the sides give different tokens");
    let megabytes = input.megabytes();
    let speeds = [ours, logos, state_machine].map(|time| format!("{:.0}", megabytes / time));
    Ok(format!("{megabytes:.1} | {} | {}", speeds.join(" | "), TARGET.ratio(logos.min(state_machine) / ours)))
}

fn build(workload: Workload, engine: Engine) -> Result<PathBuf> {
    let workspace = engine.workspace().context("the side is not in Rust")?;
    let package = workload.program()?.package(engine);
    workspace.add(&package, "cdylib")?;
    let mut cargo = workspace.cargo("build", "target-wasm");
    cargo.args(["--release", "--target", TRIPLE, "--package", &package.name]);
    system::run(cargo.env("RUSTC", rustc()).env("RUSTFLAGS", "-C target-feature=+simd128"))?;
    Ok(workspace.directory().join(format!("target-wasm/{TRIPLE}/release/{}.wasm", package.name)))
}
