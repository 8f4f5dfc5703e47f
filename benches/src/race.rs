//! Times sides against each other on one input.

use std::borrow::Borrow;

use anyhow::{Result, bail, ensure};

use crate::inputs::Input;
use crate::sides::Side;
use crate::system::thread_cpu_time;

/// Each side's best time in seconds. Fails unless all give the same tokens.
pub fn race(sides: &[impl Borrow<Side>], input: &mut Input, rounds: usize) -> Result<Vec<f64>> {
    let sides = Vec::from_iter(sides.iter().map(Borrow::<Side>::borrow));
    let expected = sides[0].checksum(input);
    for side in &sides[1..] {
        if side.checksum(input) != expected {
            let end = first_difference(sides[0], side, input);
            let text = input.bytes()[end.saturating_sub(60)..end].escape_ascii();
            let names = format!("{} and {}", sides[0].name, side.name);
            bail!("{names} give different tokens on the first {end} bytes, which end in `{text}`");
        }
    }
    best_times(&Vec::from_iter(sides.iter().map(|&side| (side, expected))), input, rounds)
}

/// Each side's best time in seconds. The sides take turns, so that a noisy spell hits them all.
/// Fails unless each gives the checksum that comes with it.
pub fn best_times(sides: &[(&Side, u64)], input: &mut Input, rounds: usize) -> Result<Vec<f64>> {
    let mut best = vec![f64::INFINITY; sides.len()];
    for _ in 0..rounds {
        for (&(side, expected), best) in sides.iter().zip(&mut best) {
            let start = thread_cpu_time();
            let checksum = side.checksum(input);
            *best = best.min((thread_cpu_time() - start).as_secs_f64());
            ensure!(checksum == expected, "{} gives the wrong tokens", side.name);
        }
    }
    Ok(best)
}

/// A length of the input on which two sides differ, although they agree on one byte less.
fn first_difference(a: &Side, b: &Side, input: &Input) -> usize {
    let (mut agree, mut differ) = (0, input.bytes().len());
    while differ - agree > 1 {
        let middle = agree.midpoint(differ);
        let mut prefix = input.prefix(middle);
        if a.checksum(&mut prefix) == b.checksum(&mut prefix) {
            agree = middle;
        } else {
            differ = middle;
        }
    }
    differ
}
