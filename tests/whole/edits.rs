//! What an edit has to lex again, for each way in which a token can depend on other text.

use lexer_harness::{check_random_edits, whole, Editor, Whole};
use lexer_runtime::tokens::EditError;
use lexer_runtime::{Lexer, Tokens};

#[derive(Lexer)]
#[lexer(kind = Kind, skip "[ \n]+")]
pub enum Token {
    #[regex("[a-zé]+")]
    Word,
    #[regex("[a-zé]+", followed_by = r"[ \n]*\(")]
    Call,
    #[regex(r"(?m)^#")]
    Directive,
    #[regex(r"\A#!")]
    Shebang,
    #[regex("[/*(]")]
    Mark,
    #[regex(r"/\*(?s:.)*?\*/")]
    Comment,
}

/// No scan can run far here, so there is no memory that could record one.
#[derive(Lexer)]
#[lexer(kind = BoundedKind)]
enum Bounded {
    #[regex("[<é-]")]
    Character,
    #[regex("<é{150}>")]
    Long,
    #[regex("-", followed_by = "é{140}!")]
    Tested,
}

/// The search for the closer tries the escape, which can start before the closer and end long after it.
#[derive(Lexer)]
#[lexer(kind = EscapedKind)]
enum Escaped {
    #[regex("[a']")]
    Character,
    #[token(
        "`",
        until = "'",
        escape = "a'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!"
    )]
    Quoted,
}

/// Each blank is a token, so that a line's column is measured over many of them.
#[derive(Lexer)]
#[lexer(kind = LinesKind, layout(newline = Newline, indent = Indent, dedent = Dedent))]
enum Lines {
    #[regex("[ \t]")]
    #[lexer(trivia)]
    Blank,
    #[regex("[a-z]+")]
    Word,
    #[token("\n")]
    Newline,
    Indent,
    Dedent,
}

const TOKEN: Whole = whole!(Token, bytes: false);

/// Edits the text between `before` and `after` to `new` and back, and gives the indices that changed first.
fn changed(lexer: Whole, [before, old, after]: [&str; 3], new: &str) -> [std::ops::Range<usize>; 2] {
    let mut editor = Editor::new(lexer, [before, old, after].concat().as_bytes(), 1, 1);
    let change = editor.edit(before.len()..before.len() + old.len(), new.as_bytes());
    editor.edit(before.len()..before.len() + new.len(), old.as_bytes());
    [change.old, change.new]
}

#[test]
fn the_change_holds_only_the_tokens_that_an_edit_touches() {
    let words = "ab ".repeat(100);
    assert_eq!(changed(TOKEN, [&words, "x", &words], "y"), [100..101, 100..101]);
    assert_eq!(changed(TOKEN, [&words, "", &words], "x "), [100..100, 100..101]);
    assert_eq!(changed(TOKEN, [&words, "", &words], "  "), [100..100, 100..100]);
    assert_eq!(changed(TOKEN, ["", &words, ""], ""), [0..100, 0..0]);
}

#[test]
fn closing_a_comment_changes_a_token_far_above() {
    let open = format!("a /* {}", "word\n".repeat(100));
    assert_eq!(changed(TOKEN, [&open, "", " b"], "*/"), [1..103, 1..2]);
}

#[test]
fn a_second_opener_depends_on_the_rest_of_the_text_once_the_first_is_gone() {
    let words = "word ".repeat(50);
    let mut editor = Editor::new(TOKEN, format!("/* {words}/* {words}").as_bytes(), 2, 1);
    editor.edit(0..2, b"");
    assert_eq!(editor.edit(usize::MAX..usize::MAX, b"*/").new, 50..51);
}

#[test]
fn a_look_ahead_sees_an_edit_however_far_it_is() {
    for blanks in (0..120).chain([1000]) {
        let before = format!("a b{}", " ".repeat(blanks));
        assert_eq!(changed(TOKEN, [&before, "*", " c"], "("), [1..3, 1..3]);
    }
}

#[test]
fn a_long_but_bounded_scan_sees_an_edit() {
    let lexer = whole!(Bounded, bytes: false);
    assert_eq!(changed(lexer, [&format!("--<{}", "é".repeat(150)), "", ""], ">"), [2..153, 2..3]);
    assert_eq!(changed(lexer, [&format!("<<-{}", "é".repeat(140)), "", ""], "!"), [2..143, 2..144]);
}

#[test]
fn a_long_escape_sees_an_edit_behind_the_closer() {
    let before = format!("a`a'{}", "a".repeat(120));
    assert_eq!(changed(whole!(Escaped, bytes: false), [&before, "", "a'a"], "!"), [1..124, 1..2]);
}

#[test]
fn a_token_sees_an_edit_of_the_character_before_it() {
    assert_eq!(changed(TOKEN, ["a", " ", "# b"], "\n"), [1..2, 1..2]);
    assert_eq!(changed(TOKEN, ["", "a", "#! b"], ""), [0..3, 0..1]);
}

#[test]
fn a_column_is_measured_again_after_an_edit_at_the_end_of_a_long_indentation() {
    let (lexer, indent) = (whole!(Lines, bytes: false), " ".repeat(300));
    assert_eq!(changed(lexer, [&format!("a\n{indent}b\n{indent}"), "", "c\n"], " ")[0].start, 605);
    check_random_edits(lexer, &[b" ", b"  ", b"\t", b"\n", b"a\n", b"\n  b"], 0, 200);
}

#[test]
fn random_edits_of_long_fall_backs_give_the_tokens_of_a_fresh_lex() {
    let pieces = ["ab ", "é", " ", "\n#", "#!", "(", "/* a", "/", "*", "a b c d e f g h i j k ", " ("];
    check_random_edits(TOKEN, &pieces.map(str::as_bytes), 0, 500);
}

#[test]
fn an_edit_that_does_not_fit_is_refused_and_changes_nothing() {
    let mut tokens = Tokens::<Token>::new("ab cd");
    let mut refusal = |text, replaced, inserted| tokens.edit(text, replaced, inserted).unwrap_err();
    let backwards = std::ops::Range { start: 3, end: 2 };
    assert_eq!(
        refusal("ab cd", backwards.clone(), 0),
        EditError::OutOfRange { replaced: backwards, old_len: 5 }
    );
    assert_eq!(refusal("ab", 2..6, 0).to_string(), "2..6 is not a range of the old text, which has 5 bytes");
    assert_eq!(
        refusal("ab cde", 5..5, 2).to_string(),
        "after this edit the text should have 7 bytes, but it has 6"
    );
    assert_eq!(refusal("ab", 0..0, usize::MAX), EditError::WrongLength { expected: usize::MAX, found: 2 });
    assert_eq!(refusal("é cd", 0..1, 1), EditError::InsideCharacter { offset: 1 });
    assert_eq!(tokens, Tokens::<Token>::new("ab cd"));
    assert_eq!(tokens.edit("ab", 2..5, 0).map(|change| change.old), Ok(1..2));
}
