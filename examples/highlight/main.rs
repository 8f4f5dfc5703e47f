//! Highlights Rust for a terminal or a web page: `cargo run --example highlight -- [--html] [FILE]`.

mod render;
#[path = "../languages/rust.rs"]
mod rust;

use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use render::{highlight, Format};

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<(), String> {
    let mut arguments = std::env::args_os().skip(1).peekable();
    let format = arguments.next_if(|it| it == "--html").map_or(Format::Ansi, |_| Format::Html);
    let source = match (arguments.next(), arguments.next()) {
        (None, _) => include_str!("main.rs").to_owned(),
        (Some(path), None) if !path.as_encoded_bytes().starts_with(b"-") => std::fs::read_to_string(&path)
            .map_err(|error| format!("cannot read {}: {error}", Path::new(&path).display()))?,
        _ => return Err("usage: highlight [--html] [FILE]".into()),
    };
    let source = source.strip_prefix('\u{feff}').unwrap_or(&source);
    match io::stdout().write_all(highlight(source, format).as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write: {error}")),
        _ => Ok(()),
    }
}
