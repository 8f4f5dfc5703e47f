//! The text of a generated file.

use crate::{lexer, Folder, WORDS};

#[test]
fn only_what_the_derive_reads_is_taken_out() {
    let source = r#"//! A file.
mod inner {
    /// A token.
    #[cfg(unix)]
    #[derive(Debug, Lexer, Clone)]
    #[lexer(skip " ")]
    #[cfg_attr(feature = "serde", derive(Serialize))]
    enum Token {
        // A comment.
        #[token("a")] // Another.
        #[cfg_attr(on, token("A"), default)]
        A,
        #[token("b")] B(#[cfg(on)] u8),
        #[cfg(not(on))]
        #[token("c")]
        C,
    }

    fn after() {}
}
"#;
    let kept = r#"//! A file.
mod inner {
    /// A token.
    #[cfg(unix)]
    #[derive(Debug, Clone)]
    #[cfg_attr(feature = "serde", derive(Serialize))]
    enum Token {
        // A comment.
        // Another.
        #[default]
        A,
        B(u8),
    }

    #[cfg(unix)]
    #[rustfmt::skip]
"#;
    Folder::new(source)
        .run(&["generate", "--cfg", "on"])
        .has(0, &["--cfg 'on'", kept, "\n    };\n\n    fn after() {}\n}\n"]);
}

#[test]
fn a_string_in_a_callback_keeps_its_lines() {
    let source = "mod a {\n    #[derive(Lexer)]\n    enum Token { #[token(\"a\", |_| \"one\ntwo\")] A(&'static str) }\n}\n";
    Folder::new(source).run(&["generate"]).has(0, &["\"one\ntwo\""]);
}

#[test]
fn check_tells_whether_the_output_is_current_and_writes_nothing() {
    let (folder, check) = (Folder::new(WORDS), ["generate", "--output", "out.rs", "--check"]);
    folder.run(&check).has(1, &["out.rs is missing"]);
    folder.run(&check[..3]).has(0, &[]);
    let first = folder.read("out.rs");
    folder.run(&check).has(0, &[]);
    folder.write("out.rs", first.replace('\n', "\r\n"));
    folder.run(&check).has(0, &[]);

    folder.write("out.rs", &first);
    folder.write("token.rs", WORDS.replace("\"if\"", "\"of\""));
    folder.run(&check).has(1, &["out.rs is stale"]);
    assert_eq!(folder.read("out.rs"), first);
}

#[test]
fn a_failure_loses_no_file() {
    let folder = Folder::new(WORDS);
    folder.run(&["generate", "--output", "./token.rs"]).has(2, &["its rules would be lost"]);
    assert_eq!(folder.read("token.rs"), WORDS);
    folder.run(&["generate", "--output", "absent/out.rs"]).has(2, &["cannot write absent/out.rs"]);

    for (variants, message) in
        [(r#"#[regex("(")] A"#, "unclosed group"), (r#"#[token("a", |_| { let })] A"#, "token.rs:4:14")]
    {
        let folder = lexer("", variants);
        folder.write("out.rs", "old");
        folder.run(&["generate", "--output", "out.rs"]).has(1, &[message]);
        assert_eq!(folder.read("out.rs"), "old");
    }
}
