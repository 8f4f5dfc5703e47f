//! The command line.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::num::NonZeroUsize;

use anyhow::{Context, Result, bail};

/// Seconds of CPU. Only logos on a large grammar comes near it.
const PATIENCE: u64 = 300;

#[derive(Default)]
pub struct Options {
    /// What follows `bench`, less the flags. Once the sections' names are taken, the rest name rows.
    pub words: Vec<String>,
    pub help: bool,
    /// Build the sides and fetch the inputs, but measure nothing.
    pub build_only: bool,
    /// Leave out logos, simd-json and tree-sitter.
    pub no_peers: bool,
    /// A profiler's command line.
    pub under: Option<String>,
    rounds: Option<NonZeroUsize>,
    patience: Option<u64>,
    rows_offered: RefCell<BTreeSet<String>>,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self> {
        let mut options = Self::default();
        while let Some(argument) = arguments.next() {
            match argument.as_str() {
                "-h" | "--help" => options.help = true,
                "--build-only" => options.build_only = true,
                "--no-peers" => options.no_peers = true,
                "--rounds" => {
                    let rounds = arguments.next().and_then(|rounds| rounds.parse().ok());
                    options.rounds = Some(rounds.context("--rounds takes a positive number")?);
                }
                "--patience" => {
                    let seconds = arguments.next().and_then(|seconds| seconds.parse().ok());
                    options.patience = Some(seconds.context("--patience takes a number of seconds")?);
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

    /// The seconds of CPU after which the build of one of logos's lexers is given up.
    pub fn patience(&self) -> u64 {
        self.patience.unwrap_or(PATIENCE)
    }

    /// Removes a word, and tells whether it was there.
    pub fn take(&mut self, word: &str) -> bool {
        let before = self.words.len();
        self.words.retain(|other| other != word);
        self.words.len() < before
    }

    /// Whether to measure the row of this name.
    pub fn wants(&self, row: &str) -> bool {
        self.rows_offered.borrow_mut().insert(row.to_owned());
        self.words.is_empty() || self.words.iter().any(|name| name == row)
    }

    /// Reports a name that no section asked about.
    pub fn check_rows_exist(&self) -> Result<()> {
        let offered = self.rows_offered.borrow();
        if let Some(unknown) = self.words.iter().find(|row| !offered.contains(*row)) {
            let offered = Vec::from_iter(offered.iter().map(String::as_str)).join(", ");
            bail!("`{unknown}` is no section (see --help), and none of the rows: {offered}");
        }
        Ok(())
    }
}
