//! Throughput against the peers.

use anyhow::{Context, Result};

use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target, geometric_mean};
use crate::sides::cargo::Profile;
use crate::sides::{self, Engine, Side};
use crate::workloads::{self, CAPTURES, ERRORS, MAIN, OTHER_FILES, SCRIPTS, SITUATIONS, UNTUNED, Workload};

const ROUNDS: usize = 30;
const FEW_ROUNDS: usize = 10;
const MEAN_TARGET: Target = Target::AtLeast(2.5);
/// How many times as fast as logos the table back end is meant to be on C.
const TABLE_TARGET: f64 = 1.05;

/// A workload's speeds in MB/s, one for each engine.
struct Row {
    workload: Workload,
    megabytes: f64,
    speeds: Vec<(Engine, f64)>,
}

pub fn run(options: &Options) -> Result<()> {
    let mut engines = Engine::OURS_AND_LOGOS.to_vec();
    let has_re2c = Engine::Re2c.is_installed();
    if has_re2c {
        engines.extend(Engine::RE2C);
    }
    let rows = measure(&MAIN, &engines, Profile::Release, options, ROUNDS)?;
    print_main(&rows);
    if has_re2c {
        let note = "re2c runs on a sentinel without bounds checks: plain, with bit vectors, and with computed gotos.";
        print("Against re2c", note, &no_slower(rows), Engine::Ours, &Engine::RE2C);
    } else {
        println!("\nre2c is not installed, so it is skipped.");
    }
    Ok(())
}

pub fn quick(options: &Options) -> Result<()> {
    print_main(&measure(&MAIN, &Engine::OURS_AND_LOGOS, Profile::Release, options, FEW_ROUNDS)?);
    Ok(())
}

pub fn other_files(options: &Options) -> Result<()> {
    let rows = measure(&OTHER_FILES, &Engine::OURS_AND_LOGOS, Profile::Release, options, ROUNDS)?;
    print_with_mean("Other files", "The main grammars, on real files that nobody tunes on.", &rows);
    Ok(())
}

pub fn scripts(options: &Options) -> Result<()> {
    let rows = measure(&SCRIPTS, &Engine::OURS_AND_LOGOS, Profile::Release, options, ROUNDS)?;
    let note = "Real sentences, in scripts whose letters take three bytes.";
    print("Three-byte scripts", note, &rows, Engine::Ours, &Engine::LOGOS_MODES);
    Ok(())
}

pub fn errors(options: &Options) -> Result<()> {
    let rows = measure(&ERRORS, &Engine::OURS_AND_LOGOS, Profile::Release, options, ROUNDS)?;
    let note = "Picking numbers and links out of real text. Every other character is an error.";
    print("Mostly errors", note, &rows, Engine::Ours, &Engine::LOGOS_MODES);
    Ok(())
}

pub fn untuned(options: &Options) -> Result<()> {
    let rows = measure(&UNTUNED, &Engine::OURS_AND_LOGOS, Profile::Release, options, ROUNDS)?;
    let note = "The inputs are generated from seeded templates, and do not repeat.";
    print("Grammars not tuned on", note, &rows, Engine::Ours, &Engine::LOGOS_MODES);
    Ok(())
}

pub fn situations(options: &Options) -> Result<()> {
    let rows = measure(&SITUATIONS, &Engine::OURS_AND_LOGOS, Profile::Release, options, ROUNDS)?;
    let note = "Real C: a new scanner for each line of 15 to 25 bytes, and a parser that calls `next()` from many places.";
    print("Other ways to call a lexer", note, &rows, Engine::Ours, &Engine::LOGOS_MODES);

    let rows = measure(&MAIN, &Engine::OURS_AND_LOGOS, Profile::Debug, options, FEW_ROUNDS)?;
    let note = "The real files, in cargo's `dev` profile.";
    print("A debug build", note, &no_slower(rows), Engine::Ours, &Engine::LOGOS_MODES);
    Ok(())
}

pub fn captures(options: &Options) -> Result<()> {
    let mut rows = Vec::new();
    for workload in workloads::selected(&CAPTURES, options) {
        let by_regex = sides::Program::new(&format!("{}_by_regex", workload.grammar), workload.body)?;
        let mut sides = sides::load(&[workload.program()?], &[Engine::Ours], Profile::Release)?.remove(0);
        sides.extend(sides::load(&[by_regex], &Engine::LOGOS_MODES, Profile::Release)?.remove(0));
        rows.push(Row::measure(workload, &Engine::OURS_AND_LOGOS, &sides, options.rounds_or(ROUNDS))?);
    }
    let note = "Generated inputs. logos's callback runs a compiled regex, and allocates nothing.";
    print("Captures", note, &rows, Engine::Ours, &Engine::LOGOS_MODES);
    Ok(())
}

