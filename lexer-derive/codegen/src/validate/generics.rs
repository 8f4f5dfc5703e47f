//! Relates the enum's generic parameters to those of the trait impl.
//!
//! The impl has a lifetime for the source, and lacks the parameters that `type T = ..` fixes.

use proc_macro2::{Span, TokenStream};
use quote::{quote, ToTokens};
use syn::{
    parse_quote, DeriveInput, GenericParam, Generics, Ident, Lifetime, LifetimeParam, Type, WherePredicate,
};

use super::rewrite::{fill_elided, mentions, Substitution};
use crate::parse::{Definition, SourceLifetime};
use crate::report::{suggest, Diagnostics};

pub struct Parameters<'i> {
    input: &'i DeriveInput,
    source: Lifetime,
    /// Whether `source` stands for one of the enum's parameters.
    source_is_declared: bool,
    /// From the enum's terms to the impl's.
    substitution: Substitution,
}

impl<'i> Parameters<'i> {
    pub fn new(definition: &Definition<'i>, diagnostics: &mut Diagnostics) -> Self {
        let input = definition.input;
        let (declared, source) = source_lifetime(definition, diagnostics);
        let mut parameters = Parameters {
            input,
            source_is_declared: declared.is_some(),
            substitution: Substitution {
                lifetime: declared.map(|declared| (declared.ident, source.ident.clone())),
                types: Vec::new(),
            },
            source,
        };
        for (name, ty) in &definition.options.types {
            if parameters.is_fixed(name) {
                let message = format!("`type {name}` is given twice\nhelp: remove one of the two");
                diagnostics.error(name.span(), &message);
            } else if input.generics.type_params().any(|parameter| parameter.ident == *name) {
                let ty = parameters.option_type(ty);
                parameters.substitution.types.push((name.clone(), ty));
            } else {
                let names = input.generics.type_params().map(|it| it.ident.to_string()).collect();
                let message = unknown(&input.ident, "type parameter", &name.to_string(), names);
                diagnostics.error(name.span(), &message);
            }
        }
        let self_type = parameters.self_type();
        parameters.substitution.types.push((Ident::new("Self", Span::call_site()), self_type));
        parameters
    }

    fn is_fixed(&self, name: &Ident) -> bool {
        self.substitution.types.iter().any(|(fixed, _)| fixed == name)
    }

    pub fn source_lifetime(&self) -> Lifetime {
        self.source.clone()
    }

    pub fn field_type(&self, ty: &Type) -> Type {
        self.substitution.ty(ty)
    }

    /// A type from `extras`, `error` or `type`, where a reference borrows from the source.
    pub fn option_type(&self, ty: &Type) -> Type {
        let filled = syn::parse2(fill_elided(ty.to_token_stream(), &self.source));
        self.substitution.ty(filled.as_ref().unwrap_or(ty))
    }

