//! What the stages look like: the `explain` example, `export_dir`, and the page about both.

// Compiled in, because `cargo test --test views` does not build the examples.
#[allow(dead_code)]
#[path = "../../examples/explain/main.rs"]
mod program;

mod command_line;
mod export;
mod formats;
mod labels;
mod page;
mod report;

use std::ffi::OsString;
use std::path::Path;

/// The exit status, the output and the errors of `explain`.
fn run(arguments: &[&str]) -> (u8, String, String) {
    let (mut out, mut errors) = (Vec::new(), Vec::new());
    let status = program::run(arguments.iter().map(OsString::from).collect(), &mut out, &mut errors);
    (status, String::from_utf8(out).unwrap(), String::from_utf8(errors).unwrap())
}

/// The output of a run that succeeds.
fn explain(arguments: &[&str]) -> String {
    let (status, out, errors) = run(arguments);
    assert_eq!((status, errors.as_str()), (0, ""), "{arguments:?}");
    out
}

fn read(path: &str) -> String {
    let text = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path));
    text.unwrap_or_else(|error| panic!("{path}: {error}")).replace("\r\n", "\n")
}

/// Columns may be of any width.
#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let squeeze = |text: &str| text.split(' ').filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(squeeze(text).contains(&squeeze(part)), "no `{part}` in\n{text}");
    }
}
