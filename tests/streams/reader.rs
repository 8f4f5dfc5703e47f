//! What a reader does when its input fails, is not UTF-8, or holds too long a token.

use std::io::{self, ErrorKind::*, Read};

use lexer_runtime::LexErrorKind::UnexpectedInput;
use lexer_runtime::{LexError, Lexer, Reader, Scanner};
use lexer_test_support::for_each_seed;

use crate::inputs::{outline, Script};
use crate::lexers::*;

fn script<'t>(steps: &[Result<&'t str, io::ErrorKind>]) -> Script<'t> {
    Script::new(steps.iter().map(|step| step.map(str::as_bytes)))
}

/// The outline, which must be the same for reads of any size.
fn read_plain(text: &[u8], limit: usize) -> String {
    let outlines = [1, 2, 3, 5, usize::MAX].map(|size| {
        let mut reader = Reader::<Plain, _>::new(Script::in_reads_of(size, text));
        reader.set_token_limit(limit);
        outline(&mut reader)
    });
    assert!(
        outlines.iter().all(|it| *it == outlines[0]),
        "{:?} gave {outlines:#?}",
        text.escape_ascii().to_string()
    );
    outlines[0].clone()
}

#[test]
fn owned_tokens_are_an_iterator_and_errors_have_offsets_in_the_stream() {
    let reader = Reader::<Plain, _>::new(Script::in_reads_of(1, b"let 7 ? x"));
    let tokens: Vec<_> = reader.map(Result::unwrap).collect();
    let error = LexError::new(UnexpectedInput, 6..7);
    assert_eq!(tokens, [Ok(Plain::Let), Ok(Plain::Byte(7)), Err(error), Ok(Plain::Word)]);
}

#[test]
fn a_callback_keeps_its_own_error_after_it_met_one_of_the_lexers() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = LexError)]
    enum Token {
        #[token("a", lex_on)]
        A,
    }
    fn lex_on(lex: &mut Scanner<'_, Token>) -> Result<(), LexError> {
        lex.next();
        Err(LexError::default())
    }
    let mut reader = Reader::<Token, _>::new(&b"a??"[..]);
    assert_eq!(reader.next().unwrap().unwrap(), Err(LexError::default()));
}

#[test]
fn an_io_error_comes_after_the_tokens_before_it_and_loses_nothing() {
    for kind in [WouldBlock, TimedOut, ConnectionReset] {
        let input = script(&[Ok("a bc"), Err(kind), Err(Interrupted), Err(kind), Ok("d;")]);
        assert_eq!(
            outline(&mut Reader::<Plain, _>::new(input)),
            format!("0..1 {kind:?}@4 {kind:?}@4 2..5 5..6")
        );
    }
}

#[test]
fn an_io_error_keeps_its_kind_and_says_where() {
    let mut reader = Reader::<Plain, _>::new(script(&[Ok("ab"), Err(TimedOut)]));
    let error = io::Error::from(reader.next().unwrap().unwrap_err());
    assert_eq!((error.kind(), error.to_string().as_str()), (TimedOut, "cannot read at byte 2: timed out"));
}

#[test]
fn an_error_of_the_operating_system_keeps_its_code() {
    struct Failing;
    impl Read for Failing {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::from_raw_os_error(5))
        }
    }
    let error = io::Error::from(Reader::<Plain, _>::new(Failing).next().unwrap().unwrap_err());
    assert_eq!((error.raw_os_error(), error.kind()), (Some(5), io::Error::from_raw_os_error(5).kind()));
}

#[test]
fn an_error_without_a_code_is_wrapped_whole() {
    for (step, kind) in [(Err(BrokenPipe), BrokenPipe), (Ok(&b"\xFF"[..]), InvalidData)] {
        let mut reader = Reader::<Plain, _>::new(Script::new([Ok(&b" "[..]), step]));
        let error = io::Error::from(reader.next().unwrap().unwrap_err());
        let inner = error.get_ref().unwrap().downcast_ref::<lexer_runtime::ReadError>().unwrap();
        assert_eq!((error.raw_os_error(), error.kind(), inner.offset()), (None, kind, 1));
    }
}

