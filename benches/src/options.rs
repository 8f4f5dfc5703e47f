//! The command line.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::num::NonZeroUsize;

use anyhow::{Context, Result, bail};

use crate::sections::{SECTIONS, Section};
use crate::sides::Engine;

#[derive(Default)]
pub struct Options {
    /// Names of sections and of rows.
    pub words: Vec<String>,
    pub help: bool,
    /// A profiler's command line.
    pub under: Option<String>,
    rounds: Option<NonZeroUsize>,
    rows_offered: RefCell<BTreeSet<String>>,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self> {
        let mut options = Self::default();
        while let Some(argument) = arguments.next() {
            match argument.as_str() {
                "-h" | "--help" => options.help = true,
                "--rounds" => {
                    let rounds = arguments.next().and_then(|rounds| rounds.parse().ok());
                    options.rounds = Some(rounds.context("--rounds takes a positive number")?);
                }
                "--under" => {
                    options.under = Some(arguments.next().context("--under takes a command")?);
                }
                flag if flag.starts_with('-') => bail!("no option `{flag}`; try --help"),
                _ => options.words.push(argument),
            }
        }
        Ok(options)
    }

    pub fn rounds_or(&self, default: usize) -> usize {
        self.rounds.map_or(default, NonZeroUsize::get)
    }

    pub fn sections(&self) -> impl Iterator<Item = &'static Section> {
        let any_named = self.words.iter().any(|word| is_section(word));
        SECTIONS.iter().filter(move |section| {
            self.words.iter().any(|word| word == section.name) || (section.by_default && !any_named)
        })
    }

    /// Whether to measure the row of this name.
    pub fn wants(&self, row: &str) -> bool {
        self.rows_offered.borrow_mut().insert(row.to_owned());
        self.rows().next().is_none() || self.rows().any(|name| name == row)
    }

    /// Reports a name that no section asked about.
    pub fn check_rows_exist(&self) -> Result<()> {
        let offered = self.rows_offered.borrow();
        if let Some(unknown) = self.rows().find(|row| !offered.contains(*row)) {
            let offered = Vec::from_iter(offered.iter().map(String::as_str)).join(", ");
            bail!("`{unknown}` is no section (see --help), and none of the rows: {offered}");
        }
        Ok(())
    }

    fn rows(&self) -> impl Iterator<Item = &String> {
        self.words.iter().filter(|word| !is_section(word))
    }
}

fn is_section(word: &str) -> bool {
    SECTIONS.iter().any(|section| section.name == word)
}

pub fn print_help() {
    println!("bench [SECTION...] [ROW...] [--rounds N]");
    println!("    Prints the ratios. A row is named by its first cell, such as `c` or `json-min`.\n");
    for section in SECTIONS {
        println!("    {:<12}{}", section.name, section.about);
    }
    println!("\nbench alone WORKLOAD SIDE [--rounds N] [--under \"perf stat\"]");
    println!("    Builds one side, then runs it in a process that does nothing else.");
    println!("    Sides: {}.", Engine::ALL.map(Engine::name).join(", "));
    println!("\nPeers are built in $BENCH_PEERS if that is set, so that checkouts can share them.");
}
