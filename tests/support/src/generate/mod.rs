//! Seeded generators of grammars and inputs.

mod actions;
mod context;
mod languages;
mod patterns;
mod texts;

use fastrand::Rng;

pub use context::{add_context, small_language};
pub use languages::language;
pub use patterns::{grammar, pattern, Letters, Mix};
pub use texts::{all_texts, Texts};

use crate::spec::Spec;

/// A whole lexer, with actions: usually like a real language. It may need mending to compile.
pub fn lexer(rng: &mut Rng) -> Spec {
    let mix = Mix::random(rng);
    let mut spec = if rng.u8(..4) == 0 { grammar(rng, mix) } else { language(rng) };
    actions::add_actions(rng, &mut spec);
    match rng.u8(..8) {
        0 | 1 => add_context(rng, &mut spec),
        2..=4 => {
            spec = small_language(rng);
            actions::add_actions(rng, &mut spec);
            add_context(rng, &mut spec);
        }
        _ => {}
    }
    spec
}

/// One of the choices, of which there is at least one.
pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}
