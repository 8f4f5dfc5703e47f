//! Which grammar reads which input.

use anyhow::Result;

use crate::inputs::generated::from_template;
use crate::inputs::{Input, other, real};
use crate::options::Options;
use crate::sides::Program;

#[derive(Clone, Copy)]
pub struct Workload {
    pub name: &'static str,
    pub grammar: &'static str,
    /// The files in `loops/` that drive the lexer, joined by `+`.
    pub body: &'static str,
    pub input: fn() -> Result<Input>,
    /// How many times as fast as logos we mean to be.
    pub target: f64,
}

/// What the generator is tuned on.
pub const MAIN: [Workload; 6] = [
    tokens("json-pretty", "json", real::json_pretty, 1.5),
    tokens("json-min", "json", real::json_min, 1.5),
    tokens("json-strings", "json", real::json_strings, 1.5),
    C,
    tokens("rust", "rust", real::rust, 1.8),
    tokens("words", "words", real::words, 3.0),
];

pub const C: Workload = tokens("c", "c", real::c, 2.0);

/// The same grammars and targets as [`MAIN`]. Never tune on these.
pub const OTHER_FILES: [Workload; 6] = [
    tokens("other-json-pretty", "json", other::json_pretty, 1.5),
    tokens("other-json-min", "json", other::json_min, 1.5),
    tokens("other-json-strings", "json", other::json_strings, 1.5),
    tokens("other-c", "c", other::c, 2.0),
    tokens("other-rust", "rust", other::rust, 1.8),
    tokens("other-words", "words", other::words, 3.0),
];

pub const SCRIPTS: [Workload; 4] = [
    tokens("hindi", "words", || real::prose(&["hindi"]), 2.5),
    tokens("chinese", "words", || real::prose(&["chinese"]), 2.5),
    tokens("japanese", "words", || real::prose(&["japanese"]), 2.5),
    tokens("cjk-by-script", "by_script", || real::prose(&["japanese", "chinese"]), 2.5),
];

pub const ERRORS: [Workload; 3] = [
    tokens("errors-english", "numbers_and_links", real::markdown, 1.0),
    tokens("errors-russian", "numbers_and_links", || real::prose(&["russian", "ukrainian"]), 1.0),
    tokens("errors-c", "numbers_and_links", other::c, 1.0),
];

pub const UNTUNED: [Workload; 4] = [
    tokens("sql", "sql", || from_template("sql"), 1.0),
    tokens("css", "css", || from_template("css"), 1.0),
    tokens("log", "log", || from_template("log"), 1.0),
    tokens("telnet", "telnet", || from_template("telnet"), 1.0),
];

pub const SITUATIONS: [Workload; 2] = [
    tokens("short-lines", "c", real::c_lines, 1.0).driven_by("lines"),
    tokens("parser", "c", real::c, 1.0).driven_by("parser+on_scanner"),
];

pub const CAPTURES: [Workload; 2] = [
    tokens("dates", "dates", || from_template("dates"), 3.0).driven_by("values"),
    tokens("units", "units", || from_template("units"), 3.0).driven_by("values"),
];

const fn tokens(
    name: &'static str,
    grammar: &'static str,
    input: fn() -> Result<Input>,
    target: f64,
) -> Workload {
    Workload { name, grammar, body: "tokens", input, target }
}

impl Workload {
    const fn driven_by(self, body: &'static str) -> Self {
        Self { body, ..self }
    }

    pub fn program(&self) -> Result<Program> {
        Program::new(self.grammar, self.body)
    }
}

pub fn named(name: &str) -> Option<Workload> {
    let all = [&MAIN[..], &OTHER_FILES, &SCRIPTS, &ERRORS, &UNTUNED, &SITUATIONS, &CAPTURES].concat();
    all.into_iter().find(|workload| workload.name == name)
}

pub fn selected(workloads: &[Workload], options: &Options) -> Vec<Workload> {
    workloads.iter().copied().filter(|workload| options.wants(workload.name)).collect()
}

pub fn programs(workloads: &[Workload]) -> Result<Vec<Program>> {
    workloads.iter().map(Workload::program).collect()
}
