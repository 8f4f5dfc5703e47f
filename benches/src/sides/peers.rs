//! Builds each of logos's lexers once. Some take minutes, so a finished library is kept under a hash
//! of all that went into it, and so is the fact that a build was given up.

use std::env::consts::DLL_SUFFIX;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{self, Command};

use anyhow::{Context, Result};

use super::Engine;
use super::cargo::{Package, Profile, Workspace};
use crate::options::Options;
use crate::system;

/// Apart from `target`, so that a long build does not hold cargo's lock against the short ones.
const LONG_BUILDS: &str = "target-long";

/// A row needs one peer, so logos's default mode, which builds faster, gets this many times the patience.
const DEFAULT_MODE_FACTOR: u64 = 10;

/// The release builds of those modes of logos that end within the patience.
pub fn logos_modes(package: impl Fn(Engine) -> Package, options: &Options) -> Result<Vec<(Engine, PathBuf)>> {
    let mut built = Vec::new();
    for engine in Engine::LOGOS_MODES.into_iter().filter(|_| !options.no_peers) {
        let workspace = engine.workspace().context("logos has a workspace")?;
        let seconds = options.patience() * if engine == Engine::Logos { DEFAULT_MODE_FACTOR } else { 1 };
        built.extend(build_within(workspace, &package(engine), seconds)?.map(|library| (engine, library)));
    }
    Ok(built)
}

pub fn build(workspace: Workspace, package: &Package, profile: Profile) -> Result<PathBuf> {
    let kept = kept_path(workspace, package, profile)?;
    if !kept.exists() {
        keep(&workspace.build_libraries(std::slice::from_ref(package), profile)?[0], &kept)?;
    }
    Ok(kept)
}

/// A release build, or `None` if it takes more than `seconds` of CPU.
pub fn build_within(workspace: Workspace, package: &Package, seconds: u64) -> Result<Option<PathBuf>> {
    let kept = kept_path(workspace, package, Profile::Release)?;
    if kept.exists() {
        return Ok(Some(kept));
    }
    let given_up = kept.with_extension("given-up");
    if system::read(&given_up).is_ok_and(|after| after.parse().is_ok_and(|after: u64| after >= seconds)) {
        return Ok(None);
    }
    workspace.add(package, "cdylib")?;
    let mut cargo = workspace.cargo("build", LONG_BUILDS);
    if !system::build_within(cargo.args(["--release", "--package", &package.name]), seconds)? {
        system::write(&given_up, seconds.to_string())?;
        return Ok(None);
    }
    keep(&workspace.directory().join(LONG_BUILDS).join("release").join(package.library_file()), &kept)?;
    Ok(Some(kept))
}

fn kept_path(workspace: Workspace, package: &Package, profile: Profile) -> Result<PathBuf> {
    let compiler = system::run(Command::new("rustc").arg("--version"))?;
    let mut hasher = DefaultHasher::new();
    (package, profile, workspace.generator(), compiler, std::env::var_os("RUSTFLAGS")).hash(&mut hasher);
    Ok(system::peer_scratch().join(format!("kept/{}_{:016x}{DLL_SUFFIX}", package.name, hasher.finish())))
}

/// Renames the copy into place, so that another checkout never loads half a library.
fn keep(library: &Path, kept: &Path) -> Result<()> {
    let copy = kept.with_extension(process::id().to_string());
    system::write(&copy, fs::read(library)?)?;
    Ok(fs::rename(copy, kept)?)
}
