use super::{assert_moves, assert_stays, new_text, plan};

#[test]
fn the_attribute_is_renamed_also_under_cfg_attr() {
    assert_moves(
        r#"#[ logos (skip " ")] #[cfg_attr(logos, a, cfg_attr(b, logos(error = E)))] enum T {}"#,
        r#"#[ lexer (skip " ")] #[cfg_attr(logos, a, cfg_attr(b, lexer(error = E)))] enum T {}"#,
    );
    assert_stays("#[other(a, logos(b))] fn f() { [logos(1)]; }");
}

#[test]
fn a_source_of_bytes_or_text_becomes_utf8() {
    for (old, new) in [
        ("source = [u8]", "utf8 = false"),
        ("source=([u8])", "utf8 = false"),
        ("source = str", "utf8 = true"),
        ("source = Rope", "source = Rope"),
    ] {
        assert_moves(
            &format!("#[logos({old}, extras = A)] enum T {{}}"),
            &format!("#[lexer({new}, extras = A)] enum T {{}}"),
        );
    }
}

#[test]
fn a_lexer_that_read_bytes_because_of_a_pattern_says_so() {
    assert_moves(
        "  #[derive(logos::Logos)]\r\n  pub enum T { #[token(b\"a\")] A }",
        "  #[derive(lexer_runtime::Lexer)]\r\n  #[lexer(utf8 = false)]\r\n  pub enum T { #[token(b\"a\")] A }",
    );
    assert_moves(
        r#"#[cfg_attr(a, derive(logos::Logos))] enum T { #[cfg_attr(a, regex(br"a"))] A }"#,
        r#"#[cfg_attr(a, derive(lexer_runtime::Lexer), lexer(utf8 = false))] enum T { #[cfg_attr(a, regex(br"a"))] A }"#,
    );
}

#[test]
fn other_byte_strings_make_no_lexer_of_bytes() {
    let callback = r#"#[derive(Logos)] enum T { #[token("a", |_| f(b"a"))] A }"#;
    assert_stays(callback);
    let since_0_16 = ("src/lib.rs", r#"#[derive(Logos)] enum T { #[token(b"a")] A }"#);
    assert_eq!(new_text(&plan("logos", 16, &[since_0_16]), since_0_16), since_0_16.1);
}

#[test]
fn an_enum_of_another_derive_is_left_alone() {
    assert_stays(r#"#[derive(Other)] enum T { #[token(b"a")] A }"#);
}
