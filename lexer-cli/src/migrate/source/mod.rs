//! Rewrites the Rust files of a package. Only tokens change, so comments, strings and formatting stay.

mod attributes;
mod examples;
mod mentions;
mod paths;
mod rename;
mod review;
#[cfg(test)]
mod tests;
pub mod tokens;
mod unit;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::PathBuf;

use examples::Example;
use paths::CrateNames;
use tokens::Tokens;
use unit::Unit;

use super::plan::Plan;

/// How a package depends on logos.
pub struct Logos {
    /// What its code calls the crate.
    pub names: BTreeSet<String>,
    /// The 15 of logos 0.15.
    pub minor: u64,
}

pub struct File {
    pub path: PathBuf,
    pub text: String,
    /// Whether it is documentation that `#[doc]` includes, and not Rust.
    pub is_markdown: bool,
}

/// Replacements in one text, by their start and end. They do not overlap, but a later one may replace an earlier.
#[derive(Default)]
struct Edits(BTreeMap<(usize, usize), String>);

impl Edits {
    fn replace(&mut self, bytes: Range<usize>, new: impl Into<String>) {
        self.0.insert((bytes.start, bytes.end), new.into());
    }

    fn insert(&mut self, offset: usize, new: impl Into<String>) {
        self.replace(offset..offset, new);
    }

    fn apply(self, old: &str) -> String {
        let (mut new, mut done) = (String::new(), 0);
        for ((start, end), replacement) in self.0 {
            new.push_str(&old[done..start]);
            new.push_str(&replacement);
            done = end;
        }
        new + &old[done..]
    }
}

pub fn migrate(files: &[File], logos: &Logos, plan: &mut Plan) {
    let mut parsed = Vec::new();
    for file in files {
        if file.is_markdown {
            let mut edits = Edits::default();
            edit_examples(file, examples::in_markdown(&file.text), logos, &mut edits);
            plan.change(&file.path, &file.text, edits.apply(&file.text));
            continue;
        }
        match Tokens::new(&file.text) {
            Ok(tokens) => parsed.push((file, tokens)),
            Err(line) if file.text.contains("logos") => {
                plan.leave(&file.path, Some(line), "this is not valid Rust, so the file was left as it is");
            }
            Err(_) => {}
        }
    }

    let names = CrateNames::new(&logos.names, &parsed.iter().map(|(_, tokens)| tokens).collect::<Vec<_>>());
    let package: Vec<Unit> =
        parsed.iter().map(|(file, tokens)| Unit::new(&file.path, tokens, &names)).collect();
    for ((file, tokens), unit) in parsed.iter().zip(&package) {
        let mut edits = edit_unit(unit, &package, &names, logos);
        edit_examples(file, examples::in_doc_comments(tokens), logos, &mut edits);
        let new = edits.apply(&file.text);
        if file.text.contains("logos") || file.text.contains("Logos") || new != file.text {
            for (line, advice) in
                Tokens::new(&new).map_or(Vec::new(), |moved| review::review(&moved, logos.minor))
            {
                plan.leave(&file.path, Some(line), advice);
            }
        }
        plan.change(&file.path, &file.text, new);
    }
}

fn edit_unit(unit: &Unit, package: &[Unit], names: &CrateNames, logos: &Logos) -> Edits {
    let mut edits = Edits::default();
    rename::rename(unit, package, names, &mut edits);
    attributes::rename(unit.tokens, &mut edits);
    if logos.minor < 16 {
        attributes::mark_byte_lexers(unit.tokens, &mut edits);
    }
    edits
}

/// A doc test is a crate of its own.
fn edit_examples(file: &File, examples: Vec<Example>, logos: &Logos, edits: &mut Edits) {
    for Example { start, code } in examples {
        let Ok(tokens) = Tokens::new(&code) else { continue };
        let names = CrateNames::new(&logos.names, &[&tokens]);
        for ((from, to), new) in edit_unit(&Unit::new(&file.path, &tokens, &names), &[], &names, logos).0 {
            edits.replace(start + from..start + to, new);
        }
    }
}
