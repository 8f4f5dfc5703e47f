//! Users read the expansion, so a change to it should be seen. `INSTA_UPDATE=always` records these anew.

use crate::compile;

/// The code, with long byte strings cut short: they are tables, which other tests check.
fn expansion(options: &str, variants: &str) -> String {
    let code = prettyplease::unparse(&syn::parse2(compile(options, variants).code()).unwrap());
    let shortened = |line: &str| match (line.find("b\""), line.rfind('"')) {
        (Some(start), Some(end)) if end > start + 40 => format!("{}b\"..{}\n", &line[..start], &line[end..]),
        _ => format!("{line}\n"),
    };
    code.lines().map(shortened).collect()
}

#[test]
fn keywords_and_operators() {
    let variants = r#"#[token("if")] If, #[token("else")] Else, #[regex("[a-z]+")] Name, #[regex("[0-9]+")] Number(u32),
        #[token("(")] Open, #[token(")")] Close, #[token(",")] Comma, #[regex("'[^']*'")] Text"#;
    insta::assert_snapshot!(expansion(r#"backend = direct, skip " +""#, variants));
}

#[test]
fn modes_and_look_ahead() {
    let variants = r#"#[token("`", then = push(Text))] #[token("`", mode = Text, then = pop)] Quote,
        #[regex("[^`]+", mode = Text)] Text, #[regex("[a-z]+", followed_by = r" *\(")] Call"#;
    insta::assert_snapshot!(expansion("backend = direct, modes(Code, Text)", variants));
}
