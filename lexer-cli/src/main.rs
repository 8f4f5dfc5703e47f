//! The `cargo lexer` command.

mod check;
mod explain;
mod failure;
mod generate;
mod migrate;
mod snippet;
mod source;
mod terminal;
mod tokenize;

use std::env;
use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Command;

use failure::Failure;

fn command() -> Command {
    Command::new("cargo-lexer")
        .bin_name("cargo lexer")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Check, try, explain, generate and migrate lexers")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([check::command(), tokenize::command(), explain::command(), generate::command()])
        .subcommand(migrate::command())
}

fn main() -> ExitCode {
    let mut arguments: Vec<_> = env::args_os().collect();
    // Cargo passes the name of its subcommand on.
    if arguments.get(1).is_some_and(|first| first == "lexer") {
        arguments.remove(1);
    }
    let outcome = match command().get_matches_from(arguments).subcommand() {
        Some(("check", matches)) => check::run(matches),
        Some(("tokenize", matches)) => tokenize::run(matches),
        Some(("explain", matches)) => explain::run(matches),
        Some(("generate", matches)) => generate::run(matches),
        Some(("migrate", matches)) => migrate::run(&migrate::Arguments::new(matches)),
        _ => unreachable!("clap requires a subcommand"),
    };
    let message = match outcome {
        Ok(code) => return code,
        Err(Failure::Reported) => return ExitCode::FAILURE,
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => format!("cannot write the output: {error}"),
        Err(Failure::Message(message)) => message,
    };
    terminal::tell(&format!("error: {}", terminal::printable(&message)));
    ExitCode::from(2)
}
