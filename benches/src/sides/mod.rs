//! Turns a grammar into a lexer that can be timed, with any of the generators.

mod c_lexer;
pub mod cargo;
pub mod editor;
pub mod filler;
mod library;
pub mod peers;
mod program;
mod rules;

use std::path::PathBuf;

use anyhow::Result;

use cargo::{Profile, Workspace};
pub use library::Side;
pub use program::Program;

use crate::system;

/// A generator and its settings.
#[derive(Clone, Copy, PartialEq)]
pub enum Engine {
    Ours,
    Table,
    Followpos,
    Logos,
    LogosStateMachine,
    Re2c,
    Re2cBitVectors,
    Re2cComputedGotos,
    Flex,
}

impl Engine {
    pub const ALL: [Self; 9] = [
        Self::Ours,
        Self::Table,
        Self::Followpos,
        Self::Logos,
        Self::LogosStateMachine,
        Self::Re2c,
        Self::Re2cBitVectors,
        Self::Re2cComputedGotos,
        Self::Flex,
    ];
    pub const OURS_AND_LOGOS: [Self; 3] = [Self::Ours, Self::Logos, Self::LogosStateMachine];
    pub const LOGOS_MODES: [Self; 2] = [Self::Logos, Self::LogosStateMachine];
    pub const RE2C: [Self; 3] = [Self::Re2c, Self::Re2cBitVectors, Self::Re2cComputedGotos];

    pub fn name(self) -> &'static str {
        match self {
            Self::Ours => "ours",
            Self::Table => "table",
            Self::Followpos => "followpos",
            Self::Logos => "logos",
            Self::LogosStateMachine => "logos-sm",
            Self::Re2c => "re2c",
            Self::Re2cBitVectors => "re2c-b",
            Self::Re2cComputedGotos => "re2c-g",
            Self::Flex => "flex",
        }
    }

    /// `None` for the generators that write C.
    pub fn workspace(self) -> Option<Workspace> {
        match self {
            Self::Ours | Self::Table | Self::Followpos => Some(Workspace::Ours),
            Self::Logos => Some(Workspace::Logos),
            Self::LogosStateMachine => Some(Workspace::LogosStateMachine),
            Self::Re2c | Self::Re2cBitVectors | Self::Re2cComputedGotos | Self::Flex => None,
        }
    }

    /// Builds a shared library for each program, and returns their paths.
    pub fn build(self, programs: &[Program], profile: Profile) -> Result<Vec<PathBuf>> {
        let Some(workspace) = self.workspace() else {
            return programs.iter().map(|program| c_lexer::build(self, program)).collect();
        };
        let packages = Vec::from_iter(programs.iter().map(|program| program.package(self)));
        match workspace {
            Workspace::Ours => workspace.build_libraries(&packages, profile),
            _ => packages.iter().map(|package| peers::build(workspace, package, profile)).collect(),
        }
    }

    pub fn is_installed(self) -> bool {
        self.workspace().is_some() || system::is_installed(c_lexer::generator(self).0)
    }
}

/// For each program, its side from each engine.
pub fn load(programs: &[Program], engines: &[Engine], profile: Profile) -> Result<Vec<Vec<Side>>> {
    let mut sides = Vec::from_iter(programs.iter().map(|_| Vec::new()));
    for engine in engines {
        for (sides, path) in sides.iter_mut().zip(engine.build(programs, profile)?) {
            sides.push(Side::load(engine.name(), &path)?);
        }
    }
    Ok(sides)
}

/// Our side of one program, in a release build.
pub fn ours(name: &'static str, program: &Program) -> Result<Side> {
    Side::load(name, &Engine::Ours.build(std::slice::from_ref(program), Profile::Release)?[0])
}
