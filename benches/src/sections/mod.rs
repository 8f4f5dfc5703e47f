//! The parts of the report. To add one, write its `fn(&Options)` and list it here.

pub mod alone;
mod build;
mod hostile;
mod rustc;
mod size;
mod speed;
mod stream;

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
    section("untuned", "SQL, CSS, a log and a byte protocol", speed::untuned),
    section("situations", "short lines, a parser, and a debug build", speed::situations),
    section("captures", "named groups, against logos with the regex crate", speed::captures),
    section("table", "the table back end, against flex", speed::table),
    section("hostile", "inputs that make longest match quadratic", hostile::run),
    section("rustc", "the Rust example, against the compiler's lexer", rustc::run),
    section("stream", "`Reader`, against lexing in memory", stream::run),
    section("size", "machine code and tables", size::run),
    section("build", "CPU time of debug builds", build::run),
];

const fn section(name: &'static str, about: &'static str, run: fn(&Options) -> Result<()>) -> Section {
    Section { name, about, run, by_default: true }
}
