//! Keywords stay in the hash, whatever ordinary rules overlap with them.

use lexer_test_support::Rng;

use crate::{assert_has_lines, compile, hashed_keywords, plan, words};

const OPTIONS: &str = r#"backend = direct, skip r"[ \t\r\n]+", skip "--[^\n]*""#;
const NAME: &str = "[a-zA-Z_][a-zA-Z0-9_]*";
const KEYWORDS: usize = 150;
/// As states, the keywords alone would be about 700.
const MAX_NODES: usize = 90;

/// Each is what stands inside a `#[regex(..)]`, with `NAME` for that pattern.
const RULES: &[&str] = &[
    r#""NaN""#,
    r#""(?i)infinity""#,
    r#""(?i)current_timestamp_with_zone""#,
    r#"r"(?i)group\s+by""#,
    r#""[A-Z][A-Z0-9_]*""#,
    r#""[A-Z][a-z][a-zA-Z0-9]*""#,
    r#""pg_[a-zA-Z0-9_]*""#,
    r#""[a-z][a-z0-9_]*_t""#,
    r#""[iu](8|16|32|64)""#,
    r#""[0-9a-fA-F]+[hH]""#,
    r#""E'[^'\n]*'""#,
    r#""NAME:""#,
    r#"r"NAME(\.NAME)+""#,
    r#""[a-z]+://[^ \n]+""#,
    r#""[a-z_]+ *=""#,
    r#""[A-Z]+ [A-Z]+""#,
    r#""[$@]NAME""#,
    r#""NAME", followed_by = r"\[""#,
    r#""NAME", followed_by = r"\s*\(""#,
];

/// `keyword` is an attribute with `WORD` in it.
fn grammar(keyword: &str, name: &str, rules: &[&str]) -> String {
    let mut rng = Rng::with_seed(1);
    let mut words = std::collections::BTreeSet::new();
    while words.len() < KEYWORDS {
        words.insert((0..rng.usize(4..10)).map(|_| rng.lowercase()).collect::<String>());
    }
    let keywords = words.iter().map(|word| keyword.replace("WORD", word));
    let rules = rules.iter().enumerate().map(|(index, rule)| {
        format!(
            "#[regex({}, priority = {}, allow_unreachable = true)]",
            rule.replace("NAME", NAME),
            index + 2
        )
    });
    let others =
        [format!("#[regex({name:?}, priority = 1)]"), r#"#[regex("[0-9]+|'[^']*'|[-+(),.;:]")]"#.into()];
    keywords.chain(rules).chain(others).enumerate().map(|(index, rule)| format!("{rule} V{index},")).collect()
}

#[track_caller]
fn assert_keeps_its_speed(keyword: &str, name: &str, rules: &[&str]) {
    let compiled = compile(OPTIONS, &grammar(keyword, name, rules));
    let (plan, lines) = (plan(&compiled), compiled.describe_plan());
    assert!(plan.is_complete && plan.losses.is_empty(), "{keyword} {name} {rules:?}: {lines:#?}");
    assert!(hashed_keywords(plan) >= KEYWORDS, "{keyword} {name} {rules:?}: {lines:#?}");
    assert!(plan.nodes.len() <= MAX_NODES, "{keyword} {name} {rules:?}: {lines:#?}");
}

const EXACT: &str = r#"#[token("WORD", priority = 50)]"#;
const ANY_CASE: &str = r#"#[token("WORD", ignore(case), priority = 50)]"#;

#[test]
fn one_more_rule_keeps_the_hash() {
    for rule in RULES {
        assert_keeps_its_speed(EXACT, NAME, &[rule]);
        assert_keeps_its_speed(ANY_CASE, NAME, &[rule]);
    }
}

#[test]
fn several_random_rules_keep_the_hash() {
    for seed in 0..8 {
        let mut rules = RULES.to_vec();
        Rng::with_seed(seed).shuffle(&mut rules);
        assert_keeps_its_speed([EXACT, ANY_CASE][seed as usize % 2], NAME, &rules[..4]);
    }
}

#[test]
fn other_kinds_of_name_keep_the_hash() {
    for name in [r"[\p{XID_Start}_]\p{XID_Continue}*", "[a-zA-Z_][a-zA-Z0-9_]*'*", "[a-zA-Z]+(-[a-zA-Z]+)*"] {
        assert_keeps_its_speed(EXACT, name, &[]);
        assert_keeps_its_speed(ANY_CASE, name, &[]);
    }
}

#[test]
fn keywords_that_end_at_a_word_boundary_keep_the_hash() {
    assert_keeps_its_speed(r#"#[regex(r"WORD(?-u:\b)", ignore(case))]"#, NAME, &[]);
}

#[test]
fn names_of_limited_length_keep_the_hash() {
    let compiled = compile(OPTIONS, &grammar(ANY_CASE, "[a-zA-Z_][a-zA-Z0-9_]{0,62}", &[]));
    assert!(plan(&compiled).losses.is_empty() && words(plan(&compiled)).all(|it| it.classifies_only_long));
    assert!(hashed_keywords(plan(&compiled)) >= KEYWORDS);
}

#[test]
fn keywords_after_a_prefix_get_a_hash_too() {
    let variants = r#"#[token("@media")] A, #[token("@import")] B, #[token("@page")] C, #[token("@charset")] D,
        #[regex("@[a-z]+")] Other, #[regex("[a-z]+")] Name"#;
    let compiled = compile(OPTIONS, variants);
    assert_has_lines(&compiled, &["words: [@][a-z]* is one vector scan"]);
    // A lone `@`, which is no token, has an entry too.
    assert_eq!(hashed_keywords(plan(&compiled)), 5);
}

#[test]
fn a_mark_that_only_some_words_take_asks_for_their_family() {
    let compiled = compile(OPTIONS, &grammar(ANY_CASE, NAME, &[r#""[a-z]+:""#]));
    let words = words(plan(&compiled)).next().unwrap();
    assert!(words.family_shift.is_some() && words.detours.len() <= 1);
    assert_eq!(hashed_keywords(plan(&compiled)), KEYWORDS);
}
