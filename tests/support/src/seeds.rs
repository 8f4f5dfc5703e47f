//! Which seeds a test runs.

use std::ops::Range;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

use fastrand::Rng;

/// `LEXER_COUNT` seeds from `LEXER_SEED` on; by default `count` seeds from 0.
pub fn seeds(count: u64) -> Range<u64> {
    let setting = |name: &str| {
        let value = std::env::var(name).ok()?;
        Some(value.parse::<u64>().unwrap_or_else(|_| panic!("{name} is no number: {value:?}")))
    };
    let first = setting("LEXER_SEED").unwrap_or(0);
    first..first + setting("LEXER_COUNT").unwrap_or(count)
}

/// How many of a slow test's `count` cases to run: a third, or all if `LEXER_FULL` is set, as it is in CI.
pub fn share_of(count: u64) -> u64 {
    if std::env::var_os("LEXER_FULL").is_some() {
        count
    } else {
        count / 3
    }
}

/// Runs `check` once for each of the [`seeds`]. If it panics, says how to run that seed alone.
pub fn for_each_seed(count: u64, mut check: impl FnMut(&mut Rng)) {
    for seed in seeds(count) {
        if let Err(panic) = catch_unwind(AssertUnwindSafe(|| check(&mut Rng::with_seed(seed)))) {
            eprintln!("to repeat this: LEXER_SEED={seed} LEXER_COUNT=1");
            resume_unwind(panic);
        }
    }
}
