//! The generated lexers, and how a fuzzer's bytes choose one and its input.

// Clippy takes the same option on two skips for a repeated attribute.
#![allow(clippy::duplicated_attributes)]

use std::cell::LazyCell;

use lexer_harness::Subject;
use lexer_test_support::batch::{self, BACKENDS};
use lexer_test_support::generate::Texts;
use lexer_test_support::oracle::Oracle;
use lexer_test_support::Rng;

include!(concat!(env!("OUT_DIR"), "/lexers.rs"));

/// With the byte after it, this stands for a match of a rule, which a fuzzer is slow to hit upon.
const SAMPLE: u8 = 0xF5;

type LazyOracle = LazyCell<Oracle, Box<dyn FnOnce() -> Oracle>>;

thread_local! {
    static ORACLES: Vec<LazyOracle> = (FIRST_SEED..)
        .take(SUBJECTS.len() / BACKENDS.len())
        .map(|seed| LazyOracle::new(Box::new(move || batch::lexer(seed).oracle)))
        .collect();
}

/// Calls `check` with both back ends of the lexer that the first byte chooses. The text is made from
/// the other bytes, and fills its allocation exactly, so that a sanitizer sees a read past its end.
pub fn with_lexer(data: &[u8], check: impl FnOnce(&Oracle, &[Subject], &[u8])) {
    let Some((&choice, rest)) = data.split_first() else { return };
    ORACLES.with(|oracles| {
        let index = usize::from(choice) % oracles.len();
        let text = text_for(&oracles[index], rest);
        check(&oracles[index], &SUBJECTS[index * BACKENDS.len()..][..BACKENDS.len()], &text);
    });
}

fn text_for(oracle: &Oracle, mut data: &[u8]) -> Box<[u8]> {
    let mut text = Vec::new();
    loop {
        data = match *data {
            [SAMPLE, seed, ref rest @ ..] if !oracle.judges.is_empty() => {
                let rule = usize::from(seed) % oracle.judges.len();
                text.extend(Texts { rng: &mut Rng::with_seed(seed.into()), oracle }.sample(rule, 3));
                rest
            }
            [byte, ref rest @ ..] => {
                text.push(byte);
                rest
            }
            [] if oracle.spec.bytes => return text.into(),
            [] => return String::from_utf8_lossy(&text).as_bytes().into(),
        };
    }
}
