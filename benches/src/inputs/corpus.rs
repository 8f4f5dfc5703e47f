//! Files inside the published crates that `corpus/Cargo.toml` lists.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::system;

/// The files of these crates whose path passes `wanted`, joined in a fixed order.
pub fn read(crates: &[&str], wanted: fn(&str) -> bool) -> Result<String> {
    let mut text = String::new();
    for name in crates {
        let directory = directory_of(name)?;
        let mut files = Vec::new();
        list_files(&directory, &mut files)?;
        files.retain(|file| {
            let relative = file.strip_prefix(&directory).ok().and_then(Path::to_str);
            relative.is_some_and(wanted)
        });
        ensure!(!files.is_empty(), "{name} has none of the expected files");
        files.sort();
        for file in files {
            text += &system::read(&file)?;
            text.push('\n');
        }
    }
    Ok(text)
}

/// Where a crate is unpacked, given its name and version as in `syn-3.0.10`.
fn directory_of(name: &str) -> Result<PathBuf> {
    let packages = metadata()?["packages"].as_array().into_iter().flatten();
    packages
        .filter_map(|package| Path::new(package["manifest_path"].as_str()?).parent())
        .find(|directory| directory.ends_with(name))
        .map(Path::to_owned)
        .with_context(|| format!("corpus/Cargo.toml does not list {name}"))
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
