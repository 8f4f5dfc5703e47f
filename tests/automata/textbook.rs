//! The state counts that the textbooks give.

use lexer_automata::{stages, Construction, Grammar, Intermediate, Pattern, Stages, Symbols, Tree};
use lexer_test_support::product::lower;
use lexer_test_support::spec::{Rule, Spec};

pub fn stages_of(regex: &str, construction: Construction) -> Stages {
    let grammar = lower(&Spec::new(false, vec![Rule::regex(regex)])).expect("a valid pattern");
    stages(&Grammar { construction, ..grammar }).expect("a valid grammar")
}

/// `(a|b)*abb`, built from its tree.
fn stages_of_the_tree(construction: Construction) -> Stages {
    let [a, b] = ['a', 'b'].map(Tree::symbol);
    let body = Box::new(Tree::Alternate(vec![a.clone(), b.clone()]));
    let star = Tree::Repeat { body, min: 0, max: None, greedy: true };
    let root = Tree::Concat(vec![star, a, b.clone(), b]);
    let pattern =
        Pattern { root, groups: Vec::new(), default_priority: 6, literal: false, around: Vec::new() };
    let grammar = Grammar::new(Symbols::Chars, vec![lexer_automata::Rule::new(pattern)]);
    stages(&Grammar { construction, ..grammar }).expect("a valid grammar")
}

#[test]
fn thompson_gives_11_nfa_states_5_subsets_and_4_minimal_states() {
    let thompson = Construction::Thompson;
    for stages in [stages_of_the_tree(thompson), stages_of("(a|b)*abb", thompson)] {
        let Intermediate::Thompson(nfa) = &stages.intermediate else { panic!("no NFA") };
        assert_eq!(nfa.states.len(), 11);
        assert_eq!(stages.determinised.dfa.states(), 5);
        assert_eq!(stages.automaton.dfa.states(), 4);
    }
}

#[test]
fn followpos_gives_4_states_before_minimising() {
    let stages = stages_of_the_tree(Construction::Followpos);
    assert!(matches!(stages.intermediate, Intermediate::Followpos(_)));
    assert_eq!(stages.determinised.dfa.states(), 4);
    assert_eq!(stages.automaton.dfa.states(), 4);
}

#[test]
fn remembering_the_last_symbols_doubles_the_states_with_each() {
    for construction in [Construction::Thompson, Construction::Followpos] {
        for n in 0..=10 {
            let stages = stages_of(&format!("(a|b)*a(a|b){{{n}}}"), construction);
            assert_eq!(stages.automaton.dfa.states(), 1 << (n + 1), "{construction:?}, {n}");
        }
    }
}

#[test]
fn a_unicode_identifier_has_two_states() {
    let stages = stages_of(r"\p{XID_Start}\p{XID_Continue}*", Construction::Thompson);
    assert_eq!(stages.automaton.dfa.states(), 2);
}
