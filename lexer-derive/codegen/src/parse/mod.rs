//! From the enum and its attributes to what the user wrote, with spans.
//!
//! A mistake is reported and stepped over, so that what follows it is still read.

mod context;
mod cursor;
mod enum_options;
mod expression;
mod literal;
mod options;
mod rule;

use std::rc::Rc;

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Fields, Ident, Meta};

use crate::report::Diagnostics;
pub use context::{Then, WrittenLayout, WrittenMode};
use cursor::Cursor;
pub use enum_options::{Backend, EnumOptions, SourceLifetime};
pub use expression::Callback;
pub use literal::Literal;
use options::Place;
pub use rule::{Closer, RuleKind, WrittenRule};

pub struct Definition<'i> {
    pub input: &'i DeriveInput,
    pub options: EnumOptions,
    pub variants: Vec<Variant<'i>>,
}

pub struct Variant<'i> {
    pub name: &'i Ident,
    pub fields: &'i Fields,
    pub rules: Vec<Rc<WrittenRule>>,
    /// From `#[lexer(name = "..")]`.
    pub label: Option<Literal>,
    /// Where `#[lexer(trivia)]` stands.
    pub trivia: Option<Span>,
}

/// Where a rule was written.
pub struct Origin {
    pub rule: Rc<WrittenRule>,
    /// None for a skip.
    pub variant: Option<Ident>,
}

pub(crate) fn definition<'i>(input: &'i DeriveInput, diagnostics: &mut Diagnostics) -> Definition<'i> {
    let mut options = EnumOptions::default();
    for (kind, attribute) in ours(&input.attrs) {
        if kind.is_some() {
            let message = "a rule belongs on a variant, not on the enum\n\
                help: for text that yields no token, write `#[lexer(skip \"regex\")]`";
            diagnostics.error_on(attribute, message);
        } else if let Some(cursor) = arguments(attribute, "lexer(skip \" +\")", diagnostics) {
            options.parse(cursor, diagnostics);
        }
    }
    diagnostics.enum_is_wrong = diagnostics.error_count() > 0;
    let keyword = match &input.data {
        Data::Enum(data) => {
            let mut variants: Vec<_> = data.variants.iter().map(|it| variant(it, diagnostics)).collect();
            options.share_case(&mut variants);
            return Definition { input, options, variants };
        }
        Data::Struct(data) => data.struct_token.span,
        Data::Union(data) => data.union_token.span,
    };
    let message = "`Lexer` can only be derived for an enum\n\
        help: write an enum with a variant for each kind of token";
    diagnostics.error(keyword, message);
    Definition { input, options, variants: Vec::new() }
}

fn variant<'i>(variant: &'i syn::Variant, diagnostics: &mut Diagnostics) -> Variant<'i> {
    let mut rules = Vec::new();
    let (mut label, mut trivia) = (None, None);
    for (kind, attribute) in ours(&variant.attrs) {
        if let Some(kind) = kind {
            let cursor = arguments(attribute, kind.usage(), diagnostics);
            rules
                .extend(cursor.and_then(|cursor| WrittenRule::parse(kind, cursor, diagnostics)).map(Rc::new));
        } else if let Some(mut cursor) = arguments(attribute, "lexer(name = \"..\")", diagnostics) {
            Place::Variant.parse_list(&mut cursor, diagnostics, &mut |key, cursor, diagnostics| {
                match key.name {
                    "trivia" => key.set(&mut trivia, key.span, diagnostics),
                    _ => key.set(&mut label, cursor.equals()?.string()?, diagnostics),
                }
                Ok(())
            });
        }
    }
    for field in &variant.fields {
        for (_, attribute) in ours(&field.attrs) {
            let message = format!(
                "this attribute means nothing on a field\nhelp: move it above the variant `{}`",
                variant.ident
            );
            diagnostics.error_on(attribute, &message);
        }
    }
    Variant { name: &variant.ident, fields: &variant.fields, rules, label, trivia }
}

/// The derive's own attributes, each with its kind of rule unless it is `#[lexer]`.
fn ours(attributes: &[Attribute]) -> Vec<(Option<RuleKind>, &Attribute)> {
    let mut found = Vec::new();
    for attribute in attributes {
        match attribute.path().get_ident().map(Ident::to_string).as_deref() {
            Some("lexer") => found.push((None, attribute)),
            Some("token") => found.push((Some(RuleKind::Token), attribute)),
            Some("regex") => found.push((Some(RuleKind::Regex), attribute)),
            _ => {}
        }
    }
    found
}

fn arguments(attribute: &Attribute, usage: &str, diagnostics: &mut Diagnostics) -> Option<Cursor> {
    if let Meta::List(list) = &attribute.meta {
        return Some(Cursor::new(list.tokens.clone(), list.delimiter.span().close()));
    }
    let message = format!("expected arguments in parentheses\nhelp: for example, `#[{usage}]`");
    diagnostics.error(attribute.path().span(), &message);
    None
}
