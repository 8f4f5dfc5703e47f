//! Python's strings, and the code inside them.

use crate::assert_lexes;
use crate::common::tokens;
use crate::python::Token::{self, *};

/// The tokens between the quotes, with one for each run of text.
fn inside(source: &str) -> Vec<Token> {
    let mut tokens = tokens::<Token>(source);
    tokens.dedup_by(|a, b| (*a, *b) == (FStringText, FStringText));
    let [FStringStart, inside @ .., FStringEnd, Newline] = &tokens[..] else {
        panic!("{source}: {tokens:?}")
    };
    inside.to_vec()
}

#[test]
fn doubled_braces_escapes_and_other_quotes_are_text() {
    for source in
        ["f'{{a}}'", r"f'\'\N{EM DASH}'", r"F'\{{'", "f'\"'", "f'''a''b'\n'''", "f'\\\r\n'", r"rf'\N'"]
    {
        assert_eq!(inside(source), [FStringText], "{source}");
    }
}

#[test]
fn a_backslash_does_not_hide_a_field() {
    for source in [r"f'\{a}'", r"f'\\N{a}'", r"rf'\N{a}'", r#"fR"""\N{a}""""#, "f'{{{a}'"] {
        assert_eq!(inside(source), [FStringText, OpenBrace, Name, CloseBrace], "{source}");
    }
}

#[test]
fn a_field_holds_any_code() {
    let nested = [OpenBrace, FStringStart, OpenBrace, String, CloseBrace, FStringEnd, CloseBrace];
    assert_eq!(inside("f'{f'{'}'}'}'"), nested);
    assert_eq!(
        inside("f'{a # }'\n  != b=!r}'"),
        [OpenBrace, Name, Comment, BangEq, Name, Eq, Bang, Name, CloseBrace]
    );
}

#[test]
fn only_a_colon_outside_brackets_starts_the_format() {
    assert_eq!(inside("f'{a:=5}'"), [OpenBrace, Name, Colon, FStringText, CloseBrace]);
    assert_eq!(inside("f'{(a:=5)}'"), [OpenBrace, OpenParen, Name, ColonEq, Integer, CloseParen, CloseBrace]);
    let nested = [OpenBrace, Name, Colon, FStringText, OpenBrace, Name, CloseBrace, CloseBrace];
    assert_eq!(inside("f'{a:#>{b}}'"), nested);
}

#[test]
fn a_string_that_is_not_closed_does_not_pass_for_one_that_is() {
    assert_lexes!(
        Token,
        "f'a\nb",
        "FStringStart(f') FStringText(a) UnclosedString() Newline(\n) Name(b) Newline()"
    );
    assert_lexes!(Token, "f'''", "FStringStart(f''') UnclosedString() Newline()");
    assert_lexes!(Token, "'''a''", "UnclosedString(''') Name(a) String('') Newline()");
    assert_lexes!(Token, "'a\nb", "!('a) Newline(\n) Name(b) Newline()");
}
