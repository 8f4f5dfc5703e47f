//! Files inside published crates, which are named with their versions, as in `syn-3.0.10`.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::system;

pub const PROTOBUF: &str = "protobuf-src-2.1.1+27.1";

/// The files of these crates whose path passes `wanted`, joined in a fixed order.
pub fn read(crates: &[&str], wanted: impl Fn(&str) -> bool) -> Result<String> {
    Ok(files(crates, wanted)?.concat())
}

/// The same files one by one, each with a line end added.
pub fn files(crates: &[&str], wanted: impl Fn(&str) -> bool) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for name in crates {
        texts.extend(files_of(name, &wanted)?.into_iter().map(|(_, text)| text + "\n"));
    }
    Ok(texts)
}

/// The path within the crate and the text of each file whose path passes `wanted`.
pub fn files_of(name: &str, wanted: impl Fn(&str) -> bool) -> Result<Vec<(String, String)>> {
    let directory = directory_of(name)?;
    let mut paths = Vec::new();
    list_files(&directory, &mut paths)?;
    paths.sort();
    let mut files = Vec::new();
    for path in &paths {
        if let Some(relative) = path.strip_prefix(&directory)?.to_str().filter(|it| wanted(it)) {
            files.push((relative.to_owned(), system::read(path)?));
        }
    }
    ensure!(!files.is_empty(), "{name} has none of the expected files");
    Ok(files)
}

/// Where a crate is unpacked. One that `corpus/Cargo.toml` does not list lands beside those it does.
fn directory_of(name: &str) -> Result<PathBuf> {
    let packages = metadata()?["packages"].as_array().into_iter().flatten();
    let registry = packages
        .filter(|package| !package["source"].is_null())
        .find_map(|package| Path::new(package["manifest_path"].as_str()?).parent()?.parent())
        .context("corpus/Cargo.toml lists no crate")?;
    let directory = registry.join(name);
    if !directory.exists() {
        fetch_alone(name)?;
    }
    Ok(directory)
}

/// `cargo info` unpacks a crate without its dependencies, of which some have hundreds.
fn fetch_alone(name: &str) -> Result<()> {
    let before_digit = |&at: &usize| name[at + 1..].starts_with(|next: char| next.is_ascii_digit());
    let dash = name.match_indices('-').map(|(at, _)| at).find(before_digit);
    let dash = dash.with_context(|| format!("`{name}` has no version"))?;
    let mut cargo = system::cargo();
    cargo.current_dir(system::root().join("corpus"));
    system::run(cargo.args(["info", "--quiet", &format!("{}@{}", &name[..dash], &name[dash + 1..])]))
        .map(drop)
}

/// `cargo metadata` fetches and unpacks the crates without building them.
fn metadata() -> Result<&'static Value> {
    static METADATA: OnceLock<Value> = OnceLock::new();
    if let Some(metadata) = METADATA.get() {
        return Ok(metadata);
    }
    let mut cargo = system::cargo();
    cargo.current_dir(system::root().join("corpus"));
    let json = system::run(cargo.args(["metadata", "--quiet", "--format-version=1"]))?;
    let metadata = serde_json::from_str(&json)?;
    Ok(METADATA.get_or_init(|| metadata))
}

fn list_files(directory: &Path, files: &mut Vec<PathBuf>) -> Result<()> {
    for entry in directory.read_dir()? {
        let path = entry?.path();
        if path.is_dir() {
            list_files(&path, files)?;
        } else {
            files.push(path);
        }
    }
    Ok(())
}
