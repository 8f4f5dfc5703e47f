//! The lexers of `examples/` that use context, against logos with a wrapper and against ruff's lexer.

use anyhow::{Context, Result};

use crate::grammars::example;
use crate::inputs::{Input, corpus, sources};
use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target};
use crate::sides::cargo::{Package, Profile, Workspace};
use crate::sides::{self, Engine, Program, Side, peers};

const ROUNDS: usize = 30;

/// The wrappers search with it.
const MEMCHR: &str = "memchr = '2'";
const RUFF: &str = "ruff_python_parser = '=0.0.10'\nruff_python_ast = '=0.0.10'\nruff_text_size = '=0.0.10'";

type Text = fn() -> Result<String>;

/// The row, its language and its input.
const ROWS: [(&str, &str, Text); 4] = [
    ("python", "python", || Ok(sources::python()?.concat())),
    ("go", "go", || Ok(sources::go()?.concat())),
    ("javascript", "javascript", || Ok(sources::javascript()?.concat())),
    ("javascript-min", "javascript", minified_javascript),
];

fn minified_javascript() -> Result<String> {
    corpus::read(&["mdbook-mermaid-0.17.1"], |path| path.ends_with("mermaid.min.js"))
}

pub fn run(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "Python, Go and JavaScript",
        "The enums of `examples/languages`, and logos with the wrapper that gives the same tokens.\n\
         Speeds are in MB/s, and the ratio is to the fastest peer.",
        "Input | MB | ours | logos | logos-sm | Ratio | Target | Met",
    );
    for (row, language, text) in ROWS {
        if options.wants(row) {
            table.try_row(row, against_logos(row, language, text, options));
        }
    }
    let mut ruff = Table::new(
        "Python, against ruff's lexer",
        "`examples/languages/python.rs` and `ruff_python_parser`, in MB/s. Kinds and spans agree, but for\n\
         the spans of indents and dedents, and how the text of an f-string is cut.",
        "Input | MB | ours | ruff | Ratio | Target | Met",
    );
    if options.wants("python-ruff") {
        ruff.try_row("python-ruff", against_ruff(options));
    }
    table.finish().and(ruff.finish())
}

fn against_logos(row: &str, language: &str, text: Text, options: &Options) -> Result<String> {
    let mut input = Input::new(text()?);
    input.save(row)?;
    let mut sides =
        vec![sides::ours("ours", &Program::from_source(language, example(language)?, "tokens")?)?];
    for engine in Engine::LOGOS_MODES {
        let package = Package { dependencies: MEMCHR, ..Program::new(language, "tokens")?.package(engine) };
        let workspace = engine.workspace().context("logos has a workspace")?;
        sides.push(Side::load(engine.name(), &peers::build(workspace, &package, Profile::Release)?)?);
    }
    cells(&sides, &mut input, 1.8, options)
}

fn against_ruff(options: &Options) -> Result<String> {
    let mut input = Input::new(sources::python()?.concat());
    race(&ours_and_ruff("spans", true)?, &mut input, 0)?;
    cells(&ours_and_ruff("count", false)?, &mut input, 3.0, options)
}

fn ours_and_ruff(name: &str, with_spans: bool) -> Result<[Side; 2]> {
    let package = |side: &str, is_ours: bool| -> Result<Package> {
        let settings = format!("const WITH_SPANS: bool = {with_spans};\nconst IS_OURS: bool = {is_ours};\n");
        let program =
            Program::from_source(&format!("{side}_{name}"), example("python")? + &settings, "ruff")?;
        Ok(Package { dependencies: RUFF, ..program.package(Engine::Ours) })
    };
    let packages = [package("example", true)?, package("peer", false)?];
    let paths = Workspace::Ours.build_libraries(&packages, Profile::Release)?;
    Ok([Side::load("ours", &paths[0])?, Side::load("ruff", &paths[1])?])
}

/// The first side is ours.
fn cells(sides: &[Side], input: &mut Input, at_least: f64, options: &Options) -> Result<String> {
    let times = race(sides, input, options.rounds_or(ROUNDS))?;
    let megabytes = input.megabytes();
    let speeds = Vec::from_iter(times.iter().map(|time| format!("{:.0}", megabytes / time)));
    let fastest_peer = times[1..].iter().copied().fold(f64::INFINITY, f64::min);
    let verdict = Target::AtLeast(at_least).ratio(fastest_peer / times[0]);
    Ok(format!("{megabytes:.2} | {} | {verdict}", speeds.join(" | ")))
}
