//! Replaces logos with the runtime in a `Cargo.toml`, and keeps its order, comments and line ends.

mod features;
#[cfg(test)]
mod tests;

use std::collections::{BTreeSet, HashSet};

use toml_edit::{DocumentMut, InlineTable, Item, Key, TableLike, Value};

use features::Replaced;

pub const RUNTIME: &str = "lexer-runtime";

/// The keys of a dependency that say where it comes from.
const SOURCE_KEYS: [&str; 9] =
    ["version", "path", "git", "branch", "tag", "rev", "registry", "registry-index", "package"];
const DEPENDENCY_TABLES: [&str; 5] =
    ["dependencies", "dev-dependencies", "build-dependencies", "dev_dependencies", "build_dependencies"];

/// Where the runtime comes from: the key `version` or `path`, and its value.
pub type Origin = (&'static str, String);

pub struct Manifest {
    pub old: String,
    document: DocumentMut,
    /// What is left to do by hand.
    pub tasks: Vec<String>,
}

impl Manifest {
    pub fn parse(old: String) -> Result<Self, String> {
        let text = old.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let document = text.parse::<DocumentMut>().map_err(|error| error.to_string())?;
        Ok(Self { old, document, tasks: Vec::new() })
    }

    /// The keys that the package inherits from `[workspace.dependencies]`.
    pub fn inherited(&mut self) -> BTreeSet<String> {
        let tables = dependency_tables(&mut self.document);
        let entries = tables.iter().flat_map(|table| table.iter());
        entries.filter(|(_, entry)| entry.get("workspace").is_some()).map(|(key, _)| key.to_owned()).collect()
    }

    /// Moves the package's own dependencies. `names` are the keys that logos has among them.
    pub fn move_package(&mut self, names: &BTreeSet<String>, origin: &Origin) {
        for name in names {
            let mut is_optional = false;
            for table in dependency_tables(&mut self.document) {
                let Some(entry) =
                    table.get(name).filter(|entry| entry.get("workspace").is_some() || is_logos(name, entry))
                else {
                    continue;
                };
                is_optional |= entry.get("optional").and_then(Item::as_bool) == Some(true);
                self.tasks.extend(replace(table, name, origin, false));
            }
            features::translate_table(&mut self.document, &Replaced { name: name.clone(), is_optional });
        }
    }

    /// Moves the entries of `[workspace.dependencies]`. Those in `kept` stay, beside the runtime.
    pub fn move_workspace(&mut self, moved: &BTreeSet<String>, kept: &BTreeSet<String>, origin: &Origin) {
        let workspace = self.document.get_mut("workspace").and_then(Item::as_table_like_mut);
        let Some(table) =
            workspace.and_then(|workspace| workspace.get_mut("dependencies")?.as_table_like_mut())
        else {
            return;
        };
        for name in moved {
            if table.get(name).is_some_and(|entry| is_logos(name, entry)) {
                self.tasks.extend(replace(table, name, origin, kept.contains(name)));
            }
        }
    }

    /// Notes the settings for logos that no longer have anything to apply to.
    pub fn note_leftovers(&mut self) {
        let children = |item: Option<&Item>| -> Vec<(String, Item)> {
            let entries = item.and_then(Item::as_table_like).into_iter().flat_map(|table| table.iter());
            entries.map(|(key, child)| (key.to_owned(), child.clone())).collect()
        };
        let patches = children(self.document.get("patch"))
            .into_iter()
            .map(|(key, table)| (format!("patch.{key}"), children(Some(&table))));
        let profiles = children(self.document.get("profile"))
            .into_iter()
            .map(|(key, table)| (format!("profile.{key}.package"), children(table.get("package"))));
        for (table, entries) in patches.chain(profiles) {
            for (key, _) in entries.iter().filter(|(key, _)| is_of_logos_family(key)) {
                self.tasks.push(format!(
                    "`[{table}]` still has `{key}`; remove it unless another package needs it"
                ));
            }
        }
    }

    pub fn text(&self) -> String {
        // The parser forgets line ends. A line that was there keeps its own, and a new one takes the file's first.
        let old = self.old.trim_start_matches('\u{feff}');
        let old_lines: HashSet<&str> = old.split_inclusive('\n').collect();
        let is_crlf = old.split('\n').next().is_some_and(|line| line.ends_with('\r'));
        let (usual, other) = if is_crlf { ("\r\n", "\n") } else { ("\n", "\r\n") };
        let mut new = self.old[..self.old.len() - old.len()].to_owned();
        for line in self.document.to_string().lines() {
            let had = |end: &str| old_lines.contains(format!("{line}{end}").as_str());
            new.extend([line, if had(other) && !had(usual) { other } else { usual }]);
        }
        if !old.ends_with('\n') {
            new.truncate(new.trim_end_matches(['\r', '\n']).len());
        }
        new
    }
}

/// Whether a package is logos, a part of it, or by its name an adapter for it.
pub fn is_of_logos_family(package: &str) -> bool {
    package.split(['-', '_']).any(|word| word == "logos")
}

fn is_logos(key: &str, entry: &Item) -> bool {
    entry.get("package").and_then(Item::as_str).unwrap_or(key) == "logos"
}

/// `[dependencies]` and its kin, also under each `[target]`.
fn dependency_tables(document: &mut DocumentMut) -> Vec<&mut dyn TableLike> {
    let mut items = Vec::new();
    for (key, item) in document.iter_mut() {
        if key.get() == "target" {
            let targets = item.as_table_like_mut().into_iter().flat_map(|targets| targets.iter_mut());
            items.extend(
                targets
                    .filter_map(|(_, target)| target.as_table_like_mut())
                    .flat_map(|target| target.iter_mut()),
            );
        } else {
            items.push((key, item));
        }
    }
    let tables = items.into_iter().filter(|(key, _)| DEPENDENCY_TABLES.contains(&key.get()));
    tables.filter_map(|(_, item)| item.as_table_like_mut()).collect()
}

/// Puts the runtime in the place of the entry `name`, or after it. It may leave a task.
fn replace(table: &mut dyn TableLike, name: &str, origin: &Origin, keeps_old: bool) -> Option<String> {
    if table.contains_key(RUNTIME) {
        let removed = (!keeps_old).then(|| table.remove(name)).flatten();
        let had_features = removed.is_some_and(|entry| entry.get("features").is_some());
        return had_features
            .then(|| format!("`{RUNTIME}` was there already; give it the features that `{name}` had"));
    }
    let mut entry = table.get(name)?.clone();
    retarget(&mut entry, origin);
    rename_key(table, name, RUNTIME, entry, keeps_old);
    None
}

/// Makes a dependency on logos one on the runtime.
fn retarget(entry: &mut Item, (key, value): &Origin) {
    if let Some(version) = entry.as_value_mut().filter(|version| version.is_str()) {
        let decor = version.decor().clone();
        *version =
            if *key == "version" { value.into() } else { InlineTable::from_iter([(*key, value)]).into() };
        *version.decor_mut() = decor;
    } else if let Some(table) = entry.as_table_like_mut() {
        if let Some(list) = table.get_mut("features").and_then(Item::as_array_mut) {
            features::translate_list(list);
        }
        let sources: Vec<String> = table
            .iter()
            .map(|(key, _)| key.to_owned())
            .filter(|key| SOURCE_KEYS.contains(&key.as_str()))
            .collect();
        let Some((first, rest)) = sources.split_first() else { return };
        let mut new = Value::from(value);
        let last_suffix =
            table.iter().last().and_then(|(_, last)| last.as_value()?.decor().suffix().cloned());
        *new.decor_mut() =
            table.get(first).and_then(Item::as_value).map(|old| old.decor().clone()).unwrap_or_default();
        for key in rest {
            table.remove(key);
        }
        rename_key(table, first, key, Item::Value(new), false);
        // The space before a closing brace belongs to the last value, which may be gone.
        if let (Some(inline), Some(suffix)) = (entry.as_inline_table_mut(), last_suffix) {
            if let Some((_, last)) = inline.iter_mut().last() {
                last.decor_mut().set_suffix(suffix);
            }
        }
    }
}

/// Gives the entry `old` a new key and item in the same place, or adds them right after it.
fn rename_key(table: &mut dyn TableLike, old: &str, new: &str, item: Item, keeps_old: bool) {
    let mut entries: Vec<(Key, Item)> =
        table.iter().filter_map(|(key, item)| Some((table.key(key)?.clone(), item.clone()))).collect();
    let Some(place) = entries.iter().position(|(key, _)| key.get() == old) else { return };
    if keeps_old {
        entries.insert(place + 1, (Key::new(new), item));
    } else {
        let old = &entries[place].0;
        let key = Key::new(new)
            .with_leaf_decor(old.leaf_decor().clone())
            .with_dotted_decor(old.dotted_decor().clone());
        entries[place] = (key, item);
    }
    table.clear();
    for (key, item) in entries {
        table.entry_format(&key).or_insert(item);
    }
}
