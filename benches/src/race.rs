//! Times sides against each other on one input.

use anyhow::{Result, bail};

use crate::inputs::Input;
use crate::sides::Side;
use crate::system::thread_cpu_time;

/// Each side's best time in seconds. The sides take turns, so that a noisy spell hits them all.
/// Fails unless all give the same tokens.
pub fn race(sides: &[Side], input: &mut Input, rounds: usize) -> Result<Vec<f64>> {
    let expected = sides[0].checksum(input);
    let mut best = vec![f64::INFINITY; sides.len()];
    for _ in 0..rounds {
        for (side, best) in sides.iter().zip(&mut best) {
            let start = thread_cpu_time();
            let checksum = side.checksum(input);
            *best = best.min((thread_cpu_time() - start).as_secs_f64());
            if checksum != expected {
                let end = first_difference(&sides[0], side, input);
                let text = input.bytes()[end.saturating_sub(60)..end].escape_ascii();
                let names = format!("{} and {}", sides[0].name, side.name);
                bail!("{names} give different tokens on the first {end} bytes, which end in `{text}`");
            }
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
