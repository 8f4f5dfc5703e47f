//! Numbers what can happen to a match, and emits the `match` that carries it out.

use lexer_automata::{Automaton, Problem};
use proc_macro2::TokenStream;

use super::companions::generated;
use super::data::number;
use super::rule;
use crate::grammar::{Grammar, Output, Rule};

/// A rule that only yields a unit variant has that variant's index for its action, so that the
/// token is a copy of the number. Next comes the plain skip, and then each rule that does more.
pub struct Actions {
    pub of_rule: Vec<u32>,
    pub skip: u32,
}

impl Actions {
    pub fn number(grammar: &Grammar) -> Self {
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
    pub fn dispatch(&self, grammar: &Grammar, automaton: &Automaton) -> Result<TokenStream, Problem> {
        let mut arms = Vec::new();
        for (index, &action) in self.of_rule.iter().enumerate().filter(|(_, &action)| action > self.skip) {
            let (action, outcome) = (number(action as usize), rule::outcome(grammar, automaton, index)?);
            arms.push(code!(#action => #outcome));
        }
        let (skip, units) = (number(self.skip as usize), self.units(grammar));
        if arms.is_empty() {
            return Ok(code! {
                #units
                if action != #skip {
                    return __rt::no_token(lex, action);
                }
            });
        }
        Ok(code! {
            #units
            let outcome = match action {
                #(#arms)*
                #skip => continue,
                _ => return __rt::no_token(lex, action),
            };
            if let __rt::Break(item) = __rt::finish(lex, start, outcome) {
                return item;
            }
        })
    }

    fn units(&self, grammar: &Grammar) -> Option<TokenStream> {
        let mut units: Vec<usize> =
            self.of_rule.iter().filter(|&&it| it < self.skip).map(|&it| it as usize).collect();
        units.dedup();
        let name = |variant: usize| generated(&grammar.variants[variant].name);
        let last = units.pop()?;
        let (actions, names) = (units.iter().map(|&it| number(it)), units.iter().map(|&it| name(it)));
        let (last, last_name) = (number(last), name(last));
        Some(code! {
            if action <= #last {
                return __rt::Some(__rt::Ok(match action {
                    #(#actions => Self::#names,)*
                    _ => Self::#last_name,
                }));
            }
        })
    }
}
