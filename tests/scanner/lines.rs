//! Lines and columns.

use lexer_runtime::{Lines, Location};
use lexer_test_support::for_each_seed;

use crate::lexers::{bytes_from, text_from};

fn fields(place: Location) -> [usize; 4] {
    [place.line, place.byte_column, place.char_column, place.utf16_column]
}

fn locate(text: impl AsRef<[u8]>, offset: usize) -> [usize; 4] {
    fields(Lines::new(&text).locate(offset))
}

#[test]
fn all_count_from_one() {
    assert_eq!(locate("", 0), [1, 1, 1, 1]);
    assert_eq!(locate("aé语😀b", 10), [1, 11, 5, 6]);
}

#[test]
fn each_kind_of_line_end_ends_one_line() {
    let lines = Vec::from_iter((0..=9).map(|offset| locate("a\nb\r\nc\r\rd", offset)[0]));
    assert_eq!(lines, [1, 1, 2, 2, 2, 3, 3, 4, 5, 5]);
    assert_eq!(locate("a\r\nb", 2), [1, 3, 3, 3]);
    assert_eq!(locate("a\r", 2), [2, 1, 1, 1]);
}

#[test]
fn an_offset_past_the_end_is_the_end() {
    assert_eq!(locate("a\nb", usize::MAX), [2, 2, 2, 2]);
}

#[test]
fn an_offset_inside_a_character_has_its_columns() {
    assert_eq!(locate("a😀", 4), [1, 5, 2, 2]);
}

#[test]
fn a_byte_that_is_not_utf8_counts_as_a_character() {
    assert_eq!(locate(b"\xE9\xA9\xC3\xA9\xA9x", 5), [1, 6, 5, 5]);
}

#[test]
fn text_agrees_with_splitting_it_into_lines() {
    for_each_seed(300, |rng| {
        let text = text_from(&["a", "é", "语", "😀", "\n", "\r", "\r\n"], rng) + "$";
        let mut lines = Lines::new(&text);
        for (offset, _) in text.char_indices().filter(|&(at, it)| it != '\n' || !text[..at].ends_with('\r')) {
            let before = text[..offset].replace("\r\n", "\n");
            let line = before.rsplit(['\r', '\n']).next().unwrap();
            let counts = [
                before.matches(['\r', '\n']).count(),
                line.len(),
                line.chars().count(),
                line.encode_utf16().count(),
            ];
            assert_eq!(fields(lines.locate(offset)), counts.map(|count| count + 1), "{offset} in {text:?}");
        }
    });
}

#[test]
fn the_order_of_calls_changes_nothing() {
    let pieces: [&[u8]; 8] =
        [b"a", b"\n", b"\r", "é".as_bytes(), "😀".as_bytes(), b"\xA9", b"\xF0\x9F", b"\xE9"];
    for_each_seed(500, |rng| {
        let text = bytes_from(&pieces, rng);
        let mut lines = Lines::new(&text);
        for _ in 0..40 {
            let offset = rng.usize(..text.len() + 2);
            assert_eq!(fields(lines.locate(offset)), locate(&text, offset), "{offset} in {text:?}");
        }
    });
}
