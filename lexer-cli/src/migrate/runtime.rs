//! Where a moved package gets the runtime from.

use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::DocumentMut;

use super::files::relative;
use super::manifest::{Origin, RUNTIME};

pub enum Runtime {
    /// The version of this command, from the registry.
    Registry,
    /// A path that the user gave as relative stays so, from each manifest.
    Directory { canonical: PathBuf, is_relative: bool },
}

impl Runtime {
    /// `path` is the runtime's directory, or the checkout that holds it.
    pub fn new(path: Option<&Path>) -> Result<Self, String> {
        let Some(path) = path else { return Ok(Self::Registry) };
        let directory =
            [path.to_owned(), path.join(RUNTIME)].into_iter().find(|directory| holds_runtime(directory));
        match directory.and_then(|directory| directory.canonicalize().ok()) {
            Some(canonical) if canonical.to_str().is_some() => {
                Ok(Self::Directory { canonical, is_relative: path.is_relative() })
            }
            Some(_) => Err(format!("a manifest cannot name {}, which is not UTF-8", path.display())),
            None => Err(format!("found no package `{RUNTIME}` in {}", path.display())),
        }
    }

    /// What to write into the manifest in `directory`.
    pub fn origin(&self, directory: &Path) -> Origin {
        match self {
            Self::Registry => ("version", env!("CARGO_PKG_VERSION").to_owned()),
            Self::Directory { canonical, is_relative: true } => ("path", relative(canonical, directory)),
            Self::Directory { canonical, .. } => ("path", canonical.display().to_string()),
        }
    }
}

fn holds_runtime(directory: &Path) -> bool {
    let name = || {
        let manifest: DocumentMut = fs::read_to_string(directory.join("Cargo.toml")).ok()?.parse().ok()?;
        manifest.get("package")?.get("name")?.as_str().map(str::to_owned)
    };
    name().as_deref() == Some(RUNTIME)
}