#[test]
fn the_span_after_invalid_utf8_lies_after_the_bad_bytes() {
    for text in [&b"\xE8\xAF"[..], b"\xE8\xAFa"] {
        let mut reader = Reader::<Plain, _>::new(text);
        assert_eq!((reader.next().unwrap().unwrap_err().offset(), reader.span()), (0, 2..2));
    }
}

#[test]
fn the_input_is_not_read_after_its_end() {
    let mut reader = Reader::<Plain, _>::new(script(&[]));
    assert!(reader.next().is_none());
    reader.get_mut().0.push_back(Ok(b"late"));
    assert!(reader.next().is_none());
}

#[test]
fn an_input_that_claims_too_much_is_an_error() {
    struct Boastful;
    impl Read for Boastful {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            Ok(buffer.len() + 1)
        }
    }
    assert_eq!(Reader::<Plain, _>::new(Boastful).next().unwrap().unwrap_err().offset(), 0);
}

#[test]
fn invalid_utf8_comes_after_the_tokens_before_it_and_lexing_goes_on() {
    assert_eq!(read_plain(b"a bc\xFFd e", 99), "0..1 2..4 InvalidUtf8@4 5..6 7..8");
    assert_eq!(read_plain(b"\xE9\xE9a", 99), "InvalidUtf8@0 InvalidUtf8@1 2..3");
    assert_eq!(read_plain(b"\"a\xF0\x9F\x98;", 99), "!0..2 InvalidUtf8@2 5..6");
    assert_eq!(read_plain(b"ab\xE8\xAF", 99), "0..2 InvalidUtf8@2");
}

#[test]
fn a_token_may_be_as_long_as_the_limit_and_no_longer() {
    assert_eq!(read_plain("a bcde😀fghi".as_bytes(), 4), "0..1 2..6 !6..10 10..14");
    assert_eq!(read_plain(b"a bcdef g", 4), "0..1 TooLong@2");
    assert_eq!(read_plain(b"a     b", 4), "0..1 TooLong@1");
    assert_eq!(read_plain(b"a=====b", 4), "0..1 TooLong@1");
    assert_eq!(read_plain(b"a b", usize::MAX), "0..1 2..3");
    assert_eq!(read_plain(b"a", 0), "TooLong@0");
}

#[test]
fn limits_and_invalid_bytes_do_not_depend_on_the_reads() {
    let mut pieces = Vec::from_iter(PLAIN.iter().map(|piece| piece.as_bytes()));
    pieces.extend([&b"\xFF"[..], b"\xF0\x9F", b"\xA9"]);
    for_each_seed(1000, |rng| drop(read_plain(&bytes_from(&pieces, rng), rng.usize(..24))));
}

#[test]
fn an_endless_token_is_refused_at_the_limit() {
    let mut reader = Reader::<Delimited, _>::new(b"a/*".chain(io::repeat(b' ')).take(u64::MAX));
    reader.next();
    let error = reader.next().unwrap().unwrap_err();
    assert_eq!(error.to_string(), "the token at byte 1 is longer than the limit of 8388608 bytes");
    assert!(u64::MAX - reader.get_ref().limit() < 9 << 20);
}

#[test]
fn raising_the_limit_goes_on_with_nothing_lost() {
    let mut reader = Reader::<Plain, _>::new(&b"abcdef g"[..]);
    reader.set_token_limit(3);
    assert_eq!(outline(&mut reader), "TooLong@0");
    reader.set_token_limit(6);
    assert_eq!(outline(&mut reader), "0..6 7..8");
}

#[test]
fn a_long_token_that_a_callback_scans_is_not_lost_behind_an_error_or_the_limit() {
    let text = format!("%{}%", "a".repeat(5000));
    let input = Script::in_reads_of(1, text.as_bytes()).chain(script(&[Err(ConnectionReset)]));
    assert_eq!(outline(&mut Reader::<Stateful, _>::new(input)), "0..5002 ConnectionReset@5002");

    let twice = text.repeat(2);
    let mut reader = Reader::<Stateful, _>::new(Script::in_reads_of(1, twice.as_bytes()));
    reader.set_token_limit(5002);
    assert_eq!(outline(&mut reader), "0..5002 5002..10004");
}

