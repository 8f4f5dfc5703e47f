use lexer_runtime::{LexError, LexErrorKind, Lexer};

use crate::lua::Token::{self, *};

fn lex(source: &str) -> Vec<Token<'_>> {
    Token::lexer(source).collect::<Result<_, _>>().unwrap()
}

#[test]
fn a_long_string_ends_at_the_first_bracket_of_its_level() {
    assert_eq!(lex("[[]]"), [LongString("")]);
    assert_eq!(lex("[[a[[b]]]"), [LongString("a[[b"), Punctuation("]")]);
    assert_eq!(lex(r"[==[]] ]=] ]===] \]]==]"), [LongString(r"]] ]=] ]===] \]")]);
}

#[test]
fn a_long_string_drops_one_leading_line_break() {
    assert_eq!(lex("[[\n\na]] [=[\r\né]=]"), [LongString("\na"), LongString("é")]);
}

#[test]
fn a_long_comment_ends_at_its_bracket_not_with_its_line() {
    assert_eq!(lex("--[[ a ]] b --[=[ ]]\n c ]=] d"), [Name("b"), Name("d")]);
}

#[test]
fn anything_else_after_two_dashes_is_a_short_comment() {
    for comment in ["--", "--[", "--[==", "--[= [ a", "-- [[ a", "---[[ a", "--[a[", "--]]"] {
        assert_eq!(lex(&format!("{comment}\nb {comment}")), [Name("b")], "in {comment:?}");
    }
}

#[test]
fn an_unclosed_bracket_is_one_error() {
    for source in ["[=[ a ]]", "--[=[ a\n]] b"] {
        let error = LexError::new(LexErrorKind::UnterminatedToken, 0..source.len());
        assert_eq!(Vec::from_iter(Token::lexer(source)), [Err(error)]);
    }
}

#[test]
fn brackets_in_other_tokens_open_nothing() {
    let expected = [Keyword("return"), Name("t"), Punctuation("["), Number("0x1p4"), Punctuation("]")];
    assert_eq!(lex("return t[0x1p4]"), expected);
    assert_eq!(lex("'[[' \"--\\z\n  a\""), [String("'[['"), String("\"--\\z\n  a\"")]);
}
