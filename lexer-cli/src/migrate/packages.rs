//! Chooses the packages to move, and plans the move of each.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use toml_edit::{DocumentMut, Item};

use super::cargo::{Dependency, Package, Workspace};
use super::files;
use super::manifest::{is_of_logos_family, Manifest, RUNTIME};
use super::plan::Plan;
use super::runtime::Runtime;
use super::source::{self, Logos};

/// In logos 0.13, errors stopped being a variant. No rule turns code of the older kind into the newer.
const OLDEST_MINOR: u64 = 13;
/// What a requirement such as `*` is taken for when no lock file says more.
const NEWEST_MINOR: u64 = 16;

/// The member that `here` is in, or all members if that is the workspace's root or none.
pub fn select<'w>(workspace: &'w Workspace, here: &Path) -> Vec<&'w Package> {
    let around = workspace.members.iter().filter(|member| here.starts_with(&member.directory));
    match around.max_by_key(|member| member.directory.components().count()) {
        Some(member) if member.directory != workspace.root => vec![member],
        _ => workspace.members.iter().collect(),
    }
}

pub fn plan(workspace: &Workspace, moved: &[&Package], runtime: &Runtime) -> Result<Plan, String> {
    let mut plan = Plan::default();
    let mut root = read_manifest(&workspace.root)?;
    let (mut inherited_by_moved, mut inherited_by_others) = (BTreeSet::new(), BTreeSet::new());
    for member in workspace.members.iter().filter(|member| member.depends_on("logos")) {
        let mut manifest = read_manifest(&member.directory)?;
        if !moved.iter().any(|moved| moved.directory == member.directory) {
            inherited_by_others.extend(manifest.inherited());
            let text =
                "this member still uses logos; if it shares tokens with the one that moved, move it too";
            plan.leave(&member.directory.join("Cargo.toml"), None, text);
            continue;
        }
        inherited_by_moved.extend(manifest.inherited());
        let keys: BTreeSet<String> =
            member.dependencies_on("logos").map(|logos| logos.name.clone()).collect();
        let logos = Logos {
            names: keys.iter().map(|key| key.replace('-', "_")).collect(),
            minor: minor_of_logos(member, workspace)?,
        };
        let origin = runtime.origin(&member.directory);
        if member.directory == workspace.root {
            root.move_package(&keys, &origin);
        } else {
            manifest.move_package(&keys, &origin);
            add_manifest(manifest, &member.directory, &mut plan);
        }
        note_surroundings(member, &logos, &mut plan);
        source::migrate(&files::sources(&member.directory, &member.targets, &mut plan)?, &logos, &mut plan);
    }
    root.move_workspace(&inherited_by_moved, &inherited_by_others, &runtime.origin(&workspace.root));
    root.note_leftovers();
    add_manifest(root, &workspace.root, &mut plan);
    Ok(plan)
}

fn read_manifest(directory: &Path) -> Result<Manifest, String> {
    let path = directory.join("Cargo.toml");
    let manifest = fs::read_to_string(&path).map_err(|error| error.to_string()).and_then(Manifest::parse);
    manifest.map_err(|cause| format!("cannot read {}: {cause}", path.display()))
}

fn add_manifest(manifest: Manifest, directory: &Path, plan: &mut Plan) {
    let path = directory.join("Cargo.toml");
    plan.change(&path, &manifest.old, manifest.text());
    for task in manifest.tasks {
        plan.leave(&path, None, task);
    }
}

fn note_surroundings(package: &Package, logos: &Logos, plan: &mut Plan) {
    let path = package.directory.join("Cargo.toml");
    let others = package.dependencies.iter().map(|dependency| dependency.package.as_str());
    for other in
        others.filter(|&other| other != "logos" && is_of_logos_family(other)).collect::<BTreeSet<_>>()
    {
        plan.leave(&path, None, format!("`{other}` is made for logos, and does not work with `{RUNTIME}`"));
    }
    if logos.minor == 13 {
        let text = "a class such as `[a-z]` added 1 to a rule's priority in logos 0.13, and adds 2 now\n\
            help: where two rules match the same text, check that the right one still wins";
        plan.leave(&path, None, text);
    }
    let needed = env!("CARGO_PKG_RUST_VERSION");
    if package.rust_version.as_deref().is_some_and(|own| major_and_minor(own) < major_and_minor(needed)) {
        plan.leave(&path, None, format!("`{RUNTIME}` needs Rust {needed}, so raise `rust-version`"));
    }
}

/// The 15 of logos 0.15. It fails for a version that is too old to move.
fn minor_of_logos(package: &Package, workspace: &Workspace) -> Result<u64, String> {
    let version = |logos: &Dependency| {
        let required = logos.requirement.strip_prefix(['^', '~', '=']).and_then(major_and_minor);
        required.or_else(|| locked_logos(&workspace.root))
    };
    match package.dependencies_on("logos").filter_map(version).min() {
        Some((0, minor)) if minor < OLDEST_MINOR => Err(format!(
            "`{}` uses logos 0.{minor}, and this command needs 0.{OLDEST_MINOR} or later\n\
             help: remove the `#[error]` variant and let the parser take `Result`s, as \"Moving from logos\" in the manual \
             shows; then require logos 0.{OLDEST_MINOR}, and run this again",
            package.name
        )),
        Some((0, minor)) => Ok(minor),
        _ => Ok(NEWEST_MINOR),
    }
}

fn locked_logos(root: &Path) -> Option<(u64, u64)> {
    let lock: DocumentMut = fs::read_to_string(root.join("Cargo.lock")).ok()?.parse().ok()?;
    let packages = lock.get("package")?.as_array_of_tables()?.iter();
    let logos = packages.filter(|package| package.get("name").and_then(Item::as_str) == Some("logos"));
    logos.filter_map(|package| major_and_minor(package.get("version")?.as_str()?)).max()
}

fn major_and_minor(version: &str) -> Option<(u64, u64)> {
    let mut numbers = version.split(['.', ',']).map(str::parse);
    Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
}
