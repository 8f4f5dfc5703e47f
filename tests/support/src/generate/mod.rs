//! Seeded generators of grammars and inputs.

mod actions;
mod context;
mod delimiters;
mod languages;
mod pattern_options;
mod patterns;
mod texts;

use fastrand::Rng;

pub use context::{add_context, small_language};
pub use languages::language;
pub use pattern_options::{add_pattern_options, PatternOptions};
pub use patterns::{grammar, pattern, Letters, Mix};
pub use texts::{all_texts, Texts};

use crate::spec::Spec;

/// A whole lexer, with actions: usually like a real language. It may need mending to compile.
pub fn lexer(rng: &mut Rng) -> Spec {
    let mix = Mix::random(rng);
    let mut spec = if rng.u8(..4) == 0 { grammar(rng, mix) } else { language(rng) };
    let [small, patterns, delimiters, context] = [5, 6, 5, 7].map(|tenths| rng.u8(..10) < tenths);
    // The fast paths are for lexers with few options, so a good share has none of these.
    if !small && rng.u8(..3) > 0 {
        actions::add_actions(rng, &mut spec);
        return spec;
    }
    if small {
        spec = small_language(rng);
    }
    if delimiters {
        delimiters::add_delimited_rules(rng, &mut spec);
    }
    if patterns {
        let options = PatternOptions::random(rng);
        add_pattern_options(rng, &mut spec, Mix { letters: Letters::Words, ..mix }, options);
    }
    actions::add_actions(rng, &mut spec);
    if context {
        add_context(rng, &mut spec);
    }
    spec
}

/// One of the choices, of which there is at least one.
pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}
