//! Finding the enums, and showing what is wrong with them.

use lexer_inspect::{Configuration, File};

use crate::{lexer, utf16, Folder, WORDS};

/// The text that the first message about the file points at.
fn at_fault(source: &str) -> &str {
    let file = File::parse(source, &Configuration::default());
    &source
        [file.map_or_else(|message| message.span, |file| file.enums()[0].compile().messages[0].span.clone())]
}

#[test]
fn a_mistake_in_a_regex_is_placed_inside_its_literal() {
    for (attribute, fault) in [
        (r#"regex("ab[z-a]")"#, "z-a"),
        (r#"regex("é\u{41}\x41\\d\n[z-\u{61}]")"#, r"z-\u{61}"),
        (r##"regex(r#"\d"[z-a]"#)"##, "z-a"),
        (r#"regex(b"\xFF\xFE[z-a]")"#, "z-a"),
        ("regex(\"a\\\n      b[z-a]\")", "z-a"),
        ("regex(r\"(?x)a\n  b\n[z-a]\")", "z-a"),
        (r#"token("a", followed_by = "b(c")"#, "("),
        (r#"regex("a(?&missing)")"#, "(?&missing)"),
        (r#"regex("a", priorty = 1)"#, "priorty"),
    ] {
        let source = format!("// ünïcödé\n#[derive(Lexer)]\nenum Token {{\n#[{attribute}]\nA }}");
        assert_eq!(at_fault(&source), fault, "{attribute}");
        assert_eq!(at_fault(&format!("\u{FEFF}{}", source.replace('\n', "\r\n"))), fault, "{attribute}");
    }
}

#[test]
fn errors_fail_and_warnings_do_not() {
    let caret = "4 | #[regex(\"ab(c\")] A\n  |            ^\n";
    lexer("", r#"#[regex("ab(c")] A"#)
        .run(&["check"])
        .has(1, &["error: invalid regex: unclosed group", "token.rs:4:12", caret]);
    lexer("", r#"#[regex("[A-z]")] A"#)
        .run(&["check"])
        .has(0, &["warning: the range `A-z`", "Token: 1 rule, 2 states"]);
}

#[test]
fn a_rule_that_costs_a_fast_path_is_named() {
    let variants =
        r#"#[regex("[0-9]+", not_followed_by = r"\.[0-9]")] Int, #[regex(r"[0-9]+\.[0-9]+e")] Float"#;
    lexer("", variants).run(&["check"]).has(0, &["slow: the tables take `Int`", "help: "]);
    Folder::new(WORDS).run(&["check"]).has(0, &["no rule costs a fast path"]);
}

#[test]
fn enums_are_found_in_modules_and_functions_and_under_an_alias() {
    let folder = Folder::new(
        r#"use lexer_runtime::Lexer as Logos;
        // #[derive(Lexer)] enum InComment {}
        #[derive(Debug)] enum Plain { A }
        pub mod a { pub mod b { #[derive(lexer_runtime::Lexer)] pub(crate) enum Token { #[token("x")] Deep } } }
        fn main() { #[derive(Logos)] enum Token { #[token("x")] Local } }
        macro_rules! make { ($name:ident) => { #[derive(Lexer)] enum $name { #[token("x")] Made } } }"#,
    );
    let checked =
        folder.run(&["check"]).has(0, &["a::b::Token: 1 rule", "main::Token: 1 rule", "inside a macro"]);
    assert_eq!(checked.out.lines().count(), 4);
    folder
        .run(&["tokenize", "--enum", "Token"])
        .has(2, &["several lexers: `a::b::Token`, `main::Token`", "--enum"]);
    folder.run(&["check", "--enum", "Plain"]).has(2, &["has no lexer `Plain`", "`main::Token`"]);
    assert_eq!(folder.kinds(&["--enum", "b::Token"], "x"), "Deep");
    assert_eq!(folder.kinds(&["--enum", "main::Token"], "x"), "Local");
}

#[test]
fn a_file_without_a_lexer_gets_the_cause() {
    Folder::new("").run(&["check"]).has(2, &["no enum in token.rs derives `Lexer`"]);
    Folder::new("#[derive(Logos)] enum A {}").run(&["check"]).has(2, &["cargo lexer migrate"]);
    Folder::new("fn main() { (").run(&["check"]).has(1, &["this bracket is never closed", "token.rs:1:13"]);
    lexer("", r#"#[regex("\d")] A"#)
        .run(&["check"])
        .has(1, &["an escape that Rust does not know", "raw string"]);
    Folder::new("[".repeat(50_000) + &"]".repeat(50_000)).run(&["check"]).has(1, &["nest more than"]);
}

#[test]
fn a_source_file_reads_the_same_however_it_was_saved() {
    let source = "#!/usr/bin/env run\n#[derive(Lexer)]\nenum Token {\n#[token(r\"é\nb\")] A }\n";
    assert_eq!(Folder::new(format!("\u{FEFF}{}", source.replace('\n', "\r\n"))).kinds(&[], "é\nb"), "A");
    Folder::new(source.replace('\n', "\r")).run(&["check"]).has(2, &["CR alone"]);
    Folder::new(utf16(source)).run(&["check"]).has(2, &["token.rs", "UTF-16"]);
    Folder::new(b"\n// caf\xE9").run(&["check"]).has(2, &["line 2", "Latin-1"]);
}