    pub fn self_type(&self) -> Type {
        // As part of the expansion, the name of a deprecated enum causes no warning.
        let mut name = self.input.ident.clone();
        name.set_span(Span::call_site().located_at(name.span()));
        let (_, arguments, _) = self.input.generics.split_for_impl();
        let arguments = self.substitution.apply(arguments.into_token_stream());
        let tokens = quote!(#name #arguments);
        syn::parse2(tokens.clone()).unwrap_or(Type::Verbatim(tokens))
    }

    pub fn impl_generics(&self, error: &Type) -> Generics {
        let mut generics = Generics::default();
        if !self.source_is_declared {
            generics.params.push(GenericParam::Lifetime(LifetimeParam::new(self.source.clone())));
        }
        for mut parameter in self.input.generics.params.iter().cloned() {
            match &mut parameter {
                GenericParam::Type(it) if self.is_fixed(&it.ident) => continue,
                GenericParam::Type(it) => it.default = None,
                GenericParam::Const(it) => it.default = None,
                GenericParam::Lifetime(_) => {}
            }
            let tokens = self.substitution.apply(parameter.to_token_stream());
            generics.params.push(syn::parse2(tokens).unwrap_or(parameter));
        }
        for predicate in self.input.generics.where_clause.iter().flat_map(|it| &it.predicates) {
            let bounds_fixed_type = matches!(predicate, WherePredicate::Type(it)
                if matches!(&it.bounded_ty, Type::Path(ty)
                    if ty.path.get_ident().is_some_and(|name| name != "Self" && self.is_fixed(name))));
            if !bounds_fixed_type {
                let tokens = self.substitution.apply(predicate.to_token_stream());
                let predicate = syn::parse2(tokens).unwrap_or_else(|_| predicate.clone());
                generics.make_where_clause().predicates.push(predicate);
            }
        }
        // The trait requires `Error: 's`. The user may have no name for that lifetime, so add the bound
        // here.
        if self.mentions_other_parameter(&error.to_token_stream()) {
            let source = &self.source;
            generics.make_where_clause().predicates.push(parse_quote!(#error: #source));
        }
        generics
    }

    /// The enum's type with another lifetime for the source. It is `None` if the extras or a bound, written
    /// or implied, tie the enum to this lifetime.
    pub fn reborrowed_type(&self, definition: &Definition, extras: &Type, error: &Type) -> Option<Type> {
        let mentions_source = |tokens: TokenStream| mentions(tokens, &self.source.ident, true);
        let generics = self.impl_generics(error);
        let stated = mentions_source(extras.to_token_stream())
            || mentions_source(generics.where_clause.to_token_stream())
            || generics.params.iter().any(|parameter| match parameter {
                GenericParam::Lifetime(it) if it.lifetime == self.source => !it.bounds.is_empty(),
                _ => mentions_source(parameter.to_token_stream()),
            });
        let implied = generics.params.len() > 1
            && definition.variants.iter().flat_map(|variant| variant.fields).any(|field| {
                let ty = self.field_type(&field.ty).into_token_stream();
                self.mentions_other_parameter(&ty) && mentions_source(ty)
            });
        let other = Ident::new("__other", Span::call_site());
        let rename = Substitution { lifetime: Some((self.source.ident.clone(), other)), types: Vec::new() };
        (!stated && !implied).then(|| rename.ty(&self.self_type()))
    }

    /// Whether tokens in the impl's terms hold a type parameter, or a lifetime not the source's.
    fn mentions_other_parameter(&self, tokens: &TokenStream) -> bool {
        self.input.generics.params.iter().any(|parameter| match parameter {
            GenericParam::Lifetime(it) => {
                it.lifetime != self.source && mentions(tokens.clone(), &it.lifetime.ident, true)
            }
            GenericParam::Type(it) => mentions(tokens.clone(), &it.ident, false),
            GenericParam::Const(_) => false,
        })
    }
}

/// The enum's parameter for the source's lifetime, if it has one, and that lifetime's name in the impl.
fn source_lifetime(definition: &Definition, diagnostics: &mut Diagnostics) -> (Option<Lifetime>, Lifetime) {
    let input = definition.input;
    let declared: Vec<&Lifetime> = input.generics.lifetimes().map(|it| &it.lifetime).collect();
    let mut name = String::from("'s");
    match &definition.options.lifetime {
        Some(SourceLifetime::Parameter(lifetime)) if declared.contains(&lifetime) => {
            return (Some(lifetime.clone()), lifetime.clone());
        }
        Some(SourceLifetime::Parameter(lifetime)) => {
            let names = declared.iter().map(ToString::to_string).collect();
            diagnostics.error_on(lifetime, &unknown(&input.ident, "lifetime", &lifetime.to_string(), names));
        }
        Some(SourceLifetime::None) => {
            while declared.iter().any(|lifetime| lifetime.ident == name[1..]) {
                name.push('_');
            }
            return (None, Lifetime::new(&name, Span::call_site()));
        }
        None if declared.len() > 1 => {
            let message = format!(
                "`{}` has several lifetimes, so it must say which is the source's\n\
                help: add `#[lexer(lifetime = {})]`, or `#[lexer(lifetime = none)]` if no token borrows from the source",
                input.ident, declared[0]
            );
            diagnostics.error_on(&input.generics, &message);
        }
        None => {}
    }
    let parameter = declared.iter().find(|lifetime| lifetime.ident == "s").or(declared.first());
    (parameter.map(|&lifetime| lifetime.clone()), Lifetime::new(&name, Span::call_site()))
}

fn unknown(owner: &Ident, what: &str, name: &str, names: Vec<String>) -> String {
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let help = if names.is_empty() {
        format!("help: remove this option, or declare the parameter: `enum {owner}<{name}>`")
    } else {
        suggest::help(name, &names, &format!("{what}s"))
    };
    format!("`{owner}` has no {what} `{name}`\n{help}")
}
