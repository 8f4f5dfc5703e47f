//! The `match` that carries out an action.

use lexer_automata::plan::Actions;
use proc_macro2::TokenStream;

use super::action_names::ActionNames;
use super::companions::generated;
use super::data::number;
use super::rule;
use crate::blueprint::Blueprint;
use crate::machine::Machine;

/// Returns or goes round the loop, given `__found` and a scanner whose span is set.
pub fn dispatch(blueprint: &Blueprint, machine: &Machine, names: &mut ActionNames) -> TokenStream {
    let Machine { actions, groups, tables, .. } = machine;
    let mut arms = Vec::new();
    for (index, &action) in actions.of_rule.iter().enumerate().filter(|(_, &action)| action > actions.skip) {
        let action = names.path(action);
        let outcome = rule::outcome(blueprint, index, &groups[index], tables.classes.count);
        arms.push(code!(#action => #outcome));
    }
    let (skip, units) = (names.path(actions.skip), units(actions, blueprint));
    if arms.is_empty() {
        return code! {
            let __action = __found.action;
            #units
            if __action != #skip {
                return __rt::no_token(__lex, __found);
            }
        };
    }
    code! {
        let __action = __found.action;
        #units
        let __outcome = match __action {
            #(#arms)*
            #skip => continue,
            _ => return __rt::no_token(__lex, __found),
        };
        if let __rt::Break(__item) = __rt::finish(__lex, __found.start, __outcome) {
            return __item;
        }
    }
}

fn units(actions: &Actions, blueprint: &Blueprint) -> Option<TokenStream> {
    let mut units: Vec<usize> =
        actions.of_rule.iter().filter(|&&it| it < actions.skip).map(|&it| it as usize).collect();
    units.dedup();
    let name = |variant: usize| generated(&blueprint.variants[variant].name);
    let last = units.pop()?;
    let (numbers, names) = (units.iter().map(|&it| number(it)), units.iter().map(|&it| name(it)));
    let (last, last_name) = (number(last), name(last));
    Some(code! {
        if __action <= #last {
            return __rt::Some(__rt::Ok(match __action {
                #(#numbers => Self::#names,)*
                _ => Self::#last_name,
            }));
        }
    })
}
