//! The enums that are generated beside a lexer. Each function gives the enum, and then its impls.

use proc_macro2::{Span, TokenStream};
use syn::{Ident, Path};

use super::data::number;
use crate::blueprint::{Header, Kind, Variant};

pub fn modes(header: &Header) -> Option<(TokenStream, TokenStream)> {
    let modes = header.modes.as_ref()?;
    let (name, initial) = (&modes.name, &modes.modes[0]);
    let doc = format!("The modes of the `{}` lexer.", header.name);
    let variants = modes.modes.iter().map(|mode| (mode, format!("The `{mode}` mode.")));
    let impls = code! {
        #[automatically_derived]
        impl __rt::Mode for #name {
            const INITIAL: Self = Self::#initial;

            #[inline]
            fn index(self) -> __rt::usize {
                self as __rt::usize
            }
        }
    };
    Some((plain_enum(header, name, &doc, &[], variants), impls))
}

pub fn kinds(header: &Header, variants: &[Variant]) -> Option<(TokenStream, TokenStream)> {
    let Kind { name: kind, derives, .. } = header.kind.as_ref()?;
    let (token, visibility) = (generated(&header.name), &header.visibility);
    let (generics, arguments, where_clause) = header.declared_generics.split_for_impl();
    let names: Vec<Ident> = variants.iter().map(|variant| generated(&variant.name)).collect();
    let (labels, count) = (variants.iter().map(|variant| &variant.label), number(variants.len()));
    // An enum without variants cannot be cast.
    let index = if variants.is_empty() { code!(0) } else { code!(*self as __rt::usize) };
    let impls = code! {
        impl #kind {
            /// Every kind, in the order of the variants.
            #visibility const ALL: [Self; #count] = [#(Self::#names),*];
        }

        #[automatically_derived]
        impl __rt::fmt::Display for #kind {
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                let __labels: &[&__rt::str] = &[#(#labels),*];
                __f.pad(__labels[#index])
            }
        }

        impl #generics #token #arguments #where_clause {
            /// Which variant this is, without its value.
            #[inline]
            #[must_use]
            #visibility const fn kind(&self) -> #kind {
                match *self { #(Self::#names { .. } => #kind::#names,)* }
            }
        }
    };
    let doc = format!("The variants of `{token}`, without their values.");
    let documented = names.iter().map(|name| (name, format!("`{token}::{name}`.")));
    Some((plain_enum(header, kind, &doc, derives, documented), impls))
}

fn plain_enum<'v>(
    header: &Header,
    name: &Ident,
    doc: &str,
    derives: &[Path],
    variants: impl Iterator<Item = (&'v Ident, String)>,
) -> TokenStream {
    let (visibility, name) = (&header.visibility, generated(name));
    let (names, docs): (Vec<Ident>, Vec<String>) = variants.map(|(name, doc)| (generated(name), doc)).unzip();
    let usual = ["Clone", "Copy", "Debug", "Hash", "PartialEq", "Eq", "PartialOrd", "Ord"];
    let derives = derives.iter().filter(|path| !usual.iter().any(|name| path.is_ident(name)));
    code! {
        #[doc = #doc]
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::hash::Hash,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord,
            #(#derives,)*
        )]
        #visibility enum #name {
            #(#[doc = #docs] #names,)*
        }
    }
}

/// The name as part of the expansion, where lints that the user has allowed on the enum stay quiet.
pub fn generated(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::mixed_site().located_at(name.span()));
    name
}
