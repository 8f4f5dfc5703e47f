//! Look-around, exceptions, ordered rules and the enum's case agree with a backtracking matcher.

use lexer_automata::{compile, Construction, Grammar};
use lexer_test_support::generate::{self, all_texts, Letters, Mix, PatternOptions};
use lexer_test_support::oracle::Decision::*;
use lexer_test_support::oracle::{Situation, Tally};
use lexer_test_support::product::{mend, Compiled};
use lexer_test_support::spec::Spec;
use lexer_test_support::Rng;

use crate::context::assert_agrees;
use crate::{for_each_seed, inputs};

fn spec(rng: &mut Rng, mix: Mix, options: PatternOptions) -> Spec {
    let mut spec = generate::grammar(rng, mix);
    spec.rules.truncate(4);
    generate::add_pattern_options(rng, &mut spec, mix, options);
    spec
}

/// From the start of each text, and from after its first letter, which a look-behind sees.
fn assert_agrees_on_short_texts(lexer: &Compiled, texts: &[Vec<u8>]) {
    let (automaton, spec) = (&lexer.automaton, &lexer.oracle.spec);
    for text in texts.iter().filter(|text| !text.is_empty()) {
        for start in 0..text.len().min(if text[0].is_ascii() { 2 } else { 1 }) {
            let scan = lexer.assert_agrees_at(text, start, Situation::in_mode(0));
            let Some(rule) = scan.rule else { continue };
            let is_hidden = automaton.hidden.iter().any(|it| lexer.sources[it.rule] == rule);
            assert!(
                !is_hidden,
                "rule {rule} is called hidden, but wins on \"{}\" in\n{spec}",
                text.escape_ascii()
            );
        }
    }
}

fn tally_on_short_texts(count: u64, ordered: bool) -> Tally {
    let (texts, mut tally) = (all_texts(b"abc", 4), Tally::default());
    for_each_seed(count, |rng| {
        let mix = Mix { lazy: rng.u8(..4) > 0, tests: rng.bool(), ..Mix::plain(Letters::Abc) };
        let options = PatternOptions { ordered, case: false, ..PatternOptions::random(rng) };
        let lexer = mend(spec(rng, mix, options));
        assert_agrees_on_short_texts(&lexer, &texts);
        assert_agrees_on_short_texts(&lexer, &inputs(rng, &lexer, 10));
        tally.add(&lexer.oracle);
    });
    tally
}

#[test]
fn ordered_rules_agree_on_every_short_text() {
    let tally = tally_on_short_texts(250, true);
    tally.assert_each(&[EarlierRuleWins, EarlierChoiceWins, LookAheadFails, LookBehindFails, Excepted], 10);
    tally.assert_each(&[LazyGoesOn], 2);
}

#[test]
fn look_around_and_exceptions_agree_on_every_short_text() {
    let tally = tally_on_short_texts(250, false);
    tally.assert_each(&[LookAheadFails, LookBehindFails, Excepted], 10);
    tally.assert_each(&[LazyGoesOn], 2);
}

#[test]
fn they_agree_with_unicode_bytes_assertions_and_context() {
    let mut tally = Tally::default();
    for_each_seed(250, |rng| {
        let (mix, options) = (Mix::random(rng), PatternOptions::random(rng));
        let mut spec = spec(rng, mix, options);
        if rng.u8(..3) == 0 {
            generate::add_context(rng, &mut spec);
        }
        let lexer = mend(spec);
        for text in inputs(rng, &lexer, 12) {
            assert_agrees(rng, &lexer, &text);
        }
        tally.add(&lexer.oracle);
    });
    tally.assert_each(&[EarlierRuleWins, LookAheadFails, LookBehindFails, Excepted, FoldedByTheEnum], 5);
}

#[test]
fn followpos_gives_the_same_automaton_for_look_around_and_exceptions() {
    let (mut drawn, mut around, mut except) = (0, 0, 0);
    for_each_seed(150, |rng| {
        let mix = Mix { lazy: false, assertions: false, ..Mix::random(rng) };
        let options = PatternOptions { ordered: false, ..PatternOptions::random(rng) };
        let Compiled { grammar, automaton, oracle, .. } = mend(spec(rng, mix, options));
        drawn += 1;
        if grammar.fits_followpos() {
            let other = compile(&Grammar { construction: Construction::Followpos, ..grammar });
            let other = other.unwrap_or_else(|problems| panic!("{problems:?} in\n{}", oracle.spec));
            assert_eq!((other.dfa, other.verdicts), (automaton.dfa, automaton.verdicts), "{}", oracle.spec);
            around += usize::from(oracle.judges.iter().any(|judge| judge.pattern.looks_around()));
            except += usize::from(oracle.judges.iter().any(|judge| judge.except.is_some()));
        }
    });
    assert!(around.min(except) >= drawn / 10, "{around} and {except} of {drawn} grammars have them");
}
