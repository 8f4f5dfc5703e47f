//! A rule that is too much for code loses its own speed alone, and the user is told.

use lexer_automata::plan::{Cause, Loss};
use lexer_codegen::{Compiled, Level};

use crate::{assert_has_lines, compile, hashed_keywords, plan};

const COMMON: &str =
    r#"#[token("if")] If, #[token("do")] Do, #[regex("[a-z]+")] Name, #[regex("'[^']*'")] Text,"#;

fn warnings(compiled: &Compiled) -> Vec<String> {
    let is_loss = |level: Level| level == Level::Warning("LEFT_TO_TABLES");
    compiled.diagnostics.iter().filter(|it| is_loss(it.level)).map(ToString::to_string).collect()
}

#[test]
fn a_rule_with_too_many_states_is_named_and_the_others_keep_their_code() {
    let compiled = compile("backend = direct", &format!(r##"{COMMON} #[regex("#[01]*1[01]{{12}}")] Bits"##));
    assert_eq!(plan(&compiled).losses, [Loss { rule: 4, cause: Cause::TooManyStates }]);
    assert_eq!(hashed_keywords(plan(&compiled)), 2);
    assert_has_lines(
        &compiled,
        &["loop: [^'] is a vector scan", "slow: the tables take `Bits`, because", "help: write `+`"],
    );
    let [warning] = &warnings(&compiled)[..] else { panic!("not one warning") };
    assert!(warning.contains("too many states") && warning.contains("\nhelp: "), "{warning}");
}

#[test]
fn a_large_family_of_literals_leaves_the_other_rules_their_code() {
    let family: String =
        (0..900).map(|n| format!(r#"#[token("%{}_{n}_of_the_family%")] F{n},"#, n % 7)).collect();
    let compiled = compile("backend = direct", &format!("{COMMON} {family}"));
    assert_eq!(hashed_keywords(plan(&compiled)), 2);
    assert!(plan(&compiled).losses.iter().all(|loss| loss.rule >= 4));
    assert!(compiled.describe_plan().iter().any(|line| line.contains("`, and 893 more, because")));
    assert_eq!(warnings(&compiled).len(), 1);
}

#[test]
fn a_look_ahead_inside_a_token_is_named() {
    let variants = format!(r#"{COMMON} #[regex("<[^;]*", followed_by = "[^!]*!")] Tag"#);
    let compiled = compile("backend = direct", &variants);
    assert_eq!(plan(&compiled).losses, [Loss { rule: 4, cause: Cause::TestInsideToken }]);
    assert_eq!(warnings(&compiled).len(), 1);
    assert!(
        warnings(&compile("skip \" \"", &variants)).is_empty(),
        "only `backend = direct` asks for a warning"
    );
}

#[test]
fn a_look_ahead_after_a_token_is_code() {
    let compiled =
        compile("backend = direct", &format!(r#"{COMMON} #[regex("[a-z]+", followed_by = r"\s*\(")] Call"#));
    assert_has_lines(&compiled, &["look-ahead: "]);
    assert!(warnings(&compiled).is_empty());
}

#[test]
fn the_table_back_end_keeps_code_for_words_and_blanks_alone() {
    let compiled = compile(r#"backend = table, skip " +""#, COMMON);
    assert_eq!(hashed_keywords(plan(&compiled)), 2);
    assert!(plan(&compiled).nodes.len() <= 3 && plan(&compiled).losses.is_empty());
}
