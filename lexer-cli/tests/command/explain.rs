//! The stages of an enum, and why a token wins.

use crate::{lexer, Folder, WORDS};

#[test]
fn each_way_to_win_is_told() {
    for (options, variants, input, parts) in [
        (
            "",
            r#"#[token("a")] A, #[regex("a+")] B, #[token("aaab")] C"#,
            "aaa",
            ["and is shorter", "The longest match wins"],
        ),
        (
            "",
            r#"#[token("a")] A, #[token("abc")] B"#,
            "ab",
            ["No other rule matches", "read \"ab\" in search of a longer match"],
        ),
        (
            "",
            r#"#[token("ab")] A, #[regex("[a-z]+")] B"#,
            "ab",
            ["has a lower priority", "priority 4 wins over 2"],
        ),
        ("", r#"#[token("a")] A, #[regex("[a-z]")] B"#, "a", ["is not exact text", "exact text wins"]),
        (
            "",
            r#"#[token("a")] A, #[token("a", followed_by = "bc")] B"#,
            "abc",
            ["0..1 \"a\": B", "tests its surroundings wins"],
        ),
        (
            "",
            r#"#[token("a")] A, #[token("ab", followed_by = "cd")] B"#,
            "abce",
            ["0..1 \"a\": A", "\"ab\"  and fails its look-ahead"],
        ),
        (
            "",
            r#"#[regex("[a-z]+", except = "ab")] A"#,
            "ab",
            ["0..1 \"a\": A", "\"ab\"  and is ruled out by its `except`"],
        ),
        (
            "matching = first",
            r#"#[token("a")] A, #[token("ab")] B"#,
            "ab",
            ["0..1 \"a\": A", "the first rule that matches wins"],
        ),
        (
            "modes(Out, In: Out)",
            r#"#[token("a", then = push(In))] A, #[regex("[a-z]", mode = In)] B"#,
            "aa",
            ["1..2 \"a\": B, in the mode In", "is only inherited"],
        ),
        (
            "",
            r#"#[token("<", until = ">")] A"#,
            "<a>",
            ["matches \"<\"", "`until` takes the token on to offset 3"],
        ),
        ("", r#"#[token("a")] A"#, "b", ["0..1 \"b\": error", "No rule matches"]),
    ] {
        lexer(options, variants).run(&["explain", "--input", input]).has(0, &parts);
    }
}

#[test]
fn all_stages_are_shown_or_the_one_that_is_asked_for() {
    let folder = Folder::new(WORDS);
    let all = folder
        .run(&["explain"])
        .has(0, &["Thompson's NFA", "Subset construction", "Minimisation", "(skip)", "Plan of the code"]);
    for stage in ["nfa", "dfa", "minimal", "followpos", "followpos-dfa", "plan"] {
        let one = folder.run(&["explain", "--stage", stage]).has(0, &[]).out;
        assert!(one.lines().count() > 2 && one.len() < all.out.len() && all.out.contains(&one), "{one}");
    }
    folder.run(&["explain", "--stage", "code"]).has(0, &["impl<'s> ::lexer_runtime::Lexer<'s> for Token"]);
    folder.run(&["explain", "--dot"]).has(0, &["digraph {", "\\nIf\""]);
    folder.run(&["explain", "--mermaid", "--stage", "nfa"]).has(0, &["flowchart LR", "ε"]);
    folder.run(&["explain", "--dot", "--stage", "plan"]).has(2, &["has no graph"]);
    lexer("", r#"#[regex("a$")] A"#)
        .run(&["explain", "--stage", "followpos"])
        .has(2, &["followpos cannot express"]);
}

#[test]
fn chosen_rules_make_an_automaton_of_their_own() {
    // Without `C`, the first two would tie.
    let variants = r#"#[regex("[ac]")] A, #[regex("[bc]", followed_by = "xy")] D, #[regex("[ec]")] B, #[token("c", priority = 9)] C, #[token("f", followed_by = "zz")] F"#;
    let folder = lexer("", variants);
    let out = folder
        .run(&["explain", "--rule", "A,B", "--rule", "F", "--stage", "minimal"])
        .has(0, &["A\n", "B\n", "F if (?=zz)"])
        .out;
    assert!(!out.contains(['C', 'D']), "{out}");
    let out = folder.run(&["explain", "--rule", "B", "--input", "aca"]).has(0, &["1..2 \"c\": C"]).out;
    assert!(!out.contains("0..1"), "{out}");
    folder.run(&["explain", "--rule", "Z"]).has(2, &["choose from A, D, B, C, F"]);
}

#[test]
fn the_states_of_a_stage_are_followed_through_a_text() {
    let folder = lexer("", r#"#[regex("(a|b)*abb")] A"#);
    let steps = |stage: &str| folder.run(&["explain", "--stage", stage, "--input", "abb"]);
    steps("nfa").has(0, &["after \"\": 0, 1, 2, 4, 7\n", "after \"abb\": 1, 2, 4, 5, 6, 7, 10\n"]);
    steps("followpos").has(0, &["after \"\": 0, 1, 2\n", "after \"abb\": 0, 1, 2, 5\n"]);
    steps("minimal").has(0, &["after \"ab\": 2\n"]);
}
