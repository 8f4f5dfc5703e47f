//! Builds and runs the examples.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;

/// The examples that read a user's files.
pub const EXAMPLES: [&str; 2] = ["highlight", "tokenize"];

/// The exit status, the output and the errors.
pub type Outcome = (i32, String, String);

/// Where they are. They are built here, because `cargo test --test` does not build examples.
static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
    let features = [
        ("forbid_unsafe", cfg!(feature = "forbid_unsafe")),
        ("table", cfg!(feature = "table")),
        ("followpos", cfg!(feature = "followpos")),
        ("count_steps", cfg!(feature = "count_steps")),
    ];
    let mut cargo = Command::new(env!("CARGO"));
    // With `--workspace`, dependencies get the features that they had for the tests, and are not built again.
    cargo.args(["build", "--workspace", "--offline", "--message-format=json"]);
    cargo.args(EXAMPLES.map(|name| format!("--example={name}")));
    cargo.args(features.iter().filter(|(_, on)| *on).map(|(name, _)| format!("--features={name}")));
    let (status, messages, errors) = texts(cargo.output().unwrap());
    assert_eq!(status, 0, "{errors}");
    let (_, path) = messages.rsplit_once(r#""executable":""#).unwrap();
    Path::new(path.split('"').next().unwrap()).parent().unwrap().into()
});

pub fn texts(output: Output) -> Outcome {
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

/// The example, in a directory of this name that holds the files.
pub fn command(example: &str, directory: &str, files: &[(&str, &[u8])]) -> Command {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(example).join(directory);
    fs::create_dir_all(&directory).unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(directory.join(name), bytes).unwrap());
    let mut command = Command::new(BUILT.join(example));
    command.current_dir(directory).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(example: &str, directory: &str, file: &str, bytes: impl AsRef<[u8]>) -> Outcome {
    texts(command(example, directory, &[(file, bytes.as_ref())]).arg(file).output().unwrap())
}

pub fn success(output: &str) -> Outcome {
    (0, output.to_owned(), String::new())
}
