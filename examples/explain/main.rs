//! Shows the way from patterns to tables: `cargo run --example explain -- '(a|b)*abb'`.

mod closure;
mod options;
mod report;
mod rules;
mod table;
mod trace;

use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use lexer_automata::view::View;
use lexer_automata::Construction;

use options::{Format, Options, Stage, USAGE};
use rules::Rules;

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
        let rules = Rules::new(&options).map_err(Failure::Patterns)?;
        if let Some(format) = options.format {
            let graph = graph(&rules, options.stage.unwrap_or(Stage::Minimal), format)?;
            out.write_all(graph.as_bytes())
        } else {
            let stages = rules.stages(Construction::Thompson).map_err(Failure::Patterns)?;
            report::write(out, &rules, &stages).and_then(|()| match &options.input {
                Some(input) => trace::write(out, &stages.automaton, &rules.names, input),
                None => Ok(()),
            })
        }
    };
    written.and_then(|()| out.flush()).map_err(Failure::Output)
}

fn graph(rules: &Rules, stage: Stage, format: Format) -> Result<String, Failure> {
    let construction = match stage {
        Stage::Followpos | Stage::FollowposDfa => Construction::Followpos,
        Stage::Nfa | Stage::Dfa | Stage::Minimal => Construction::Thompson,
    };
    let stages = rules.stages(construction).map_err(Failure::Patterns)?;
    let mut view = View::new(&rules.grammar, &stages, &rules.names);
    let graph = match stage {
        Stage::Nfa | Stage::Followpos => view.intermediate(),
        Stage::Dfa | Stage::FollowposDfa => view.determinised(),
        Stage::Minimal => view.minimal(),
    };
    Ok(match format {
        Format::Dot => graph.dot(),
        Format::Mermaid => graph.mermaid(),
    })
}
