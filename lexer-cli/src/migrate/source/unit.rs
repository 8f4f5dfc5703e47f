//! A file or a doc test, and how the other files of its package depend on the names in it.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::path::Path;

use super::mentions::{self, Mentions};
use super::paths::CrateNames;
use super::tokens::Tokens;

/// The names that the move takes away or brings in.
#[derive(Clone, Copy)]
pub enum Name {
    Lexer,
    Logos,
    Scanner,
}

pub struct Unit<'t> {
    path: &'t Path,
    pub tokens: &'t Tokens<'t>,
    /// The tokens that name the logos crate.
    pub crate_tokens: BTreeSet<usize>,
    mentions: [Mentions; 3],
}

impl<'t> Unit<'t> {
    pub fn new(path: &'t Path, tokens: &'t Tokens<'t>, names: &CrateNames) -> Self {
        let crate_tokens = names.find(tokens);
        let mentions = ["Lexer", "Logos", "Scanner"].map(|name| Mentions::new(tokens, &crate_tokens, name));
        Self { path, tokens, crate_tokens, mentions }
    }

    pub fn mentions(&self, name: Name) -> &Mentions {
        &self.mentions[name as usize]
    }

    /// Whether code outside this file may rely on what the name means in it.
    pub fn shares(&self, name: Name, package: &[Unit]) -> bool {
        let imports = &self.mentions(name).imports;
        imports.iter().any(|&import| self.is_exported(import))
            || imports.iter().any(|&import| self.is_in_shared_macro(import, package))
            || package.iter().any(|other| other.has_in_shared_macro(name, package))
            || package.iter().any(|other| other.may_take(name, self) && self.may_contain(other))
    }

    /// Whether the file has a `pub use module::*`. A new import would hide an item of the same name that this exports.
    pub fn exports_glob(&self) -> bool {
        self.tokens.all("*").any(|star| self.is_exported(star))
    }

    fn is_exported(&self, import: usize) -> bool {
        self.tokens.use_keyword(import).is_some_and(|keyword| self.tokens.with_visibility(keyword) != keyword)
    }

    /// Whether a macro uses the name without importing it, and so gets it from the file that calls the macro.
    fn has_in_shared_macro(&self, name: Name, package: &[Unit]) -> bool {
        let Mentions { imports, uses, others, .. } = self.mentions(name);
        let is_imported_in_macro = |at: usize| {
            let is_in_macro = |import: usize| self.macro_around(import) == self.macro_around(at);
            imports
                .iter()
                .any(|&import| is_in_macro(import) && mentions::is_in_scope(self.tokens, import, at))
        };
        let mut bare = uses.iter().chain(others).filter(|&&at| self.tokens.qualifier(at).is_none());
        bare.any(|&at| self.is_in_shared_macro(at, package) && !is_imported_in_macro(at))
    }

    fn is_in_shared_macro(&self, at: usize, package: &[Unit]) -> bool {
        let Some(body) = self.macro_around(at) else { return false };
        let name = self.tokens.before(body, 1);
        package.iter().any(|other| other.path != self.path && other.tokens.all(name).next().is_some())
    }

    fn macro_around(&self, at: usize) -> Option<usize> {
        self.tokens.ancestors(at).find(|&open| self.tokens.before(open, 3) == "macro_rules")
    }

    /// Whether this file has a use of the name that could come from `parent`, by a glob or by a path.
    fn may_take(&self, name: Name, parent: &Unit) -> bool {
        let mentions = self.mentions(name);
        mentions.others.iter().any(|&at| match self.tokens.qualifier(at).map(|path| self.tokens.text(path)) {
            Some("crate" | "self" | "super") => true,
            Some(module) => Some(OsStr::new(module)) == parent.module_name(),
            None => !mentions.declarations(self.tokens).any(|scope| scope.is_none()),
        })
    }

    fn module_name(&self) -> Option<&OsStr> {
        match self.path.file_stem() {
            Some(stem) if stem == "mod" => self.path.parent()?.file_name(),
            stem => stem,
        }
    }

    /// Whether `other` could be a module inside this one, and so see its private imports.
    fn may_contain(&self, other: &Unit) -> bool {
        let tokens = self.tokens;
        let names_files = |at: usize| {
            tokens.reads(at, &["include", "!"])
                || (tokens.reads(at, &["path", "="]) && tokens.is_attribute(at))
        };
        let below = self.path.parent().and_then(|directory| other.path.strip_prefix(directory).ok());
        let leads_there = |keyword: usize| {
            let module = OsStr::new(tokens.text(keyword + 1).trim_start_matches("r#"));
            below.is_some_and(|below| below.with_extension("").iter().any(|part| part == module))
        };
        let mut modules = tokens.all("mod").filter(|&keyword| tokens.text(keyword + 2) == ";");
        other.path != self.path && (modules.any(leads_there) || tokens.indices().any(names_files))
    }
}
