//! The type that stands for a lexer's automaton, and names the parts of its scanner.

use lexer_automata::Tables;
use proc_macro2::TokenStream;

use super::data::{self, number};
use crate::blueprint::Blueprint;

/// A stub has no `tables`. Without the body of `scan`, the tables do all the scanning.
pub fn state(blueprint: &Blueprint, tables: Option<&Tables>, scan: Option<TokenStream>) -> TokenStream {
    let header = &blueprint.header;
    let visibility = &header.visibility;
    let modes = header.modes.as_ref().map_or(code!(()), |modes| {
        let (name, below) = (&modes.name, number(modes.max_depth - 1));
        code!(__rt::ModeStack<#name, #below>)
    });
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
        #visibility enum __State {}

        #[automatically_derived]
        impl __rt::State for __State {
            type Modes = #modes;
            type LastToken = ();
            type Layout = ();
            type Empties = ();
            type Scans = #scans;
            type Closer = #closer;
            #table
            #scan
        }
        #table_item
    }
}
