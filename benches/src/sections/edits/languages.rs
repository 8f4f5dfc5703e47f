//! The examples that are edited, and tree-sitter's grammars for the same languages.

use std::path::Path;

use anyhow::Result;

use super::LIMIT;
use crate::grammars;
use crate::inputs::sources;
use crate::options::Options;
use crate::sides::cargo::{Package, Profile, Workspace};
use crate::sides::editor::Editor;
use crate::sides::{Engine, Program, peers};

pub struct Language {
    pub name: &'static str,
    files: fn() -> Result<Vec<String>>,
    /// What opens and what closes a comment of many lines, or else such a string.
    pub comment: [&'static str; 2],
    tree_sitter: &'static str,
}

pub const LANGUAGES: [Language; 3] = [
    Language {
        name: "c",
        files: sources::sqlite_and_c,
        comment: ["/* ", " */"],
        tree_sitter: "tree-sitter = '=0.27.3'\ntree-sitter-c = '=0.24.2'",
    },
    Language {
        name: "rust",
        files: sources::rust,
        comment: ["/* ", " */"],
        tree_sitter: "tree-sitter = '=0.27.3'\ntree-sitter-rust = '=0.24.2'",
    },
    Language {
        name: "python",
        files: sources::python,
        comment: ["\"\"\"", "\"\"\""],
        tree_sitter: "tree-sitter = '=0.27.3'\ntree-sitter-python = '=0.25.0'",
    },
];

pub struct Sides {
    pub files: Vec<String>,
    pub ours: Editor,
    pub tree_sitter: Option<Editor>,
}

impl Language {
    pub fn program(&self) -> Result<Program> {
        Program::from_source(self.name, grammars::with_bulk(&grammars::example(self.name)?), "editor+edits")
    }

    pub fn load(&self, ours: &Path, options: &Options) -> Result<Sides> {
        let tree_sitter = (!options.no_peers).then(|| self.tree_sitter()).transpose()?;
        Ok(Sides { files: (self.files)()?, ours: Editor::load("ours", ours)?, tree_sitter })
    }

    fn tree_sitter(&self) -> Result<Editor> {
        let head = format!("use tree_sitter_{}::LANGUAGE;\nconst LIMIT: f64 = {LIMIT:?};\n", self.name);
        let program = Program::from_source(self.name, head, "tree_sitter+edits")?;
        let package = Package { dependencies: self.tree_sitter, ..program.package(Engine::Logos) };
        Editor::load("tree-sitter", &peers::build(Workspace::Logos, &package, Profile::Release)?)
    }
}
