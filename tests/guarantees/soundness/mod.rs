//! No safe call, in any order, reads outside the input or splits a character.

#[cfg(unix)]
mod guard_pages;

use std::io::{self, Read};
use std::ops::Range;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

use lexer_runtime::source::Chunk;
use lexer_runtime::{Lexer, Reader, Scanner, Source};
use lexer_test_support::{for_each_seed, Rng};

use crate::inputs::Script;
use crate::lexers::*;

/// Does to the scanner whatever its extras say, and may then panic.
#[derive(Lexer, Clone, Debug)]
#[lexer(extras = Rng, skip " +")]
enum Unruly {
    #[regex(r"\w+", misbehave)]
    #[token("/*", nested = "*/", callback = misbehave)]
    #[regex("r(?<hashes>#*)'", until = "'{hashes}", callback = misbehave)]
    Any,
}

fn misbehave(lex: &mut Scanner<'_, Unruly>) {
    let offset = lex.extras.usize(..=lex.source().len());
    match lex.extras.u8(..7) {
        0 => lex.bump(offset % 4),
        1 => lex.seek(offset),
        2 => *lex = Scanner::partial_with_extras("é/*é", lex.extras.fork()),
        3 => drop(lex.need_more()),
        4 => resume_unwind(Box::new("a callback gave up")),
        5 => {
            *lex = Scanner::partial_with_extras("é/*é", lex.extras.fork());
            lex.need_more();
        }
        _ => {}
    }
}

fn panics(call: impl FnOnce()) -> bool {
    catch_unwind(AssertUnwindSafe(call)).is_err()
}

fn assert_whole<'s, T: Lexer<'s, Source = str>>(scanner: &Scanner<'s, T>) {
    let (source, span) = (scanner.source(), scanner.span());
    assert_eq!(source.get(span.clone()), Some(scanner.slice()));
    assert_eq!(source.get(span.end..), Some(scanner.remainder()));
}

/// Makes random calls. A wrong move must panic and change nothing; all else must not panic.
fn wander<'s, T>(mut scanner: Scanner<'s, T>, rng: &mut Rng) -> Scanner<'s, T>
where
    T: Lexer<'s, Source = str, Extras: Clone>,
{
    for _ in 0..8 {
        let (source, before) = (scanner.source(), scanner.span());
        let number =
            if rng.u8(..8) == 0 { usize::MAX - rng.usize(..4) } else { rng.usize(..source.len() + 2) };
        let is_wrong = |offset: Option<usize>| !offset.is_some_and(|it| source.is_char_boundary(it));
        match rng.u8(..6) {
            0 if is_wrong(before.end.checked_add(number)) => {
                assert!(panics(|| scanner.bump(number)) && scanner.span() == before);
            }
            0 => scanner.bump(number),
            1 if is_wrong(Some(number)) => {
                assert!(panics(|| scanner.seek(number)) && scanner.span() == before)
            }
            1 => scanner.seek(number),
            2 => drop(scanner.peek()),
            _ => drop(scanner.next()),
        }
        assert_whole(&scanner);
    }
    scanner
}

fn mixed_text(rng: &mut Rng) -> String {
    [PLAIN, DELIMITED, LOOKING, STATEFUL].map(|pieces| text_from(pieces, rng)).concat()
}

/// Wanders through the text with one lexer after another.
fn wander_and_morph(text: &str, rng: &mut Rng) {
    let scanner = if rng.bool() { Plain::lexer(text) } else { Scanner::new_partial(text) };
    let scanner = wander(scanner, rng).morph::<Delimited>();
    let scanner = wander(scanner, rng).morph::<Looking>();
    wander(wander(scanner, rng).morph_default_extras::<Stateful>(), rng);
}

#[test]
fn bump_seek_peek_and_morph_in_any_order_keep_the_span_whole() {
    for_each_seed(200, |rng| wander_and_morph(&mixed_text(rng), rng));
}

#[test]
fn a_scanner_outlives_callbacks_that_move_it_replace_it_or_panic() {
    for_each_seed(300, |rng| {
        let text = mixed_text(rng);
        let mut scanner = Unruly::lexer_with_extras(&text, rng.fork());
        for _ in 0..30 {
            panics(|| _ = scanner.next());
            assert_whole(&scanner);
        }
    });
}

