use lexer_runtime::{LexError, LexErrorKind, Lexer};
use ra_ap_rustc_lexer::{strip_shebang, TokenKind::Whitespace};

use crate::rust::{Token, TokenKind};
use crate::rustc;

#[track_caller]
fn assert_same_as_rustc(source: &str) {
    let shebang = strip_shebang(source);
    let tokens = rustc::tokens(source, shebang.unwrap_or(0)).filter(|(kind, _)| *kind != Whitespace);
    let mut expected = Vec::from_iter(shebang.map(|end| (Some(TokenKind::Shebang), &source[..end])));
    expected.extend(tokens.map(|(kind, span)| (rustc::translate(kind), &source[span])));
    assert!(expected.iter().all(|(kind, _)| kind.is_some()), "{source:?} is not valid: {expected:?}");

    let ours = Token::lexer(source)
        .spanned()
        .map(|(token, span)| (token.ok().map(|token| rustc::without_keywords(token.kind())), &source[span]));
    assert_eq!(Vec::from_iter(ours), expected, "in {source:?}");
}

/// Checks each snippet alone, where it meets the end of the input, and then among the others.
#[track_caller]
fn check(snippets: &[&str]) {
    snippets.iter().for_each(|snippet| assert_same_as_rustc(snippet));
    assert_same_as_rustc(&snippets.join("\n"));
}

#[test]
fn comments_nest_and_may_be_documentation() {
    check(&["//", "///", "////", "//!", "//!!", "/// a", "//// a", "//! a", "// a\r\nb", "///\r\n", "/ /"]);
    check(&["/**/", "/***/", "/****/", "/** a */", "/*** a */", "/*!*/", "/*! /* a */ */", "/** /**/ */"]);
    check(&["/*/ */", "/* /*/ */ */ */", "/* \" */ \"*/\"", "/* // */ a", "// /*", "/**é*/", "/*/**/*/"]);
}

#[test]
fn a_dot_after_digits_may_start_a_range_or_a_call() {
    check(&["1.", "1..2", "1..=2", "1...2", "1.0", "1.0..2.", "1.max(2)", "1._a", "1.é", "1.e3", "1. a"]);
    check(&["a.0.1", "a.0.b", "1.0.max(2.)", "0x1..0xf", "0x1.pow(2)", "1u8.pow(2)", "1_.", "1.f32"]);
}

#[test]
fn numbers_have_bases_exponents_and_suffixes() {
    check(&["0", "00", "0_", "1_000_u64", "0b1_0u8", "0o77", "0xFFusize", "0x1e+3", "0x_1f32", "1f32"]);
    check(&["1e3", "1E-3", "1e+_3", "1_e3_f64", "1.5e3f32", "1.5f64", "1.5-3", "0e0", "1px", "1größe"]);
}

#[test]
fn lifetimes_are_told_from_characters() {
    check(&["'a", "'a'", "'_", "'_'", "'static", "<'a,'b>", "'a:'b", "'é", "'é'", "'r#fn", "'r'", "'r"]);
    check(&[r"'\''", r"'\\'", r"'\n'", r"'\x7f'", r"'\u{1_F980}'", "'\"'", "' '", "'/'", "'1'", "'🦀'"]);
    check(&["b'a'", r"b'\''", r"b'\xff'", "'a'..='z'", "'a'tag", "b'a'tag", "&'a[u8]"]);
}

#[test]
fn strings_have_prefixes_escapes_and_suffixes() {
    check(&[r#""""#, r#""\"""#, r#""\\""#, "\"a\nb\"", "\"a\\\n b\"", r#""a""b""#, r#""a"tag"#, r#""/*""#]);
    check(&[r#"b"\xff""#, r#"c"é""#, r#"b"a"tag"#, r#"c"a"_"#, r#"b "a""#, r#"ab"a""#]);
}

#[test]
fn raw_strings_end_at_as_many_hashes() {
    check(&[r#"r"""#, r#"r"\""#, r##"r#"""#"##, r###"r##"a"#b"##"###, r###"r#"a"##"###, "r\"a\nb\""]);
    check(&[r#"br"\""#, r##"br#"""#"##, r#"cr"\""#, r##"cr#"é"#"##, r#"r"a".len()"#, r#"rb"a""#]);
    check(&[r#"r"a"tag"#, r##"br#"a"#_1"##, r#"cr"a"é"#, r#"r"a"1"#, r#"r"a"r"b""#]);
    let hashes = "#".repeat(255);
    check(&[&format!("r{hashes}\"a\"{} \"{hashes}", &hashes[1..])]);
}

#[test]
fn identifiers_may_be_raw_or_unicode() {
    check(&["_", "_a", "r", "b", "c", "br", "cr", "r#fn", "r#r", "r#größe", "größe", "变量", "a·b", "a#b"]);
}

#[test]
fn punctuation_and_whitespace() {
    check(&["; , . ( ) { } [ ] @ # ~ ? : $ = ! < > - & | + * / ^ %", ">>=", "::<", "->", "##a", "#\"a\""]);
    check(&["", "a\t\u{b}\u{c}\r\u{85}\u{200e}\u{200f}\u{2028}\u{2029}b"]);
}

#[test]
fn a_shebang_is_told_from_an_attribute() {
    check(&["#! /bin/sh\r\n", "#!run", "#![a]", "#! [a]", "#!\n[a]"]);
    assert_same_as_rustc("#!/usr/bin/env run \"\nfn");
    check(&["#!/* a */[a]", "#!// a\n[a]", " #!/a"]);
    check(&[
        "#!\u{c}run\n",
        "#!\u{c}[a]",
        "#!\r[a]",
        "#!\r\n[a]",
        "#!\u{200e}[a]",
        "#!\rrun\n",
        "#!a\rb\r\nc",
    ]);
}

#[test]
fn a_keyword_is_a_whole_word() {
    let tokens: Result<Vec<_>, _> = Token::lexer("fn fnord Self r#fn union yield").collect();
    use Token::{Identifier, Keyword, RawIdentifier};
    assert_eq!(tokens, Ok(vec![Keyword, Identifier, Keyword, RawIdentifier, Identifier, Keyword]));
}

#[test]
fn errors_say_what_is_wrong() {
    let first_error = |source| Token::lexer(source).find_map(Result::err);
    for source in ["a \"b", "a /* /* */", "a r##\"b\"#", r"a '\n"] {
        let expected = LexError::new(LexErrorKind::UnterminatedToken, 2..source.len());
        assert_eq!(first_error(source), Some(expected), "in {source:?}");
    }
    assert_eq!(first_error("a € b"), Some(LexError::new(LexErrorKind::UnexpectedInput, 2..5)));
    assert_eq!(first_error("'ab' "), Some(LexError::new(LexErrorKind::UnexpectedInput, 0..3)));
}
