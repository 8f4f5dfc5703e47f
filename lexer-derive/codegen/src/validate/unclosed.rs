//! `unclosed`, which names a variant that may be declared after its rule.

use syn::ext::IdentExt;
use syn::{Fields, Ident};

use super::rules::Rules;
use super::sets::{did_you_mean, find_variant};
use crate::parse::Definition;
use crate::report::Diagnostics;

pub fn resolve(definition: &Definition, rules: &mut Rules, diagnostics: &mut Diagnostics) {
    for ((effect, origin), matcher) in rules.effects.iter_mut().zip(&rules.origins).zip(&rules.matchers) {
        if let (Some(delimiter), Some(name)) = (&mut effect.delimiter, &origin.rule.unclosed) {
            match variant(definition, name, effect.output.variant()) {
                Ok(variant) => delimiter.unclosed = Some(variant),
                // The rule's first alternative has reported it.
                Err(_) if matcher.alternative.is_some_and(|index| index > 0) => {}
                Err(message) => diagnostics.error(name.span(), &message),
            }
        }
    }
}

/// `closed` is the variant that the rule yields otherwise.
fn variant(definition: &Definition, name: &Ident, closed: Option<usize>) -> Result<usize, String> {
    let variants = &definition.variants;
    let Some(index) = find_variant(variants, name) else {
        let known: Vec<&Ident> = variants.iter().map(|it| it.name).collect();
        return Err(format!("the enum has no variant `{name}`\n{}", did_you_mean(name, &known)));
    };
    if !matches!(variants[index].fields, Fields::Unit) {
        return Err(format!(
            "`unclosed` yields `{name}` without a value, so it cannot have fields\n\
            help: name a variant without fields; the scanner's `slice()` has the text"
        ));
    }
    let Some(layout) = &definition.options.layout else { return Ok(index) };
    if [&layout.newline, &layout.indent, &layout.dedent].iter().any(|it| it.unraw() == name.unraw()) {
        return Err(format!("`{name}` is a token of the layout, so it can have no other job\nhelp: add a variant for `unclosed`"));
    }
    // Layout decides on an `Indent` at the opener, before it is known whether a closer comes.
    let counts = |index: usize| {
        variants[index].trivia.is_none() && variants[index].name.unraw() != layout.newline.unraw()
    };
    match (closed.is_some_and(counts), counts(index)) {
        (false, true) => Err(format!(
            "indentation ignores this rule, so it must ignore `{name}` too\nhelp: put `#[lexer(trivia)]` on `{name}`"
        )),
        (true, false) => Err(format!(
            "this rule's token can be indented, so `{name}` cannot be trivia\nhelp: name a variant without `#[lexer(trivia)]`"
        )),
        _ => Ok(index),
    }
}
