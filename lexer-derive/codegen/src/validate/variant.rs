//! What a variant's shape means for its rules.

use lexer_automata::Pattern;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Error, Fields, FieldsNamed, GenericArgument, Lifetime, PathArguments, Type};

use super::generics::Parameters;
use crate::blueprint::{self, CaptureField, Output};
use crate::parse::{RuleKind, Variant, WrittenRule};
use crate::report::{show, suggest, Diagnostics};

pub fn describe(variant: &Variant, has_kind: bool, diagnostics: &mut Diagnostics) -> blueprint::Variant {
    let label = match (&variant.label, &variant.rules[..]) {
        (Some(label), _) => {
            if !has_kind {
                let message = "`name` is what a token's kind displays, and this lexer has no kinds\n\
                    help: put `#[lexer(kind = TokenKind)]` on the enum";
                diagnostics.error(label.span, message);
            }
            label.text()
        }
        (None, rules @ [first, ..])
            if rules
                .iter()
                .all(|it| it.kind == RuleKind::Token && it.literal.bytes == first.literal.bytes) =>
        {
            format!("`{}`", show::printable(&first.literal.bytes))
        }
        _ => variant.name.unraw().to_string(),
    };
    blueprint::Variant { name: variant.name.clone(), label, is_trivia: variant.trivia.is_some(), class: 0 }
}

pub fn check_shape(variant: &Variant, diagnostics: &mut Diagnostics) {
    let (Fields::Unnamed(fields), false) = (variant.fields, variant.rules.is_empty()) else {
        return;
    };
    let name = variant.name;
    let message = match fields.unnamed.len() {
        1 => return,
        0 => format!("a variant with a rule cannot have empty parentheses\nhelp: write just `{name}`"),
        count => format!(
            "a variant with a rule can have one unnamed field, but `{name}` has {count}\n\
            help: hold one tuple that a callback returns, or name the fields and fill them from named groups"
        ),
    };
    diagnostics.error_on(fields, &message);
}

/// What a match of the rule yields. `pattern` is absent if it is wrong.
pub fn output(
    index: usize,
    variant: &Variant,
    rule: &WrittenRule,
    pattern: Option<&Pattern>,
    parameters: &Parameters,
    diagnostics: &mut Diagnostics,
) -> Option<Output> {
    diagnostics.ok(check_body(variant, rule, pattern))?;
    let callback = rule.callback.clone();
    match variant.fields {
        Fields::Unit => Some(Output::Unit { variant: index, callback }),
        Fields::Unnamed(fields) => {
            let written = &fields.unnamed.first().filter(|_| fields.unnamed.len() == 1)?.ty;
            if callback.is_none() {
                diagnostics.ok(check_can_borrow(written))?;
            }
            Some(Output::Value { variant: index, ty: Box::new(parameters.field_type(written)), callback })
        }
        Fields::Named(fields) => {
            if let Some(callback) = callback {
                let message =
                    "named fields are filled from named groups, so this rule cannot have a callback\n\
                    help: remove the callback, or give the variant one unnamed field for what it returns";
                diagnostics.error_on(&callback.tokens, message);
                return None;
            }
            let captures = captures(fields, rule, pattern?, parameters, diagnostics);
            (captures.len() == fields.named.len())
                .then_some(Output::Captures { variant: index, fields: captures })
        }
    }
}

fn check_body(variant: &Variant, rule: &WrittenRule, pattern: Option<&Pattern>) -> syn::Result<()> {
    let Some(body) = &rule.body else { return Ok(()) };
    let (name, text) = (variant.name, body.unraw().to_string());
    let fields: Vec<String> =
        variant.fields.iter().filter_map(|it| Some(it.ident.as_ref()?.unraw().to_string())).collect();
    let message = if fields.is_empty() {
        format!("`{name}` has no field `{text}` for the body\nhelp: write the variant as `{name} {{ {body}: .. }}`")
    } else if !fields.contains(&text) {
        let help = suggest::help(&text, &fields.iter().map(String::as_str).collect::<Vec<_>>(), "fields");
        format!("`{name}` has no field `{text}` for the body\n{help}")
    } else if pattern.is_some_and(|pattern| pattern.groups.contains(&text)) {
        format!("the field `{text}` cannot get both the body and the group `{text}`\nhelp: rename the group")
    } else {
        return Ok(());
    };
    Err(Error::new(body.span(), message))
}

