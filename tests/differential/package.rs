//! The scratch package that holds the generated enums.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// This package's features, as the scratch package asks for them.
const FEATURES: [(bool, &str); 2] = [
    (cfg!(feature = "forbid_unsafe"), "lexer-runtime/forbid_unsafe"),
    (cfg!(feature = "followpos"), "lexer-derive/__prefer_followpos"),
];

const PROLOGUE: &str = r#"#![cfg_attr(not(target_arch = "wasm32"), forbid(unsafe_code))]
"#;

const MAIN: &str = r#"#[cfg(target_arch = "wasm32")]
mod wasm;

fn main() {
    #[cfg(target_arch = "wasm32")]
    wasm::serve(SUBJECTS);
    #[cfg(not(target_arch = "wasm32"))]
    lexer_harness::serve(SUBJECTS);
}
"#;

/// What `lexer_harness::serve` is to do with an input.
pub enum Task {
    Lex,
    LexThoroughly,
    CountSteps,
}

/// In the format that `lexer_harness::serve` reads.
pub fn input_file(inputs: impl Iterator<Item = (Task, impl AsRef<[u8]>)>) -> Vec<u8> {
    let mut file = Vec::new();
    for (task, text) in inputs {
        file.push(task as u8);
        file.extend((text.as_ref().len() as u32).to_le_bytes());
        file.extend(text.as_ref());
    }
    file
}

/// Shared with the other tests that run cargo, so that the macro is built once for all of them.
const BUILDS: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/builds");

pub struct Package {
    name: String,
    directory: PathBuf,
}

/// A build of the package.
pub struct Program<'p> {
    directory: &'p Path,
    /// The executable, after any emulator and its arguments.
    command: Vec<OsString>,
}

/// Another processor, and how to build for it and run its programs here.
pub struct Target {
    pub triple: String,
    /// A compiler that has its standard library.
    pub rustc: OsString,
    pub runner: Vec<OsString>,
}

impl Package {
    pub fn new() -> Self {
        Self::named("differential")
    }

    /// Each test needs a package of its own.
    pub fn named(name: &str) -> Self {
        let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let dependency = |path: &str| format!("{{ path = {:?} }}", Path::new(ROOT).join(path));
        let manifest = format!(
            "[workspace]\n\
             [package]\nname = \"{name}\"\nversion = \"0.0.0\"\nedition = \"2021\"\n\
             [dependencies]\nlexer-runtime = {}\nlexer-derive = {}\nlexer-harness = {}\n\
             [profile.dev]\ndebug = false\nincremental = false\n\
             # The same in both builds, so that they share one macro.\n\
             [profile.dev.build-override]\nopt-level = 0\ndebug-assertions = true\n",
            dependency("lexer-runtime"),
            dependency("lexer-derive"),
            dependency("tests/support/harness"),
        );
        fs::create_dir_all(directory.join("src")).expect("a scratch directory");
        fs::write(directory.join("Cargo.toml"), manifest).expect("a manifest");
        // The versions that this build has already fetched.
        fs::copy(Path::new(ROOT).join("Cargo.lock"), directory.join("Cargo.lock")).expect("a lock file");
        Package { name: name.into(), directory }
    }

    pub fn write_lexers(&self, source: &str) {
        let program = format!("{PROLOGUE}\n{source}\n{MAIN}");
        fs::write(self.directory.join("src/main.rs"), program).expect("a source file");
        fs::write(self.directory.join("src/wasm.rs"), include_str!("wasm.rs")).expect("a source file");
    }

    pub fn build(&self, debug_assertions: bool) -> Program<'_> {
        self.run_cargo(&mut self.cargo(debug_assertions));
        Program {
            directory: &self.directory,
            command: vec![Path::new(BUILDS).join("debug").join(&self.name).into()],
        }
    }

    /// Without debug assertions, so that it scans with the target's vectors.
    pub fn build_for(&self, Target { triple, rustc, runner }: &Target) -> Program<'_> {
        self.run_cargo(self.cargo(false).args(["--target", triple]).env("RUSTC", rustc));
        let extension = if triple.starts_with("wasm") { "wasm" } else { "" };
        let executable =
            Path::new(BUILDS).join(triple).join("debug").join(&self.name).with_extension(extension);
        Program { directory: &self.directory, command: [&runner[..], &[executable.into()]].concat() }
    }

    fn cargo(&self, debug_assertions: bool) -> Command {
        let features = FEATURES.into_iter().chain([(debug_assertions, "lexer-harness/count_steps")]);
        let features: Vec<_> = features.filter_map(|(on, name)| on.then_some(name)).collect();
        let opt_level = std::env::var("LEXER_OPT_LEVEL").ok().filter(|_| !debug_assertions);
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(["build", "--offline", "--quiet", "--target-dir", BUILDS])
            .args(["--features", &features.join(",")])
            .env("CARGO_PROFILE_DEV_DEBUG_ASSERTIONS", debug_assertions.to_string())
            .env("CARGO_PROFILE_DEV_OPT_LEVEL", opt_level.as_deref().unwrap_or("0"))
            .current_dir(&self.directory);
        cargo
    }

    fn run_cargo(&self, cargo: &mut Command) {
        let output = cargo.output().expect("cargo runs");
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{} does not build:\n{errors}", self.directory.display());
    }
}

impl Program<'_> {
    pub fn run(&self, subject: usize, inputs: &[u8]) -> Output {
        let file = self.directory.join(format!("inputs-{subject}"));
        fs::write(&file, inputs).expect("a file of inputs");
        Command::new(&self.command[0])
            .args(&self.command[1..])
            .arg(subject.to_string())
            .arg(file)
            .env("RUST_BACKTRACE", "0")
            .output()
            .expect("the program runs")
    }
}
