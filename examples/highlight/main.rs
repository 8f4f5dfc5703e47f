//! Highlights Rust for a terminal or a web page: `cargo run --example highlight -- [--html] [FILE]`.

#[path = "../../lexer-cli/inspect/src/text/encoding.rs"]
mod encoding;
#[path = "../../lexer-cli/inspect/src/text/escape.rs"]
mod escape;
mod render;
#[path = "../languages/rust.rs"]
mod rust;

use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use lexer_runtime::Lines;

use escape::Escaped;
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
        (Some(path), None) if !path.as_encoded_bytes().starts_with(b"-") => read(path.as_ref())?,
        _ => return Err("usage: highlight [--html] [FILE]".into()),
    };
    match io::stdout().write_all(highlight(&source, format).as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write: {error}")),
        _ => Ok(()),
    }
}

fn read(path: &Path) -> Result<String, String> {
    let name = Escaped(&path.to_string_lossy()).to_string();
    let cannot_read = |error| format!("cannot read {name}: {error}");
    let bytes = std::fs::read(path).map_err(cannot_read)?;
    let bytes = encoding::skip_mark(&bytes).map_err(cannot_read)?;
    std::str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
        let place = Lines::new(bytes).locate(error.valid_up_to());
        format!("{name}:{}:{}: {}", place.line, place.char_column, encoding::INVALID_UTF8)
    })
}
