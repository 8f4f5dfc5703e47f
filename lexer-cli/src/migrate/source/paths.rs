//! Finds the tokens that name the logos crate.

use std::collections::BTreeSet;

use super::tokens::Tokens;

/// The names that a package has for the crate.
pub struct CrateNames {
    /// What the manifest calls it. These become `lexer_runtime`.
    dependencies: BTreeSet<String>,
    /// What `use` and `extern crate` call it, so that other files can too.
    imported: BTreeSet<String>,
    /// Whether `#[macro_use] extern crate` puts the derive in scope everywhere.
    pub has_macro_use: bool,
}

impl CrateNames {
    pub fn new(dependencies: &BTreeSet<String>, files: &[&Tokens]) -> Self {
        let mut names =
            Self { dependencies: dependencies.clone(), imported: BTreeSet::new(), has_macro_use: false };
        for tokens in files {
            for (path, name) in imports_of_crate(tokens, dependencies) {
                names.imported.insert(name.to_owned());
                names.has_macro_use |= has_macro_use(tokens, path);
            }
        }
        // A path such as `crate::logos::Lexer` could mean the module.
        for tokens in files {
            for keyword in tokens.all("mod") {
                names.imported.remove(tokens.text(keyword + 1));
            }
        }
        names
    }

    /// Whether the manifest gives the crate this name.
    pub fn is_dependency(&self, name: &str) -> bool {
        self.dependencies.contains(name)
    }

    /// The tokens of a file that name the crate.
    pub fn find(&self, tokens: &Tokens) -> BTreeSet<usize> {
        let imports = imports_of_crate(tokens, &self.dependencies);
        let is_local = |name: &str| imports.iter().any(|&(_, imported)| imported == name);
        let is_known =
            |name: &str| self.is_dependency(name) || self.imported.contains(name) || is_local(name);
        let candidates: Vec<usize> = tokens.indices().filter(|&at| is_known(tokens.text(at))).collect();

        // The file may give the same name to something else.
        let hides_crate = |at: usize| {
            let name = tokens.text(at);
            match tokens.before(at, 1) {
                "mod" => true,
                "as" => tokens.use_keyword(at).is_some() && !is_local(name),
                _ => {
                    tokens.is_imported(at) && tokens.qualifier(at).is_some() && !self.imported.contains(name)
                }
            }
        };
        let hidden: BTreeSet<&str> =
            candidates.iter().filter(|&&at| hides_crate(at)).map(|&at| tokens.text(at)).collect();

        let names_crate = |&at: &usize| {
            let name = tokens.text(at);
            let starts_path = tokens.text(at + 1) == "::" && tokens.text(at + 2) != "<";
            if !(starts_path || tokens.is_imported(at) || is_crate_option(tokens, at))
                || tokens.before(at, 1) == "$"
            {
                return false;
            }
            match tokens.qualifier(at).map(|qualifier| tokens.text(qualifier)) {
                Some("self" | "super") if is_local(name) => true,
                Some(_) => self.imported.contains(name),
                None => matches!(tokens.before(at, 1), "::" | "crate") || !hidden.contains(name),
            }
        };
        candidates.into_iter().filter(names_crate).collect()
    }
}

/// Each `use logos as name`, `use logos::{self}` and the like: where its path starts, and the name that it makes.
fn imports_of_crate<'t>(tokens: &Tokens<'t>, dependencies: &BTreeSet<String>) -> Vec<(usize, &'t str)> {
    let import = |leaf: usize| {
        let path = if tokens.text(leaf) == "self" { tokens.qualifier(leaf)? } else { leaf };
        let name = if tokens.text(leaf + 1) == "as" { leaf + 2 } else { path };
        (dependencies.contains(tokens.text(path)) && tokens.qualifier(path).is_none())
            .then(|| (path, tokens.text(name)))
    };
    tokens.indices().filter(|&at| tokens.is_imported(at)).filter_map(import).collect()
}

fn has_macro_use(tokens: &Tokens, name: usize) -> bool {
    if tokens.before(name, 1) != "crate" {
        return false;
    }
    let item = tokens.with_visibility(name - 2);
    tokens.before(item, 1) == "]" && tokens.text(tokens.open(item - 1) + 1) == "macro_use"
}

/// Whether the token ends the path in `#[logos(crate = path)]`.
fn is_crate_option(tokens: &Tokens, at: usize) -> bool {
    let mut start = at;
    while tokens.before(start, 1) == "::" {
        start = tokens.qualifier(start).unwrap_or(start - 1);
    }
    let start = start - usize::from(tokens.before(start, 1) == "$");
    (tokens.before(start, 2), tokens.before(start, 1)) == ("crate", "=")
}
