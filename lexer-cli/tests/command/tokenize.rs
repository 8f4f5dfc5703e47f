//! Lexing a file. `tests/differential` holds the tokens themselves against compiled lexers.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::{lexer, utf16, Folder, WORDS};

#[test]
fn json_has_an_object_for_each_token_and_error() {
    let folder = Folder::new(WORDS);
    let lines = "{\"kind\":\"If\",\"start\":0,\"end\":2}\n{\"kind\":\"Name\",\"start\":3,\"end\":5}\n";
    assert_eq!(folder.run_on(&["tokenize", "--json"], "if é").has(0, &[]).out, lines);
    folder.write("input", "if é?");
    let out = folder.run(&["tokenize", "input", "--json"]).has(1, &[]).out;
    assert_eq!(out, format!("{lines}{{\"kind\":\"error\",\"start\":5,\"end\":6}}\n"));
    assert_eq!(folder.kinds(&["--skips"], "a b"), "Name (skip) Name");
    folder.run(&["tokenize", "absent"]).has(2, &["cannot read absent"]);
}

#[test]
fn callbacks_that_can_only_skip_do_and_the_others_yield_their_variant() {
    let folder = Folder::new(
        r#"fn newline(lex: &mut Scanner<Token>) -> Skip { Skip }
        fn decide(lex: &mut Scanner<Token>) -> Filter<()> { Filter::Skip }
        #[derive(Lexer)] enum Token {
            #[token("a", logos::skip)] A,
            #[token("b", |_| Skip)] B,
            #[token("c", |lex| { lex.extras += 1; lexer_runtime::Skip })] C,
            #[token("d", newline)] D,
            #[token("e", decide)] E,
            #[token("f", |lex| if lex.extras > 0 { Filter::Emit(()) } else { Filter::Skip })] F,
            #[token("g", |lex| lex.slice().len())] G(usize),
            #[token("h")] H(Mine),
            #[token("i")] I,
        }"#,
    );
    assert_eq!(folder.kinds(&[], "abcdefghi"), "E F G H I");
    let notes = [
        "skip their text:\n  A \"a\"\n  B \"b\"\n  C \"c\"\n  D \"d\"\nnote",
        "variant:\n  E \"e\"\n  F \"f\"\n  G \"g\"\nnote",
        "parse:\n  H \"h\"\n",
    ];
    assert_eq!(folder.run_on(&["tokenize"], "aaee").has(0, &notes).errors.matches("note:").count(), 3);
}

#[test]
fn fields_of_known_types_are_parsed() {
    let variants =
        r#"#[regex("[0-9]+")] Byte(u8), #[regex("x(?<n>[0-9]+)?")] Sized { n: Option<core::primitive::i8> }"#;
    assert_eq!(
        lexer("skip \" \"", variants).kinds(&[], "255 256 x x127 x128"),
        "Byte error Sized Sized error"
    );
}

#[test]
fn another_encoding_gives_the_clean_result_or_its_name() {
    let (folder, text) = (Folder::new(WORDS), "if a\ncafé\n");
    let clean = folder.run_on(&["tokenize"], text).has(0, &[]).out;
    assert_eq!(
        folder.run_on(&["tokenize"], format!("\u{FEFF}{text}")).has(0, &["byte order mark"]).out,
        clean
    );
    folder.run_on(&["tokenize", "--raw"], "\u{FEFF}a").has(1, &["0..3", "byte order mark"]);
    folder
        .run_on(&["tokenize"], text.replace('\n', "\r\n"))
        .has(1, &["standard input:1:5: unexpected input, and 1 more", "CRLF"]);
    for wide in [utf16(text), utf16(&format!("\u{FEFF}{text}"))] {
        assert_eq!(folder.run_on(&["tokenize"], wide).has(2, &["UTF-16"]).out, "");
    }
    folder.run_on(&["tokenize"], b"if a\ncaf\xE9\n").has(2, &["\"if\"", "standard input:2:4", "Latin-1"]);
    folder.run_on(&["tokenize"], b"a\xC3").has(2, &["standard input:1:2", "invalid UTF-8"]);
}

#[test]
fn a_byte_lexer_gets_the_bytes_as_they_are() {
    let folder = lexer("utf8 = false", r#"#[regex(b"[a-z\xE9]+")] Word"#);
    folder.run_on(&["tokenize"], b"caf\xE9").has(0, &[r#"b"caf\xe9""#]);
    folder.run_on(&["tokenize"], utf16("ab")).has(1, &["UTF-16"]);
}

#[test]
fn tokens_come_out_before_the_input_ends() {
    let folder = Folder::new(WORDS);
    let mut child =
        folder.command(&["tokenize", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(b"if\n").unwrap();
    let first = BufReader::new(child.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(first, r#"{"kind":"If","start":0,"end":2}"#);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_limit_is_on_a_token_and_not_on_the_input() {
    let (folder, limited) = (Folder::new(WORDS), ["tokenize", "--json", "--token-limit", "2000"]);
    let words = folder.run_on(&limited, ("é".repeat(500) + " ").repeat(200)).has(0, &["\"end\":200199}"]);
    assert_eq!(words.out.lines().count(), 200);
    let long = format!("if\n{}", "é".repeat(100_000));
    folder.run_on(&limited, &long).has(2, &["standard input:2:1", "--token-limit"]);
    folder.run_on(&["tokenize", "--json"], &long).has(0, &["\"start\":3,\"end\":200003}"]);
}
