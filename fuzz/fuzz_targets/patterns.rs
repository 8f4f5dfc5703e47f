//! No pattern makes the automata crate panic, and what it compiles matches as the oracle does.
//!
//! An input is a byte of options, and then up to three regexes and a text, apart by `0xFF`.
#![no_main]

use lexer_automata::{compile, Construction, Grammar, PatternErrorKind, Tables};
use lexer_test_support::generate::Texts;
use lexer_test_support::oracle::{Oracle, Situation};
use lexer_test_support::product::{lower, mend};
use lexer_test_support::spec::{Case, Rule, Spec};
use lexer_test_support::Rng;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&options, rest)) = data.split_first() else { return };
    let parts: Vec<_> = rest.splitn(4, |&byte| byte == 0xFF).collect();
    let (text, patterns) = parts.split_last().expect("a split has a part");
    let case = if options & 2 == 0 { Case::Exact } else { Case::Unicode };
    let ordered = options & 4 != 0;
    let rules = patterns.iter().enumerate().map(|(index, pattern)| Rule {
        case,
        priority: (!ordered).then_some(index),
        ..Rule::regex(&String::from_utf8_lossy(pattern))
    });
    let mut spec = Spec { ordered, ..Spec::new(options & 1 != 0, rules.collect()) };
    if options & 8 != 0 && patterns.len() > 1 {
        spec.rules.pop();
        spec.rules[0].except = patterns.last().map(|pattern| String::from_utf8_lossy(pattern).into());
    }
    check(&spec, text);
});

fn check(spec: &Spec, text: &[u8]) {
    let grammar = match lower(spec) {
        Ok(grammar) => grammar,
        Err((_, error)) => {
            if error
                .in_pattern
                .as_ref()
                .is_some_and(|it| matches!(it.error.kind, PatternErrorKind::Syntax(_)))
            {
                assert!(Oracle::new(spec).is_none(), "{error:?} in\n{spec}");
            }
            return;
        }
    };
    let Ok(automaton) = compile(&grammar) else { return };
    Tables::new(&automaton, &(0..grammar.rules.len() as u32).collect::<Vec<_>>());
    if let Ok(other) = compile(&Grammar { construction: Construction::Followpos, ..grammar }) {
        assert_eq!(other.dfa, automaton.dfa, "followpos differs on\n{spec}");
    }
    if Oracle::new(spec).is_none() {
        return;
    }
    let lexer = mend(spec.clone());
    let given = if spec.bytes { text.to_vec() } else { String::from_utf8_lossy(text).as_bytes().to_vec() };
    for text in [given, Texts { rng: &mut Rng::with_seed(0), oracle: &lexer.oracle }.soup(6)] {
        let mut start = 0;
        while start < text.len() {
            start = lexer.assert_agrees_at(&text, start, Situation::in_mode(0)).end;
        }
    }
}
