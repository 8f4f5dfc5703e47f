//! Delimited tokens take linear time on hostile input, whole or in small reads. Needs `--features count_steps`.

use std::io::ErrorKind::WouldBlock;

use lexer_runtime::internal::steps;
use lexer_runtime::{Lexer, Reader};

use crate::inputs::{outline, Script};

#[derive(Lexer)]
enum Token {
    #[regex("<(?<tag>[ab]*)>", until_line = " *{tag}", unclosed = Open)]
    #[regex("=(?<tag>[ab]*)>", until_line = "[ab]*{tag}(aa|b)*!", suffix = "\n+")]
    #[regex("'(?<tag>[ab]+)>", until = "{tag}", escape = "b", unclosed = Open)]
    #[token("(", nested = ")", escape = "\\", unclosed = Open)]
    #[regex("(?<count>[0-9]+):", take = count, unclosed = Open)]
    Closed,
    Open,
}

/// The steps of a scanner, and those of a reader that gets a byte at a time, between pauses.
fn steps_for(text: &str) -> [u64; 2] {
    steps::take();
    assert_eq!(Token::lexer(text).spanned().last().unwrap().1.end, text.len());
    let whole = steps::take();
    let spans = outline(&mut Reader::<Token, _>::new(Script::stuttering(WouldBlock, text.as_bytes())));
    assert!(spans.contains(&format!("..{}", text.len())));
    [whole, steps::take()]
}

/// Four times the size takes four times the work if that is linear, and sixteen if quadratic.
#[track_caller]
fn assert_linear(text: impl Fn(usize) -> String) {
    for (few, many) in steps_for(&text(4_000)).into_iter().zip(steps_for(&text(16_000))) {
        assert!(few > 0 && many < 5 * few, "{few} steps grow to {many}");
    }
}

fn a(count: usize) -> String {
    "a".repeat(count)
}

#[test]
fn a_long_tag_and_many_short_lines() {
    assert_linear(|n| format!("<{}>{}", a(n), "\na".repeat(n)));
    assert_linear(|n| format!("={}>{}", a(n), "\r\n".repeat(n)));
}

#[test]
fn lines_that_nearly_close() {
    assert_linear(|n| format!("<{}b>{}", a(n), format!("\n {}a", a(n)).repeat(4)));
    assert_linear(|n| format!("<{}b>{}", a(30), format!("\n {}", a(31)).repeat(n / 8)));
}

#[test]
fn a_long_tag_that_is_everywhere_in_a_long_line() {
    assert_linear(|n| format!("={}>\n{}\n", a(n), a(4 * n)));
    assert_linear(|n| format!("={}b>\n{}\n", a(n), a(4 * n)));
    assert_linear(|n| format!("=>\n{}\n", a(4 * n)));
}

#[test]
fn a_long_closing_line_and_a_long_suffix() {
    assert_linear(|n| format!("=a>\n{}!{}", a(n), "\n".repeat(n)));
}

#[test]
fn a_long_closer_that_is_hidden_everywhere() {
    assert_linear(|n| format!("'{}>{}", "ab".repeat(n / 2), "ba".repeat(2 * n)));
    assert_linear(|n| format!("'a>{}", "ba".repeat(2 * n)));
}

#[test]
fn many_openers_that_never_close() {
    for opener in ["<a>\n", "=a>\n", "(", "(\\)", "99999999:"] {
        assert_linear(|n| opener.repeat(n));
    }
}

#[test]
fn a_long_count_and_many_short_ones() {
    assert_linear(|n| format!("{}{n}:{}", "0".repeat(n), a(n)));
    assert_linear(|n| format!("{}:{}", "9".repeat(n), a(n)));
    assert_linear(|n| "2:ab".repeat(n));
}

#[test]
fn a_reader_does_not_scan_a_body_again() {
    const LENGTH: usize = 20_000;
    let line = a(99) + "\n";
    for text in [format!("<b>\n{}b", line.repeat(LENGTH / 100)), format!("{LENGTH}:{}", a(LENGTH))] {
        let [_, streamed] = steps_for(&text);
        assert!(streamed < 3 * LENGTH as u64, "{streamed} steps for {LENGTH} bytes");
    }
}
