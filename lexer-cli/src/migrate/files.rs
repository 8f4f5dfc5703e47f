//! Finds and reads the sources of a package.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Component, Path, PathBuf};

use super::plan::Plan;
use super::source::tokens::Tokens;
use super::source::File;

/// Files that other tools turn into Rust.
const GRAMMARS: [&str; 4] = ["in", "lalrpop", "rustpeg", "y"];

/// Every Rust file under `directory` or among `targets`, and what these name in `#[path]`, `include!` and `#[doc]`.
pub fn sources(directory: &Path, targets: &[PathBuf], plan: &mut Plan) -> Result<Vec<File>, String> {
    let targets: BTreeSet<PathBuf> = targets.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let mut found = targets.clone();
    walk(directory, &mut found)?;
    let (grammars, mut pending): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|path| has_extension(path, &GRAMMARS));

    let mut seen: BTreeSet<PathBuf> = pending.iter().cloned().collect();
    let (mut files, mut references) = (Vec::new(), References { code: targets, ..References::default() });
    while let Some(path) = pending.pop() {
        match String::from_utf8(read(&path)?) {
            Ok(text) => {
                let is_markdown = references.docs.contains(&path) && !has_extension(&path, &["rs"]);
                let file = File { path, text, is_markdown };
                references.add(&file);
                let named = references.code.iter().chain(&references.docs);
                pending.extend(named.filter(|&path| seen.insert(path.clone())).cloned());
                files.push(file);
            }
            Err(error) if mentions_logos(error.as_bytes()) => {
                plan.leave(
                    &path,
                    None,
                    "this file mentions logos, but is not UTF-8, so it was left as it is",
                );
            }
            Err(_) => {}
        }
    }
    for path in grammars.iter().filter(|&path| !seen.contains(path)) {
        if mentions_logos(&read(path)?) {
            plan.leave(path, None, "this file mentions logos, but is not Rust, so it was left as it is");
        }
    }

    files.sort_by(|first, second| first.path.cmp(&second.path));
    let (data, code): (Vec<_>, Vec<_>) =
        files.into_iter().partition(|file| references.is_only_data(&file.path));
    for file in data.iter().filter(|file| mentions_logos(file.text.as_bytes())) {
        plan.leave(
            &file.path,
            None,
            "this file mentions logos, but is included as a string, so it was left as it is",
        );
    }
    Ok(code)
}

/// How the files of a package name other files.
#[derive(Default)]
struct References {
    /// The roots of targets, and files in `#[path]` and `include!`.
    code: BTreeSet<PathBuf>,
    /// Files in `#[doc = include_str!(..)]`.
    docs: BTreeSet<PathBuf>,
    /// Files in `include_str!` and `include_bytes!`.
    data: BTreeSet<PathBuf>,
    /// Where the file of each `mod name;` may be.
    modules: BTreeSet<PathBuf>,
}

impl References {
    fn add(&mut self, file: &File) {
        let (Ok(tokens), Some(directory)) = (Tokens::new(&file.text), file.path.parent()) else { return };
        for at in tokens.indices().filter(|&at| tokens.is_literal(at)) {
            let path = || {
                let name = tokens.text(at).trim_start_matches('r').trim_matches('#').trim_matches('"');
                directory.join(name).canonicalize().ok().filter(|path| path.is_file())
            };
            match [5, 3, 2].map(|distance| tokens.before(at, distance)) {
                [_, _, "path"] if tokens.is_attribute(at - 2) => self.code.extend(path()),
                [_, "include", "!"] => self.code.extend(path()),
                ["doc", "include_str", "!"] => self.docs.extend(path()),
                [_, "include_str" | "include_bytes", "!"] => self.data.extend(path()),
                _ => {}
            }
        }
        for keyword in tokens.all("mod") {
            let name = tokens.text(keyword + 1);
            for home in [directory, &file.path.with_extension("")] {
                self.modules.extend([home.join(format!("{name}.rs")), home.join(name).join("mod.rs")]);
            }
        }
    }

    fn is_only_data(&self, path: &Path) -> bool {
        self.data.contains(path)
            && ![&self.code, &self.docs, &self.modules].iter().any(|files| files.contains(path))
    }
}