/// Refuses a slice that would outlive the source, for which the compiler's own error points at no cause.
fn check_can_borrow(field: &Type) -> syn::Result<()> {
    let Some((lifetime, slice)) = borrowed(field) else { return Ok(()) };
    let slice = slice.to_token_stream().to_string();
    if lifetime.ident != "static" || !["str", "[u8]"].contains(&&*slice) {
        return Ok(());
    }
    let mended = if matches!(field, Type::Reference(_)) {
        format!("&'s {slice}")
    } else {
        format!("Cow<'s, {slice}>")
    };
    let message = format!(
        "this field gets a slice of the source, which is not `'static`\n\
        help: give the enum a lifetime and write `{mended}`, or give the rule a callback"
    );
    Err(Error::new_spanned(field, message))
}

/// For how long a reference or a `Cow` borrows, and what.
fn borrowed(field: &Type) -> Option<(&Lifetime, &Type)> {
    match field {
        Type::Reference(reference) => Some((reference.lifetime.as_ref()?, &reference.elem)),
        Type::Path(ty) => {
            let cow = ty.path.segments.last().filter(|last| last.ident == "Cow")?;
            let PathArguments::AngleBracketed(list) = &cow.arguments else { return None };
            match (list.args.first()?, list.args.last()?) {
                (GenericArgument::Lifetime(lifetime), GenericArgument::Type(slice)) => {
                    Some((lifetime, slice))
                }
                _ => None,
            }
        }
        _ => None,
    }
}

fn captures(
    fields: &FieldsNamed,
    rule: &WrittenRule,
    pattern: &Pattern,
    parameters: &Parameters,
    diagnostics: &mut Diagnostics,
) -> Vec<CaptureField> {
    let mut captures = Vec::new();
    let mut missing = Vec::new();
    for field in &fields.named {
        let Some(name) = field.ident.clone() else { continue };
        let text = name.unraw().to_string();
        let group = pattern.groups.iter().position(|group| *group == text);
        if group.is_none() && !rule.body.as_ref().is_some_and(|body| body.unraw() == text) {
            missing.push(text);
        } else if diagnostics.ok(check_can_borrow(&field.ty)).is_some() {
            captures.push(CaptureField { name, ty: parameters.field_type(&field.ty), group });
        }
    }
    if let ([name], Some(_), None) = (&missing[..], &rule.closer, &rule.body) {
        if pattern.groups.len() <= captures.len() {
            let message = format!(
                "nothing fills the field `{name}`\n\
                help: add `body = {name}` for the text between opener and closer, or a group `(?<{name}>..)` to a regex"
            );
            diagnostics.error(rule.literal.span, &message);
            return captures;
        }
    }
    if rule.kind == RuleKind::Token && !missing.is_empty() {
        let message = "named fields are filled from named groups, and a `#[token]` has none\n\
            help: use `#[regex]` with a group `(?<name>..)` for each field";
        diagnostics.error(rule.literal.span, message);
        return captures;
    }
    let unused: Vec<&str> = (pattern.groups.iter().enumerate())
        .filter(|(group, _)| captures.iter().all(|field| field.group != Some(*group)))
        .map(|(_, name)| name.as_str())
        .collect();
    for name in missing {
        let help = match suggest::nearest(&name, &unused) {
            Some(group) => format!("it has a group `{group}`; give the two the same name"),
            None => format!("put `(?<{name}>..)` round the text that the field should hold"),
        };
        let message = format!("this pattern has no group for the field `{name}`\nhelp: {help}");
        diagnostics.error(rule.literal.span, &message);
    }
    captures
}
