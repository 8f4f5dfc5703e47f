//! No pattern makes the automata crate panic, and what it compiles matches as the oracle does.
//!
//! An input is a byte of options, and then up to three regexes and a text, apart by `0xFF`.
#![no_main]

use lexer_automata::{compile, Construction, Grammar, PatternErrorKind, Tables};
use lexer_test_support::generate::Texts;
use lexer_test_support::oracle::Oracle;
use lexer_test_support::product::lower;
use lexer_test_support::spec::{Case, Rule, Spec};
use lexer_test_support::Rng;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&options, rest)) = data.split_first() else { return };
    let parts: Vec<_> = rest.splitn(4, |&byte| byte == 0xFF).collect();
    let (text, patterns) = parts.split_last().expect("a split has a part");
    let case = if options & 2 == 0 { Case::Exact } else { Case::Unicode };
    let rules = patterns.iter().enumerate().map(|(index, pattern)| Rule {
        case,
        priority: Some(index),
        ..Rule::regex(&String::from_utf8_lossy(pattern))
    });
    check(&Spec::new(options & 1 != 0, rules.collect()), text);
});

fn check(spec: &Spec, text: &[u8]) {
    let grammar = match lower(spec) {
        Ok(grammar) => grammar,
        Err((_, error)) => {
            if error.in_pattern.as_ref().is_some_and(|it| matches!(it.error.kind, PatternErrorKind::Syntax(_))) {
                assert!(Oracle::new(spec).is_none(), "{error:?} in\n{spec}");
            }
            return;
        }
    };
    let Ok(automaton) = compile(&grammar) else { return };
    Tables::new(&automaton, &[0, 1, 2]);
    if let Ok(other) = compile(&Grammar { construction: Construction::Followpos, ..grammar }) {
        assert_eq!(other.dfa, automaton.dfa, "followpos differs on\n{spec}");
    }
    let Some(oracle) = Oracle::new(spec) else { return };
    let given = if spec.bytes { text.to_vec() } else { String::from_utf8_lossy(text).as_bytes().to_vec() };
    for text in [given, Texts { rng: &mut Rng::with_seed(0), oracle: &oracle }.soup(6)] {
        let mut start = 0;
        while start < text.len() {
            let expected = oracle.scan(&text, start, 0);
            assert_eq!(
                automaton.longest_match(&text, start, 0),
                (expected.rule, expected.end),
                "at {start} of \"{}\" in\n{spec}",
                text.escape_ascii()
            );
            start = expected.end;
        }
    }
}
