//! A scanner or a reader that resumes from a snapshot gives the rest of the tokens.

use std::collections::HashSet;
use std::io::ErrorKind::WouldBlock;

use lexer_runtime::{LexError, Lexer, Lines, ReadError, Reader, Scanner, Snapshot, Source};
use lexer_test_support::for_each_seed;

use crate::inputs::{outline, Script};
use crate::lexers::*;

/// Layout, the token before, empty matches and look-behind.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(error = LexError, layout(newline = Newline, indent = Indent, dedent = Dedent))]
#[lexer(modes(Code, Bracket: Code), skip r"[ \t]+", skip(r"[\r\n]", mode = Bracket))]
enum Nested {
    #[regex("\r|\n")]
    Newline,
    Indent,
    Dedent,
    #[regex("[aé]+")]
    Name,
    #[token("/", after = Name)]
    Slash,
    #[regex("/[aé]*/", not_after = Name)]
    Regex,
    #[regex("(?<=é)!")]
    Bang,
    #[token("(", then = push(Bracket))]
    Open,
    #[regex(r"\)|\z", mode = Bracket, then = pop)]
    Close,
}

const NESTED: &[&str] = &["\n", "\r\n", "\n ", "\n  a", "\n\ta", " ", "a", "é", "/", "!", "(", ")"];

macro_rules! resume_tests {
    ($($name:ident: $token:ident $(<$s:lifetime>)?, $generate:ident($pieces:ident);)*) => {$(
        mod $name {
            use super::*;

            type Token<'s> = $token $(<$s>)?;
            type Text = <Token<'static> as Lexer<'static>>::Source;

            /// Each token, with the offset and the state after it.
            type Steps = Vec<(String, usize, Snapshot<Token<'static>>)>;

            fn scan<'s>(mut scanner: Scanner<'s, Token<'s>>) -> Steps {
                let next = || {
                    let token = scanner.next()?;
                    Some((format!("{token:?} {:?}", scanner.span()), scanner.span().end, scanner.snapshot()))
                };
                std::iter::from_fn(next).collect()
            }

            /// Also checks each location, and that a snapshot from a pause leads to the same tokens.
            fn read(mut reader: Reader<Token<'static>, Script>, text: &Text, locates: bool) -> Steps {
                let (mut steps, mut pauses) = (Steps::new(), Vec::new());
                while let Some(item) = reader.next_with(|token, span| format!("{token:?} {span:?}")) {
                    let offset = reader.offset() as usize;
                    match item {
                        Ok(token) => steps.push((token, offset, reader.snapshot())),
                        Err(ReadError::Io { error, .. }) if error.kind() == WouldBlock => {
                            pauses.push((steps.len(), Scanner::resume(text, offset, &reader.snapshot())));
                            continue;
                        }
                        Err(error) => panic!("{error} in {text:?}"),
                    }
                    for offset in [reader.span().start, reader.span().end].into_iter().filter(|_| locates) {
                        assert_eq!(reader.locate(offset), Some(Lines::new(text).locate(offset as usize)));
                        let (before, _) = reader.bytes_around(offset).unwrap();
                        assert!(<[u8]>::ends_with(text[..offset as usize].as_ref(), &before));
                    }
                }
                for (count, scanner) in pauses {
                    assert_eq!(scan(scanner), steps[count..], "after a pause in {text:?}");
                }
                steps
            }

            #[test]
            fn resuming_at_any_token_gives_the_rest() {
                for_each_seed(50, |rng| {
                    let text = $generate($pieces, rng);
                    let bytes: &[u8] = text.as_ref();
                    let mut steps = scan(Token::lexer(&text));
                    steps.insert(0, Default::default());
                    for (index, (_, offset, snapshot)) in steps.iter().enumerate() {
                        let (offset, rest) = (*offset, &steps[index + 1..]);
                        let scanner = Scanner::<Token>::resume(&text, offset, snapshot);
                        assert_eq!(scan(scanner), rest, "a scanner from {offset} in {text:?}");

                        let last_character = (0..offset).rfind(|&at| text.is_boundary(at)).unwrap_or(0);
                        let at_once = Script::new([Ok(&bytes[offset..])]);
                        let by_bytes = Script::stuttering(WouldBlock, &bytes[offset..]);
                        for (input, from) in [(at_once, 0), (by_bytes, last_character)] {
                            let mut reader = Reader::resume(input, offset as u64, &text[from..offset], snapshot);
                            let locates = !matches!(bytes.get(offset), Some(0x80..=0xBF)) && rng.bool();
                            if locates {
                                reader.track_lines_from(Lines::new(&text).locate(offset));
                            }
                            assert_eq!(read(reader, &text, locates), rest, "a reader from {offset} in {text:?}");
                        }
                    }
                });
            }
        }
    )*};
}

