//! Sorts the places where a file says `Lexer`, `Logos` or `Scanner` by what they mean.
//!
//! This is no full name resolution. What it cannot trace to logos counts as something else,
//! and a name that may be something else is never renamed.

use std::collections::BTreeSet;

use super::tokens::Tokens;

const DEFINING_KEYWORDS: [&str; 6] = ["enum", "mod", "struct", "trait", "type", "union"];

/// The tokens of one file that spell one name.
#[derive(Default)]
pub struct Mentions {
    /// What brings logos's item into scope: the name in `use logos::Name`, or the star in `use logos::*`.
    pub imports: Vec<usize>,
    /// Uses of such an import.
    pub uses: Vec<usize>,
    /// Uses that need no import: `logos::Name`, and `use logos::Name as Other`.
    pub paths: Vec<usize>,
    /// What may be another item, or logos's by way of another module.
    pub others: Vec<usize>,
}

impl Mentions {
    /// `crate_tokens` are those that name the logos crate.
    pub fn new(tokens: &Tokens, crate_tokens: &BTreeSet<usize>, name: &str) -> Self {
        let is_in_logos = |&at: &usize| tokens.qualifier(at).is_some_and(|path| crate_tokens.contains(&path));
        let is_import = |&at: &usize| tokens.is_imported(at) && tokens.text(at + 1) != "as";
        let (ours, rest): (Vec<usize>, Vec<usize>) = tokens.all(name).partition(is_in_logos);
        let (mut imports, paths): (Vec<usize>, Vec<usize>) = ours.into_iter().partition(is_import);
        if name != "Scanner" {
            imports.extend(tokens.all("*").filter(is_import).filter(is_in_logos));
        }
        let is_use = |&at: &usize| {
            could_be_from_logos(tokens, at) && imports.iter().any(|&import| is_in_scope(tokens, import, at))
        };
        let (uses, others) = rest.into_iter().filter(|&at| !is_member(tokens, at)).partition(is_use);
        Self { imports, uses, paths, others }
    }

    pub fn is_empty(&self) -> bool {
        self.imports.is_empty() && self.uses.is_empty() && self.others.is_empty()
    }

    /// The blocks or modules in which the file defines another item of this name, or imports one.
    pub fn declarations<'a>(&'a self, tokens: &'a Tokens) -> impl Iterator<Item = Option<usize>> + 'a {
        self.others.iter().filter_map(|&at| match tokens.use_keyword(at) {
            Some(keyword) => (!matches!(tokens.text(at + 1), "as" | "::")).then(|| tokens.parent(keyword)),
            None => DEFINING_KEYWORDS.contains(&tokens.before(at, 1)).then(|| tokens.parent(at)),
        })
    }
}

/// Whether it is a variant, an associated item or a macro's parameter, none of which an import affects.
fn is_member(tokens: &Tokens, at: usize) -> bool {
    if let Some(qualifier) = tokens.qualifier(at) {
        return !tokens.is_imported(at) && tokens.text(qualifier).starts_with(char::is_uppercase);
    }
    let is_variant = |body: usize| tokens.enums().any(|item| item.end == tokens.close(body) + 1);
    tokens.before(at, 1) == "$"
        || (matches!(tokens.before(at, 1), "{" | "," | "]") && tokens.parent(at).is_some_and(is_variant))
}

fn could_be_from_logos(tokens: &Tokens, at: usize) -> bool {
    let before = tokens.before(at, 1);
    // The struct has parameters, so its name is followed by them or by a function's name.
    let fits = tokens.text(at) != "Lexer" || matches!(tokens.text(at + 1), "<" | "::");
    fits && before != "::" && tokens.use_keyword(at).is_none() && !DEFINING_KEYWORDS.contains(&before)
}

/// The opening brace of the block or module that an import belongs to, or none for the file.
pub fn scope(tokens: &Tokens, import: usize) -> Option<usize> {
    tokens.use_keyword(import).and_then(|keyword| tokens.parent(keyword))
}

/// The opening brace of the innermost `mod name { .. }` around the token.
pub fn module(tokens: &Tokens, at: usize) -> Option<usize> {
    tokens.ancestors(at).find(|&open| tokens.before(open, 2) == "mod")
}

/// Whether `at` is in the import's block or module, or in an inner module that has `use super::*`.
pub fn is_in_scope(tokens: &Tokens, import: usize, at: usize) -> bool {
    let home = scope(tokens, import);
    for open in tokens.ancestors(at) {
        if Some(open) == home {
            return true;
        }
        let imports_parent = |star: usize| {
            tokens.text(star) == "*"
                && tokens.qualifier(star).is_some_and(|path| tokens.text(path) == "super")
        };
        if tokens.before(open, 2) == "mod" && !(open..tokens.close(open)).any(imports_parent) {
            return false;
        }
    }
    home.is_none()
}
