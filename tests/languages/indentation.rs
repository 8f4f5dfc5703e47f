//! Python's lines and their indentation.

use lexer_runtime::LexErrorKind;

use crate::assert_lexes;
use crate::common::{error, lex, tokens};
use crate::python::Token::{self, *};
use crate::saved_files::LINE_ENDS;

#[test]
fn blocks_are_the_same_however_the_file_was_saved() {
    let expected = [KwIf, Name, Colon, Newline, Comment, Indent, Name, Newline, Name, Newline, Dedent];
    for end in LINE_ENDS {
        for (mark, indent, last) in [("", "  ", end), ("\u{FEFF}", "\t", ""), ("\x0C", " \x0C ", "")] {
            let source = format!("{mark}if a:{end}# c{end}{end}{indent}b{end}{indent}c{last}");
            assert_eq!(tokens::<Token>(&source), expected, "{source:?}");
        }
    }
}

#[test]
fn brackets_backslashes_and_long_strings_join_lines() {
    for end in LINE_ENDS {
        let source = format!("[{end}  a, # c{end}] \\{end}   '''{end} ''' 'a\\{end}'");
        let expected = [OpenBracket, Name, Comma, Comment, CloseBracket, String, String, Newline];
        assert_eq!(tokens::<Token>(&source), expected);
    }
}

#[test]
fn bad_indentation_is_an_error_that_says_so() {
    let lexed = lex::<Token>("a\n    b\n  c\n");
    assert_eq!(lexed[5..], [Ok(Dedent), error(LexErrorKind::BadIndentation, 10..10), Ok(Name), Ok(Newline)]);
}

#[test]
fn a_keyword_may_touch_a_number() {
    assert_lexes!(
        Token,
        "1if 1.else 0_0j.a",
        "Integer(1) KwIf(if) Float(1.) KwElse(else) Imaginary(0_0j) Dot(.) Name(a) Newline()"
    );
}
