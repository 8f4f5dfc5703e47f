use lexer_runtime::{LexError, LexErrorKind, Lexer};

use crate::assert_lexes;
use crate::common::tokens;
use crate::javascript::Token::{self, *};
use crate::javascript::TokenMode;

#[test]
fn text_is_one_token_whatever_it_holds() {
    for text in [" a\n", "$", "$$", "a$", "$a{", "{}", "$ {", r"\`", r"\${a}", r"$\{", r"\\", "// /* '"] {
        let expected = format!("TemplateStart(`) TemplateText({text}) TemplateEnd(`)");
        assert_lexes!(Token, &format!("`{text}`"), expected);
    }
    assert_eq!(tokens::<Token>("``"), [TemplateStart, TemplateEnd]);
}

#[test]
fn only_the_last_dollar_starts_a_substitution() {
    for text in ["$", "a", "a$$", r"\\", r"\$"] {
        let rest = "SubstitutionStart(${) Name(x) CloseBrace(}) TemplateEnd(`)";
        assert_lexes!(
            Token,
            &format!("`{text}${{x}}`"),
            format!("TemplateStart(`) TemplateText({text}) {rest}")
        );
    }
}

#[test]
fn braces_in_objects_strings_and_comments_do_not_end_a_substitution() {
    assert_lexes!(
        Token,
        "`${ {} + '}`' /* } */ + /}/ // }\n} a`",
        "TemplateStart(`) SubstitutionStart(${) OpenBrace({) CloseBrace(}) Plus(+) String('}`') Plus(+) \
         Regex(/}/) CloseBrace(}) TemplateText( a) TemplateEnd(`)"
    );
}

#[test]
fn templates_nest_up_to_the_limit() {
    // The stack holds 1,024 modes: the first, two for each level, and the innermost template.
    let source = format!("{}`a`{} b", "`${".repeat(511), "}`".repeat(511));
    let expected = [
        [TemplateStart, SubstitutionStart].repeat(511),
        vec![TemplateStart, TemplateText, TemplateEnd],
        [CloseBrace, TemplateEnd].repeat(511),
        vec![Name],
    ];
    assert_eq!(tokens::<Token>(&source), expected.concat());

    let too_deep = "`${".repeat(512);
    let error = Token::lexer(&too_deep).find_map(Result::err);
    assert_eq!(error, Some(LexError::new(LexErrorKind::ModesTooDeep, 1534..1536)));
}

#[test]
fn the_mode_shows_a_template_that_was_left_open() {
    let mut scanner = Token::lexer("`a${b}c");
    assert_eq!(scanner.by_ref().last(), Some(Ok(TemplateText)));
    assert_eq!(scanner.mode(), TokenMode::Template);
}

#[test]
fn optional_chaining_is_told_from_a_conditional() {
    assert_lexes!(Token, "a?.b", "Name(a) QuestionDot(?.) Name(b)");
    assert_lexes!(Token, "a?.5", "Name(a) Question(?) Number(.5)");
}
