//! The CPU time of debug builds.

use anyhow::{Context, Result};

use crate::grammars::synthetic;
use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::{Engine, Program};
use crate::system;

const ROUNDS: usize = 3;

/// Remembering the last 15 letters takes 2^15 states.
const MANY_STATES: &str = "[ab]*a[ab]{14}";

pub fn run(options: &Options) -> Result<()> {
    rebuilds(options)?;
    clean_build(options)?;
    scaling(options)?;
    many_states(options)?;
    constructions(options)
}

fn rebuilds(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "Rebuilding",
        "Seconds of CPU for a debug build of the enum's crate: afresh, and incrementally after an \
         edit to a comment.",
        "Enum | Build | ours | logos | Ratio | Target | Met",
    );
    let targets =
        [("c", 1.0), ("rust", 4.0), ("word-2-16", 20.0), ("keywords-1000", 3.0), ("any-case-400", 3.0)];
    for (name, target) in targets.into_iter().filter(|(name, _)| options.wants(name)) {
        let ours = rebuild(name, Engine::Ours, options)?;
        let logos = rebuild(name, Engine::Logos, options)?;
        for (build, ours, logos) in
            [("afresh", ours.afresh, logos.afresh), ("edited", ours.edited, logos.edited)]
        {
            let verdict = Target::AtLeast(target).ratio(logos / ours);
            table.row(format!("{name} | {build} | {ours:.2} | {logos:.2} | {verdict}"));
        }
    }
    Ok(())
}

fn clean_build(options: &Options) -> Result<()> {
    if !options.wants("clean") {
        return Ok(());
    }
    let (mut ours, mut logos) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..options.rounds_or(ROUNDS) {
        ours = ours.min(build_with_dependencies(Engine::Ours)?);
        logos = logos.min(build_with_dependencies(Engine::Logos)?);
    }
    let mut table = Table::new(
        "A clean build",
        "Seconds of CPU for a debug build of the JSON grammar and all dependencies.",
        "Build | ours | logos | Ratio | Target | Met",
    );
    table.row(format!("clean | {ours:.2} | {logos:.2} | {}", Target::AtLeast(1.3).ratio(logos / ours)));
    Ok(())
}

fn scaling(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "Ten times the rules",
        "Seconds of CPU for a debug build afresh.",
        "Rules | Count | Time | Time for ten times as many | Growth | Target | Met",
    );
    for (name, count) in [("keywords", 500), ("regexes", 100)] {
        if options.wants(name) {
            let few = rebuild(&format!("{name}-{count}"), Engine::Ours, options)?.afresh;
            let many = rebuild(&format!("{name}-{count}0"), Engine::Ours, options)?.afresh;
            let verdict = Target::AtMost(12.0).ratio(many / few);
            table.row(format!("{name} | {count} | {few:.2} | {many:.2} | {verdict}"));
        }
    }
    Ok(())
}

fn many_states(options: &Options) -> Result<()> {
    if options.wants("many-states") {
        let seconds = rebuild("many-states", Engine::Ours, options)?.afresh;
        let note = format!("CPU for a debug build of `{MANY_STATES}`, which has 32,768 states.");
        let mut table = Table::new("A large automaton", &note, "Enum | Time | Target | Met");
        table.row(format!("many-states | {}", Target::AtMost(10.0).seconds(seconds)));
    }
    Ok(())
}

fn constructions(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "The two constructions",
        "Seconds of CPU for a debug build afresh. Neither has a target.",
        "Enum | thompson | followpos | thompson ÷ followpos",
    );
    for name in ["c", "rust", "keywords-1000", "many-states"] {
        if options.wants(name) {
            let thompson = rebuild(name, Engine::Ours, options)?.afresh;
            let followpos = rebuild(name, Engine::Followpos, options)?.afresh;
            let ratio = thompson / followpos;
            table.row(format!("{name} | {thompson:.2} | {followpos:.2} | {ratio:.2}×"));
        }
    }
    Ok(())
}

fn program(name: &str) -> Result<Program> {
    let grammar = match name.rsplit_once('-') {
        Some(("keywords", count)) => synthetic::keywords(count.parse()?, ""),
        Some(("any-case", count)) => synthetic::keywords(count.parse()?, ", ignore(case)"),
        Some(("regexes", count)) => synthetic::prefixed_numbers(count.parse()?),
        _ if name == "word-2-16" => synthetic::regex(r"\w{2,16}"),
        _ if name == "many-states" => synthetic::regex(MANY_STATES),
        _ => Program::new(name, "tokens")?.grammar,
    };
    Program::from_source(&format!("build-{name}"), grammar, "tokens")
}

struct Rebuild {
    afresh: f64,
    edited: f64,
}

fn rebuild(name: &str, engine: Engine, options: &Options) -> Result<Rebuild> {
    rebuild_program(&program(name)?, engine, options.rounds_or(ROUNDS))
}

/// Our best time to build the program afresh. With `--build-only`, this builds only its dependencies.
pub fn afresh(program: &Program, options: &Options) -> Result<f64> {
    let rounds = if options.build_only { 0 } else { ROUNDS };
    Ok(rebuild_program(program, Engine::Ours, rounds)?.afresh)
}

/// The best times to build one crate whose dependencies are built.
fn rebuild_program(timed: &Program, engine: Engine, rounds: usize) -> Result<Rebuild> {
    let workspace = engine.workspace().context("only Rust is timed")?;
    let cargo = |subcommand, package: &str| {
        let mut cargo = workspace.cargo(subcommand, "target");
        system::run(cargo.args(["--package", package])).map(drop)
    };
    let small = program("json")?.package(engine);
    workspace.add(&small, "lib")?;
    cargo("build", &small.name)?;

    let mut package = timed.package(engine);
    workspace.add(&package, "lib")?;
    let mut best = Rebuild { afresh: f64::INFINITY, edited: f64::INFINITY };
    for _ in 0..rounds {
        cargo("clean", &package.name)?;
        best.afresh = best.afresh.min(system::cpu_seconds(|| cargo("build", &package.name))?);
        package.source += "// An edit.\n";
        workspace.add(&package, "lib")?;
        best.edited = best.edited.min(system::cpu_seconds(|| cargo("build", &package.name))?);
    }
    Ok(best)
}

fn build_with_dependencies(engine: Engine) -> Result<f64> {
    let workspace = engine.workspace().context("only Rust is timed")?;
    let package = program("json")?.package(engine);
    workspace.add(&package, "lib")?;
    system::run(system::cargo().current_dir(workspace.directory()).args(["fetch", "--quiet"]))?;
    system::run(&mut workspace.cargo("clean", "target-clean"))?;
    let mut build = workspace.cargo("build", "target-clean");
    // Cargo builds a path dependency incrementally, which is slower, and one from a registry never.
    build.env("CARGO_INCREMENTAL", "0");
    system::cpu_seconds(|| system::run(build.args(["--package", &package.name])).map(drop))
}
