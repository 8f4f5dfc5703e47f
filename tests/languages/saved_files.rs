//! Byte order marks, line ends and form feeds, by each language's own rules.

use crate::{c, javascript, json, lua, rust};

/// The text of each token, or `ERROR`.
type Texts = fn(&str) -> Vec<&str>;

const ERROR: &str = "<error>";

macro_rules! texts {
    ($language:ident) => {
        |source| {
            let tokens = <$language::Token as lexer_runtime::Lexer>::lexer(source).spanned();
            tokens.map(|(token, span)| token.map_or(ERROR, |_| &source[span])).collect()
        }
    };
}

const C: Texts = texts!(c);
const JAVASCRIPT: Texts = texts!(javascript);
const JSON: Texts = texts!(json);
const LUA: Texts = texts!(lua);
const RUST: Texts = texts!(rust);

pub const LINE_ENDS: [&str; 3] = ["\n", "\r\n", "\r"];

#[test]
fn a_mark_at_the_start_is_skipped() {
    for lex in [C, JAVASCRIPT, JSON, LUA, RUST] {
        assert_eq!(lex("\u{FEFF}1 2"), ["1", "2"]);
        assert_eq!(lex("\u{FEFF}\r\n1"), ["1"]);
        assert_eq!(lex("\u{FEFF}"), [""; 0]);
    }
}

#[test]
fn a_later_mark_is_whitespace_only_in_javascript() {
    for lex in [C, JSON, LUA, RUST] {
        assert_eq!(lex("1 \u{FEFF}2"), ["1", ERROR, "2"]);
        assert_eq!(lex(" \u{FEFF}"), [ERROR]);
        assert_eq!(lex("\u{FEFF}\u{FEFF}"), [ERROR]);
        assert_eq!(lex("\"\u{FEFF}\""), ["\"\u{FEFF}\""]);
    }
    assert_eq!(JAVASCRIPT("\u{FEFF}\u{FEFF}1\u{FEFF}2"), ["1", "2"]);
}

#[test]
fn every_line_end_separates_tokens() {
    for lex in [C, JAVASCRIPT, JSON, LUA, RUST] {
        assert_eq!(lex("1\n2\r\n3\r4\n\r5"), ["1", "2", "3", "4", "5"]);
    }
}

#[test]
fn form_feeds_and_vertical_tabs_are_whitespace_except_in_json() {
    for lex in [C, JAVASCRIPT, LUA, RUST] {
        assert_eq!(lex("1\u{C}2\u{B}3"), ["1", "2", "3"]);
    }
    assert_eq!(JSON("1\u{C}2\u{B}3"), ["1", ERROR, "2", ERROR, "3"]);
    assert_eq!(JAVASCRIPT("1\u{A0}2\u{85}3"), ["1", "2", ERROR, "3"]);
}

#[test]
fn a_line_comment_ends_with_its_line_or_with_the_file() {
    for end in LINE_ENDS {
        assert_eq!(C(&format!("// a\u{C}b{end}1// c")), ["// a\u{C}b", "1", "// c"]);
        assert_eq!(JAVASCRIPT(&format!("// a\u{C}b{end}1// c")), ["1"]);
        assert_eq!(LUA(&format!("-- a\u{C}b{end}1--{end}2--[={end}3-- c")), ["1", "2", "3"]);
    }
    assert_eq!(JAVASCRIPT("// a\u{2028}1// b\u{2029}2"), ["1", "2"]);
}

#[test]
fn a_lone_carriage_return_ends_no_line_in_rust() {
    assert_eq!(RUST("// a\rb\n1// c"), ["// a\rb", "1", "// c"]);
    assert_eq!(RUST("#!a\rb\n1"), ["#!a\rb", "1"]);
}

#[test]
fn a_string_goes_on_over_a_line_end_only_after_a_backslash() {
    for end in LINE_ENDS {
        for lex in [C, JAVASCRIPT, LUA] {
            for quote in ['"', '\''] {
                let string = format!("{quote}a\\{end}b{quote}");
                assert_eq!(lex(&string), [&string]);
                assert_eq!(lex(&format!("{quote}a{end}b{quote}")), [ERROR, "b", ERROR]);
            }
        }
    }
    assert_eq!(RUST("\"a\\\r\n b\r\n\""), ["\"a\\\r\n b\r\n\""]);
    assert_eq!(LUA("'a\\\n\rb\\z\r\n\r\n'"), ["'a\\\n\rb\\z\r\n\r\n'"]);
    assert_eq!(JAVASCRIPT("`a\\\r\nb\r`"), ["`", "a\\\r\nb\r", "`"]);
}

#[test]
fn a_shebang_may_follow_a_mark() {
    assert_eq!(RUST("\u{FEFF}#!/bin/run \"\r\n1"), ["\u{FEFF}#!/bin/run \"", "1"]);
    assert_eq!(RUST("\u{FEFF}#![a]"), ["#", "!", "[", "a", "]"]);
    for mark in ["", "\u{FEFF}"] {
        for end in LINE_ENDS {
            assert_eq!(JAVASCRIPT(&format!("{mark}#!/bin/run \"{end}1")), ["1"]);
        }
        assert_eq!(JAVASCRIPT(&format!("{mark} #!a")), [ERROR, "!", "a"]);
    }
}

#[test]
fn lua_skips_a_first_line_that_starts_with_a_hash() {
    for mark in ["", "\u{FEFF}"] {
        for line in ["#", "#!/bin/lua\r", "# \"", "#a\rb"] {
            assert_eq!(LUA(&format!("{mark}{line}\n#t")), ["#", "t"]);
            assert_eq!(LUA(&format!("{mark}{line}")), [""; 0]);
        }
        assert_eq!(LUA(&format!("{mark} #t")), ["#", "t"]);
    }
}