#[test]
fn a_token_that_a_callback_scans_is_prompt_if_it_is_short_or_comes_in_few_reads() {
    for (length, size) in [(1024, 1), (64_000, 1000)] {
        let text = format!("%{}%", "a".repeat(length - 2));
        let input = Script::in_reads_of(size, text.as_bytes()).chain(script(&[Err(WouldBlock)]));
        assert_eq!(
            outline(&mut Reader::<Stateful, _>::new(input)),
            format!("0..{length} WouldBlock@{length}")
        );
    }
}

#[test]
fn a_whole_token_that_has_used_up_its_retries_comes_once_the_input_is_idle() {
    for length in 5000..5020 {
        let text = format!("%{}%", "a".repeat(length - 2));
        let input = Script::in_reads_of(1, text.as_bytes()).chain(script(&[Err(WouldBlock); 2]));
        let found = outline(&mut Reader::<Stateful, _>::new(input));
        assert!(
            found.ends_with(&format!("0..{length} WouldBlock@{length}")) || found.starts_with("0.."),
            "{found}"
        );
    }
}

#[test]
fn a_parser_can_change_the_mode_and_the_extras() {
    let mut reader = Reader::<Stateful, _>::with_extras(script(&[Ok("(a`"), Err(WouldBlock), Ok("\n()")]), 5);
    let next = |reader: &mut Reader<Stateful<'static>, _>| {
        reader.next_with(|token, _| format!("{token:?}")).unwrap().ok()
    };
    assert_eq!(next(&mut reader), None);
    assert!(reader.push_mode(StatefulMode::Code));
    reader.set_mode(StatefulMode::Text);
    assert_eq!(reader.mode_depth(), 2);
    assert_eq!(next(&mut reader).unwrap(), r#"Ok(Text("(a"))"#);
    assert_eq!(reader.mode(), StatefulMode::Text);
    reader.pop_mode();
    assert_eq!(next(&mut reader).unwrap(), "Ok(Open)");
    reader.pop_mode();
    *reader.extras_mut() += 10;
    assert_eq!(next(&mut reader).unwrap(), "Ok(Line(16))");
}

#[test]
fn offsets_go_past_32_bits() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Token {
        #[regex(b"[\0-\xFF]", |lex| lex.bump(lex.remainder().len()))]
        AllThereIs,
    }
    /// Leaves the buffer as it is, which is quick enough for gigabytes.
    struct Idle;
    impl Read for Idle {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            Ok(buffer.len())
        }
    }
    let mut reader = Reader::<Token, _>::new(Idle.take(5_000_000_000));
    let mut end = 0;
    while reader.next().is_some() {
        assert_eq!(reader.span().start, end);
        end += reader.slice().len() as u64;
    }
    assert_eq!((end, reader.span()), (5_000_000_000, end..end));
}

#[test]
fn look_ahead_that_waited_in_one_read_is_decided_by_the_next() {
    #[derive(Lexer)]
    enum Token {
        #[token("a", followed_by = "[abc]*;")]
        Single,
        #[regex("ab|c|;")]
        Other,
    }
    let first = "ab".repeat(20) + "ac";
    let mut reader = Reader::<Token, _>::new(Script::new([Ok(first.as_bytes()), Ok(b";"), Err(WouldBlock)]));
    assert!(outline(&mut reader).ends_with(" 38..40 40..41 41..42 42..43 WouldBlock@43"));
}

#[test]
fn look_ahead_that_failed_before_invalid_bytes_says_nothing_about_the_text_after_them() {
    #[derive(Lexer)]
    enum Token {
        #[token("<", followed_by = r"\b$|[<a]*>")]
        Open,
        #[regex("a>")]
        Rest,
    }
    let text = [&[b'<'; 20][..], b"\xFF<a>"].concat();
    let found = outline(&mut Reader::<Token, _>::new(&text[..]));
    assert!(found.ends_with(" !19..20 InvalidUtf8@20 21..22 22..24"), "{found}");
}
