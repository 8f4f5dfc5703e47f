//! The tables and the trace, beyond the textbook's example that the page pins.

use crate::{assert_has, explain};

#[test]
fn it_starts_with_the_three_counts() {
    assert!(explain(&["(a|b)*abb"]).starts_with("nfa: 11 states\ndfa: 5 states\nminimal: 4 states\n"));
}

#[test]
fn a_subset_lists_all_rules_and_a_minimal_state_the_winner() {
    let out = explain(&["if", "[a-z]+"]);
    let (subsets, minimal) = out.split_once("Minimisation").unwrap();
    assert_has(subsets, &["start: {0,3}", "{2,4,5,6} [a-z] → 1 if and [a-z]+\n"]);
    assert_has(minimal, &["[a-z] → 1 if\n"]);
}

#[test]
fn a_closure_crosses_only_assertions_that_can_hold() {
    let out = explain(&["^a"]);
    assert_has(&out, &["0 ε if ^ → 1", "start after (?s:.): 0", "start at the start: 1"]);
    assert_has(&out, &["\n 0 {0}\n 1 {0,1} a → 2", "no token depends on them: {0}"]);
    assert_has(&out, &["refused: followpos cannot express lazy quantifiers or assertions, and `^a`"]);
}

#[test]
fn a_lazy_rule_shows_its_preferences_and_drops_what_it_likes_less() {
    assert_has(&explain(&["a[ab]*?b"]), &["1 ε 1 → 4 ε 2 → 2", "{5} a[ab]*?b"]);
}

#[test]
fn look_ahead_is_shown_as_a_condition() {
    assert_has(&explain(&["a", "--followed-by", "b"]), &["before b: a\n"]);
    let out = explain(&["a", "--not-followed-by", "bc", "--input", "abca"]);
    assert_has(&out, &["before [^b] or at the end: a; before b: a if (?!bc)", "start (?=bc):"]);
    assert_has(&out, &["error 0..1 \"a\"", "token 3..4 \"a\""]);
}

#[test]
fn a_hidden_rule_gets_a_warning() {
    assert_has(
        &explain(&["a", "[ab]", "--priority", "3"]),
        &["`a` never wins: on \"a\", it loses to `[ab]`"],
    );
}

#[test]
fn the_trace_steps_by_characters_or_by_bytes() {
    let out = explain(&["é", "ééé", "--input", "éé"]);
    assert_has(&out, &["2 1 \"é\" é", "the input ends: falls back from 4 to 2", "token 2..4 \"é\""]);
    assert_has(&explain(&["é", "--bytes", "--input", "é"]), &[r"\xC3 → 1", r#"1 1 b"\xa9""#]);
    assert_has(&explain(&["a", "--input", ""]), &["no tokens"]);
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let out = explain(&["\x1b\\[\n", "--input", "\x1b[\n\x07"]);
    assert!(!out.contains(|c: char| c.is_control() && c != '\n'), "{out:?}");
}
