//! `export_dir` is for a crate's authors, and does nothing for those who depend on the crate.

use std::fs;
use std::path::Path;

use super::{cargo, write};

#[test]
fn only_a_crates_own_build_exports() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("exporting");
    let package = |name: &str, dependencies: &str, source: &str| {
        let manifest = format!("[package]\nname = \"{name}\"\nversion = \"0.0.0\"\nedition = \"2021\"\n[dependencies]\n{dependencies}\n[workspace]\n");
        fs::remove_dir_all(scratch.join(name)).ok();
        write(&scratch.join(name).join("Cargo.toml"), &manifest);
        write(&scratch.join(name).join("src/lib.rs"), source);
        fs::copy(root.join("Cargo.lock"), scratch.join(name).join("Cargo.lock")).unwrap();
    };
    let check = |name: &str| {
        let mut cargo = cargo(&scratch.join(name));
        cargo.args(["check", "--offline", "--quiet"]).env_remove("CARGO_PRIMARY_PACKAGE");
        let output = cargo.output().unwrap();
        (output.status.success(), String::from_utf8_lossy(&output.stderr).into_owned())
    };
    let lexer = |name: &str, folder: &str| {
        format!("#[derive(lexer_runtime::Lexer)] #[lexer(export_dir = {folder:?})] pub enum {name} {{ #[token(\"a\")] A }}")
    };
    let runtime = format!("lexer-runtime = {{ path = {:?} }}", root.join("lexer-runtime"));
    let source = lexer("Token", "graphs") + &lexer("Blocked", "Cargo.toml/graphs");
    package("author", &runtime, &source);
    package("user", "author = { path = \"../author\" }", "");

    assert_eq!(check("user"), (true, String::new()));
    assert!(!scratch.join("author/graphs").exists());

    let (passed, errors) = check("author");
    assert!(!passed && errors.contains("cannot write \"Cargo.toml/graphs"), "{errors}");
    let plan = fs::read_to_string(scratch.join("author/graphs/token.plan.txt")).unwrap();
    assert!(plan.starts_with("code for 1 state;"), "{plan}");
}
