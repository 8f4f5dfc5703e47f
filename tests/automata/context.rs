//! In every situation, the automaton's entry for it finds the oracle's match or error.

use lexer_automata::{compile, Construction, Grammar};
use lexer_test_support::generate::{self, Mix, Texts};
use lexer_test_support::oracle::{Decision, Situation, Tally};
use lexer_test_support::product::{mend, Compiled};
use lexer_test_support::Rng;

use crate::{for_each_seed, inputs};

fn lexer(rng: &mut Rng, mix: Mix) -> Compiled {
    let mut spec = if rng.bool() { generate::grammar(rng, mix) } else { generate::small_language(rng) };
    generate::add_context(rng, &mut spec);
    mend(spec)
}

/// Any at all, whether or not a text leads to it.
fn situation(rng: &mut Rng, lexer: &Compiled) -> Situation {
    let spec = &lexer.oracle.spec;
    let mut variants = spec.variants();
    variants.retain(|variant| !spec.trivia.contains(variant));
    Situation {
        mode: rng.usize(..spec.modes),
        last: rng.choice(variants).filter(|_| rng.u8(..6) > 0),
        can_pop: rng.bool(),
        allows_empty: rng.u8(..4) > 0,
    }
}

/// Scans the whole text and its end, each time in another situation.
pub fn assert_agrees(rng: &mut Rng, lexer: &Compiled, text: &[u8]) {
    let mut start = 0;
    loop {
        let end = lexer.assert_agrees_at(text, start, situation(rng, lexer)).end;
        if start == text.len() {
            return;
        }
        start = end;
    }
}

#[test]
fn modes_the_last_token_and_empty_matches_pick_the_rules_that_compete() {
    use Decision::*;
    let mut tally = Tally::default();
    for_each_seed(200, |rng| {
        let mix = Mix::random(rng);
        let lexer = lexer(rng, mix);
        for text in inputs(rng, &lexer, 15) {
            assert_agrees(rng, &lexer, &text);
        }
        tally.add(&lexer.oracle);
    });
    tally.assert_each(&[InheritedRuleWins, LastTokenAdmits, AfterBars, NotAfterBars, EmptiesStopped], 15);
    tally.assert_each(&[NearerModeWins, SetBars, NothingToPop], 3);
}

/// The oracle panics if they do not.
#[test]
fn the_empty_matches_of_a_grammar_that_compiles_come_to_an_end() {
    let mut tally = Tally::default();
    for_each_seed(100, |rng| {
        let mix = Mix::random(rng);
        let oracle = lexer(rng, mix).oracle;
        for _ in 0..20 {
            let text = Texts { rng, oracle: &oracle }.lines(3);
            let tokens = oracle.lex(&text);
            assert!(tokens.len() < 32 * (text.len() + 1), "\"{}\" in\n{}", text.escape_ascii(), oracle.spec);
        }
        tally.add(&oracle);
    });
    tally.assert_each(&[Decision::EmptyMatch, Decision::EmptyAtTheEnd], 10);
}

#[test]
fn both_constructions_give_the_same_entries() {
    let (mut drawn, mut compared) = (0, 0);
    for_each_seed(100, |rng| {
        let mix = Mix { lazy: false, assertions: false, ..Mix::random(rng) };
        let Compiled { grammar, automaton, oracle, .. } = lexer(rng, mix);
        drawn += 1;
        if let Ok(other) = compile(&Grammar { construction: Construction::Followpos, ..grammar }) {
            assert_eq!((other.dfa, other.verdicts), (automaton.dfa, automaton.verdicts), "{}", oracle.spec);
            compared += 1;
        }
    });
    assert!(compared >= drawn / 4, "followpos takes only {compared} of {drawn} grammars");
}
