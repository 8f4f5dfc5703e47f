//! Keywords and operators that a grammar shares with its namesake in `examples/languages`.
//!
//! The line `// @tokens 9 True Comma` stands for the example's `#[token]` variants from `True` to
//! `Comma`. There must be 9, so that the benchmark does not change unnoticed when the example does.

use anyhow::{Context, Result, bail, ensure};
use syn::{Item, LitStr, Variant};

use crate::system;

pub fn fill_in_tokens(language: &str, grammar: &str) -> Result<String> {
    let Some((head, rest)) = grammar.split_once("    // @tokens ") else {
        return Ok(grammar.to_owned());
    };
    let (line, tail) = rest.split_once('\n').unwrap_or((rest, ""));
    let [count, first, last] = Vec::from_iter(line.split(' '))[..] else {
        bail!("`@tokens` takes a count and two variants");
    };
    let variants = variants_of(language)?;
    let place = |name: &str| {
        let place = variants.iter().position(|variant| variant.ident == name);
        place.with_context(|| format!("the {language} example has no `{name}`"))
    };
    let range = variants.get(place(first)?..=place(last)?).unwrap_or_default();
    let tokens = Vec::from_iter(range.iter().filter_map(plain_token));
    ensure!(
        tokens.len() == count.parse::<usize>()?,
        "the {language} example has {} tokens, not {count}",
        tokens.len()
    );
    Ok([head, &tokens.concat(), tail].concat())
}

fn variants_of(language: &str) -> Result<Vec<Variant>> {
    let path = system::root().with_file_name(format!("examples/languages/{language}.rs"));
    let variants = syn::parse_file(&system::read(&path)?)?.items.into_iter().find_map(|item| match item {
        Item::Enum(item) if item.ident == "Token" => Some(item.variants),
        _ => None,
    });
    Ok(variants.with_context(|| format!("{} has no `Token`", path.display()))?.into_iter().collect())
}

/// The variant with only its first `#[token]` that has no options.
fn plain_token(variant: &Variant) -> Option<String> {
    let mut tokens = variant.attrs.iter().filter(|attribute| attribute.path().is_ident("token"));
    let text = tokens.find_map(|attribute| attribute.parse_args::<LitStr>().ok())?.value();
    Some(format!("    #[token({text:?})]\n    {},\n", variant.ident))
}
