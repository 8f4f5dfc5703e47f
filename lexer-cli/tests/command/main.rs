//! The program, as its users run it. `.ci/command` installs it, and builds what it generates.

mod check;
mod conditions;
mod explain;
mod generate;
mod page;
mod terminal;
mod tokenize;

use std::fs::{self, File};
use std::process::Command;

use tempfile::TempDir;

const WORDS: &str = r#"
#[derive(Lexer)]
#[lexer(skip r"[ \n]+")]
enum Token {
    #[token("if")]
    If,
    #[regex(r"\pL+")]
    Name,
}
"#;

/// A folder that holds `token.rs`.
struct Folder(TempDir);

struct Ran {
    status: i32,
    out: String,
    errors: String,
}

impl Folder {
    fn new(source: impl AsRef<[u8]>) -> Self {
        let folder = Folder(TempDir::new().unwrap());
        folder.write("token.rs", source);
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// The first argument is the subcommand, and `token.rs` goes after it.
    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cargo-lexer"));
        command.current_dir(&self.0).args(["lexer", arguments[0], "token.rs"]).args(&arguments[1..]);
        command
    }

    fn run(&self, arguments: &[&str]) -> Ran {
        self.run_on(arguments, "")
    }

    fn run_on(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Ran {
        self.write("stdin", input);
        let output =
            self.command(arguments).stdin(File::open(self.0.path().join("stdin")).unwrap()).output().unwrap();
        let [out, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Ran { status: output.status.code().expect("no signal has ended it"), out, errors }
    }

    /// The kinds that `tokenize` gives, between spaces.
    fn kinds(&self, options: &[&str], input: &str) -> String {
        let ran = self.run_on(&[&["tokenize", "--json"], options].concat(), input);
        assert!(ran.status < 2 && !ran.out.is_empty(), "{}", ran.errors);
        ran.out.lines().map(|line| line.split('"').nth(3).unwrap()).collect::<Vec<_>>().join(" ")
    }
}

impl Ran {
    /// Checks the status, and that the parts are in the output or the errors.
    #[track_caller]
    fn has(self, status: i32, parts: &[&str]) -> Self {
        let all = format!("{}{}", self.out, self.errors);
        assert_eq!(self.status, status, "{all}");
        for part in parts {
            assert!(all.contains(part), "no `{part}` in\n{all}");
        }
        self
    }
}

/// An enum with these variants, and these options if there are any.
fn lexer(options: &str, variants: &str) -> Folder {
    Folder::new(format!("#[derive(Lexer)]\n#[lexer({options})]\nenum Token {{\n{variants}\n}}\n"))
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}
