//! An input that grows.

use std::collections::VecDeque;
use std::io::ErrorKind::WouldBlock;

use lexer_runtime::{ReadError, Reader, Streamable};

use crate::inputs::outline;
use crate::lexers::*;

type Follower<T> = Reader<T, VecDeque<u8>>;

fn follower<T: Streamable<Extras: Default>>() -> Follower<T> {
    let mut reader = Reader::new(VecDeque::new());
    reader.set_follow(true);
    reader
}

/// Appends to the input, and gives the spans up to the next pause.
fn append<T: Streamable>(reader: &mut Follower<T>, bytes: &[u8]) -> String {
    reader.get_mut().extend(bytes);
    let spans = std::iter::from_fn(|| match reader.next_with(|_, span| format!("{span:?}")).unwrap() {
        Ok(span) => Some(span),
        Err(ReadError::Io { error, .. }) if error.kind() == WouldBlock => None,
        Err(error) => Some(error.to_string()),
    });
    Vec::from_iter(spans).join(" ")
}

#[test]
fn a_read_of_nothing_is_a_pause_until_following_stops() {
    let mut reader = follower::<Plain>();
    assert_eq!(append(&mut reader, b""), "");
    assert_eq!(append(&mut reader, b"a bc"), "0..1");
    assert_eq!(append(&mut reader, b""), "");
    assert_eq!(append(&mut reader, b"d;ef"), "2..5 5..6");
    assert_eq!(reader.next().unwrap().unwrap_err().offset(), 8);
    reader.get_mut().push_back(b'g');
    reader.set_follow(false);
    assert_eq!(outline(&mut reader), "6..9");
}

#[test]
fn a_pause_inside_a_character_is_no_error_but_the_end_there_is() {
    let mut reader = follower::<Plain>();
    assert_eq!(append(&mut reader, b"a\xC3"), "");
    assert_eq!(append(&mut reader, b"\xA9;\xFFb\xC3"), "0..3 3..4 invalid UTF-8 at byte 4");
    reader.set_follow(false);
    assert_eq!(outline(&mut reader), "5..6 InvalidUtf8@6");
}

#[test]
fn only_the_final_end_is_the_end_of_the_text() {
    let mut reader = follower::<Looking>();
    reader.get_mut().push_back(b'!');
    assert!(reader.next().unwrap().is_err());
    reader.get_mut().push_back(b'!');
    assert_eq!(reader.next().unwrap().unwrap(), Ok(Looking::Other));
    assert!(reader.next().unwrap().is_err());
    reader.set_follow(false);
    assert_eq!(reader.next().unwrap().unwrap(), Ok(Looking::Last));
}

#[test]
fn a_closer_may_come_after_a_pause() {
    let mut reader = follower::<Delimited>();
    assert_eq!([&b"/* /* *"[..], b"/ *", b"/"].map(|bytes| append(&mut reader, bytes)), ["", "", "0..11"]);
}

#[test]
fn an_end_that_has_been_seen_stays_the_end() {
    let mut reader = Reader::<Plain, _>::new(VecDeque::from(*b"a"));
    assert_eq!(outline(&mut reader), "0..1");
    reader.set_follow(true);
    reader.get_mut().push_back(b'b');
    assert!(reader.next().is_none());
}
