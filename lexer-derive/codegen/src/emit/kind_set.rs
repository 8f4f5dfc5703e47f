//! The type that `kind_set` asks for.

use proc_macro2::{Ident, Literal, Span, TokenStream};

use super::companions::generated;
use super::data::number;
use crate::blueprint::{Blueprint, Set};
use crate::validate::constant_name;

/// The type, and then its impls.
pub fn kind_set(blueprint: &Blueprint) -> Option<(TokenStream, TokenStream)> {
    let Blueprint { header, variants, sets, .. } = blueprint;
    let (kind, visibility) = (header.kind.as_ref()?, &header.visibility);
    let (kind, set) = (generated(&kind.name), generated(kind.set.as_ref()?));
    let words = variants.len().div_ceil(64).max(1);
    let constants = sets.iter().map(|named| constant(named, words, &code!(#visibility)));
    let (words, names) = (number(words), variants.iter().map(|variant| generated(&variant.name)));
    let indices = (0..variants.len()).map(number);
    // An enum without variants cannot be cast.
    let index = if variants.is_empty() { code!(0) } else { code!(__kind as __rt::usize) };
    let doc = format!("A set of `{kind}`s. It displays them as choices: \"a, b or c\".");
    let item = code! {
        #[doc = #doc]
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::default::Default, ::core::hash::Hash,
            ::core::cmp::PartialEq, ::core::cmp::Eq,
        )]
        #visibility struct #set([::core::primitive::u64; #words]);
    };
    let impls = code! {
        impl #kind {
            /// The kind with this number, which is its variant's place in the enum.
            #[must_use]
            #visibility const fn from_index(__index: __rt::usize) -> __rt::Option<Self> {
                match __index { #(#indices => __rt::Some(Self::#names),)* _ => __rt::None }
            }
        }

        impl #set {
            #(#constants)*

            /// The set of these kinds.
            #[must_use]
            #visibility const fn new(mut __kinds: &[#kind]) -> Self {
                let mut __words = [0; #words];
                while let [__kind, ref __rest @ ..] = *__kinds {
                    __words[#index / 64] |= 1 << (#index % 64);
                    __kinds = __rest;
                }
                Self(__words)
            }

            /// Whether the kind is in the set.
            #[inline]
            #[must_use]
            #visibility const fn contains(self, __kind: #kind) -> __rt::bool {
                (self.0[#index / 64] >> (#index % 64)) & 1 != 0
            }

            /// The kinds that are in either set. This is `|`, for constants.
            #[inline]
            #[must_use]
            #visibility const fn union(mut self, __other: Self) -> Self {
                let mut __word = 0;
                while __word < #words {
                    self.0[__word] |= __other.0[__word];
                    __word += 1;
                }
                self
            }

            /// Whether it has no kind.
            #[must_use]
            #visibility fn is_empty(self) -> __rt::bool {
                self.0 == [0; #words]
            }

            /// Its kinds, in the order of the variants.
            #visibility fn iter(self) -> impl ::core::iter::Iterator<Item = #kind> + ::core::clone::Clone {
                ::core::iter::IntoIterator::into_iter(self)
            }
        }

        #[automatically_derived]
        impl __rt::KindSet<#kind> for #set {
            #[inline]
            fn has(self, __kind: #kind) -> __rt::bool {
                self.contains(__kind)
            }
        }

        #[automatically_derived]
        impl ::core::convert::From<#kind> for #set {
            #[inline]
            fn from(__kind: #kind) -> Self {
                Self::new(&[__kind])
            }
        }

        #[automatically_derived]
        impl<__Other: ::core::convert::Into<Self>> ::core::ops::BitOr<__Other> for #set {
            type Output = Self;

            #[inline]
            fn bitor(self, __other: __Other) -> Self {
                self.union(::core::convert::Into::into(__other))
            }
        }

        #[automatically_derived]
        impl<__Other: ::core::convert::Into<Self>> ::core::ops::BitOrAssign<__Other> for #set {
            #[inline]
            fn bitor_assign(&mut self, __other: __Other) {
                *self = *self | __other;
            }
        }

        #[automatically_derived]
        impl ::core::iter::IntoIterator for #set {
            type Item = #kind;
            type IntoIter = __rt::Members<#kind, #words>;

            fn into_iter(self) -> Self::IntoIter {
                __rt::Members(self.0, #kind::from_index)
            }
        }

        #[automatically_derived]
        impl __rt::fmt::Display for #set {
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __rt::write_choices(__f, self.iter())
            }
        }

        #[automatically_derived]
        impl __rt::fmt::Debug for #set {
            fn fmt(&self, __f: &mut __rt::fmt::Formatter<'_>) -> __rt::fmt::Result {
                __f.debug_set().entries(self.iter()).finish()
            }
        }
    };
    Some((item, impls))
}

fn constant(Set { name, members }: &Set, words: usize, visibility: &TokenStream) -> TokenStream {
    let mut bits = vec![0_u64; words];
    for (index, &is_member) in members.iter().enumerate() {
        bits[index / 64] |= u64::from(is_member) << (index % 64);
    }
    let (doc, bits) = (format!("The set `{name}`."), bits.into_iter().map(Literal::u64_unsuffixed));
    let name = Ident::new(&constant_name(name), Span::call_site().located_at(name.span()));
    code!(#[doc = #doc] #visibility const #name: Self = Self([#(#bits),*]);)
}
