//! Renames the crate, its struct `Lexer` to `Scanner`, and its trait and derive `Logos` to `Lexer`.
//!
//! Where a new name could clash, or other files rely on the old one, the import keeps the old name with `as`.

use super::mentions::{self, Mentions};
use super::paths::CrateNames;
use super::unit::{Name, Unit};
use super::Edits;

/// What becomes of a name that a file imports from logos.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Renamed,
    /// The import is for the trait's methods, `as _`, and other uses spell out the path.
    Unnamed,
    Kept,
}

pub fn rename(unit: &Unit, package: &[Unit], names: &CrateNames, edits: &mut Edits) {
    let tokens = unit.tokens;
    for &at in unit.crate_tokens.iter().filter(|&&at| names.is_dependency(tokens.text(at))) {
        edits.replace(tokens.bytes(at), "lexer_runtime");
    }

    let (the_struct, the_trait) = (unit.mentions(Name::Lexer), unit.mentions(Name::Logos));
    let has_imports = !(the_struct.imports.is_empty() && the_trait.imports.is_empty());
    let (struct_fate, trait_fate) = if has_imports { fates(unit, package) } else { (Fate::Kept, Fate::Kept) };
    rename_item(unit, the_struct, "Scanner", struct_fate, edits);
    rename_item(unit, the_trait, "Lexer", trait_fate, edits);
    if (struct_fate, trait_fate) == (Fate::Renamed, Fate::Renamed) {
        // `{Lexer, Logos}` becomes `{Lexer, Scanner}`, which is sorted too.
        for &at in the_struct.imports.iter().filter(|&&at| {
            tokens.reads(at, &["Lexer", ",", "Logos"]) && the_trait.imports.contains(&(at + 2))
        }) {
            edits.replace(tokens.bytes(at), "Lexer");
            edits.replace(tokens.bytes(at + 2), "Scanner");
        }
    }

    // A glob brings in the new names, so the old ones need imports of their own beside it.
    for &star in the_struct.imports.iter().filter(|&&at| tokens.text(at) == "*") {
        let scope = mentions::scope(tokens, star);
        let is_needed = |name: Name| {
            let mentions = unit.mentions(name);
            !mentions.declarations(tokens).any(|other| other == scope)
                && !mentions
                    .imports
                    .iter()
                    .any(|&at| tokens.text(at) != "*" && mentions::scope(tokens, at) == scope)
        };
        let is_struct_used = !the_struct.uses.is_empty() || unit.shares(Name::Lexer, package);
        let mut list = match trait_fate {
            Fate::Unnamed => vec!["Lexer as _"],
            Fate::Kept if is_needed(Name::Logos) => vec!["Lexer as Logos"],
            _ => Vec::new(),
        };
        if struct_fate == Fate::Kept && is_struct_used && is_needed(Name::Lexer) {
            list.push("Scanner as Lexer");
        }
        if !list.is_empty() {
            let list = format!("{}, *", list.join(", "));
            edits.replace(
                tokens.bytes(star),
                if tokens.before(star, 1) == "::" { format!("{{{list}}}") } else { list },
            );
        }
    }

    if names.has_macro_use {
        let is_derived = |&&at: &&usize| {
            tokens.qualifier(at).is_none()
                && tokens.parent(at).is_some_and(|open| tokens.before(open, 1) == "derive")
        };
        for &at in the_trait.others.iter().filter(is_derived) {
            edits.replace(tokens.bytes(at), "Lexer");
        }
    }
}

/// The fates of the struct and of the trait.
fn fates(unit: &Unit, package: &[Unit]) -> (Fate, Fate) {
    let is_only_ours = |name| unit.mentions(name).others.is_empty() && !unit.shares(name, package);
    let is_free =
        |name| unit.mentions(name).is_empty() && !unit.shares(name, package) && !unit.exports_glob();
    let renames_struct = is_only_ours(Name::Lexer) && is_free(Name::Scanner);

    let trait_fate = if !is_only_ours(Name::Logos) {
        Fate::Kept
    } else if renames_struct || is_free(Name::Lexer) {
        Fate::Renamed
    } else if unit.mentions(Name::Logos).imports.iter().all(|&import| has_method_call(unit, import)) {
        Fate::Unnamed
    } else {
        // An import `as _` might be unused, which is a warning.
        Fate::Kept
    };
    (if renames_struct { Fate::Renamed } else { Fate::Kept }, trait_fate)
}

/// Whether the import's own module has a call such as `Token::lexer(..)`, which needs the trait in scope.
fn has_method_call(unit: &Unit, import: usize) -> bool {
    let tokens = unit.tokens;
    tokens.all("lexer").chain(tokens.all("lexer_with_extras")).any(|at| {
        let owner = tokens.qualifier(at).map_or("", |owner| tokens.text(owner));
        let is_parameter = tokens.all(owner).any(|declared| tokens.text(declared + 1) == ":");
        owner.starts_with(char::is_uppercase)
            && owner != "Logos"
            && !is_parameter
            && mentions::module(tokens, at) == mentions::module(tokens, import)
            && mentions::is_in_scope(tokens, import, at)
    })
}

fn rename_item(unit: &Unit, mentions: &Mentions, new: &str, fate: Fate, edits: &mut Edits) {
    let tokens = unit.tokens;
    for &at in &mentions.paths {
        let has_needless_alias = tokens.is_imported(at) && tokens.reads(at + 1, &["as", new]);
        let last = if has_needless_alias { at + 2 } else { at };
        edits.replace(tokens.bytes(at).start..tokens.bytes(last).end, new);
    }
    for &at in mentions.imports.iter().filter(|&&at| tokens.text(at) != "*") {
        let import = match fate {
            Fate::Renamed => new.to_owned(),
            Fate::Unnamed => format!("{new} as _"),
            Fate::Kept => format!("{new} as {}", tokens.text(at)),
        };
        edits.replace(tokens.bytes(at), import);
    }
    for &at in &mentions.uses {
        match fate {
            Fate::Renamed => edits.replace(tokens.bytes(at), new),
            Fate::Unnamed => edits.replace(tokens.bytes(at), format!("lexer_runtime::{new}")),
            Fate::Kept => {}
        }
    }
}
