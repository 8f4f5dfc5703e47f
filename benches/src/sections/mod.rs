//! The parts of the report. To add one, write its `fn(&Options)` and list it here.

pub mod alone;
mod build;
mod bulk;
mod calls;
mod cliffs;
mod depth;
mod edits;
mod hostile;
mod languages;
mod pretokenizer;
mod published;
mod release_build;
mod rustc;
mod shapes;
mod size;
mod speed;
mod stream;
mod wasm;

use anyhow::Result;

use crate::options::Options;

pub struct Section {
    pub name: &'static str,
    pub about: &'static str,
    pub run: fn(&Options) -> Result<()>,
    /// Whether it runs when no section is named.
    pub by_default: bool,
}

pub const SECTIONS: &[Section] = &[
    section("run", "real files, against logos and re2c", speed::run),
    Section {
        by_default: false,
        ..section("quick", "the same without re2c, in fewer rounds; only if named", speed::quick)
    },
    section("other-files", "the same grammars on files that nobody tunes on", speed::other_files),
    section("scripts", "words in Hindi, Chinese and Japanese", speed::scripts),
    section("errors", "input that is mostly errors", speed::errors),
    section("untuned", "SQL, CSS, a log and a byte protocol", speed::untuned),
    section("cliffs", "a keyword grammar with one more rule, against itself", cliffs::run),
    section("mutated", "the benchmark's grammars with random rules added", shapes::mutated),
    section("dialect", "a whole SQL dialect, on real SQL", shapes::dialect),
    section("look-ahead", "`followed_by`, against logos with a callback", shapes::look_ahead),
    section("published", "the enums of published crates that use logos", published::run),
    section("calls", "several calls of `next()`, against one", calls::run),
    section("depth", "a large `max_depth` on short lines, against the default", depth::run),
    section("situations", "short lines, a parser, and a debug build", speed::situations),
    section("captures", "named groups, against logos with the regex crate", speed::captures),
    section("table", "the table back end, against direct code, logos and flex", speed::table),
    section("hostile", "inputs that make longest match quadratic", hostile::run),
    section("rustc", "the Rust example, against the compiler's lexer", rustc::run),
    section("languages", "Python, Go and JavaScript, against logos with a wrapper and ruff", languages::run),
    section("pretokenizer", "ordered rules, against fancy-regex and wordchipper", pretokenizer::run),
    section("stream", "`Reader`, against lexing in memory", stream::run),
    section("bulk", "`Tokens` with `bulk`, against `next()`, logos and simd-json", bulk::run),
    section("edits", "`Tokens::edit`, against a fresh lex and beside tree-sitter", edits::run),
    section("wasm", "C and Rust as WebAssembly under node, against logos", wasm::run),
    section("size", "machine code and tables", size::run),
    section("build", "CPU time of debug builds", build::run),
    section("release-build", "CPU time of release builds with captures and callbacks", release_build::run),
];

/// Takes the sections' names out of the command line. Without any, gives the default sections.
pub fn take_named(options: &mut Options) -> Vec<&'static Section> {
    let named = Vec::from_iter(SECTIONS.iter().filter(|section| options.take(section.name)));
    if named.is_empty() { SECTIONS.iter().filter(|section| section.by_default).collect() } else { named }
}

const fn section(name: &'static str, about: &'static str, run: fn(&Options) -> Result<()>) -> Section {
    Section { name, about, run, by_default: true }
}
