//! Callbacks that say with `need` how many bytes they lack.

use std::io::{ErrorKind::WouldBlock, Read};

use lexer_runtime::{Lexer, Reader, Scanner, Source, Streamable};

use crate::inputs::{outline, Script};

/// For each run of the callback, the length of the remainder, and whether it had to wait.
type Runs = Vec<(usize, bool)>;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, extras = Runs, skip " ")]
enum Bytes {
    #[regex("[0-9]+:", payload)]
    Message,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = Runs, skip " ")]
enum Text {
    #[regex("[0-9]+:", payload)]
    Message,
}

fn payload<'s, T: Lexer<'s, Extras = Runs, Source: AsRef<[u8]>>>(lex: &mut Scanner<'s, T>) -> bool {
    let (bytes, span) = (lex.source().as_ref(), lex.span());
    let length = std::str::from_utf8(&bytes[span.start..span.end - 1]).unwrap().parse().unwrap();
    let waits = lex.need(length);
    lex.extras.push((bytes.len() - span.end, waits));
    let is_whole = lex.source().is_boundary(span.end + length);
    if is_whole {
        lex.bump(length);
    }
    is_whole
}

fn read<T: Streamable<Extras = Runs>>(input: impl Read) -> (String, Runs) {
    let mut reader = Reader::<T, _>::new(input);
    (outline(&mut reader), reader.extras().clone())
}

#[test]
fn the_callback_runs_again_exactly_when_its_bytes_have_come() {
    let expected = ("1..8".to_owned(), vec![(0, true), (5, false)]);
    assert_eq!(read::<Bytes>(Script::in_reads_of(1, b" 5:hello")), expected);
    assert_eq!(read::<Text>(Script::in_reads_of(1, " 5:é语".as_bytes())), expected);
    assert_eq!(read::<Bytes>(Script::in_reads_of(3, b"5:hello 0:")).1, [(1, true), (7, false), (0, false)]);
}

#[test]
fn a_whole_message_of_any_size_is_yielded_without_another_read() {
    fn check<T: Streamable<Extras = Runs>>(message: &str) {
        let input = Script::new(message.as_bytes().chunks(1460).map(Ok).chain([Err(WouldBlock)]));
        let mut reader = Reader::<T, _>::new(input);
        let first = reader.next_with(|token, span| (token.is_ok(), span)).unwrap().unwrap();
        assert_eq!(first, (true, 0..message.len() as u64));
        assert_eq!(reader.get_ref().0, [Err(WouldBlock)]);
        assert_eq!(reader.extras().len(), if message.len() > 1460 { 2 } else { 1 });
    }
    for length in (0..4).chain(1453..1458).chain((1..=10).map(|step| step * step * 40_001)) {
        let message = format!("{length}:{}{}", "é".repeat(length / 2), "x".repeat(length % 2));
        check::<Bytes>(&message);
        check::<Text>(&message);
    }
}

#[test]
fn pauses_between_reads_do_not_run_the_callback() {
    let (found, runs) = read::<Text>(Script::stuttering(WouldBlock, "2:é".as_bytes()));
    assert_eq!(found, "WouldBlock@0 WouldBlock@1 WouldBlock@2 WouldBlock@3 0..4");
    assert_eq!(runs, [(0, true), (2, false)]);
}

#[test]
fn at_the_end_of_the_input_or_of_valid_text_the_callback_runs_and_cannot_wait() {
    let runs = vec![(0, true), (2, false)];
    assert_eq!(read::<Bytes>(Script::in_reads_of(1, b"9:  ")), ("!0..2".to_owned(), runs.clone()));
    assert_eq!(read::<Text>(Script::in_reads_of(1, b"9:  \xFF")), ("!0..2 InvalidUtf8@4".to_owned(), runs));
}

#[test]
fn a_count_that_ends_inside_a_character_waits_for_that_character() {
    assert_eq!(read::<Text>(Script::in_reads_of(1, "1:语".as_bytes())).1, [(0, true), (3, false)]);
}

#[test]
fn a_message_past_the_limit_is_refused_until_the_limit_is_raised() {
    for size in [1, 4, 99] {
        let mut reader = Reader::<Bytes, _>::new(Script::in_reads_of(size, b"4:abcd8:abcdefgh"));
        reader.set_token_limit(6);
        assert_eq!(outline(&mut reader), "0..6 TooLong@6");
        reader.set_token_limit(10);
        assert_eq!(outline(&mut reader), "6..16");
    }
}

#[test]
fn a_huge_count_is_refused_at_the_limit() {
    let header = format!("{}:", usize::MAX / 2);
    let (found, runs) = read::<Bytes>(header.as_bytes().chain(std::io::repeat(0)));
    assert_eq!((found.as_str(), runs), ("TooLong@0", vec![(0, true)]));
}

#[test]
fn only_a_partial_scanner_waits() {
    let mut whole = Text::lexer("3:a");
    assert_eq!((whole.next(), whole.extras), (Some(Err(())), vec![(1, false)]));
    let mut partial = Scanner::<Text>::new_partial("1:a 3:a");
    assert_eq!([partial.next(), partial.next()], [Some(Ok(Text::Message)), None]);
    assert_eq!((partial.remainder(), partial.extras), ("3:a", vec![(5, false), (1, true)]));
}
