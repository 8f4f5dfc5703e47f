//! Translates the features that a manifest asks of logos.

use toml_edit::{Array, DocumentMut, Item, RawString, Table};

use super::RUNTIME;

/// A key under which a package depended on logos.
pub struct Replaced {
    pub name: String,
    pub is_optional: bool,
}

/// The runtime's name for a feature of logos, if it has such a feature.
fn translate(feature: &str) -> Option<&str> {
    match feature {
        "export_derive" | "logos-derive" => Some("derive"),
        "debug" | "state_machine_codegen" => None,
        same => Some(same),
    }
}

/// Edits the `features` of the dependency itself.
pub fn translate_list(list: &mut Array) {
    map(list, |feature| translate(feature).map(str::to_owned));
}

/// Edits `[features]`, so that each feature of the package keeps its name and its effect.
pub fn translate_table(manifest: &mut DocumentMut, Replaced { name, is_optional }: &Replaced) {
    let enable = format!("dep:{RUNTIME}");
    let features = manifest.get("features").and_then(Item::as_table_like);
    let is_declared = features.is_some_and(|features| features.contains_key(name));
    let lists =
        features.into_iter().flat_map(|features| features.iter()).filter_map(|(_, list)| list.as_array());
    let has_dep_prefix = lists.flatten().any(|entry| entry.as_str() == Some(&format!("dep:{name}")));
    // Cargo makes a feature of an optional dependency's name, which users and `cfg` may rely on.
    let is_implicit = *is_optional && !has_dep_prefix && !is_declared;

    let features = manifest.get_mut("features").and_then(Item::as_table_like_mut);
    for (key, list) in features.into_iter().flat_map(|features| features.iter_mut()) {
        let Some(list) = list.as_array_mut() else { continue };
        // `logos/std` also turns on the feature `logos`, if there is one.
        let enables = *is_optional
            && list
                .iter()
                .any(|entry| entry.as_str().is_some_and(|entry| entry.starts_with(&format!("{name}/"))));
        map(list, |entry| match entry.split_once('/') {
            Some((dependency, feature)) if dependency.trim_end_matches('?') == name => {
                let weak = &dependency[name.len()..];
                let new = translate(feature).map(|feature| format!("{RUNTIME}{weak}/{feature}"));
                new.or_else(|| (*is_optional && weak.is_empty()).then(|| enable.clone()))
            }
            _ if entry.strip_prefix("dep:") == Some(name) => Some(enable.clone()),
            _ => Some(entry.to_owned()),
        });
        if enables && (is_implicit || is_declared) && key.get() != name && !contains(list, name) {
            list.push(name);
        }
    }
    if is_implicit {
        manifest.entry("features").or_insert(Item::Table(Table::new()))[name] =
            toml_edit::value(Array::from_iter([enable]));
    }
}

fn contains(list: &Array, text: &str) -> bool {
    list.iter().any(|entry| entry.as_str() == Some(text))
}

/// Replaces or removes each string, and keeps the space and comments around the others.
fn map(list: &mut Array, new: impl Fn(&str) -> Option<String>) {
    for index in (0..list.len()).rev() {
        let Some(old) = list.get(index).and_then(|entry| entry.as_str()) else { continue };
        match new(old) {
            Some(new) if new == old => {}
            Some(new) => drop(list.replace(index, new)),
            None => remove(list, index),
        }
    }
}

/// Removes an entry with its comments. The one at the end of its line is stored before the next entry.
fn remove(list: &mut Array, index: usize) {
    let text = |raw: Option<&RawString>| raw.and_then(RawString::as_str).unwrap_or_default().to_owned();
    let removed = list.remove(index);
    let before = text(removed.decor().prefix());
    let join = |after: String| Some(format!("{}\n{}", before.split_once('\n')?.0, after.split_once('\n')?.1));
    if let Some(next) = list.get_mut(index) {
        let prefix = join(text(next.decor().prefix())).unwrap_or(before);
        next.decor_mut().set_prefix(prefix);
    } else if let Some(trailing) = join(text(removed.decor().suffix()) + &text(Some(list.trailing()))) {
        list.set_trailing(trailing);
    }
}
