//! `cargo lexer check`: the derive's messages, and what each lexer costs.

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{ArgMatches, Command};
use lexer_inspect::{Lexer, Size};

use crate::failure::Failure;
use crate::source::{self, Source};
use crate::terminal::{counted, printable};

pub fn command() -> Command {
    source::command("check")
        .about("Show the derive's errors and warnings, the size of the automaton, and any slow rules")
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode, Failure> {
    let source = Source::read(matches)?;
    // All are built before anything is written, so that a closed pipe cannot hide an error.
    let lexers: Vec<_> = source.enums()?.into_iter().map(|it| (&it.path, source.compile(it))).collect();
    let summaries = lexers.iter().filter_map(|(path, lexer)| Some(summary(path, lexer.as_ref()?)));
    let written = io::stdout().write_all(printable(&summaries.collect::<String>()).as_bytes());
    if lexers.iter().any(|(_, lexer)| lexer.is_none()) {
        return Err(Failure::Reported);
    }
    written?;
    Ok(ExitCode::SUCCESS)
}

fn summary(path: &str, lexer: &Lexer) -> String {
    let Size { states, classes, table_bytes } = lexer.size();
    let sizes = [
        counted(lexer.rules().len(), "rule", "rules"),
        counted(states, "state", "states"),
        counted(classes, "symbol class", "symbol classes"),
        format!("{table_bytes} bytes of tables"),
    ];
    format!("{path}: {}\n  {}\n", sizes.join(", "), lexer.slow_paths().join("\n  "))
}
