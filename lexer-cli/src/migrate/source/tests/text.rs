use super::{assert_moves, assert_stays, moved_package};

#[test]
fn comments_and_strings_stay() {
    let rest = r##" // logos::Lexer
        /* use logos::Logos; /* é */ */ /// A `logos::Lexer`.
        const A: (&str, &str, char) = ("logos::Lexer", r#"#[logos("a")]"#, '"');"##;
    assert_moves(&format!("{rest} use logos::Lexer;"), &format!("{rest} use lexer_runtime::Scanner;"));
}

#[test]
fn a_byte_order_mark_a_shebang_and_crlf_stay() {
    for start in ["\u{feff}", "#!/bin/run \"it\r\n", "\u{feff}#![no_std]\r\n//! Größe\r\n"] {
        assert_moves(
            &format!("{start}use logos::Logos;\r\n\n"),
            &format!("{start}use lexer_runtime::Lexer;\r\n\n"),
        );
    }
}

#[test]
fn a_doc_test_is_moved_as_a_crate_of_its_own() {
    let file = |test: [&str; 2]| {
        format!(
            "/// A Logos é.\r\n/// ```no_run\r\n/// # {}\r\n/// {}\r\n/// ```\r\nstruct Lexer;",
            test[0], test[1]
        )
    };
    assert_moves(
        &file(["use logos::Logos;", r#"#[derive(Logos)] enum T { #[token(b"a")] É }"#]),
        &file([
            "use lexer_runtime::Lexer;",
            r#"#[derive(Lexer)] #[lexer(utf8 = false)] enum T { #[token(b"a")] É }"#,
        ]),
    );
    assert_moves(
        "/*!\n * ~~~\n * use logos::Logos;\n * ~~~\n */",
        "/*!\n * ~~~\n * use lexer_runtime::Lexer;\n * ~~~\n */",
    );
}

#[test]
fn a_block_that_rustdoc_does_not_compile_stays() {
    for tags in ["text", "ignore", "rust,ignore"] {
        assert_stays(&format!(
            "/// ```{tags}\n/// use logos::Logos;\n/// ```\n/// use logos::Logos;\nstruct A;"
        ));
    }
}

#[test]
fn examples_in_included_markdown_are_moved() {
    let [new] = moved_package([("README.md", "Uses logos::Logos.\n```rust\nuse logos::Logos;\n```\n")]);
    assert_eq!(new, "Uses logos::Logos.\n```rust\nuse lexer_runtime::Lexer;\n```\n");
}

#[test]
fn no_cut_of_a_file_makes_the_move_panic() {
    let text = "//! ```\n//! # use logos::*; é\n//! ```\n/** a */ #[macro_use] pub(crate) extern crate logos as l; \
        use ::logos::{self, Lexer as Scanner, *}; #[derive(Logos)] #[logos(source = [u8], crate = $crate::l)] \
        pub enum T<'a> { #[token(b\"a\")] Lexer } macro_rules! m { () => { use l::Logos } } #[logos(source =)] enum";
    let cuts = text.char_indices().flat_map(|(at, _)| [&text[..at], &text[at..]]);
    let moved = cuts.filter(|&cut| moved_package([("src/lib.rs", cut)]) != [cut]).count();
    assert!(moved > 100, "only {moved} cuts were Rust enough to move");
}
