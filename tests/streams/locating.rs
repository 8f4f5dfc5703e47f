//! A reader's lines and columns are those of the whole text.

use lexer_runtime::{Lexer, Lines, ReadError, Reader, Streamable};
use lexer_test_support::for_each_seed;

use crate::inputs::{outline, Script};
use crate::lexers::*;

#[derive(Lexer)]
#[lexer(skip " [ \r]*")]
enum Text {
    #[regex(r"[^ <]|<[^>]*>")]
    Piece,
}

#[derive(Lexer)]
#[lexer(utf8 = false, skip " [ \r]*")]
enum Raw {
    #[regex(b"[^ <]|<[^>]*>")]
    Piece,
}

/// Locates the offsets of every `stride`th item, backwards too. Gives the spans.
fn check<T: Streamable<Extras = ()>>(text: &[u8], script: Script, limit: usize, stride: usize) -> String {
    let (mut reader, mut lines, mut spans) = (Reader::<T, _>::new(script), Lines::new(text), Vec::new());
    reader.track_lines();
    reader.set_token_limit(limit);
    while let Some(item) = reader.next_with(|token, span| (token.is_ok(), span)) {
        let (span, name) = match item {
            Ok((is_ok, span)) => (span.clone(), format!("{}{span:?}", if is_ok { "" } else { "!" })),
            Err(ReadError::Io { offset, .. }) => {
                let read = &text[..offset as usize];
                assert_eq!(reader.locate(offset), Some(Lines::new(read).locate(read.len())), "{read:?}");
                continue;
            }
            Err(ReadError::InvalidUtf8 { offset, .. }) => (offset..offset, format!("InvalidUtf8@{offset}")),
            Err(error) => (error.offset()..error.offset(), format!("TooLong@{}", error.offset())),
        };
        spans.push(name);
        for offset in (span.start..=span.end).rev().chain([span.end]).filter(|_| spans.len() % stride == 0) {
            let at = offset as usize;
            assert_eq!(reader.locate(offset), Some(lines.locate(at)), "{offset} in {text:?}");
            let (before, after) = reader.bytes_around(offset).unwrap();
            assert_eq!(before, text[at.saturating_sub(128)..at]);
            assert!(text[at..].starts_with(&after) && after.len() as u64 >= (span.end - offset).min(128));
        }
    }
    spans.join(" ")
}

#[test]
fn every_offset_is_where_it_is_in_the_whole_text_and_the_tokens_stay_the_same() {
    fn check_splits<T: Streamable<Extras = ()>>(text: &[u8], limit: usize, stride: usize) {
        let mut untracked = Reader::<T, _>::new(text);
        untracked.set_token_limit(limit);
        let expected = outline(&mut untracked);
        for script in Script::all_splits(text) {
            assert_eq!(check::<T>(text, script, limit, stride), expected, "{text:?}");
        }
    }
    let valid = ["\r", "\n", "\r\n", "a", "é", "语", "😀", " ", "<", ">", "0123456789"].map(str::as_bytes);
    let pieces = [&valid[..], &[b"\xFF", b"\xF0\x9F", b"\xA9"]].concat();
    for_each_seed(200, |rng| {
        let (text, limit, stride) = (bytes_from(&pieces, rng), rng.usize(1..30), rng.usize(1..4));
        check_splits::<Text>(&text, limit, stride);
        check_splits::<Raw>(&text, limit, stride);
    });
}

#[test]
fn text_that_has_left_the_buffer_is_counted() {
    let text = "<é\r\n>😀\r\r\n".repeat(10_000) + &"语 ".repeat(20_000);
    for size in [1461, usize::MAX] {
        let script = || Script::in_reads_of(size, text.as_bytes());
        assert!(check::<Text>(text.as_bytes(), script(), 99, 997).ends_with(" 209996..209999"));
        assert!(check::<Raw>(text.as_bytes(), script(), 99, 997).ends_with(" 209998..209999"));
    }
}

#[test]
fn only_the_current_token_is_known_and_only_on_request() {
    let mut reader = Reader::<Plain, _>::new(&b"a bc d"[..]);
    reader.nth(1);
    assert_eq!((reader.locate(2), reader.bytes_around(2)), (None, None));

    let mut reader = Reader::<Plain, _>::new(&b"a bc d"[..]);
    reader.track_lines();
    reader.nth(1);
    reader.track_lines();
    let columns = [1, 2, 4, 5, u64::MAX].map(|offset| reader.locate(offset).map(|it| it.char_column));
    assert_eq!(columns, [None, Some(3), Some(5), None, None]);
    assert_eq!(reader.bytes_around(2), Some((b"a ".to_vec(), b"bc d".to_vec())));
}

#[test]
#[should_panic = "before the first token"]
fn counting_cannot_start_late() {
    let mut reader = Reader::<Plain, _>::new(&b"a b"[..]);
    reader.next();
    reader.track_lines();
}
