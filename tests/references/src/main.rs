//! Compares an example lexer with its language's own, on the files in a directory. `compare` runs it.

#[path = "../../../examples/languages/go.rs"]
mod go;
#[path = "../../../examples/languages/javascript.rs"]
mod javascript;
mod ours;
#[path = "../../../examples/languages/python.rs"]
mod python;
mod reference;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use reference::Reference;

const USAGE: &str = "usage: references python|go|javascript DIRECTORY EVERY COMMAND...";

type Lex = fn(&str) -> Vec<String>;
type Save = fn(&str) -> String;

const WAYS_TO_SAVE: [(&str, Save); 7] = [
    ("as it is", str::to_owned),
    ("with CRLF", |text| text.replace("\r\n", "\n").replace('\n', "\r\n")),
    ("with CR", |text| text.replace("\r\n", "\n").replace('\n', "\r")),
    ("with a byte order mark", |text| format!("\u{FEFF}{}", text.trim_start_matches('\u{FEFF}'))),
    ("without a last line end", |text| text.trim_end_matches(['\r', '\n']).to_owned()),
    ("with tabs", |text| text.replace("    ", "\t")),
    ("with form feeds", |text| text.replace("\n\n", "\n\x0C\n \x0C").replace(", ", ",\x0C")),
];

#[derive(Clone, Copy, Default)]
struct Tally {
    agree: usize,
    tokens: usize,
    differ: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(env::args().skip(1));
    let [language, directory, every, program, rest @ ..] = &arguments[..] else { return Err(USAGE.into()) };
    let (lex, extensions): (Lex, &[&str]) = match language.as_str() {
        "python" => (ours::python, &["py"]),
        "go" => (ours::go, &["go"]),
        "javascript" => (ours::javascript, &["js", "mjs", "cjs"]),
        _ => return Err(USAGE.into()),
    };
    let every = every.parse().ok().filter(|&every| every > 0).ok_or(USAGE)?;
    let mut files = Vec::new();
    list_files(Path::new(directory), extensions, &mut files)?;
    files.sort();
    let files = Vec::from_iter(files.iter().step_by(every));

    let mut reference = Reference::start(Command::new(program).args(rest))?;
    let mut tallies = [Tally::default(); WAYS_TO_SAVE.len()];
    for file in &files {
        let name = file.strip_prefix(directory)?;
        match String::from_utf8(fs::read(file)?) {
            Ok(text) => compare(name, &text, lex, &mut reference, &mut tallies)?,
            Err(_) => println!("left out: {name:?}: not UTF-8"),
        }
    }
    reference.finish()?;

    for ((way, _), Tally { agree, tokens, differ }) in WAYS_TO_SAVE.iter().zip(tallies) {
        let left_out = files.len() - agree - differ;
        println!("{language}, {way}: {agree} files with {tokens} tokens agree, {differ} differ, {left_out} left out");
    }
    if tallies[0].tokens == 0 || tallies.iter().any(|tally| tally.differ > 0) {
        return Err(format!("{language} was not shown to agree with its reference").into());
    }
    Ok(())
}

fn compare(
    name: &Path,
    text: &str,
    lex: Lex,
    reference: &mut Reference,
    tallies: &mut [Tally],
) -> io::Result<()> {
    for (index, ((way, save), tally)) in WAYS_TO_SAVE.iter().zip(tallies).enumerate() {
        let text = save(text);
        match reference.tokens(&text)? {
            Err(reason) => {
                println!("left out: {name:?} {way}: the reference says {reason}");
                if index == 0 {
                    break;
                }
            }
            Ok(expected) => {
                let found = lex(&text);
                if let Some(difference) = first_difference(&text, &expected, &found) {
                    println!("DIFFERS: {name:?} {way}: {difference}");
                    tally.differ += 1;
                } else {
                    tally.agree += 1;
                    tally.tokens += found.len();
                }
            }
        }
    }
    Ok(())
}

fn first_difference(text: &str, expected: &str, found: &[String]) -> Option<String> {
    let expected = Vec::from_iter(expected.split_terminator(','));
    let same = expected.iter().zip(found).take_while(|(expected, found)| expected == found).count();
    if same == expected.len() && same == found.len() {
        return None;
    }
    let offset = found[..same].iter().rev().find_map(|token| token.split(' ').nth(1)?.parse().ok());
    let near = String::from_iter(text[offset.unwrap_or(0)..].chars().take(60));
    Some(format!("expected {:?}, found {:?}, near {near:?}", expected.get(same), found.get(same)))
}

fn list_files(directory: &Path, extensions: &[&str], files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in directory.read_dir()? {
        let entry = entry?;
        let path = entry.path();
        if entry.file_type()?.is_dir() {
            list_files(&path, extensions, files)?;
        } else if extensions.iter().any(|&extension| path.extension() == Some(extension.as_ref())) {
            files.push(path);
        }
    }
    Ok(())
}
