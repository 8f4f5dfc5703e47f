//! Turns a grammar and its machine into Rust.
//!
//! The expansion is a trait impl inside an anonymous const. Its `lex` is a loop that scans a match,
//! by direct code or by table, to get an *action* number, and then carries out that action.

/// `quote!` whose variables and labels neither capture nor are captured by the user's.
///
/// No span hides the user's constants and unit variants from a pattern, so variables also start with `__`.
macro_rules! code {
    ($($tokens:tt)*) => { quote::quote_spanned!(proc_macro2::Span::mixed_site()=> $($tokens)*) };
}

/// The same, for code whose type errors belong on the user's `$span`.
macro_rules! code_at {
    ($span:expr=> $($tokens:tt)*) => {
        quote::quote_spanned!(proc_macro2::Span::mixed_site().located_at($span)=> $($tokens)*)
    };
}

mod action_names;
mod actions;
mod companions;
mod data;
mod direct;
mod groups;
mod rule;
mod switch;
mod trait_impl;

use proc_macro2::TokenStream;

use crate::grammar::{Grammar, Header, Variant};
use crate::machine::Machine;
use action_names::ActionNames;
use trait_impl::Body;

pub fn lexer(grammar: &Grammar, machine: &Machine) -> TokenStream {
    let Machine { actions, tables, plan, .. } = machine;
    let mut names = ActionNames::new(grammar, actions);
    let (scan, constants) = match plan {
        Some(plan) => direct::scan(plan, actions, &mut names),
        None => (
            code!(let __start = __rt::offset(__lex); let __action = __rt::scan_by_table(__lex, __text);),
            code!(),
        ),
    };
    let dispatch = actions::dispatch(grammar, machine, &mut names);
    let names = names.into_module();
    let as_bytes = (!grammar.header.bytes).then(|| code!(.as_bytes()));
    let body = Body {
        memory: data::memory_type(tables),
        has_delimiters: grammar.rules.iter().any(|rule| rule.delimiter.is_some()),
        builds_errors: true,
        items: code!(#names #constants),
        table: Some(data::table(tables)),
        lex: code! {
            'token: loop {
                let __text: &[__rt::u8] = __lex.source() #as_bytes;
                #scan
                #dispatch
            }
        },
    };
    expansion(&grammar.header, &grammar.variants, body)
}

/// What a failed derive emits, so that code which uses the lexer gives no errors of its own.
/// With `check_types` it keeps the callbacks and fields, whose mistakes only the compiler can find.
pub fn stub(grammar: &Grammar, check_types: bool) -> TokenStream {
    let checked = if check_types { grammar.rules.len() } else { 0 };
    let checks = (0..checked).map(|index| rule::type_check(grammar, index));
    let body = Body {
        memory: code!(()),
        has_delimiters: false,
        builds_errors: check_types,
        items: TokenStream::new(),
        table: None,
        lex: code!(#(#checks)* __rt::None),
    };
    expansion(&grammar.header, &grammar.variants, body)
}

fn expansion(header: &Header, variants: &[Variant], body: Body) -> TokenStream {
    let runtime = &header.runtime;
    let (mode_enum, mode_impls) = companions::modes(header).unzip();
    let (kind_enum, kind_impls) = companions::kinds(header, variants).unzip();
    let lexer_impl = trait_impl::lexer_impl(header, body);
    code! {
        #mode_enum
        #kind_enum
        const _: () = {
            use #runtime::internal as __rt;
            #lexer_impl
            #mode_impls
            #kind_impls
        };
    }
}
