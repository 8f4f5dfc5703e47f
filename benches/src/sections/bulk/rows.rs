//! Which grammar reads which texts, and how fast `Tokens` is meant to be.

use anyhow::Result;

use crate::inputs::generated::from_template;
use crate::inputs::{Input, awkward, real, sources};
use crate::options::Options;

type Texts = fn() -> Result<Vec<String>>;

#[derive(Clone, Copy)]
pub struct Row {
    pub name: &'static str,
    pub grammar: &'static str,
    /// Each is lexed on its own.
    pub texts: Texts,
    pub target: f64,
    /// What we hope for, beyond the target.
    pub aim: Option<f64>,
    pub has_logos: bool,
}

/// The rows of one table. Its name selects them all.
pub struct Group {
    name: &'static str,
    pub title: &'static str,
    pub note: &'static str,
    rows: &'static [Row],
}

impl Group {
    pub fn selected(&self, options: &Options) -> Vec<Row> {
        let wants_all = options.wants(self.name);
        self.rows.iter().copied().filter(|row| options.wants(row.name) || wants_all).collect()
    }
}

pub const GROUPS: [&Group; 6] = [&WHOLE, &FILES, &MORE, &AWKWARD, &THREADS, &SIMD_JSON];

const WHOLE: Group = Group {
    name: "whole",
    title: "A whole text at once",
    note: "Real files, in MB/s. Each side stores every token's kind, start and end. The ratio is of `Tokens::relex`\n\
           to our own `next()` loop, and both reuse their memory. `Tokens::new` also pays for fresh pages.",
    rows: &[
        row("c", "c", || one(real::c()), 1.6, 2.2),
        row("rust", "rust", || one(real::rust()), 1.6, 2.2),
        row("sql", "sql", || Ok(vec![real::sql()?]), 1.6, 2.2),
        row("go", "go", || joined(sources::go()), 1.6, 2.2),
        row("python", "python", || joined(sources::python()), 1.3, 2.0),
        row("javascript", "javascript", || joined(sources::javascript()), 1.3, 2.0),
        row("words", "words", || one(real::words()), 1.3, 2.0),
        row("pieces", "pretokenizer", || one(real::markdown()), 1.3, 2.0).without_logos(),
        row("json-pretty", "json", || one(real::json_pretty()), 0.95, 1.4),
        row("json-min", "json", || one(real::json_min()), 0.95, 1.4),
        row("json-strings", "json", || one(real::json_strings()), 0.95, 1.4),
    ],
};

const FILES: Group = Group {
    name: "files",
    title: "File by file",
    note: "Real files of 4 to 8 kB, each lexed on its own. The columns are those of a whole text.",
    rows: &[
        row("files-c", "c", || small(sources::c()), 1.3, 1.8),
        row("files-rust", "rust", || small(sources::rust()), 1.3, 1.8),
        row("files-go", "go", || small(sources::go()), 1.3, 1.8),
        row("files-python", "python", || small(sources::python()), 1.3, 1.8),
    ],
};

const MORE: Group = Group {
    name: "more",
    title: "Other grammars and texts",
    note: "Nobody tunes on these. CSS, the log and `sql-generated` come from seeded templates.",
    rows: &[
        no_loss("css", "css", || one(from_template("css"))).with_logos(),
        no_loss("log", "log", || one(from_template("log"))).with_logos(),
        no_loss("sql-generated", "sql", || one(from_template("sql"))).with_logos(),
        no_loss("rust-example", "rust_example", || one(real::rust())),
        no_loss("words-chinese", "words", || one(real::prose(&["chinese", "japanese"]))).with_logos(),
        no_loss("pieces-scripts", "pretokenizer", || one(real::words())),
        no_loss("pieces-rust", "pretokenizer", || one(real::rust())),
    ],
};

