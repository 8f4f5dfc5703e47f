//! What may be written to a terminal.

use std::env;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use clap::{Arg, ArgMatches};
use lexer_inspect::text::escape;

/// Escapes what could command a terminal or reorder a line. Line feeds and tabs stay.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\n' | '\t' => shown.push(character),
            _ => shown.extend(escape::character(character)),
        }
    }
    shown
}

/// Writes to standard error. With that closed, there is nowhere left to report to.
pub fn tell(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

pub fn note(text: impl Display) {
    tell(&printable(&format!("note: {text}")));
}

pub fn counted(count: usize, one: &str, several: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

/// When to use colours.
#[derive(Clone, Copy)]
pub enum Colour {
    Always,
    Never,
    OnTerminals,
}

impl Colour {
    pub fn argument() -> Arg {
        let help = "When to use colours; `auto` does on a terminal, unless NO_COLOR is set";
        Arg::new("color")
            .long("color")
            .value_name("WHEN")
            .value_parser(["auto", "always", "never"])
            .help(help)
    }

    pub fn new(matches: &ArgMatches) -> Self {
        let is_unwanted = env::var_os("NO_COLOR").is_some_and(|it| !it.is_empty())
            || env::var_os("TERM").is_some_and(|it| it == "dumb");
        match matches.get_one::<String>("color").map(String::as_str) {
            Some("always") => Colour::Always,
            Some("never") => Colour::Never,
            _ if is_unwanted => Colour::Never,
            _ => Colour::OnTerminals,
        }
    }

    pub fn is_for(self, stream: &impl IsTerminal) -> bool {
        match self {
            Colour::Always => true,
            Colour::Never => false,
            Colour::OnTerminals => stream.is_terminal(),
        }
    }
}
