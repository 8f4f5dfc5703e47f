//! The `highlight` example.

use crate::program::{command, run, success, texts};

#[test]
fn colours_tokens_and_keeps_what_lies_between() {
    let expected = "\x1b[35mlet\x1b[0m  a =\n\t\x1b[34m1\x1b[0m \x1b[31m€\x1b[0m;\n";
    assert_eq!(run("highlight", "colours", "a.rs", "let  a =\r\n\t1 €;\n"), success(expected));
}

#[test]
fn a_byte_order_mark_is_not_shown() {
    assert_eq!(run("highlight", "mark", "a.rs", "\u{FEFF}#!run\r\na"), success("\x1b[90m#!run\x1b[0m\na"));
}

#[test]
fn the_source_cannot_command_a_terminal() {
    let expected = ["\x1b[90m", r"// \u{1b}[2J\u{9b}\r\u{202e}", "\x1b[0m"].concat();
    assert_eq!(run("highlight", "terminal", "a.rs", "// \x1b[2J\u{9b}\r\u{202e}"), success(&expected));
}

#[test]
fn the_source_cannot_become_markup() {
    let code = r#"&lt;b&gt;<span style="color: green">"&lt;/pre&gt;&amp;lt;"</span>\u{2028}"#;
    let expected = format!("<meta charset=\"utf-8\">\n<pre>\n{code}</pre>\n");
    let mut highlight = command("highlight", "markup", &[("a.rs", "<b>\"</pre>&lt;\"\u{2028}".as_bytes())]);
    assert_eq!(texts(highlight.args(["--html", "a.rs"]).output().unwrap()), success(&expected));
}
