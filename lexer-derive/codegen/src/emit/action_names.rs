//! Names for action numbers, so that generated code says `__action::NUMBER_9` and not `9`.

use lexer_automata::plan::Actions;
use proc_macro2::{Ident, Span, TokenStream};
use syn::ext::IdentExt;

use super::data::number;
use crate::blueprint::{Blueprint, Output};

/// Defines only the names that are used: most keywords' actions stand in tables alone.
pub struct ActionNames<'a> {
    blueprint: &'a Blueprint,
    actions: &'a Actions,
    used: Vec<Option<Ident>>,
}

impl<'a> ActionNames<'a> {
    pub fn new(blueprint: &'a Blueprint, actions: &'a Actions) -> Self {
        ActionNames { blueprint, actions, used: vec![None; actions.count() as usize] }
    }

    /// The action as an expression or a pattern.
    pub fn path(&mut self, action: u32) -> TokenStream {
        let name = match self.used[action as usize].take() {
            Some(name) => name,
            None => Ident::new(&format!("{}_{action}", self.stem(action)), Span::mixed_site()),
        };
        let name = self.used[action as usize].insert(name);
        code!(__action::#name)
    }

    fn stem(&self, action: u32) -> String {
        let rule = self.actions.of_rule.iter().position(|&it| it == action);
        match rule.map(|rule| &self.blueprint.effects[rule].output) {
            Some(
                Output::Unit { variant, .. }
                | Output::Value { variant, .. }
                | Output::Captures { variant, .. },
            ) => upper_snake_case(&self.blueprint.variants[*variant].name.unraw().to_string()),
            Some(Output::Skip { .. }) | None => "SKIP".into(),
        }
    }

    pub fn into_module(self) -> TokenStream {
        let mut constants = TokenStream::new();
        for (action, name) in self.used.iter().enumerate() {
            if let Some(name) = name {
                let action = number(action);
                constants.extend(code!(pub(super) const #name: u32 = #action;));
            }
        }
        code!(mod __action { #constants })
    }
}

/// Anything but ASCII becomes `_`, which keeps lints about scripts and case quiet.
fn upper_snake_case(name: &str) -> String {
    let (mut upper, mut after_lower) = (String::new(), false);
    for c in name.chars() {
        if after_lower && c.is_ascii_uppercase() {
            upper.push('_');
        }
        upper.push(if c.is_ascii() { c.to_ascii_uppercase() } else { '_' });
        after_lower = c.is_ascii_lowercase();
    }
    upper
}
