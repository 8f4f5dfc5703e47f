//! `export_dir`: the graph of each stage, as DOT and as Mermaid, and the plan as text.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{env, fs};

use lexer_automata::plan::Plan;
use lexer_automata::view::{Names, View};
use lexer_automata::{Construction, Stages};
use proc_macro2::Span;
use syn::ext::IdentExt;

use crate::blueprint::Blueprint;
use crate::parse::{Origin, Then};
use crate::report::{show, Diagnostic, Level};

/// A file that `export_dir` asks for.
pub struct ExportedFile {
    /// A relative path starts beside `Cargo.toml`.
    pub path: PathBuf,
    pub text: String,
    span: Span,
}

impl ExportedFile {
    pub fn write(&self) -> Result<(), Box<Diagnostic>> {
        write_if_changed(&self.path, &self.text)
            .map_err(|message| Box::new(Diagnostic::new(Level::Error, self.span, &message)))
    }
}

/// Whether the crate is being built for its own sake. Nothing is written for someone who only depends on it.
pub fn is_for_this_build() -> bool {
    // `cargo install` makes a downloaded package primary, but caps its lints as it does a dependency's.
    let is_own =
        || env::var_os("CARGO_PRIMARY_PACKAGE").is_some() && env::args_os().all(|it| it != "--cap-lints");
    env::var_os("CARGO_MANIFEST_DIR").is_none() || is_own()
}

/// The blueprint must be free of mistakes.
pub fn files(blueprint: &Blueprint, stages: &Stages, plan: &Plan) -> Vec<ExportedFile> {
    let Some(literal) = &blueprint.export_dir else { return Vec::new() };
    let names = names(blueprint);
    let mut view = View::new(&blueprint.patterns, stages, &names);
    let file = |path: PathBuf, text: String| ExportedFile { path, text, span: literal.span() };

    let path = PathBuf::from(literal.value());
    match path.extension().and_then(OsStr::to_str) {
        Some("dot") => return vec![file(path, view.minimal().dot())],
        Some("mmd") => return vec![file(path, view.minimal().mermaid())],
        _ => {}
    }
    let stem = blueprint.header.name.unraw().to_string().to_lowercase();
    let first = match blueprint.patterns.construction {
        Construction::Thompson => ".nfa",
        Construction::Followpos => ".followpos",
    };
    let mut files =
        vec![file(path.join(format!("{stem}.plan.txt")), plan.describe(&names.rules).join("\n") + "\n")];
    for (stage, graph) in &[("", view.minimal()), (".dfa", view.determinised()), (first, view.intermediate())]
    {
        files.push(file(path.join(format!("{stem}{stage}.dot")), graph.dot()));
        files.push(file(path.join(format!("{stem}{stage}.mmd")), graph.mermaid()));
    }
    files
}

pub fn names(blueprint: &Blueprint) -> Names {
    let mut names = Names { regexes: blueprint.subpatterns.clone(), ..Names::default() };
    for mode in blueprint.header.modes.iter().flat_map(|it| &it.modes) {
        names.modes.push(mode.unraw().to_string());
    }
    for class in (0..blueprint.patterns.last_tokens).filter(|_| blueprint.patterns.last_tokens > 1) {
        let members =
            blueprint.variants.iter().filter(|it| it.class == class).map(|it| it.name.unraw().to_string());
        let members =
            if class == 0 { "any other token".into() } else { members.collect::<Vec<_>>().join(" | ") };
        names.last_tokens.push(show::shortened(&members));
    }
    for origin in &blueprint.origins {
        names.rules.push(rule_name(origin));
        names.regexes.push(origin.rule.literal.text());
        for (literal, _) in &origin.rule.lookaheads {
            let regex = literal.source().text;
            names.lookaheads.push(show::shortened(&regex));
            names.regexes.push(regex);
        }
    }
    names
}

/// The variant, and what else happens that the automaton does not show.
fn rule_name(Origin { rule, variant }: &Origin) -> String {
    let mut name = variant.as_ref().map_or("(skip)".into(), |variant| variant.unraw().to_string());
    if rule.closer.is_some() {
        name += " through its closer";
    }
    for step in rule.then.iter().flat_map(|(_, steps)| steps) {
        name += &match step {
            Then::Push(mode) => format!(" then push({})", mode.unraw()),
            Then::Switch(mode) => format!(" then switch({})", mode.unraw()),
            Then::Pop => " then pop".into(),
        };
    }
    name
}

/// A file that is already right is left alone, so that watchers stay quiet and a read-only
/// checkout builds.
fn write_if_changed(path: &Path, text: &str) -> Result<(), String> {
    let file = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path);
    if fs::read(&file).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    let written = file.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&file, text));
    written.map_err(|error| {
        let cause = if file.ancestors().skip(1).any(Path::is_file) {
            "a file stands where a folder should be".into()
        } else {
            error.to_string()
        };
        format!(
            "cannot write {path:?}: {cause}\n\
            help: give `export_dir` a folder that can be written; a relative path starts beside Cargo.toml"
        )
    })
}

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use super::*;

    #[test]
    fn a_file_is_written_only_when_its_text_changes() {
        let folder = env::temp_dir().join(format!("lexer-export-{}", std::process::id()));
        let path = folder.join("new/token.dot");
        write_if_changed(&path, "one").unwrap();
        fs::File::options().write(true).open(&path).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();

        write_if_changed(&path, "one").unwrap();
        assert_eq!(path.metadata().unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);
        write_if_changed(&path, "two").unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "two");
        fs::remove_dir_all(folder).unwrap();
    }
}
