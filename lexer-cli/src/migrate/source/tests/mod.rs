mod attributes;
mod names;
mod tasks;
mod text;

use std::path::Path;

use super::{migrate, File, Logos, Plan};

/// Moves a package whose manifest calls logos 0.`minor` by `name`.
fn plan(name: &str, minor: u64, files: &[(&str, &str)]) -> Plan {
    let file = |&(path, text): &(&str, &str)| File {
        path: path.into(),
        text: text.to_owned(),
        is_markdown: path.ends_with(".md"),
    };
    let mut plan = Plan::default();
    migrate(
        &files.iter().map(file).collect::<Vec<_>>(),
        &Logos { names: [name.to_owned()].into(), minor },
        &mut plan,
    );
    plan
}

fn new_text(plan: &Plan, (path, old): (&str, &str)) -> String {
    plan.changes.get(Path::new(path)).map_or(old, |change| &change.new).to_owned()
}

fn moved_package<const N: usize>(files: [(&str, &str); N]) -> [String; N] {
    let plan = plan("logos", 15, &files);
    files.map(|file| new_text(&plan, file))
}

/// Also checks that a second move finds nothing to change.
#[track_caller]
fn assert_moves(old: &str, new: &str) {
    assert_eq!(moved_package([("src/lib.rs", old)]), [new]);
    assert_eq!(moved_package([("src/lib.rs", new)]), [new]);
}

#[track_caller]
fn assert_stays(text: &str) {
    assert_moves(text, text);
}
