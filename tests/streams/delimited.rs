//! Delimited tokens that come in parts.

use std::io::ErrorKind::WouldBlock;
use std::io::Read;

use lexer_runtime::{Lexer, Reader};

use crate::inputs::{outline, Script};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", skip(r"\(", nested = ")", escape = "\\", unclosed = Open))]
enum Token<'s> {
    #[regex("<(?<tag>[aé]+)", until_line = " *{tag}a*", body = text, unclosed = Open)]
    #[regex("=(?<tag>[aé]+)", until_line = "{tag}", body = text, suffix = "\r\n?|\n")]
    #[regex("'(?<tag>a*)", until = "'{tag}", escape = "\\", body = text)]
    #[token("[", nested = "]", escape = "\\é", body = text, suffix = "a+")]
    #[regex("(?<count>[0-9]+):", take = count, body = text, suffix = "\r\n?")]
    Text {
        text: &'s str,
    },
    #[regex("#(?<count>[0-9]+):", take = count)]
    Counted,
    Open,
}

fn read(input: Script) -> Vec<String> {
    let mut reader = Reader::<Token, _>::new(input);
    std::iter::from_fn(|| reader.next_with(|token, span| format!("{token:?} {span:?}"))).flatten().collect()
}

#[test]
fn small_reads_give_the_tokens_of_the_whole_text() {
    let alphabets: [(&str, &[&str]); 6] = [
        ("<a", &["a", " ", "\r", "\n"]),
        ("=é", &["é", "=é", "\r", "\n"]),
        ("'a", &["'", "a", "\\", "é"]),
        ("[", &["[", "]", "\\", "é"]),
        ("(", &["(", ")", "\\", "é"]),
        ("2:", &["1:", "é", "\r", "\n"]),
    ];
    for (opener, pieces) in alphabets {
        for choice in 0..1 << 10 {
            let text =
                opener.to_owned() + &String::from_iter((0..5).map(|at| pieces[choice >> (2 * at) & 3]));
            let whole = Token::lexer(&text).spanned().map(|(token, span)| format!("{token:?} {span:?}"));
            let whole: Vec<_> = whole.collect();
            for size in 1..=3 {
                assert_eq!(read(Script::in_reads_of(size, text.as_bytes())), whole, "{text:?}");
            }
        }
    }
}

/// The token ends `lookahead` bytes before the end of the message, and comes without a read past that.
#[track_caller]
fn assert_prompt(message: &str, lookahead: usize) {
    for size in [1, 7, 1460] {
        let input = Script::new(message.as_bytes().chunks(size).map(Ok).chain([Err(WouldBlock)]));
        let mut reader = Reader::<Token, _>::new(input);
        let first = reader.next_with(|token, span| (token.is_ok(), span)).unwrap().unwrap();
        assert_eq!(first, (true, 0..(message.len() - lookahead) as u64), "in reads of {size}");
    }
}

#[test]
fn a_closing_line_needs_only_the_first_byte_of_its_end() {
    assert_prompt("<a\r\nb\r\n a\r", 1);
    assert_prompt("=a\r\nb\r\na\r\n", 0);
}

#[test]
fn a_long_tag_and_many_short_lines_do_not_delay_the_token() {
    for lines in 20_000..20_004 {
        let tag = "a".repeat(5_000);
        assert_prompt(&format!("<{tag}\n{}{tag}\n", "a\n".repeat(lines)), 1);
    }
}

#[test]
fn a_long_closer_and_many_near_ones_do_not_delay_the_token() {
    for length in [100, 5_000, 70_000] {
        let tag = "a".repeat(length);
        let near = format!("'{} \\'{tag}'{}", &tag[1..], &tag[length / 2..]).repeat(1 + 50_000 / length);
        assert_prompt(&format!("'{tag} {near}'{tag}"), 0);
    }
}

#[test]
fn a_long_suffix_does_not_delay_the_token() {
    for length in 20_000..20_004 {
        assert_prompt(&format!("[[]]{} ", "a".repeat(length)), 1);
    }
}

#[test]
fn counted_bytes_need_nothing_after_them() {
    for length in [0, 1, 1459, 100_000] {
        assert_prompt(&format!("#{length}:{}", "x".repeat(length)), 0);
        assert_prompt(&format!("#{}{length}:{}", "0".repeat(5_000), "x".repeat(length)), 0);
        assert_prompt(&format!("{length}:{}\r\n", "x".repeat(length)), 0);
    }
}

#[test]
fn escapes_do_not_delay_the_token() {
    assert_prompt(&format!("'a{}\\\\'a", "\\'a".repeat(30_000)), 0);
    assert_prompt(&format!("[{}] ", "\\é]".repeat(30_000)), 1);
}

#[test]
fn a_huge_count_is_refused_at_the_limit() {
    let mut reader = Reader::<Token, _>::new(b"#99999999999999999999999:".chain(std::io::repeat(0)));
    reader.set_token_limit(1_000);
    assert_eq!(outline(&mut reader), "TooLong@0");
}

#[test]
fn a_pause_does_not_leave_a_token_unclosed_but_invalid_text_does() {
    let paused = Script::new([Ok(&b"<a\na"[..]), Err(WouldBlock), Ok(b"b\na")]);
    assert_eq!(read(paused), [r#"Ok(Text { text: "ab\n" }) 0..7"#]);
    let mut reader = Reader::<Token, _>::new(&b"(a\xFF #0:"[..]);
    assert_eq!(outline(&mut reader), "0..2 InvalidUtf8@2 4..7");
}
