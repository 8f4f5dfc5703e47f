//! Generated code builds without a warning in the strictest and oddest of crates.

mod exporting;

use std::fs;
use std::path::Path;
use std::process::Command;

const EDITIONS: [&str; 3] = ["2018", "2021", "2024"];

/// Writes only what differs, so that cargo can reuse its last build.
fn write(path: &Path, content: &str) {
    if fs::read_to_string(path).ok().as_deref() != Some(content) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
}

/// With the build folder and the profile of the differential test, which builds the macro too.
fn cargo(directory: &Path) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.env("CARGO_TARGET_DIR", concat!(env!("CARGO_TARGET_TMPDIR"), "/builds"));
    cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_PROFILE_DEV_INCREMENTAL", "false");
    cargo.current_dir(directory);
    cargo
}

#[test]
fn the_expansion_passes_pedantic_clippy_in_every_edition() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("guest");
    let features: &[&str] =
        if cfg!(feature = "forbid_unsafe") { &["derive", "forbid_unsafe"] } else { &["derive"] };
    for edition in EDITIONS {
        let manifest = format!(
            "[package]\nname = \"host-{edition}\"\nversion = \"0.0.0\"\nedition = \"{edition}\"\n\
            [lib]\npath = {:?}\n\
            [dependencies]\n\
            lexer-runtime = {{ path = {:?}, default-features = false, features = {features:?} }}\n",
            root.join("tests/guest/host.rs"),
            root.join("lexer-runtime"),
        );
        write(&scratch.join(edition).join("Cargo.toml"), &manifest);
    }
    // Some generated code exists only without debug assertions.
    let profile = "[profile.dev.package.host-2021]\ndebug-assertions = false\n";
    write(
        &scratch.join("Cargo.toml"),
        &format!("[workspace]\nmembers = {EDITIONS:?}\nresolver = \"2\"\n{profile}"),
    );
    // The same versions as the suite's, which are already downloaded.
    fs::copy(root.join("Cargo.lock"), scratch.join("Cargo.lock")).unwrap();

    // A minimal toolchain has no clippy; the compiler's own lints still apply.
    let clippy = cargo(&scratch).args(["clippy", "--version"]).output().unwrap();
    let output = cargo(&scratch)
        .args([
            if clippy.status.success() { "clippy" } else { "check" },
            "--offline",
            "--workspace",
            "--keep-going",
            "--quiet",
        ])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
