//! `layout(..)`.

use syn::{Fields, Ident};

use super::sets::{did_you_mean, find_variant};
use crate::blueprint::Layout;
use crate::parse::{Definition, Variant, WrittenLayout};
use crate::report::Diagnostics;

const DEFAULT_TAB: usize = 8;

pub fn layout(definition: &Definition, diagnostics: &mut Diagnostics) -> Option<Layout> {
    let WrittenLayout { span: _, newline, indent, dedent, blank, tab } =
        definition.options.layout.as_ref()?;
    let variants = &definition.variants;
    let mut resolve = |name: &Ident, check: &dyn Fn(&Variant) -> Option<String>| {
        let index = find_variant(variants, name);
        let mistake = match index.map(|index| &variants[index]) {
            None => {
                let known: Vec<&Ident> = variants.iter().map(|it| it.name).collect();
                Some(format!("the enum has no variant `{name}`\n{}", did_you_mean(name, &known)))
            }
            Some(variant) if !matches!(variant.fields, Fields::Unit) => Some(format!(
                "layout yields `{name}` without any text, so it cannot hold a value\nhelp: remove its fields"
            )),
            Some(variant) => check(variant),
        };
        mistake.inspect(|message| diagnostics.error(name.span(), message)).map_or(index, |_| None)
    };
    let ends_lines = |variant: &Variant| {
        if variant.rules.is_empty() {
            return Some(format!(
                "`{newline}` has no rule, so no line would ever end\nhelp: give it one, such as `#[regex(r\"\\r\\n?|\\n\")]`"
            ));
        }
        variant.trivia.map(|_| {
            format!("`{newline}` ends lines, so it cannot be trivia\nhelp: remove `#[lexer(trivia)]` from it")
        })
    };
    let is_only_inserted = |variant: &Variant| {
        let name = variant.name;
        let uses = [newline, indent, dedent].into_iter().chain(blank).filter(|it| *it == name).count();
        (uses > 1 || !variant.rules.is_empty()).then(|| {
            format!("`{name}` marks a change of indentation, so it can have no rule and no other job\nhelp: add a variant for this alone")
        })
    };
    // One name in both places is one mistake.
    let is_repeated = indent == dedent;
    let (newline, indent) = (resolve(newline, &ends_lines), resolve(indent, &is_only_inserted));
    let dedent = if is_repeated { None } else { resolve(dedent, &is_only_inserted) };
    let blank = blank.as_ref().and_then(|blank| resolve(blank, &|_| None));
    Some(Layout {
        newline: newline?,
        indent: indent?,
        dedent: dedent?,
        blank,
        tab: tab.unwrap_or(DEFAULT_TAB),
    })
}
