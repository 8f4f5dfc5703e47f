use super::plan;

/// Each task, with its line.
fn tasks(text: &str) -> Vec<String> {
    let tasks = plan("logos", 16, &[("src/lib.rs", text)]).tasks;
    tasks.iter().map(|task| format!("{}: {}", task.line.unwrap(), task.text)).collect()
}

#[track_caller]
fn assert_task(text: &str, start: &str) {
    let tasks = tasks(text);
    assert!(tasks.len() == 1 && tasks[0].starts_with(start), "{tasks:#?}");
}

fn lexer(variants: &str) -> String {
    format!("use logos::Logos;\n/// Tokens.\n#[derive(Logos)]\npub enum T {{\n{variants}\n}}")
}

#[test]
fn a_plain_lexer_leaves_nothing_to_do() {
    assert_eq!(tasks(&lexer(r#"#[regex("a+", logos::skip)] A"#)), [""; 0]);
}

#[test]
fn what_the_derive_will_say_is_listed_at_its_line() {
    assert_task(&lexer("#[token(\"b\")] B,\n#[regex(\"a*\")] A"), "6: error: ");
    assert_task(&lexer(r#"#[regex("[A-z]")] A"#), "5: warning: ");
}

#[test]
fn rules_that_now_give_other_tokens_are_listed() {
    assert_task(&lexer(r#"#[regex("<.*?>")] A"#), "5: a lazy quantifier");
    assert_task(
        r#"#[derive(Logos)] #[logos(skip("a", ignore(case)))] enum T { #[token("b")] B }"#,
        "1: `ignore(case)`",
    );
}

#[test]
fn a_class_that_took_invalid_utf8_before_logos_0_16_is_listed() {
    let is_listed = |minor: u64, options: &str, pattern: &str| {
        let text = format!("#[derive(Logos)] #[logos({options})] enum T {{ #[regex({pattern})] A }}");
        let tasks = plan("logos", minor, &[("src/lib.rs", &text)]).tasks;
        tasks.iter().any(|task| task.text.contains("`(?-u)`"))
    };
    assert!(is_listed(15, "source = [u8]", r#""'(a|[^'])*'""#));
    assert!(is_listed(15, "source = [u8]", r##""#.+""##));
    for pattern in [r#""(?-u)'[^']*'""#, r#"b"'[^']*'""#, r#""'[^']'""#, r#"r"\S+""#] {
        assert!(!is_listed(15, "source = [u8]", pattern), "{pattern}");
    }
    assert!(!is_listed(16, "utf8 = false", r#""'[^']*'""#));
    assert!(!is_listed(15, "source = str", r#""'[^']*'""#));
}

#[test]
fn an_enum_that_cannot_be_checked_is_listed() {
    assert_task(&lexer(r#"#[cfg_attr(a, token("a"))] A"#), "3: this enum depends on");
    assert_task(&lexer("$(#[token($text)] $name),*"), "3: this enum depends on");
}

#[test]
fn a_finding_says_that_cfg_was_not_evaluated() {
    let tasks = tasks(&lexer(r#"#[cfg(a)] #[token("a")] A, #[cfg(not(a))] #[token("a")] B"#));
    assert!(tasks[0].ends_with("as if every `cfg` in it held"), "{tasks:#?}");
}

#[test]
fn an_added_method_that_the_scanner_now_has_is_listed() {
    let extension =
        |owner: &str| format!("use logos::Span;\nimpl<'s> Peek for {owner} {{ fn peek(&self) {{}} }}");
    assert_task(&extension("logos::Lexer<'s, T>"), "2: the scanner has a method");
    assert_eq!(tasks(&extension("Parser<logos::Lexer<'s, T>>")), [""; 0]);
}

#[test]
fn code_that_no_rename_can_move_is_listed() {
    assert_task("impl<'s> logos::Logos<'s> for T { fn lex() {} }", "1: a hand-written impl");
    assert_task("use logos::internal::LexerInternal;", "1: the hidden module");
    assert_task("pub use logos;", "1: this exports the crate");
    assert_task("\nconst A: &str = \"use logos::Logos;\";", "2: this string holds code");
    assert_task("/// See [`logos::Lexer`].\nstruct A;", "1: this doc comment");
    assert_task("use logos::Logos;\nfn f() { ] }", "2: this is not valid Rust");
}
