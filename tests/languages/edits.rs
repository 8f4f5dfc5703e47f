//! After random edits, `Tokens` holds what a fresh lex gives.

use lexer_harness::{check_random_edits, whole, Whole};
use lexer_test_support::seeds;

use crate::{c, go, javascript, json, lua, pretokenizer, python, rust};

/// What all of these languages have, more or less. A `|` parts the pieces.
const COMMON: &str =
    "a |name|größe |if |return|1|2.5|1e|0x|.|..|+|-|=|<|>|/|*|(|)|[|]|{|}|,|;|:| |  |\t|\n|\r\n|\"|'|\
    \"text\"|'c'|\\|\\\n|\u{FEFF}|🙂|f(x, y);\n|a = b + 1\n";

fn check(lexer: Whole, own: &str) {
    let pieces: Vec<_> = COMMON.split('|').chain(own.split('|')).map(str::as_bytes).collect();
    seeds(1).for_each(|seed| check_random_edits(lexer, &pieces, seed, 300));
}

#[test]
fn in_c() {
    check(
        whole!(c::Token, bytes: false),
        "/*|*/|/* a */|// a\n|\n#include <a.h>\n|\n# define |\\ \n|L\"|1e+|%:",
    );
}

#[test]
fn in_go() {
    check(whole!(go::Token, bytes: false), "/*|*/|/* a\n*/|/* a */|// a\n|`|`raw`|++\n|break\n|:=");
}

#[test]
fn in_javascript() {
    check(
        whole!(javascript::Token, bytes: false),
        "/*|*/|// a\n|`|${|`a${b}c`|/a+/g|/[/|?.|++|#!|=>|if (a) ",
    );
}

#[test]
fn in_json() {
    check(whole!(json::Token, bytes: false), "true|nul|\"a\": [1, -2],|\\u12|\\\"");
}

#[test]
fn in_lua() {
    check(whole!(lua::Token, bytes: false), "--|-- a\n|--[[|]]|[==[|]==]|--[=|[[a]]|#|\\z ");
}

#[test]
fn in_prose() {
    check(whole!(pretokenizer::Token, bytes: false), "'ll|'s|12345| \n |   a|語|!?\n");
}

#[test]
fn in_python() {
    let own =
        "if a:\n  b\n|\n    c\n|\n  |\n\t|\nd\n|# a\n|'''|\"\"\"a\"\"\"|f\"|f'{a:>{b}}'|:=|!r|rb'|\u{C}";
    check(whole!(python::Token, bytes: false), own);
}

#[test]
fn in_rust() {
    check(
        whole!(rust::Token, bytes: false),
        "/*|*/|/** a */|/*!|// a\n|r#\"|\"#|r##\"a\"##|'a |b'|#!|#![|1.|1..2",
    );
}
