//! Reduces a published crate's logos enum to its patterns.
//!
//! Callbacks, fields, extras and error types go, because they need the rest of the crate.
//! Priorities, subpatterns and skips stay, and so do variants behind a `cfg`.

use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use proc_macro2::{TokenStream, TokenTree};
use syn::{Attribute, Item};

/// taplo is written for logos 0.12, where a class has priority 1. At today's 2, this variant would tie.
const PRIORITY_ONE: &str = "IDENT_WITH_GLOB";

pub fn reduce(file: &str, name: &str) -> Result<String> {
    let item = syn::parse_file(file)?.items.into_iter().find_map(|item| match item {
        Item::Enum(item) if item.ident == name => Some(item),
        _ => None,
    });
    let item = item.with_context(|| format!("no enum `{name}`"))?;
    let (mut options, mut variants) = (String::new(), String::new());
    for attribute in item.attrs.iter().filter(|attribute| attribute.path().is_ident("logos")) {
        for option in arguments(attribute)? {
            if option.starts_with("skip") || option.starts_with("subpattern") {
                writeln!(options, "#[lexer({option})]")?;
            }
        }
    }
    for (index, variant) in item.variants.iter().enumerate() {
        for attribute in &variant.attrs {
            let Some(kind) = ["token", "regex"].into_iter().find(|kind| attribute.path().is_ident(kind))
            else {
                continue;
            };
            let arguments = arguments(attribute)?;
            let mut rule = without_callback(&arguments, kind);
            if variant.ident == PRIORITY_ONE {
                rule += ", priority = 1";
            }
            if arguments.iter().any(|argument| argument.ends_with("logos :: skip")) {
                ensure!(kind == "regex", "a skipped `#[token]` is not translated");
                writeln!(options, "#[lexer(skip({rule}))]")?;
            } else {
                writeln!(variants, "    #[{kind}({rule})]")?;
            }
        }
        writeln!(variants, "    V{index},")?;
    }
    Ok(format!(
        "#![allow(deprecated)]\nuse lexer_runtime::Lexer;\n\n\
         #[derive(Lexer)]\n{options}pub enum Token {{\n{variants}}}\n"
    ))
}

fn without_callback(arguments: &[String], kind: &str) -> String {
    let is_option =
        |argument: &&String| argument.starts_with("priority =") || argument.starts_with("ignore (");
    let kept = arguments.iter().take(1).chain(arguments.iter().skip(1).filter(is_option));
    // Older versions of logos did not ask for this.
    let greedy = (kind == "regex").then_some("allow_greedy = true");
    Vec::from_iter(kept.map(String::as_str).chain(greedy)).join(", ")
}

/// What stands between the attribute's commas.
fn arguments(attribute: &Attribute) -> Result<Vec<String>> {
    let tokens = Vec::from_iter(attribute.meta.require_list()?.tokens.clone());
    let parts = tokens.split(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ','));
    Ok(parts.map(|part| TokenStream::from_iter(part.iter().cloned()).to_string()).collect())
}
