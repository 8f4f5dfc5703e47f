//! `export_dir`: writes the graph of each stage, as DOT and as Mermaid.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{env, fs};

use lexer_automata::view::{Names, View};
use lexer_automata::{Construction, Stages};
use syn::ext::IdentExt;
use syn::Error;

use crate::grammar::Grammar;
use crate::parse::{EnumOptions, Origin, Then};
use crate::report::show;

/// Does nothing unless the options ask for it. The grammar must be free of mistakes.
pub fn graphs(
    options: &EnumOptions,
    grammar: &Grammar,
    origins: &[Origin],
    stages: &Stages,
) -> syn::Result<()> {
    let Some(literal) = &options.export_dir else { return Ok(()) };
    let names = names(options, origins);
    let mut view = View::new(&grammar.patterns, stages, &names);
    let write = |path: &Path, text: String| {
        write_if_changed(path, &text).map_err(|message| Error::new(literal.span(), message))
    };

    let path = PathBuf::from(literal.value());
    match path.extension().and_then(OsStr::to_str) {
        Some("dot") => return write(&path, view.minimal().dot()),
        Some("mmd") => return write(&path, view.minimal().mermaid()),
        _ => {}
    }
    let stem = grammar.header.name.unraw().to_string().to_lowercase();
    let origin = match grammar.patterns.construction {
        Construction::Thompson => ".nfa",
        Construction::Followpos => ".followpos",
    };
    for (stage, graph) in &[("", view.minimal()), (".dfa", view.determinised()), (origin, view.origin())] {
        write(&path.join(format!("{stem}{stage}.dot")), graph.dot())?;
        write(&path.join(format!("{stem}{stage}.mmd")), graph.mermaid())?;
    }
    Ok(())
}

fn names(options: &EnumOptions, origins: &[Origin]) -> Names {
    let mut names = Names::default();
    for mode in options.modes.as_deref().unwrap_or_default() {
        names.modes.push(mode.unraw().to_string());
    }
    for (_, literal) in &options.subpatterns {
        if let Some(literal) = literal {
            names.regexes.push(literal.text());
        }
    }
    for origin in origins {
        names.rules.push(rule_name(origin));
        names.regexes.push(origin.rule.literal.text());
        for lookahead in [&origin.rule.followed_by, &origin.rule.not_followed_by] {
            let Some(literal) = lookahead else { continue };
            let regex = literal.source().text;
            names.lookaheads.push(show::shortened(&regex));
            names.regexes.push(regex);
        }
    }
    names
}

/// The variant, and what else happens that the automaton does not show.
fn rule_name(Origin { rule, variant }: &Origin) -> String {
    let mut name = variant.map_or("(skip)".into(), |variant| variant.unraw().to_string());
    if rule.closer.is_some() {
        name += " through its closer";
    }
    match &rule.then {
        Some((_, Then::Push(mode))) => format!("{name} then push({})", mode.unraw()),
        Some((_, Then::Switch(mode))) => format!("{name} then switch({})", mode.unraw()),
        Some((_, Then::Pop)) => name + " then pop",
        None => name,
    }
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