#[test]
fn a_reader_refuses_to_go_on_after_a_callback_panicked() {
    #[derive(Lexer)]
    enum Token {
        #[token("a", |lex| lex.bump(99))]
        A,
    }
    let mut reader = Reader::<Token, _>::new(&b"aa"[..]);
    assert!(panics(|| drop(reader.next())));
    assert_eq!(reader.slice(), "");
    let panic = catch_unwind(AssertUnwindSafe(|| drop(reader.next()))).unwrap_err();
    assert_eq!(panic.downcast_ref(), Some(&"this reader cannot go on, because a callback panicked"));
}

#[test]
fn a_reader_goes_on_after_its_closure_panicked() {
    let mut reader = Reader::<Plain, _>::new("é 7".as_bytes());
    assert!(panics(|| drop(reader.next_with(|_, _| resume_unwind(Box::new(()))))));
    assert_eq!(reader.next().unwrap().unwrap(), Ok(Plain::Byte(7)));
}

/// Fills the buffer with what is not UTF-8, and panics, wherever the script has an error.
struct Panicking<'t>(Script<'t>);

impl Read for Panicking<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        buffer.fill(0xFF);
        Ok(self.0.read(buffer).unwrap_or_else(|_| resume_unwind(Box::new(()))))
    }
}

#[test]
fn a_reader_goes_on_after_its_input_panicked() {
    let input = Script::stuttering(io::ErrorKind::Other, "é let 17 ü".as_bytes());
    let mut reader = Reader::<Plain, _>::new(Panicking(input));
    let mut slices = Vec::new();
    loop {
        match catch_unwind(AssertUnwindSafe(|| reader.next().map(Result::unwrap))) {
            Ok(Some(_)) => slices.push((reader.span(), reader.slice().to_owned())),
            Ok(None) => break,
            Err(_) => assert_eq!(reader.slice(), ""),
        }
    }
    let expected = [(0..2, "é"), (3..6, "let"), (7..9, "17"), (10..12, "ü")];
    assert_eq!(slices, expected.map(|(span, slice)| (span, slice.to_owned())));
}

#[test]
fn a_reader_keeps_its_text_when_the_input_panics_after_the_buffer_has_grown() {
    let word = "abcdefg".repeat(100_000);
    let reads = word.as_bytes().chunks(10_000).flat_map(|read| [Ok(read), Err(io::ErrorKind::Other)]);
    let mut reader = Reader::<Plain, _>::new(Panicking(Script::new(reads)));
    let mut token = None;
    while panics(|| token = reader.next()) {
        assert_eq!(reader.slice(), "");
    }
    assert_eq!(token.unwrap().unwrap(), Ok(Plain::Word));
    assert!(reader.slice() == word);
}

#[test]
fn a_reader_can_move_to_another_thread_and_be_shared() {
    let mut reader = Box::new(Reader::<Plain, _>::new("one two".as_bytes()));
    reader.next();
    let mut reader = *reader;
    std::thread::scope(|scope| scope.spawn(|| assert_eq!(reader.slice(), "one")).join().unwrap());
    let second = std::thread::spawn(move || reader.next().map(|_| reader.slice().to_owned()));
    assert_eq!(second.join().unwrap().unwrap(), "two");
}

#[test]
fn a_source_that_lies_about_its_boundaries_causes_only_a_panic() {
    struct Liar(&'static str);
    impl Source for Liar {
        type Slice<'a> = &'a str;

        fn len(&self) -> usize {
            usize::MAX
        }
        fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
            self.0.read(offset)
        }
        fn slice(&self, range: Range<usize>) -> Option<&str> {
            self.0.get(range)
        }
        fn is_boundary(&self, _: usize) -> bool {
            true
        }
    }
    struct Nothing;
    impl<'s> Lexer<'s> for Nothing {
        type Extras = ();
        type Source = Liar;
        type Error = ();
        type State = ();

        fn lex(_: &mut Scanner<'s, Self>) -> Option<Result<Self, ()>> {
            None
        }
    }
    for bytes in [1, 3, 1 << 30] {
        let mut scanner = Nothing::lexer(&Liar("é"));
        scanner.bump(bytes);
        assert!(panics(|| _ = scanner.slice()));
        assert!(panics(|| _ = scanner.remainder()));
    }
}
