//! The type that stands for a lexer's automaton, and names the parts of its scanner.

use lexer_automata::Tables;
use proc_macro2::TokenStream;

use super::{context, data};
use crate::blueprint::Blueprint;

/// A stub has no `tables`. Without the body of `scan`, the tables do all the scanning.
pub fn state(blueprint: &Blueprint, tables: Option<&Tables>, scan: Option<TokenStream>) -> TokenStream {
    let (visibility, context) = (&blueprint.header.visibility, context::parts(blueprint));
    let scans = tables.map_or(code!(()), data::memory_type);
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
    let scan = scan.map(|body| {
        code! {
            #[inline(always)]
            fn scan(
                __input: __rt::Input<'_>,
                __offset: __rt::usize,
                __entry: __rt::usize,
                __memory: &mut Self::Scans,
            ) -> __rt::Found {
                #body
            }
        }
    });
    code! {
        #[doc(hidden)]
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        #visibility enum __State {}

        #[automatically_derived]
        impl __rt::State for __State {
            #context
            type Scans = #scans;
            type Closer = #closer;
            #table
            #scan
        }
        #table_item
    }
}
