//! In C, a backslash at the end of a line joins it to the next.

use lexer_runtime::Lexer;

use crate::c::Token::{self, *};
use crate::saved_files::LINE_ENDS;

/// Checks the source with every way to write a splice in place of each `~`.
#[track_caller]
fn check(source: &str, expected: &[Token]) {
    for end in LINE_ENDS {
        for blanks in ["", " ", "\t\u{B}\u{C}"] {
            let source = source.replace('\n', end).replace('~', &format!("\\{blanks}{end}"));
            let tokens: Result<Vec<_>, _> = Token::lexer(&source).collect();
            assert_eq!(tokens.as_deref(), Ok(expected), "in {source:?}");
        }
    }
}

#[test]
fn between_tokens_a_splice_is_a_token() {
    check("#define a ~ 1 /~2", &[Hash, Ident, Ident, LineContinuation, Int, Slash, LineContinuation, Int]);
    assert!(Token::lexer("\\ a").next().unwrap().is_err());
}

#[test]
fn a_literal_runs_over_a_splice() {
    check(r#""a~b" "~~" L"~a""#, &[String, String, String]);
    check("'~a' 'a~' L'~a~'", &[Char, Char, Char]);
    assert!(Token::lexer("'\\\n'").next().unwrap().is_err());
}

#[test]
fn a_splice_may_split_an_escape() {
    check(r#""\~"" "\~\" "\\~" '\~~''"#, &[String, String, String, Char]);
}

#[test]
fn a_line_comment_takes_in_the_line_after_a_splice() {
    check("// a~b\n1", &[LineComment, Int]);
    check("// a\\~b\n1", &[LineComment, Int]);
    check("// a~\n1", &[LineComment, Int]);
    check("// a\\b\n1 // c\\", &[LineComment, Int, LineComment]);
}

#[test]
fn a_splice_may_split_the_marks_of_a_comment() {
    check("/~/ a\n1", &[LineComment, Int]);
    check("/~* a *~~/ 1 /* *\\ / */", &[BlockComment, Int, BlockComment]);
    check("/*~/ **/ 1 /**/", &[BlockComment, Int, BlockComment]);
}
