//! The `match` that carries out an action.

use lexer_automata::plan::Actions;
use proc_macro2::TokenStream;

use super::action_names::ActionNames;
use super::companions::generated;
use super::data::number;
use super::rule;
use crate::blueprint::Blueprint;
use crate::machine::Machine;

/// How the code leaves an action.
#[derive(Clone, Copy)]
pub enum Exit {
    /// It is in the loop of `lex`.
    FromLoop,
    /// It is a function of its own, which gives a `ControlFlow`.
    ByControlFlow,
}

impl Exit {
    fn yielding(self, item: &TokenStream) -> TokenStream {
        match self {
            Exit::FromLoop => code!(return #item),
            Exit::ByControlFlow => code!(return __rt::Break(#item)),
        }
    }
}

/// Yields, or falls through after a skip, given `__found` and a scanner whose span is set.
pub fn dispatch(
    blueprint: &Blueprint,
    machine: &Machine,
    names: &mut ActionNames,
    exit: Exit,
) -> TokenStream {
    let Machine { actions, groups, tables, .. } = machine;
    let mut arms = Vec::new();
    for (index, &action) in actions.of_rule.iter().enumerate().filter(|(_, &action)| action > actions.skip) {
        let action = names.path(action);
        let mut outcome = rule::outcome(blueprint, index, &groups[index], tables.classes.count);
        if groups[index].stands_apart {
            outcome = code!({ __rt::evaluate(#[inline(never)] || #outcome) });
        }
        arms.push(code!(#action => #outcome));
    }
    let (skip, units) = (names.path(actions.skip), units(actions, blueprint, exit));
    let no_token = exit.yielding(&code!(__rt::no_token(__lex, __found)));
    if arms.is_empty() {
        return code! {
            let __action = __found.action;
            #units
            if __action != #skip {
                #no_token;
            }
        };
    }
    let item = exit.yielding(&code!(__item));
    // A closure, so that the copies of `lex` can share it.
    code! {
        let __action = __found.action;
        #units
        if __action != #skip {
            let __flow = __rt::evaluate(#[inline] || {
                let __outcome = match __action {
                    #(#arms)*
                    _ => return __rt::Break(__rt::no_token(__lex, __found)),
                };
                __rt::finish(__lex, __found.start, __outcome)
            });
            if let __rt::Break(__item) = __flow {
                #item;
            }
        }
    }
}

fn units(actions: &Actions, blueprint: &Blueprint, exit: Exit) -> Option<TokenStream> {
    let mut units = actions.units();
    let name = |variant: usize| generated(&blueprint.variants[variant].name);
    let last = units.pop()?;
    let (numbers, names) = (units.iter().map(|&it| number(it)), units.iter().map(|&it| name(it)));
    let (last, last_name) = (number(last), name(last));
    let token = code! {
        __rt::unit(__action, #[inline] |__action| match __action { #(#numbers => Self::#names,)* _ => Self::#last_name })
    };
    let token = exit.yielding(&code!(__rt::Some(__rt::Ok(#token))));
    Some(code!(if __action <= #last { #token; }))
}
