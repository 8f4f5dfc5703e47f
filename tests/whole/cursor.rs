use lexer_runtime::tokens::{Cursor, KindSet};
use lexer_runtime::LexErrorKind::{self, UnexpectedInput};
use lexer_runtime::{Lexer, Span, Tokens};

use Kind::*;

#[derive(Lexer)]
#[lexer(kind = Kind, kind_set = Kinds, skip " +", set Operand = Name | Number)]
enum Token {
    #[regex("[a-z]+")]
    #[lexer(name = "a name")]
    Name,
    #[regex("[0-9]+")]
    #[lexer(name = "a number")]
    Number,
    #[token("+")]
    Plus,
    #[token(";")]
    Semicolon,
    #[token("#")]
    Comment,
}

#[test]
fn eat_takes_a_kind_an_array_or_a_set_and_nothing_else() {
    let tokens = Tokens::<Token>::new("a + 1 ?");
    let mut cursor = tokens.cursor();
    assert_eq!(
        [cursor.eat(Plus), cursor.eat([Plus, Number]), cursor.eat(Kinds::default())],
        [None, None, None]
    );
    assert_eq!(cursor.eat(Name), Some((Name, 0..1)));
    assert_eq!(cursor.eat([Semicolon, Plus]), Some((Plus, 2..3)));
    assert_eq!(cursor.eat(Kinds::OPERAND), Some((Number, 4..5)));
    assert_eq!(cursor.eat(Kind::ALL), None);
    assert_eq!(cursor.advance(), Some((Err(UnexpectedInput), 6..7)));
    assert_eq!((cursor.eat(Kind::ALL), cursor.advance(), cursor.at_end()), (None, None, true));
}

#[test]
fn a_failed_expect_says_what_it_found_and_where_and_takes_nothing() {
    for (text, found, span, message) in [
        (" +", Some(Ok(Plus)), 1..2, "expected a name, a number or `;`, found `+`"),
        ("  ", None, 2..2, "expected a name, a number or `;`, found the end of the input"),
        ("é", Some(Err(UnexpectedInput)), 0..2, "unexpected input"),
    ] {
        let tokens = Tokens::<Token>::new(text);
        let mut cursor = tokens.cursor();
        let error = cursor.expect(Kinds::OPERAND | Semicolon).unwrap_err();
        assert_eq!((error.found(), error.span(), error.to_string()), (found, span, message.into()));
        assert_eq!((error.expected(), cursor.position()), (&[Name, Number, Semicolon][..], 0));
    }
}

#[test]
fn expect_end_fails_on_any_token_that_is_not_skipped() {
    let tokens = Tokens::<Token>::new("1 #");
    let mut cursor = tokens.cursor();
    assert_eq!(cursor.expect(Number), Ok((Number, 0..1)));
    let error = cursor.expect_end().unwrap_err();
    assert_eq!((error.to_string(), error.span()), ("expected the end of the input, found `#`".into(), 2..3));
    assert_eq!(cursor.skipping(Comment).expect_end(), Ok(()));
}

#[test]
fn advance_to_passes_errors_and_stops_before_the_kind_or_at_the_end() {
    let tokens = Tokens::<Token>::new("a ? 1; b");
    let mut cursor = tokens.cursor();
    cursor.advance_to(Semicolon);
    cursor.advance_to(Semicolon);
    assert_eq!(cursor.span(), 5..6);
    cursor.advance_to(Plus);
    assert!(cursor.at_end());
}

#[test]
fn the_span_of_a_node_leaves_out_the_skipped_tokens_around_it() {
    let tokens = Tokens::<Token>::new("# # a # + # b");
    let mut cursor = tokens.cursor().skipping(Comment);
    let start = cursor.position();
    assert_eq!((cursor.span_since(start), cursor.last_span(), cursor.skipped()), (4..4, 0..0, 0..2));
    cursor.advance_to(Plus);
    cursor.advance();
    assert_eq!((cursor.span_since(start), cursor.last_span(), cursor.skipped()), (4..9, 8..9, 5..6));
    assert_eq!([cursor.span_since(cursor.position()), cursor.span_since(usize::MAX)], [12..12, 12..12]);
    assert_eq!(cursor.skipping([]).peek(), Some(Ok(Comment)));
}

type Item = (Result<Kind, LexErrorKind>, Span);

/// Checks all that a cursor can tell against the list of the tokens.
fn check(cursor: &Cursor<Token, impl KindSet<Kind>>, all: &[Item], skipped: &[Kind], text_len: usize) {
    let position = cursor.position();
    let ahead = || all[position..].iter().filter(|(kind, _)| !kind.is_ok_and(|kind| skipped.contains(&kind)));
    for n in [0, 1, 5] {
        assert_eq!(cursor.nth(n), ahead().nth(n).map(|token| token.0), "nth({n}) at {position}");
    }
    let next = ahead().next().cloned();
    assert_eq!((cursor.peek(), cursor.at_end()), (cursor.nth(0), next.is_none()));
    assert_eq!(cursor.span(), next.clone().map_or(text_len..text_len, |token| token.1));
    assert_eq!(cursor.last_span(), all[..position].last().map_or(0..0, |token| token.1.clone()));
    assert_eq!(cursor.clone().advance(), next);
}

fn walk_and_jump(mut cursor: Cursor<Token, impl KindSet<Kind>>, all: &[Item], skipped: &[Kind], len: usize) {
    let visible = all.iter().filter(|(kind, _)| !kind.is_ok_and(|kind| skipped.contains(&kind)));
    let last = visible.clone().count() - 1;
    assert_eq!(cursor.nth(last), visible.clone().next_back().map(|token| token.0));
    assert_eq!([cursor.nth(last + 1), cursor.nth(usize::MAX)], [None, None]);
    for token in visible {
        assert_eq!(cursor.advance().as_ref(), Some(token));
        check(&cursor, all, skipped, len);
    }
    for position in (0..all.len() + 99).step_by(97).rev().chain([usize::MAX, 0, all.len() / 2]) {
        cursor.seek(position);
        assert_eq!(cursor.position(), position.min(all.len()));
        check(&cursor, all, skipped, len);
    }
}

#[test]
fn it_reads_a_long_text_in_any_order_even_after_edits() {
    // The run of comments is longer than a chunk of tokens.
    let mut text = ["a+# 12?".repeat(1000), "#".repeat(5000), "b;#".repeat(1000)].concat();
    let mut tokens = Tokens::<Token>::new(text.as_str());
    for (range, inserted) in [(0..0, ""), (10..4000, "+ "), (20..20, "1;2;3"), (9000..11_000, "")] {
        text.replace_range(range.clone(), inserted);
        tokens.edit(&text, range, inserted.len()).unwrap();
        let scanner = Token::lexer(&text).spanned();
        let all =
            Vec::from_iter(scanner.map(|(it, span)| (it.map(|it| it.kind()).or(Err(UnexpectedInput)), span)));
        walk_and_jump(tokens.cursor(), &all, &[], text.len());
        walk_and_jump(tokens.cursor().skipping(Comment), &all, &[Comment], text.len());
    }
}

#[test]
fn a_text_without_tokens_is_at_its_end() {
    let tokens = Tokens::<Token>::new(" ");
    check(&tokens.cursor(), &[], &[], 1);
}
