//! `matching = first`: the tokens are those that a backtracking matcher finds.
#![allow(deprecated, reason = "the derive warns that far look-ahead tests are left to the tables")]

use lexer_automata::{Case, Grammar, Matching, RegexText, Rule, Symbols, Syntax, Verdict};

#[test]
fn an_earlier_rule_beats_a_longer_match_and_skips_come_first() {
    check! {
        #[lexer(matching = first, skip "x")]
        enum Token {
            #[token("in")] In,
            #[regex("[a-z]+")] Word,
        }
        "xinto" => "In(in) Word(to)",
        "it" => "Word(it)",
    }
}

#[test]
fn a_later_rule_wins_where_an_earlier_one_fails_late() {
    check! {
        #[lexer(matching = first)]
        enum Token {
            #[regex("a+b")] Long,
            #[regex("aa?")] Short,
        }
        "aaabaaa" => "Long(aaab) Short(aa) Short(a)",
    }
}

#[test]
fn alternatives_and_quantifiers_choose_as_in_the_regex_crate() {
    check! {
        #[lexer(matching = first)]
        enum Token {
            #[regex("<|<=|>=|>")] Compare,
            #[regex("a*(ab)?b?c?c")] Letters,
            #[token("=")] Equals,
        }
        "<=>=" => "Compare(<) Equals(=) Compare(>=)",
        "aabccc" => "Letters(aabcc) Letters(c)",
    }
}

#[test]
fn a_look_ahead_of_any_length_decides_between_rules() {
    check! {
        #[lexer(matching = first)]
        enum Token {
            #[regex("a(?=[ab]*!)")] Early,
            #[regex("ab(?![ab]*;)")] Pair,
            #[regex("[ab]+|[!;]")] Rest,
        }
        "abb!" => "Early(a) Rest(bb) Rest(!)",
        "abb" => "Pair(ab) Rest(b)",
        "abb;" => "Rest(abb) Rest(;)",
    }
}

#[test]
fn followed_by_is_the_last_part_of_the_rule() {
    check! {
        #[lexer(matching = first)]
        enum Token {
            #[regex("#.*?", followed_by = "[0-9]+;", not_followed_by = "0")] Label,
            #[regex("[0-9;]+")] Rest,
        }
        "#1a012;" => "Label(#1a0) Rest(12;)",
    }
}

#[test]
fn groups_are_those_of_the_way_that_won() {
    check! {
        #[lexer(matching = first)]
        enum Token {
            #[regex("(?<a>1+?)(?<b>1*)(?=1;)|(?<c>1+)")] Ones { a: Option<u32>, b: Option<u32>, c: Option<u32> },
            #[token(";")] End,
        }
        "1111;" => "Ones { a: Some(1), b: Some(11), c: None }(111) Ones { a: None, b: None, c: Some(1) }(1) End(;)",
    }
}

#[test]
fn a_mode_tries_its_own_rules_before_those_that_it_inherits() {
    check! {
        #[lexer(matching = first, modes(Outer, Inner: Outer))]
        enum Token {
            #[regex("[a-z]+")] Word,
            #[token("(", then = push(Inner))] Open,
            #[token("a", mode = Inner)] A,
        }
        "ab(ab" => "Word(ab) Open(() A(a) Word(b)",
    }
}

#[test]
fn an_empty_match_wins_in_its_turn_unless_it_cannot_compete() {
    check! {
        #[lexer(matching = first, modes(Outer, Inner))]
        enum Token {
            #[regex("(?=;)", mode = Outer | Inner, then = pop)] Leave,
            #[token("(", then = push(Inner))] Open,
            #[regex("[a-z;]", mode = Outer | Inner)] Other,
        }
        "(a;" => "Open(() Other(a) Leave() Other(;)",
    }
}

#[test]
fn a_look_ahead_of_one_character_leaves_no_test_to_run() {
    let mut syntax = Syntax::new(Symbols::Chars, usize::MAX);
    let mut has_tests = |regexes: [&str; 2]| {
        let rules =
            regexes.map(|regex| Rule::new(syntax.regex(&RegexText::text(regex), Case::Sensitive).unwrap()));
        let grammar = Grammar { matching: Matching::First, ..Grammar::new(Symbols::Chars, rules.into()) };
        let verdicts = lexer_automata::compile(&grammar).unwrap().verdicts;
        verdicts.iter().any(|verdict| matches!(verdict, Verdict::Test { .. }))
    };
    assert!(!has_tests([r"\s+(?!\S)", r"\s+"]));
    assert!(!has_tests([r"'.*?'(?=\s|\z)", "'.*"]));
    assert!(has_tests([r"\s+(?!\S\S)", r"\s+"]));
}
