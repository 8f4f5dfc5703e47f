//! A reader gives a scanner's tokens, however its input is split.
//!
//! The first four bytes of an input are the sizes of the reads.
#![no_main]

use lexer_harness::{check_reads, lex};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&[a, b, c, d], rest)) = data.split_first_chunk() else { return };
    let sizes = [a % 4, b % 32, c, 1 + d % 8].map(usize::from);
    lexer_fuzz::with_lexer(rest, |_, subjects, text| {
        for subject in subjects {
            check_reads(subject, text, &lex(subject, text), &sizes);
        }
    });
});
