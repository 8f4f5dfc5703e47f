//! Turns a blueprint and its machine into Rust.
//!
//! The expansion is two trait impls inside an anonymous const. `State::scan` finds a match, by direct
//! code or by table, and gives its *action* as a number. `Lexer::lex` is a loop that carries actions out.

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
mod bulk;
mod companions;
mod context;
mod data;
mod direct;
mod groups;
mod kind_set;
mod rule;
mod state;
mod switch;
mod tokens;
mod trait_impl;

use lexer_automata::plan::Inlining;
use proc_macro2::TokenStream;

use crate::blueprint::Blueprint;
use crate::machine::Machine;
use action_names::ActionNames;
use actions::Exit;
use trait_impl::Body;

/// Generated code works with the runtime of this version alone.
const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn lexer(blueprint: &Blueprint, machine: &Machine) -> TokenStream {
    let Machine { actions, inlining, .. } = machine;
    let mut names = ActionNames::new(blueprint, actions);
    let scans = direct::scans(machine, &mut names);
    let is_copied = !matches!(inlining, Inlining::Nothing);
    let as_bytes = (!blueprint.header.bytes).then(|| code!(.as_bytes()));
    let text = code!(__rt::source(__lex) #as_bytes);
    let (lex, roles) = if blueprint.has_context_layer() {
        let act = actions::dispatch(blueprint, machine, &mut names, Exit::ByControlFlow);
        (code!(__rt::lex_in_context(__lex)), Some(context::roles(blueprint, actions, &text, &act)))
    } else {
        let act = actions::dispatch(blueprint, machine, &mut names, Exit::FromLoop);
        let lex = code! {
            loop {
                let __text: &[__rt::u8] = #text;
                let __found = __rt::scan(__lex, __text);
                #act
            }
        };
        (lex, None)
    };
    let (state, names) = (state::state(blueprint, Some(machine), &scans), names.into_module());
    let constants = scans.constants;
    let body = Body { builds_errors: true, is_copied, items: code!(#roles #state #names #constants), lex };
    expansion(blueprint, body)
}

/// What a failed derive emits, so that code which uses the lexer gives no errors of its own.
/// With `check_types` it keeps the callbacks and fields, whose mistakes only the compiler can find.
pub fn stub(blueprint: &Blueprint, check_types: bool) -> TokenStream {
    let checked = if check_types { blueprint.effects.len() } else { 0 };
    let checks = (0..checked).map(|index| rule::type_check(blueprint, index));
    let body = Body {
        builds_errors: check_types,
        is_copied: false,
        items: state::state(blueprint, None, &direct::Scans::default()),
        lex: code!(#(#checks)* __rt::None),
    };
    expansion(blueprint, body)
}

fn expansion(blueprint: &Blueprint, body: Body) -> TokenStream {
    let Blueprint { header, variants, .. } = blueprint;
    let runtime = &header.runtime;
    let (mode_enum, mode_impls) = companions::modes(header).unzip();
    let (kind_enum, kind_impls) = companions::kinds(header, variants).unzip();
    let (set_type, set_impls) = kind_set::kind_set(blueprint).unzip();
    let lexer_impl = trait_impl::lexer_impl(header, body, &tokens::lexer_items(blueprint));
    code! {
        #mode_enum
        #kind_enum
        #set_type
        const _: () = {
            use #runtime::private as __rt;
            __rt::require_version!(#VERSION);
            #lexer_impl
            #mode_impls
            #kind_impls
            #set_impls
        };
    }
}
