//! Shows the way from patterns to tables: `cargo run --example explain -- '(a|b)*abb'`.

mod options;
mod rules;

use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use lexer_inspect::automata::Stage;

use options::{Format, Options, USAGE};

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).collect();
    run(arguments, &mut BufWriter::new(io::stdout().lock()), &mut io::stderr()).into()
}

enum Failure {
    Usage(String),
    Patterns(Vec<String>),
    Output(io::Error),
}

/// The whole program; gives its exit status.
pub fn run(arguments: Vec<OsString>, out: &mut dyn Write, errors: &mut dyn Write) -> u8 {
    let (status, messages) = match explain(arguments, out) {
        Ok(()) => return 0,
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => return 0,
        Err(Failure::Output(error)) => (1, vec![format!("cannot write the output: {error}")]),
        Err(Failure::Patterns(messages)) => (1, messages),
        Err(Failure::Usage(message)) => (2, vec![format!("{message}\nhelp: `--help` lists the options")]),
    };
    for message in messages {
        // There is nowhere left to report a failure to.
        let _ = writeln!(errors, "error: {message}");
    }
    status
}

fn explain(arguments: Vec<OsString>, out: &mut dyn Write) -> Result<(), Failure> {
    let options = Options::parse(arguments).map_err(Failure::Usage)?;
    let written = if options.help {
        out.write_all(USAGE.as_bytes())
    } else {
        let automata = rules::automata(&options).map_err(Failure::Patterns)?;
        let refusal = |problems: &[_]| {
            Failure::Patterns(problems.iter().map(|it| rules::describe(&automata, it)).collect())
        };
        let stage = options.stage.unwrap_or(Stage::Minimal);
        // Builds the stage.
        automata.count(stage).map_err(refusal)?;
        match options.format {
            Some(Format::Dot) => out.write_all(automata.graph(stage).map_err(refusal)?.dot().as_bytes()),
            Some(Format::Mermaid) => {
                out.write_all(automata.graph(stage).map_err(refusal)?.mermaid().as_bytes())
            }
            None => automata
                .write_report(out)
                .and_then(|()| options.input.map_or(Ok(()), |it| automata.write_trace(out, &it))),
        }
    };
    written.and_then(|()| out.flush()).map_err(Failure::Output)
}
