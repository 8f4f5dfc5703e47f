//! `cargo lexer migrate`: moves a package from logos.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use crate::failure::Failure;

pub fn command() -> Command {
    Command::new("migrate").about("Move the package in this directory from logos")
}

pub struct Arguments {}

impl Arguments {
    pub fn new(_matches: &ArgMatches) -> Self {
        Self {}
    }
}

pub fn run(_arguments: &Arguments) -> Result<ExitCode, Failure> {
    Err("`migrate` is not written yet".to_owned().into())
}
