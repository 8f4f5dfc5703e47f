//! Generated packages, and the workspaces that cargo builds them in.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::system;

/// The one setting makes our macro quicker to rebuild, and has no effect on what it generates.
const WORKSPACE_MANIFEST: &str = "[workspace]
members = ['packages/*']
resolver = '3'

[profile.release.build-override]
incremental = true
";

#[derive(Hash)]
pub struct Package {
    pub name: String,
    pub source: String,
    /// Manifest lines for what it needs besides the generator.
    pub dependencies: &'static str,
}

impl Package {
    pub fn library_file(&self) -> String {
        format!("{DLL_PREFIX}{}{DLL_SUFFIX}", self.name)
    }
}

#[derive(Clone, Copy, PartialEq, Hash)]
pub enum Profile {
    Debug,
    Release,
}

/// Features unify within a build, so each mode of logos has a workspace of its own.
#[derive(Clone, Copy)]
pub enum Workspace {
    Ours,
    Logos,
    LogosStateMachine,
}

impl Workspace {
    pub fn directory(self) -> PathBuf {
        match self {
            Self::Ours => system::scratch().join("ours"),
            Self::Logos => system::peer_scratch().join("logos"),
            Self::LogosStateMachine => system::peer_scratch().join("logos-sm"),
        }
    }

    pub fn generator(self) -> String {
        match self {
            Self::Ours => {
                let path = system::root().with_file_name("lexer-runtime");
                format!("lexer-runtime = {{ path = {path:?} }}")
            }
            Self::Logos => "logos = '=0.16.2'".into(),
            Self::LogosStateMachine => {
                "logos = { version = '=0.16.2', features = ['state_machine_codegen'] }".into()
            }
        }
    }

    pub fn add(self, package: &Package, crate_type: &str) -> Result<()> {
        let Package { name, source, dependencies } = package;
        let generator = self.generator();
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n\n\
             [lib]\ncrate-type = ['{crate_type}']\n\n\
             [lints.rust]\nunused = 'allow'\n\n\
             [dependencies]\n{generator}\n{dependencies}\n"
        );
        let directory = self.directory().join("packages").join(name);
        system::write(&self.directory().join("Cargo.toml"), WORKSPACE_MANIFEST)?;
        system::write(&directory.join("src/lib.rs"), source)?;
        system::write(&directory.join("Cargo.toml"), manifest)
    }

    /// A cargo command whose output goes to the directory `target` of this workspace.
    pub fn cargo(self, subcommand: &str, target: &str) -> Command {
        let mut cargo = system::cargo();
        cargo.current_dir(self.directory());
        cargo.args([subcommand, "--quiet", "--target-dir", target]);
        cargo
    }

    pub fn build_libraries(self, packages: &[Package], profile: Profile) -> Result<Vec<PathBuf>> {
        if packages.is_empty() {
            return Ok(Vec::new());
        }
        let (profile, directory) = match profile {
            Profile::Debug => ("dev", "target/debug"),
            Profile::Release => ("release", "target/release"),
        };
        let mut cargo = self.cargo("build", "target");
        cargo.args(["--profile", profile]);
        let mut paths = Vec::new();
        for package in packages {
            self.add(package, "cdylib")?;
            cargo.args(["--package", &package.name]);
            paths.push(self.directory().join(directory).join(package.library_file()));
        }
        system::run(&mut cargo)?;
        Ok(paths)
    }
}
