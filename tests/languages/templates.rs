use lexer_runtime::{LexError, LexErrorKind, Lexer};

use crate::javascript::Token::{self, *};
use crate::javascript::TokenMode;

fn lex(source: &str) -> Vec<Token<'_>> {
    Token::lexer(source).collect::<Result<_, _>>().unwrap()
}

#[test]
fn text_is_one_token_whatever_it_holds() {
    for text in [" a\n", "$", "$$", "a$", "$a{", "{}", "$ {", r"\`", r"\${a}", r"$\{", r"\\", "// /* '"] {
        assert_eq!(lex(&format!("`{text}`")), [TemplateStart, Text(text), TemplateEnd]);
    }
    assert_eq!(lex("``"), [TemplateStart, TemplateEnd]);
}

#[test]
fn only_the_last_dollar_starts_a_substitution() {
    for text in ["$", "a", "a$$", r"\\", r"\$"] {
        let expected = [TemplateStart, Text(text), SubstitutionStart, Name("x"), CloseBrace, TemplateEnd];
        assert_eq!(lex(&format!("`{text}${{x}}`")), expected);
    }
}

#[test]
fn braces_in_objects_strings_and_comments_do_not_end_a_substitution() {
    let code = [OpenBrace, CloseBrace, String("'}`'"), Punctuation("+"), Number("1")];
    let expected = [&[TemplateStart, SubstitutionStart][..], &code, &[CloseBrace, Text(" a"), TemplateEnd]];
    assert_eq!(lex("`${ {} '}`' /* } */ + 1 // }\n} a`"), expected.concat());
}

#[test]
fn templates_nest_up_to_the_limit() {
    // The stack holds 128 modes: the first, two for each level, and the innermost template.
    let source = format!("{}`a`{} b", "`${".repeat(63), "}`".repeat(63));
    let expected = [
        [TemplateStart, SubstitutionStart].repeat(63),
        vec![TemplateStart, Text("a"), TemplateEnd],
        [CloseBrace, TemplateEnd].repeat(63),
        vec![Name("b")],
    ];
    assert_eq!(lex(&source), expected.concat());

    let too_deep = "`${".repeat(64);
    let error = Token::lexer(&too_deep).find_map(Result::err);
    assert_eq!(error, Some(LexError::new(LexErrorKind::ModesTooDeep, 190..192)));
}

#[test]
fn the_mode_shows_a_template_that_was_left_open() {
    let mut scanner = Token::lexer("`a${b}c");
    assert_eq!(scanner.by_ref().last(), Some(Ok(Text("c"))));
    assert_eq!(scanner.mode(), TokenMode::Template);
}

#[test]
fn optional_chaining_is_told_from_a_conditional() {
    assert_eq!(lex("a?.b"), [Name("a"), Punctuation("?."), Name("b")]);
    assert_eq!(lex("a?.5"), [Name("a"), Punctuation("?"), Number(".5")]);
}
