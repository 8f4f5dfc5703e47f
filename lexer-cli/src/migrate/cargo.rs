//! What cargo is asked: the members of the workspace, and to update the lock file.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub struct Workspace {
    pub root: PathBuf,
    pub members: Vec<Package>,
}

pub struct Package {
    pub name: String,
    pub directory: PathBuf,
    pub rust_version: Option<String>,
    /// The root file of each library, program, test and so on.
    pub targets: Vec<PathBuf>,
    pub dependencies: Vec<Dependency>,
}

pub struct Dependency {
    pub package: String,
    /// Its key in the manifest.
    pub name: String,
    /// Such as `^0.15`.
    pub requirement: String,
}

impl Package {
    pub fn dependencies_on<'a>(&'a self, package: &'a str) -> impl Iterator<Item = &'a Dependency> {
        self.dependencies.iter().filter(move |dependency| dependency.package == package)
    }

    pub fn depends_on(&self, package: &str) -> bool {
        self.dependencies_on(package).next().is_some()
    }
}

/// The workspace around `directory`. This reads only manifests, and writes nothing.
pub fn workspace(directory: &Path) -> Result<Workspace, String> {
    let json = cargo(directory, &["metadata", "--no-deps", "--format-version=1"])
        .map_err(|cause| format!("cargo cannot read the package:\n{cause}"))?;
    let metadata: Value =
        serde_json::from_slice(&json).map_err(|error| format!("cannot read cargo's answer: {error}"))?;

    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let path = |value: &Value| PathBuf::from(text(value));
    let canonical = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let dependency = |value: &Value| Dependency {
        package: text(&value["name"]),
        name: text(if value["rename"].is_string() { &value["rename"] } else { &value["name"] }),
        requirement: text(&value["req"]),
    };
    let package = |value: &Value| Package {
        name: text(&value["name"]),
        directory: canonical(path(&value["manifest_path"]).parent().unwrap_or(directory)),
        rust_version: value["rust_version"].as_str().map(str::to_owned),
        targets: items(&value["targets"]).map(|target| path(&target["src_path"])).collect(),
        dependencies: items(&value["dependencies"]).map(dependency).collect(),
    };
    let members = items(&metadata["packages"]).map(package).collect();
    Ok(Workspace { root: canonical(&path(&metadata["workspace_root"])), members })
}

fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

/// Brings the lock file up to the manifests. A locked package moves only if the runtime needs a later version of it.
pub fn update_lock_file(root: &Path) -> Result<(), String> {
    unlock_until_resolved(|arguments| cargo(root, arguments).map(drop))
}

fn unlock_until_resolved(mut cargo: impl FnMut(&[&str]) -> Result<(), String>) -> Result<(), String> {
    let mut unlocked: Vec<String> = Vec::new();
    loop {
        let mut arguments = vec!["update"];
        arguments.extend(unlocked.iter().flat_map(|package| ["--package", package]));
        if unlocked.is_empty() {
            arguments.push("--workspace");
        }
        let Err(cause) = cargo(&arguments) else { return Ok(()) };
        match conflicting_package(&cause) {
            Some(package) if !unlocked.contains(&package) => unlocked.push(package),
            _ => return Err(cause),
        }
    }
}

/// The locked package that cargo blames, as `name@version`.
fn conflicting_package(message: &str) -> Option<String> {
    let (_, rest) = message.split_once("previously selected package `")?;
    let (name, version) = rest.split('`').next()?.split_once(" v")?;
    Some(format!("{name}@{}", version.split(' ').next()?))
}

/// Gives cargo's output, or its message.
fn cargo(directory: &Path, arguments: &[&str]) -> Result<Vec<u8>, String> {
    let program = env::var_os("CARGO").unwrap_or_else(|| "cargo".into());
    let output = Command::new(program).args(arguments).arg("--color=never").current_dir(directory).output();
    let output = output.map_err(|error| format!("cannot run cargo: {error}"))?;
    if output.status.success() {
        Ok(output.stdout)
    } else {
        Err(String::from_utf8_lossy(&output.stderr).trim_end().to_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::unlock_until_resolved;

    fn conflict(package: &str) -> Result<(), String> {
        Err(format!("error: failed to select a version\n\n  previously selected package `{package}`\n"))
    }

    #[test]
    fn only_the_packages_in_the_way_are_unlocked() {
        let mut answers = vec![Ok(()), conflict("regex-syntax v0.8.2"), conflict("proc-macro2 v1.0.60")];
        let mut calls = Vec::new();
        let outcome = unlock_until_resolved(|arguments| {
            calls.push(arguments.join(" "));
            answers.pop().unwrap()
        });
        assert_eq!(outcome, Ok(()));
        assert_eq!(calls[0], "update --workspace");
        assert_eq!(calls[2], "update --package proc-macro2@1.0.60 --package regex-syntax@0.8.2");
    }

    #[test]
    fn a_conflict_that_unlocking_does_not_end_is_reported() {
        assert_eq!(unlock_until_resolved(|_| conflict("quote v1.0.2")), conflict("quote v1.0.2"));
    }
}