const AWKWARD: Group = Group {
    name: "awkward",
    title: "Inputs that do not suit `bulk`",
    note: "`Tokens` has to notice these, and leave them to the scanner.",
    rows: &[
        no_loss("long-tokens", "c", || Ok(vec![awkward::long_tokens(2_000..50_000)])),
        no_loss("medium-tokens", "c", || Ok(vec![awkward::long_tokens(50..300)])),
        no_loss("one-comment", "c", || Ok(vec![awkward::one_comment(3_000_000)?])),
        no_loss("backtracking", "c", || Ok(vec![awkward::mix(&[".. ", "1e+", "0x", "1.e-;"])])),
        no_loss("unclosed", "c", || Ok(vec![awkward::mix(&["/* ", "/*a ", "/* 1"])])),
        no_loss("all-errors", "numbers_and_links", || one(real::prose(&["russian", "ukrainian"]))),
        no_loss("one-byte", "c", || Ok(vec![awkward::mix(&["(", ")", "{", "}", ";", ","])])),
        no_loss("same-byte", "c", || Ok(vec![awkward::mix(&[";"])])),
        no_loss("modes", "python", || Ok(vec![awkward::mix(&["([{}])", "f'{a}'", "(\n)", "[()]\n"])])),
        no_loss("texts-20", "c", || awkward::short_texts(20)),
        no_loss("texts-200", "c", || awkward::short_texts(200)),
        no_loss("texts-1000", "c", || awkward::short_texts(1000)),
        no_loss("callbacks", "callbacks", || one(real::rust())),
    ],
};

const THREADS: Group = Group {
    name: "threads",
    title: "Two threads",
    note: "`Tokens::with_threads` against `Tokens::new`, in MB/s by the wall clock. Both pay for fresh pages.\n\
           In one huge comment the second thread's guess is wrong.",
    rows: &[
        row("threads-c", "c", || ten_megabytes(sources::sqlite_and_c()), 1.5, 1.9),
        row("threads-rust", "rust", || ten_megabytes(sources::rust()), 1.5, 1.9),
        row("threads-go", "go", || ten_megabytes(sources::go()), 1.5, 1.9),
        row("threads-json", "json", || ten_megabytes(one(real::json_pretty())), 1.5, 1.9),
        no_loss("threads-comment", "c", || Ok(vec![awkward::one_comment(10_000_000)?])),
    ],
};

const SIMD_JSON: Group = Group {
    name: "simd-json",
    title: "JSON, against simd-json's first stage",
    note: "MB/s. That stage finds the same starts and checks UTF-8, but finds no ends or kinds, and checks no\n\
           number or escape. There is no target.",
    rows: &[
        no_loss("simd-json-pretty", "json", || one(real::json_pretty())),
        no_loss("simd-json-min", "json", || one(real::json_min())),
        no_loss("simd-json-strings", "json", || one(real::json_strings())),
    ],
};

const fn row(name: &'static str, grammar: &'static str, texts: Texts, target: f64, aim: f64) -> Row {
    Row { name, grammar, texts, target, aim: Some(aim), has_logos: true }
}

/// A row with the target that holds for any input.
const fn no_loss(name: &'static str, grammar: &'static str, texts: Texts) -> Row {
    Row { name, grammar, texts, target: 0.8, aim: None, has_logos: false }
}

impl Row {
    const fn with_logos(self) -> Self {
        Self { has_logos: true, ..self }
    }

    const fn without_logos(self) -> Self {
        Self { has_logos: false, ..self }
    }
}

fn one(input: Result<Input>) -> Result<Vec<String>> {
    Ok(vec![str::from_utf8(input?.bytes())?.to_owned()])
}

fn joined(files: Result<Vec<String>>) -> Result<Vec<String>> {
    Ok(vec![files?.concat()])
}

fn small(files: Result<Vec<String>>) -> Result<Vec<String>> {
    Ok(files?.into_iter().filter(|file| (4_000..=8_000).contains(&file.len())).collect())
}

fn ten_megabytes(files: Result<Vec<String>>) -> Result<Vec<String>> {
    Ok(vec![sources::at_least(10_000_000, &files?)])
}
