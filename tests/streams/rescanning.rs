//! Work stays linear when a token comes in many reads, counted in reads of the text.

use std::io::ErrorKind::WouldBlock;

use lexer_runtime::internal::steps;
use lexer_runtime::{Lexer, Lines, Reader, Scanner, Streamable};

use crate::inputs::{outline, Script};
use crate::lexers::*;

/// Four times the size takes four times the work if that is linear, and sixteen if quadratic.
#[track_caller]
fn assert_linear(work: impl Fn(usize) -> u64) {
    let (small, large) = (work(10_000), work(40_000));
    assert!(small > 0 && large < 5 * small, "{small} steps grew to {large}");
}

#[track_caller]
fn assert_trickles<T: Streamable<Extras: Default>>(text: impl Fn(usize) -> String) {
    assert_linear(|size| {
        steps::take();
        outline(&mut Reader::<T, _>::new(Script::stuttering(WouldBlock, text(size).as_bytes())));
        steps::take()
    });
}

#[test]
fn a_long_token_skip_or_error() {
    assert_trickles::<Plain>(|size| "é".repeat(size));
    assert_trickles::<Plain>(|size| " ".repeat(size));
    assert_trickles::<Plain>(|size| format!("\"{}", "a".repeat(size)));
}

#[test]
fn a_long_fall_back_or_look_ahead() {
    assert_trickles::<Plain>(|size| "=".repeat(size) + "; ");
    assert_trickles::<Looking>(|size| format!("f{}(", " ".repeat(size)));
}

#[test]
fn a_far_closer() {
    assert_trickles::<Delimited>(|size| "/*".repeat(size) + &"*/".repeat(size));
    assert_trickles::<Delimited>(|size| format!("aaa r##'{}'##", "'#".repeat(size)));
}

#[test]
fn a_long_opener_or_suffix() {
    assert_trickles::<Delimited>(|size| format!("~~{} ", "a".repeat(size)));
    assert_trickles::<Delimited>(|size| format!("r{0}'{1}'{0}", "#".repeat(size), "a".repeat(size)));
}

#[test]
fn a_callback_that_scans_by_hand() {
    #[derive(Lexer)]
    #[lexer(extras = u64)]
    enum Token {
        #[token("%", never_satisfied)]
        Rest,
    }
    fn never_satisfied(lex: &mut Scanner<'_, Token>) {
        lex.extras += lex.remainder().len() as u64;
        lex.need_more();
        lex.bump(lex.remainder().len());
    }
    for pauses in [1, 5] {
        assert_linear(|size| {
            let steps =
                (0..size).flat_map(|_| vec![Err(WouldBlock); pauses].into_iter().chain([Ok(&b"%"[..])]));
            let mut reader = Reader::<Token, _>::new(Script::new(steps));
            assert!(outline(&mut reader).ends_with(&format!(" 0..{size}")));
            *reader.extras()
        });
    }
}

#[test]
fn a_captured_closer_that_nearly_matches_everywhere() {
    for name in [|run: &str| format!("{run}b"), |run: &str| format!("{run}b{run}")] {
        assert_linear(|size| {
            let text = format!("<{}:{}", name(&"a".repeat(size)), "a".repeat(4 * size));
            steps::take();
            assert_eq!(Delimited::lexer(&text).count(), 1);
            steps::take()
        });
    }
}

#[test]
fn locating_both_ends_of_every_token_on_one_line_or_many() {
    for piece in ["ab ", "ab\n"] {
        assert_linear(|size| {
            let text = piece.repeat(size);
            let mut lines = Lines::new(&text);
            steps::take();
            for start in (0..text.len()).step_by(3) {
                assert!(lines.locate(start + 2) > lines.locate(start));
            }
            steps::take()
        });
    }
}

#[test]
fn locating_both_ends_of_every_token_in_a_stream() {
    for piece in ["ab ", "ab\n"] {
        assert_linear(|size| {
            let text = piece.repeat(size / 4);
            let mut reader = Reader::<Plain, _>::new(text.as_bytes());
            reader.track_lines();
            steps::take();
            while reader.next().is_some() {
                assert!(reader.locate(reader.span().end) > reader.locate(reader.span().start));
            }
            steps::take()
        });
    }
}
