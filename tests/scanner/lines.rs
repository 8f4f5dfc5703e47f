//! Lines and columns.

use lexer_runtime::{ColumnUnit, Lines, Location};
use lexer_test_support::for_each_seed;

use crate::lexers::{bytes_from, text_from};

const UNITS: [ColumnUnit; 3] = [ColumnUnit::Byte, ColumnUnit::Char, ColumnUnit::Utf16];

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
    assert_eq!(locate("a\r", 2), [2, 1, 1, 1]);
}

#[test]
fn an_offset_between_cr_and_lf_is_at_the_end_of_its_line() {
    assert_eq!(locate("a\r\nb", 2), [1, 2, 2, 2]);
    assert_eq!(locate("\r\n", 1), [1, 1, 1, 1]);
    assert_eq!(locate("😀\r\n", 5), [1, 5, 2, 3]);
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
            for unit in UNITS {
                let place = lines.locate(offset);
                assert_eq!(
                    lines.offset(place.line, place.column(unit), unit),
                    offset,
                    "{unit:?} in {text:?}"
                );
            }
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
            let (line, column, unit) = (rng.usize(..6), rng.usize(..9), UNITS[rng.usize(..3)]);
            let fresh = Lines::new(&text).offset(line, column, unit);
            for _ in 0..rng.usize(..3) {
                assert_eq!(lines.offset(line, column, unit), fresh, "{line}:{column} {unit:?} in {text:?}");
            }
        }
    });
}

#[test]
fn a_column_inside_a_character_gives_its_start() {
    let offsets = |unit| Vec::from_iter((1..=8).map(|column| Lines::new("é😀b").offset(1, column, unit)));
    assert_eq!(offsets(ColumnUnit::Byte), [0, 0, 2, 2, 2, 2, 6, 7]);
    assert_eq!(offsets(ColumnUnit::Char), [0, 2, 6, 7, 7, 7, 7, 7]);
    assert_eq!(offsets(ColumnUnit::Utf16), [0, 2, 2, 6, 7, 7, 7, 7]);
}

#[test]
fn a_place_outside_the_text_is_clamped_to_its_line_or_to_the_text() {
    for unit in UNITS {
        let offset = |line, column| Lines::new("a\r\nb\rc\n\nd").offset(line, column, unit);
        assert_eq!([1, 2, 3, 4, 5].map(|line| offset(line, usize::MAX)), [1, 4, 6, 7, 9]);
        assert_eq!([offset(6, 1), offset(usize::MAX, 1), offset(0, 0), offset(2, 0)], [9, 9, 0, 3]);
        assert_eq!(Lines::new("").offset(1, 2, unit), 0);
    }
}
