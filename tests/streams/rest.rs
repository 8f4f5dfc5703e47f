//! `into_inner` loses no byte.

use std::io::{ErrorKind::*, Read};

use lexer_runtime::{ReadError, Reader, Streamable};
use lexer_test_support::for_each_seed;

use crate::inputs::{outline, Script};
use crate::lexers::*;

fn rest<T: Streamable>(reader: Reader<T, impl Read>) -> Vec<u8> {
    let (mut input, mut bytes) = (reader.into_inner(), Vec::new());
    while input.read_to_end(&mut bytes).is_err() {}
    bytes
}

#[test]
fn the_rest_starts_after_any_token_or_at_any_bad_text_however_it_was_read() {
    let mut pieces = Vec::from_iter(PLAIN.iter().map(|piece| piece.as_bytes()));
    pieces.extend([&b"\xFF"[..], b"\xF0\x9F"]);
    for_each_seed(300, |rng| {
        let (text, items) = (bytes_from(&pieces, rng), rng.usize(..8));
        for script in Script::all_splits(&text) {
            let mut reader = Reader::<Plain, _>::new(script);
            reader.set_token_limit(24);
            let (mut start, mut taken) = (0, 0);
            while taken < items {
                start = match reader.next() {
                    Some(Err(ReadError::Io { .. })) => continue,
                    Some(Err(error @ ReadError::TokenTooLong { .. })) => {
                        taken = items;
                        error.offset()
                    }
                    Some(Err(error)) => error.offset(),
                    _ => reader.span().end,
                };
                taken += 1;
            }
            assert_eq!(rest(reader), text[start as usize..], "after {items} of {text:?}");
        }
    });
}

#[test]
fn a_token_that_waits_and_a_cut_character_are_given_back() {
    for kind in [WouldBlock, ConnectionReset] {
        let mut reader =
            Reader::<Plain, _>::new(Script::new([Ok(&b"a bc\xC3"[..]), Err(kind), Ok(b"\xA9;")]));
        assert!(reader.nth(1).unwrap().is_err());
        assert_eq!(rest(reader), "bcé;".as_bytes());
    }
}

#[test]
fn a_token_that_was_too_long_is_given_back_after_the_reader_has_stopped() {
    let mut reader = Reader::<Plain, _>::new(&b"a bcdefgh i"[..]);
    reader.set_token_limit(3);
    assert_eq!(outline(&mut reader), "0..1 TooLong@2");
    assert_eq!(rest(reader), b"bcdefgh i");
}

#[test]
fn bytes_come_from_the_buffer_and_then_from_the_input() {
    let text = [&b"3:abc"[..], &[0xFE; 100_000]].concat();
    let mut reader = Reader::<Bytes, _>::new(&text[..]);
    reader.next_with(|_, _| ());
    assert!(!reader.get_ref().is_empty());
    assert_eq!(rest(reader), text[5..]);
}
