use std::collections::BTreeSet;

use super::{Manifest, Origin};

fn path() -> Origin {
    ("path", "../rt".to_owned())
}

fn set(names: &[&str]) -> BTreeSet<String> {
    names.iter().map(|&name| name.to_owned()).collect()
}

fn moved_as(name: &str, origin: &Origin, text: &str) -> String {
    let mut manifest = Manifest::parse(text.to_owned()).unwrap();
    manifest.move_package(&set(&[name]), origin);
    manifest.text()
}

fn moved(text: &str) -> String {
    moved_as("logos", &path(), text)
}

#[test]
fn the_entry_keeps_its_place_and_its_comments() {
    let manifest =
        |entry: &str| format!("[dependencies]\nz = '1'\n\n# Tokens\n{entry} # fast\na   = \"2\"\n");
    let old = manifest(r#"logos  = "0.15""#);
    assert_eq!(moved(&old), manifest(r#"lexer-runtime  = { path = "../rt" }"#));
    assert_eq!(
        moved_as("logos", &("version", "0.1.0".to_owned()), &old),
        manifest(r#"lexer-runtime  = "0.1.0""#)
    );
}

#[test]
fn every_way_to_write_an_entry_is_moved() {
    for (old, new) in [
        (
            "[dependencies]\nlogos = { default-features = false, git = 'url', rev = 'a' }\n",
            "[dependencies]\nlexer-runtime = { default-features = false, path = \"../rt\" }\n",
        ),
        (
            "[dependencies]\n# Tokens\nlogos.version = '0.15'\nlogos.default-features = false\na = '1'\n",
            "[dependencies]\n# Tokens\nlexer-runtime.path = \"../rt\"\nlexer-runtime.default-features = false\na = '1'\n",
        ),
        (
            "[dependencies.a]\n\n# Tokens\n[dependencies.logos]\nversion = '0.15' # old\n\n[lib]\n[dependencies.z]\n",
            "[dependencies.a]\n\n# Tokens\n[dependencies.lexer-runtime]\npath = \"../rt\" # old\n\n[lib]\n[dependencies.z]\n",
        ),
        ("[dependencies]\nlogos.workspace = true\n", "[dependencies]\nlexer-runtime.workspace = true\n"),
        (
            "dependencies = { a = '1', logos = '0.15' }\n",
            "dependencies = { a = '1', lexer-runtime = { path = \"../rt\" } }\n",
        ),
    ] {
        assert_eq!(moved(old), new);
    }
}

#[test]
fn every_kind_of_dependency_is_moved() {
    let tables =
        ["dependencies", "dev-dependencies", "build-dependencies", "target.'cfg(unix)'.dev-dependencies"];
    let manifest = |entry: &str| {
        tables.map(|table| format!("[{table}]\n{entry}\n")).concat() + "[package.metadata]\nlogos = 1\n"
    };
    assert_eq!(moved(&manifest("logos = '0.15'")), manifest(r#"lexer-runtime = { path = "../rt" }"#));
}

#[test]
fn a_renamed_dependency_gets_the_name_that_the_derive_expects() {
    let old = "[dependencies]\nlg = { package = 'logos', version = '0.15' }\n[dev-dependencies]\nlg = '1'\n";
    let new = "[dependencies]\nlexer-runtime = { path = \"../rt\" }\n[dev-dependencies]\nlg = '1'\n";
    assert_eq!(moved_as("lg", &path(), old), new);
}

#[test]
fn features_of_logos_are_renamed_or_dropped() {
    let old = r#"[dependencies]
logos = { version = "0.16", features = ["debug", "export_derive", 'std', "state_machine_codegen"] }
[features]
safe = ["logos/forbid_unsafe", "logos/debug", "logos-extra/debug"]
"#;
    let new = r#"[dependencies]
lexer-runtime = { path = "../rt", features = ["derive", 'std'] }
[features]
safe = ["lexer-runtime/forbid_unsafe", "logos-extra/debug"]
"#;
    assert_eq!(moved(old), new);
}

#[test]
fn a_dropped_feature_takes_only_its_own_comments() {
    let manifest = |name: &str, lines: &str| format!("[dependencies.{name}]\nfeatures = [\n{lines}]\n");
    let kept = "  # Files\n  'std', # b\n";
    let old = manifest("logos", &format!("  'debug', # a\n{kept}  'state_machine_codegen', # c\n"));
    assert_eq!(moved(&old), manifest("lexer-runtime", kept));
}

#[test]
fn features_of_the_package_keep_their_effect() {
    let features = |lines: &str| {
        let new = moved(&format!("[dependencies]\nlogos = {{ version = '0.16', optional = true }}\n{lines}"));
        new.split_once("[features]\n").unwrap().1.to_owned()
    };
    assert_eq!(features(""), "logos = [\"dep:lexer-runtime\"]\n");
    assert_eq!(
        features("[features]\na = [\"dep:logos\"]\nb = [\"logos?/export_derive\"]\nc = [\"logos/debug\"]\n"),
        "a = [\"dep:lexer-runtime\"]\nb = [\"lexer-runtime?/derive\"]\nc = [\"dep:lexer-runtime\"]\n"
    );
    assert_eq!(
        features("[features]\na = [\"logos\"]\nb = [\"logos/std\"]\n"),
        "a = [\"logos\"]\nb = [\"lexer-runtime/std\", \"logos\"]\nlogos = [\"dep:lexer-runtime\"]\n"
    );
}

#[test]
fn the_workspace_keeps_logos_while_a_member_inherits_it() {
    let moved = |kept: &[&str], text: &str| {
        let mut manifest = Manifest::parse(text.to_owned()).unwrap();
        manifest.move_workspace(&set(&["a", "logos"]), &set(kept), &path());
        manifest.text()
    };
    let both = moved(&["logos"], "[workspace.dependencies]\nlogos = '0.15'\na = '1'\n");
    assert_eq!(
        both,
        "[workspace.dependencies]\nlogos = '0.15'\nlexer-runtime = { path = \"../rt\" }\na = '1'\n"
    );
    assert_eq!(
        moved(&[], &both),
        "[workspace.dependencies]\nlexer-runtime = { path = \"../rt\" }\na = '1'\n"
    );
}

#[test]
fn line_ends_and_the_byte_order_mark_stay() {
    assert_eq!(
        moved("\u{feff}[dependencies]\r\nlogos = '0.15'\r\na = '1'\nb = '2'"),
        "\u{feff}[dependencies]\r\nlexer-runtime = { path = \"../rt\" }\r\na = '1'\nb = '2'"
    );
}

#[test]
fn patches_and_profiles_for_logos_are_reported() {
    let text = "[patch.crates-io]\nlogos.path = 'a'\nb.path = 'b'\n[profile.dev.package.logos-codegen]\nopt-level = 3\n";
    let mut manifest = Manifest::parse(text.to_owned()).unwrap();
    manifest.note_leftovers();
    let [patch, profile] = &manifest.tasks[..] else { panic!("{:?}", manifest.tasks) };
    assert!(patch.starts_with("`[patch.crates-io]` still has `logos`"));
    assert!(profile.starts_with("`[profile.dev.package]` still has `logos-codegen`"));
}
