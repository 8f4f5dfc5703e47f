//! Thompson's construction and followpos lead to the same minimal automaton.

use lexer_automata::{compile, Construction, Grammar, Problem};
use lexer_test_support::generate::{self, Mix};
use lexer_test_support::product::{lower, mend};
use lexer_test_support::spec::{Rule, Spec};

use crate::for_each_seed;

fn by_followpos(grammar: &Grammar) -> Grammar {
    Grammar { construction: Construction::Followpos, ..grammar.clone() }
}

fn within_followpos(rng: &mut lexer_test_support::Rng) -> Spec {
    let mix = Mix { lazy: false, assertions: false, ..Mix::random(rng) };
    generate::grammar(rng, mix)
}

#[test]
fn both_give_the_same_minimal_automaton() {
    for_each_seed(2_000, |rng| {
        let lexer = mend(within_followpos(rng));
        let spec = &lexer.oracle.spec;
        let other = compile(&by_followpos(&lexer.grammar));
        let other = other.unwrap_or_else(|problems| panic!("{problems:?} in\n{spec}"));
        assert_eq!(other.alphabet.stretches, lexer.automaton.alphabet.stretches, "{spec}");
        assert_eq!(other.verdicts, lexer.automaton.verdicts, "{spec}");
        assert_eq!(other.dfa, lexer.automaton.dfa, "{spec}");
    });
}

#[test]
fn both_accept_the_same_grammars_and_hide_the_same_rules() {
    for_each_seed(1_000, |rng| {
        let spec = within_followpos(rng);
        let Ok(grammar) = lower(&spec) else { return };
        let hidden = |grammar: &Grammar| {
            Some(compile(grammar).ok()?.hidden.iter().map(|it| it.rule).collect::<Vec<_>>())
        };
        assert_eq!(hidden(&by_followpos(&grammar)), hidden(&grammar), "{spec}");
    });
}

#[test]
fn followpos_refuses_lazy_quantifiers_and_assertions() {
    let rules = ["a+", "<.*?>", r"b\b"].map(Rule::regex);
    let grammar = lower(&Spec::new(false, rules.into())).expect("valid patterns");
    assert_eq!(
        compile(&by_followpos(&grammar)).err(),
        Some(vec![Problem::BeyondFollowpos { rule: 1 }, Problem::BeyondFollowpos { rule: 2 }])
    );
}
