//! The type that stands for a lexer's automaton, and names the parts of its scanner.

use proc_macro2::TokenStream;

use super::direct::Scans;
use super::{context, data, tokens};
use crate::blueprint::Blueprint;
use crate::machine::Machine;

/// A stub has no `machine`. Without code that scans, the tables do all the scanning.
pub fn state(blueprint: &Blueprint, machine: Option<&Machine>, code: &Scans) -> TokenStream {
    let (visibility, context) = (&blueprint.header.visibility, context::parts(blueprint));
    let tables = machine.map(|machine| &machine.tables);
    let has_kinds = blueprint.header.kind.is_some();
    let scans = tables.map_or(code!(()), |tables| data::memory_type(tables, has_kinds));
    let has_delimiters = blueprint.effects.iter().any(|effect| effect.delimiter.is_some());
    let closer = if has_delimiters { code!(__rt::CloserSearch) } else { code!(()) };
    let (table, table_item) = tables
        .map(data::table)
        .map(|table| {
            (
                code!(
                    const TABLE: &'static __rt::Table = __LEXER_TABLE;
                ),
                code!(const __LEXER_TABLE: &__rt::Table = &#table;),
            )
        })
        .unzip();
    let (for_tokens, kinds) = (tokens::state_items(blueprint), tokens::kinds(blueprint, machine));
    let method = |attributes: TokenStream, name: TokenStream, body: &TokenStream| {
        code! {
            #attributes
            fn #name(
                __text: &[__rt::u8],
                __partial: __rt::bool,
                __offset: __rt::usize,
                __entry: __rt::usize,
                __memory: &mut Self::Scans,
            ) -> __rt::Found {
                let __input = __rt::Input { text: __text, partial: __partial };
                #body
            }
        }
    };
    let inline = if code.common.is_some() { code!(#[inline]) } else { code!(#[inline(always)]) };
    let scan = code.whole.as_ref().map(|body| method(inline, code!(scan), body));
    let if_optimised = code!(#[cfg(not(debug_assertions))] #[inline(always)]);
    let scan_inline = code.common.as_ref().map(|body| method(if_optimised, code!(scan_inline), body));
    code! {
        #[doc(hidden)]
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        #visibility enum __State {}

        #[automatically_derived]
        impl __rt::State for __State {
            #context
            type Scans = #scans;
            type Closer = #closer;
            #for_tokens
            #table
            #scan
            #scan_inline
        }
        #table_item
        #kinds
    }
}
