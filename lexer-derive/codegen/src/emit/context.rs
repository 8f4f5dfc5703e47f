//! What the runtime's context layer needs to know about the enum.

use lexer_automata::plan::Actions;
use proc_macro2::{Literal, TokenStream};

use super::companions::generated;
use super::data::{ints, number};
use crate::blueprint::Blueprint;

/// The types of the parts of the context, as items of `State`.
pub fn parts(blueprint: &Blueprint) -> TokenStream {
    let (header, situations) = (&blueprint.header, blueprint.patterns.situations());
    let (below, classes) = (number(header.max_depth - 1), number(situations.last_tokens));
    // Rules that have no circle pass each situation once, for each mode that they pop.
    let limit = u32::try_from(situations.count().saturating_mul(header.max_depth + 1)).unwrap_or(u32::MAX);
    let parts = [
        header.modes.as_ref().map(|modes| &modes.name).map(|name| code!(__rt::ModeStack<#name, #below>)),
        (situations.last_tokens > 1).then(|| code!(__rt::LastClasses<#classes>)),
        blueprint.layout.as_ref().map(|it| number(it.tab)).map(|tab| code!(__rt::OffSide<#tab, #below>)),
        situations.has_empties.then(|| code!(__rt::EmptyMatches<#limit>)),
    ];
    let [modes, last_token, layout, empties] = parts.map(|part| part.unwrap_or_else(|| code!(())));
    code! {
        type Modes = #modes;
        type LastToken = #last_token;
        type Layout = #layout;
        type Empties = #empties;
    }
}

/// The impl of `Roles`. `text` gives the source as bytes, and `act` carries out an action.
pub fn roles(blueprint: &Blueprint, actions: &Actions, text: &TokenStream, act: &TokenStream) -> TokenStream {
    let Blueprint { header, variants, layout, .. } = blueprint;
    let (runtime, self_type, source, error) =
        (&header.runtime, &header.self_type, &header.source_lifetime, &header.error);
    let (generics, _, where_clause) = header.impl_generics.split_for_impl();
    let is_newline = |variant: usize| layout.as_ref().is_some_and(|layout| layout.newline == variant);

    let classes = ints(&variants.iter().map(|variant| variant.class as u32).collect::<Vec<_>>());
    let trivia = (0..variants.len()).filter(|&variant| variants[variant].is_trivia).map(number);
    let newline = number(layout.as_ref().map_or(variants.len(), |layout| layout.newline));
    let mut begins_line = vec![false; actions.count() as usize];
    let mut ends_line = begins_line.clone();
    for (effect, &action) in blueprint.effects.iter().zip(&actions.of_rule) {
        ends_line[action as usize] = effect.output.variant().is_some_and(is_newline);
        begins_line[action as usize] = effect
            .output
            .variant()
            .is_some_and(|variant| !variants[variant].is_trivia && !is_newline(variant));
    }
    let (begins_line, ends_line) = (flags(begins_line), flags(ends_line));

    let name = |variant: usize| generated(&variants[variant].name);
    let (names, indices) = ((0..variants.len()).map(name), (0..variants.len()).map(number));
    let units = actions.units();
    let unit = units.split_last().map_or(code!(__rt::None), |(&last, others)| {
        let (numbers, names) = (others.iter().map(|&it| number(it)), others.iter().map(|&it| name(it)));
        // The table changes nothing. It keeps the optimiser from splitting this `match` along the runtime's
        // own tests of the action, after which it would no longer see that the `match` is a copy.
        let (same, last) = (ints(&(0..=last as u32).collect::<Vec<_>>()), name(last));
        code! {
            __rt::Some(match const { #same }.get(__action as __rt::usize) {
                #(#numbers => Self::#names,)*
                _ => Self::#last,
            })
        }
    });
    let unit_count = number(units.last().map_or(0, |last| last + 1));
    let inserted = layout.iter().flat_map(|it| {
        [
            (code!(Newline), Some(it.newline)),
            (code!(Blank), it.blank),
            (code!(Indent), Some(it.indent)),
            (code!(Dedent), Some(it.dedent)),
        ]
    });
    let inserted = inserted.filter_map(|(what, variant)| {
        variant.map(name).map(|name| code!(__rt::Inserted::#what => __rt::Some(Self::#name),))
    });
    code! {
        #[automatically_derived]
        impl #generics __rt::Roles<#source> for #self_type #where_clause {
            const __CLASSES: __rt::Ints = #classes;
            const __UNITS: __rt::u32 = #unit_count;
            const __NEWLINE: __rt::usize = #newline;
            const __BEGINS_LINE: &'static [__rt::u8] = #begins_line;
            const __ENDS_LINE: &'static [__rt::u8] = #ends_line;

            #[inline(always)]
            fn __variant(&self) -> __rt::usize {
                match *self { #(Self::#names { .. } => #indices,)* }
            }

            #[inline(always)]
            fn __is_trivia(__variant: __rt::usize) -> __rt::bool {
                match __variant { #(#trivia => true,)* _ => false }
            }

            #[inline(always)]
            fn __unit(__action: __rt::u32) -> __rt::Option<Self> {
                #unit
            }

            #[inline(always)]
            fn __inserted(__what: __rt::Inserted) -> __rt::Option<Self> {
                match __what { #(#inserted)* _ => __rt::None }
            }

            #[inline(always)]
            fn __text(__lex: &#runtime::Scanner<#source, Self>) -> &#source [__rt::u8] {
                #text
            }

            #[inline(always)]
            fn __act(
                __lex: &mut #runtime::Scanner<#source, Self>,
                __text: &[__rt::u8],
                __found: __rt::Found,
            ) -> __rt::ControlFlow<__rt::Option<__rt::Result<Self, #error>>> {
                #act
                __rt::Continue(())
            }
        }
    }
}

fn flags(flags: Vec<bool>) -> Literal {
    Literal::byte_string(&flags.into_iter().map(u8::from).collect::<Vec<_>>())
}
