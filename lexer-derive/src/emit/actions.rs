//! Numbers what can happen to a match, and emits the `match` that carries it out.

use lexer_automata::plan::Actions;
use proc_macro2::TokenStream;

use super::action_names::ActionNames;
use super::companions::generated;
use super::data::number;
use super::rule;
use crate::grammar::{Grammar, Output, Rule};
use crate::groups::Groups;

/// A rule that only yields a unit variant has that variant's index for its action, so that the
/// token is a copy of the number. Next comes the plain skip, and then each rule that does more.
pub fn assign(grammar: &Grammar) -> Actions {
    let skip = grammar.variants.len() as u32;
    let mut last = skip;
    let action = |rule: &Rule| match (&rule.output, &rule.delimiter, rule.then) {
        (Output::Unit { variant, callback: None }, None, None) => *variant as u32,
        (Output::Skip { callback: None }, None, None) => skip,
        _ => {
            last += 1;
            last
        }
    };
    Actions { of_rule: grammar.rules.iter().map(action).collect(), skip }
}

/// Returns or goes round the loop, given `action`, `start` and a scanner whose span is set.
pub fn dispatch(
    actions: &Actions,
    names: &mut ActionNames,
    grammar: &Grammar,
    groups: &[Groups],
    classes: usize,
) -> TokenStream {
    let mut arms = Vec::new();
    for (index, &action) in actions.of_rule.iter().enumerate().filter(|(_, &action)| action > actions.skip) {
        let (action, outcome) = (names.path(action), rule::outcome(grammar, index, &groups[index], classes));
        arms.push(code!(#action => #outcome));
    }
    let (skip, units) = (names.path(actions.skip), units(actions, grammar));
    if arms.is_empty() {
        return code! {
            #units
            if action != #skip {
                return __rt::no_token(lex, action);
            }
        };
    }
    code! {
        #units
        let outcome = match action {
            #(#arms)*
            #skip => continue,
            _ => return __rt::no_token(lex, action),
        };
        if let __rt::Break(item) = __rt::finish(lex, start, outcome) {
            return item;
        }
    }
}

fn units(actions: &Actions, grammar: &Grammar) -> Option<TokenStream> {
    let mut units: Vec<usize> =
        actions.of_rule.iter().filter(|&&it| it < actions.skip).map(|&it| it as usize).collect();
    units.dedup();
    let name = |variant: usize| generated(&grammar.variants[variant].name);
    let last = units.pop()?;
    let (numbers, names) = (units.iter().map(|&it| number(it)), units.iter().map(|&it| name(it)));
    let (last, last_name) = (number(last), name(last));
    Some(code! {
        if action <= #last {
            return __rt::Some(__rt::Ok(match action {
                #(#numbers => Self::#names,)*
                _ => Self::#last_name,
            }));
        }
    })
}
