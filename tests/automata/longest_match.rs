//! The minimal automaton finds the oracle's match or error.

use lexer_test_support::generate::{self, all_texts, Letters, Mix};
use lexer_test_support::product::{mend, Compiled};
use lexer_test_support::spec::Spec;
use lexer_test_support::Rng;

use crate::{for_each_seed, inputs};

fn assert_agrees_at(lexer: &Compiled, text: &[u8], start: usize, mode: usize) -> usize {
    let expected = lexer.oracle.scan(text, start, mode);
    assert_eq!(
        lexer.automaton.longest_match(text, start, mode),
        (expected.rule, expected.end),
        "at {start} of \"{}\" in mode {mode} of\n{}",
        text.escape_ascii(),
        lexer.oracle.spec
    );
    expected.end
}

fn assert_agrees(rng: &mut Rng, spec: Spec) {
    let lexer = mend(spec);
    for (rule, judge) in lexer.grammar.rules.iter().zip(&lexer.oracle.judges) {
        assert_eq!(rule.rank(), judge.rank, "a rank in\n{}", lexer.oracle.spec);
    }
    for text in inputs(rng, &lexer, 20) {
        for mode in 0..lexer.automaton.situations.count() {
            let mut start = 0;
            while start < text.len() {
                start = assert_agrees_at(&lexer, &text, start, mode);
            }
        }
    }
}

#[test]
fn agrees_on_random_grammars() {
    for_each_seed(2_000, |rng| {
        let mix = Mix::random(rng);
        let spec = generate::grammar(rng, mix);
        assert_agrees(rng, spec);
    });
}

#[test]
fn agrees_on_grammars_like_real_languages() {
    for_each_seed(200, |rng| {
        let spec = generate::language(rng);
        assert_agrees(rng, spec);
    });
}

#[test]
fn agrees_on_assertions_beside_every_kind_of_character() {
    let mix = Mix { assertions: true, tests: true, ..Mix::plain(Letters::Unicode) };
    for_each_seed(400, |rng| {
        let spec = generate::grammar(rng, mix);
        assert_agrees(rng, spec);
    });
}

#[test]
fn lazy_rules_agree_on_every_short_text() {
    let texts = all_texts(b"abc", 4);
    for_each_seed(1_000, |rng| {
        let mix = Mix { lazy: true, tests: rng.bool(), ..Mix::plain(Letters::Abc) };
        let mut spec = generate::grammar(rng, mix);
        spec.rules.truncate(2);
        let lexer = mend(spec);
        for text in &texts[1..] {
            assert_agrees_at(&lexer, text, 0, 0);
        }
    });
}
