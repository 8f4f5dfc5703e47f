//! What the lanes of `bulk` can do for each rule.

use lexer_automata::lanes::{Lanes, Outcome, Role};
use lexer_automata::Automaton;
use syn::Type;

use crate::blueprint::{Blueprint, Effect, Output};

/// None unless the lexer asks for `bulk`.
pub fn lanes(blueprint: &Blueprint, automaton: &Automaton) -> Option<Lanes> {
    blueprint.header.kind.as_ref()?.bulk?;
    let role = |effect: &Effect| {
        let variant = effect.output.variant().map(|variant| &blueprint.variants[variant]);
        let last_token = variant.filter(|variant| !variant.is_trivia).map(|variant| variant.class);
        Role { outcome: outcome(blueprint, effect), last_token }
    };
    let roles: Vec<Role> = blueprint.effects.iter().map(role).collect();
    Lanes::new(automaton, &roles, blueprint.variants.len())
}

fn outcome(blueprint: &Blueprint, effect: &Effect) -> Outcome {
    let Effect { output, delimiter, suffix: _, then } = effect;
    let variant = match output {
        Output::Skip { callback: None } => None,
        Output::Skip { callback: Some(callback) } | Output::Unit { callback: Some(callback), .. }
            if callback.is_our_skip() =>
        {
            None
        }
        Output::Unit { variant, callback: None } => Some(*variant),
        Output::Value { variant, ty, callback: None } if is_slice(ty) => Some(*variant),
        _ => return Outcome::Stop,
    };
    let ends_line = blueprint.layout.as_ref().is_some_and(|layout| variant == Some(layout.newline));
    match (variant, &then[..]) {
        _ if delimiter.is_some() => Outcome::Stop,
        // An indent would be the token before, which the lanes cannot know.
        (Some(variant), []) if ends_line && blueprint.patterns.last_tokens == 1 => Outcome::LineEnd(variant),
        _ if ends_line => Outcome::Stop,
        (None, []) => Outcome::Skip,
        (Some(variant), []) => Outcome::Token(variant),
        (Some(variant), [step]) => Outcome::Stepping(variant, *step),
        _ => Outcome::Stop,
    }
}

/// A field that borrows the text cannot fail, and runs none of the user's code.
fn is_slice(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_slice(&group.elem),
        Type::Reference(reference) => match &*reference.elem {
            Type::Path(path) => path.path.is_ident("str"),
            other => matches!(other, Type::Slice(_)),
        },
        _ => false,
    }
}
