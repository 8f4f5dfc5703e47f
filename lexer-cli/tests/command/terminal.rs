//! Colours, control characters and closed pipes.

use std::io::Read;
use std::process::Stdio;

use crate::{lexer, Folder, WORDS};

const HARMFUL: &str = "\x1b]0;\x07\r\x08\x7f\u{9b}\u{202e}";

#[test]
fn control_characters_are_shown_and_not_sent() {
    let text = format!("a{HARMFUL}");
    let in_regex = HARMFUL.replace([']', '\r'], "");
    let good = lexer("", &format!("#[regex(\"[^a]+\")] Any, #[regex(\"a{in_regex}(?={in_regex})\")] Odd"));
    let bad = lexer("", &format!("#[regex(\"{in_regex}(\")] A, #[regex(\"(?&{in_regex})\")] B // {HARMFUL}"));
    for ran in [
        good.run_on(&["tokenize"], &text),
        good.run_on(&["tokenize", "--highlight"], &text),
        good.run(&["tokenize", &text]),
        good.run(&["explain", "--input", &text]),
        good.run(&["explain"]),
        good.run(&["explain", "--stage", "code"]),
        bad.run(&["check"]),
    ] {
        let all = ran.out + &ran.errors;
        assert!(
            !all.is_empty() && !all.contains(|it: char| HARMFUL.contains(it) && !it.is_ascii_graphic()),
            "{all:?}"
        );
    }
}

#[test]
fn a_pipe_gets_colours_only_if_it_asks() {
    let folder = Folder::new(WORDS);
    assert_eq!(folder.run_on(&["tokenize", "--highlight"], "if\n?").out, "if\n?");
    let coloured = folder.run_on(&["tokenize", "--highlight", "--color", "always"], "if?").out;
    assert_eq!(coloured, "\x1b[32mif\x1b[0m\x1b[1;4;31m?\x1b[0m");
    assert!(Folder::new("(").run(&["check", "--color", "always"]).errors.contains('\x1b'));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::new(WORDS);
    folder.write("input", "a ".repeat(100_000));
    let mut child =
        folder.command(&["tokenize", "input"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}