resume_tests! {
    longest_match_and_values: Plain, text_from(PLAIN);
    assertions_and_look_ahead: Looking, text_from(LOOKING);
    delimiters: Delimited, text_from(DELIMITED);
    modes_extras_and_callbacks: Stateful<'s>, text_from(STATEFUL);
    layout_last_token_and_empty_matches: Nested, text_from(NESTED);
    bytes: Bytes<'s>, bytes_from(BYTES);
}

#[test]
fn snapshots_outlive_their_text_and_compare_by_state_alone() {
    fn after(text: &str) -> Snapshot<Stateful<'static>> {
        let mut scanner = Stateful::lexer(text);
        scanner.by_ref().for_each(drop);
        scanner.snapshot()
    }
    let texts = ["", "`a`", "12", "`", "1`text", "`${", "\n"];
    let states = HashSet::<_>::from_iter(texts.map(|text| after(&String::from(text))));
    assert_eq!(states.len(), 4);
    assert_eq!((after("`a`"), after("\n\n").extras), (Default::default(), 2));
}

#[test]
fn text_that_was_added_after_the_end_is_lexed() {
    let mut scanner = Nested::lexer("a\n");
    scanner.by_ref().for_each(drop);
    let snapshot = scanner.snapshot();
    let resumed = Scanner::<Nested>::resume("a\naa\n", 2, &snapshot);
    assert_eq!(Vec::from_iter(resumed), [Ok(Nested::Name), Ok(Nested::Newline)]);
    assert_eq!(outline(&mut Reader::<Nested, _>::resume(&b"aa\n"[..], 2, "\n", &snapshot)), "2..4 4..5");
}

fn reader_at(offset: u64, before: &str) -> Reader<Plain, &'static [u8]> {
    Reader::resume(b"a\xFFb cccc", offset, before, &Default::default())
}

#[test]
fn read_errors_have_the_offsets_of_the_whole_text() {
    let mut reader = reader_at(5_000_000_000, "😀");
    reader.set_token_limit(3);
    let expected = "5000000000..5000000001 InvalidUtf8@5000000001 5000000002..5000000003 TooLong@5000000004";
    assert_eq!(outline(&mut reader), expected);
}

#[test]
fn the_character_before_is_no_part_of_the_rest() {
    let rest = std::io::Read::bytes(reader_at(9, "é").into_inner()).map(Result::unwrap);
    assert_eq!(Vec::from_iter(rest), b"a\xFFb cccc");
}

#[test]
#[should_panic = "cannot resume at byte 1: that is past the end, or inside a character"]
fn a_scanner_cannot_resume_inside_a_character() {
    Scanner::<Plain>::resume("é", 1, &Default::default());
}

#[test]
#[should_panic = "`before` has 0 bytes"]
fn a_reader_needs_the_character_before() {
    reader_at(1, "");
}

#[test]
#[should_panic = "`before` has 2 bytes"]
fn the_text_before_cannot_be_longer_than_the_offset() {
    reader_at(1, "é");
}

#[test]
#[should_panic = "needs `track_lines_from`"]
fn a_reader_that_has_resumed_has_to_be_told_its_line() {
    reader_at(1, "a").track_lines();
}