/// Leaves out hidden directories, build output and other packages.
fn walk(root: &Path, found: &mut BTreeSet<PathBuf>) -> Result<(), String> {
    let (mut pending, mut seen) = (vec![root.to_owned()], BTreeSet::new());
    while let Some(directory) = pending.pop() {
        let cannot_list = |error| format!("cannot list {}: {error}", directory.display());
        for entry in fs::read_dir(&directory).map_err(cannot_list)? {
            let entry = entry.map_err(cannot_list)?;
            // A link is followed only among the sources, since another could lead anywhere.
            let is_followed = !entry.path().is_symlink() || entry.path().starts_with(root.join("src"));
            let Ok(path) = entry.path().canonicalize() else { continue };
            if !is_followed || entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            }
            if path.is_dir() {
                let is_foreign = ["Cargo.toml", "CACHEDIR.TAG"].iter().any(|mark| path.join(mark).exists());
                if !is_foreign && path != root.join("target") && seen.insert(path.clone()) {
                    pending.push(path);
                }
            } else if path.is_file() && (has_extension(&path, &["rs"]) || has_extension(&path, &GRAMMARS)) {
                found.insert(path);
            }
        }
    }
    Ok(())
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|&extension| own == extension))
}

/// Also in UTF-16, which has a zero beside each of these letters.
fn mentions_logos(bytes: &[u8]) -> bool {
    let bytes: Vec<u8> = bytes.iter().copied().filter(|&byte| byte != 0).collect();
    bytes.windows("logos".len()).any(|word| word == b"logos")
}

fn read(path: &Path) -> Result<Vec<u8>, String> {
    fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))
}

/// The way from the directory `from` to `path`, with forward slashes. Both are canonical.
pub fn relative(path: &Path, from: &Path) -> String {
    let shared =
        path.components().zip(from.components()).take_while(|(first, second)| first == second).count();
    if shared == 0 {
        return path.display().to_string();
    }
    let up = from.components().skip(shared).map(|_| Component::ParentDir);
    let parts: Vec<_> =
        up.chain(path.components().skip(shared)).map(|part| part.as_os_str().to_string_lossy()).collect();
    parts.join("/")
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use tempfile::TempDir;

    use super::{relative, sources, Plan};

    /// The files that are found in the package `p`, and those that are left to do by hand.
    fn found(files: &[(&str, &[u8])]) -> (Vec<String>, Vec<String>) {
        let directory = TempDir::new().unwrap();
        let package = directory.path().canonicalize().unwrap().join("p");
        for (name, content) in files {
            fs::create_dir_all(package.join(name).parent().unwrap()).unwrap();
            fs::write(package.join(name), content).unwrap();
        }
        let mut plan = Plan::default();
        let sources = sources(&package, &[], &mut plan).unwrap();
        let left = plan.tasks.iter().map(|task| relative(&task.path, &package)).collect();
        (sources.iter().map(|file| relative(&file.path, &package)).collect(), left)
    }

    #[test]
    fn other_packages_and_build_output_are_left_out() {
        let names =
            ["src/target/a.rs", "tests/b.rs", "target/c.rs", ".git/d.rs", "fuzz/Cargo.toml", "fuzz/e.rs"];
        assert_eq!(found(&names.map(|name| (name, &b""[..]))).0, ["src/target/a.rs", "tests/b.rs"]);
    }

    #[test]
    fn files_that_the_code_names_are_followed() {
        let lib = br#"#![doc = include_str!("../README.md")] #[path = "../../shared.rs"] mod a; include!("b.txt");"#;
        let files = [
            ("src/lib.rs", &lib[..]),
            ("README.md", b""),
            ("NEWS.md", b""),
            ("../shared.rs", b""),
            ("src/b.txt", b""),
        ];
        assert_eq!(found(&files).0, ["README.md", "src/b.txt", "src/lib.rs", "../shared.rs"]);
    }

    #[test]
    fn a_template_is_reported_unless_it_is_a_module_too() {
        let lib =
            br#"mod both; const A: [&str; 2] = [include_str!("template.rs"), include_str!("both.rs")];"#;
        let (sources, left) =
            found(&[("src/lib.rs", lib), ("src/template.rs", b"use logos;"), ("src/both.rs", b"use logos;")]);
        assert_eq!(sources, ["src/both.rs", "src/lib.rs"]);
        assert_eq!(left, ["src/template.rs"]);
    }

    #[test]
    fn files_that_cannot_be_moved_are_reported_if_they_mention_logos() {
        let (sources, mut left) = found(&[
            ("latin1.rs", b"use logos; // \xe9"),
            ("utf16.rs", b"\xff\xfel\0o\0g\0o\0s\0"),
            ("unrelated.rs", b"\xff"),
            ("grammar.lalrpop", b"use logos::Span;"),
        ]);
        left.sort();
        assert!(sources.is_empty());
        assert_eq!(left, ["grammar.lalrpop", "latin1.rs", "utf16.rs"]);
    }

    #[test]
    fn a_relative_path_goes_up_and_then_down() {
        assert_eq!(relative(Path::new("/a/runtime"), Path::new("/a/b/c")), "../../runtime");
    }
}