pub fn table(options: &Options) -> Result<()> {
    let workload = Workload { target: TABLE_TARGET, ..workloads::C };
    let engines = [Engine::Table, Engine::Ours, Engine::Logos, Engine::LogosStateMachine];
    let rows = measure(&[workload], &engines, Profile::Release, options, ROUNDS)?;
    print("Tables against logos", "`backend = table`.", &rows, Engine::Table, &Engine::LOGOS_MODES);
    let mut table = Table::new("Tables against direct code", "MB/s.", "Workload | table | ours | Ratio");
    for row in &rows {
        let [tables, direct] = [Engine::Table, Engine::Ours].map(|engine| row.best_of(&[engine]));
        table.row(format!("{} | {tables:.0} | {direct:.0} | {:.2}×", workload.name, tables / direct));
    }
    if !Engine::Flex.is_installed() {
        println!("\nflex is not installed, so it is skipped.");
        return Ok(());
    }
    let engines = [Engine::Table, Engine::Flex];
    let rows = measure(&[workloads::C], &engines, Profile::Release, options, ROUNDS)?;
    let note = "`backend = table` against flex's default tables.";
    print("Tables against flex", note, &no_slower(rows), Engine::Table, &[Engine::Flex]);
    Ok(())
}

fn measure(
    workloads: &[Workload],
    engines: &[Engine],
    profile: Profile,
    options: &Options,
    default_rounds: usize,
) -> Result<Vec<Row>> {
    let workloads = workloads::selected(workloads, options);
    let sides = sides::load(&workloads::programs(&workloads)?, engines, profile)?;
    let rounds = options.rounds_or(default_rounds);
    std::iter::zip(workloads, sides)
        .map(|(workload, sides)| Row::measure(workload, engines, &sides, rounds))
        .collect()
}

impl Row {
    fn measure(workload: Workload, engines: &[Engine], sides: &[Side], rounds: usize) -> Result<Self> {
        let mut input = (workload.input)()?;
        let megabytes = input.megabytes();
        let times = race(sides, &mut input, rounds).context(workload.name)?;
        let speeds = engines.iter().zip(times).map(|(&engine, time)| (engine, megabytes / time));
        Ok(Self { workload, megabytes, speeds: speeds.collect() })
    }

    fn best_of(&self, engines: &[Engine]) -> f64 {
        let speeds = self.speeds.iter().filter(|(engine, _)| engines.contains(engine));
        speeds.map(|&(_, speed)| speed).fold(0.0, f64::max)
    }

    fn ratio(&self, ours: Engine, peers: &[Engine]) -> f64 {
        self.best_of(&[ours]) / self.best_of(peers)
    }
}

fn no_slower(mut rows: Vec<Row>) -> Vec<Row> {
    for row in &mut rows {
        row.workload.target = 1.0;
    }
    rows
}

fn print_main(rows: &[Row]) {
    let note = "Real files through a plain `next()` loop. `logos-sm` is logos with `state_machine_codegen`.";
    print_with_mean("Against logos", note, rows);
}

/// The mean is left out unless all six workloads ran.
fn print_with_mean(title: &str, note: &str, rows: &[Row]) {
    let mut table = print(title, note, rows, Engine::Ours, &Engine::LOGOS_MODES);
    if rows.len() == MAIN.len() {
        let ratios = Vec::from_iter(rows.iter().map(|row| row.ratio(Engine::Ours, &Engine::LOGOS_MODES)));
        table.row(format!("geometric mean | | | | | {}", MEAN_TARGET.ratio(geometric_mean(&ratios))));
    }
}

fn print(title: &str, note: &str, rows: &[Row], ours: Engine, peers: &[Engine]) -> Table {
    let engines = [&[ours], peers].concat();
    let names = Vec::from_iter(engines.iter().map(|engine| engine.name())).join(" | ");
    let note = format!("{note}\nSpeeds are in MB/s, and the ratio is to the fastest peer.");
    let mut table = Table::new(title, &note, &format!("Workload | MB | {names} | Ratio | Target | Met"));
    for row in rows {
        let speeds = engines.iter().map(|&engine| format!("{:.0}", row.best_of(&[engine])));
        let speeds = Vec::from_iter(speeds).join(" | ");
        let verdict = Target::AtLeast(row.workload.target).ratio(row.ratio(ours, peers));
        table.row(format!("{} | {:.1} | {speeds} | {verdict}", row.workload.name, row.megabytes));
    }
    table
}
