//! The automata crate in process, on seeded random grammars.
//!
//! `LEXER_SEED` and `LEXER_COUNT` set the first seed and the number of seeds for longer runs.

// Nothing here is derived, so that feature would only repeat these.
#![cfg(not(feature = "table"))]

mod captures;
mod constructions;
mod context;
mod longest_match;
mod minimality;
mod pattern_options;
mod priorities;
mod problems;
mod tables;
mod textbook;

use lexer_test_support::generate::Texts;
use lexer_test_support::product::{edge_texts, Compiled};
use lexer_test_support::{share_of, Rng};

/// Takes the number of seeds in a full run.
fn for_each_seed(count: u64, check: impl FnMut(&mut Rng)) {
    lexer_test_support::for_each_seed(share_of(count), check);
}

/// Inputs for one lexer: some that take the edges of its automaton, and some from its patterns.
fn inputs(rng: &mut Rng, lexer: &Compiled, of_each_sort: usize) -> Vec<Vec<u8>> {
    let mode = rng.usize(..lexer.automaton.situations.count());
    let mut inputs = edge_texts(rng, &lexer.automaton, mode, of_each_sort);
    let mut texts = Texts { rng, oracle: &lexer.oracle };
    for input in inputs.iter_mut().step_by(2) {
        input.extend(texts.soup(2));
    }
    inputs.extend((0..of_each_sort).map(|_| texts.soup(6)));
    inputs
}
