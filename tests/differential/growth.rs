//! Whether a lexer's reads grow in proportion to repetitive input.

use std::process::Output;

use lexer_test_support::generate::Texts;
use lexer_test_support::oracle::Oracle;
use lexer_test_support::spec::Delimiter;
use lexer_test_support::Rng;

use crate::package::{input_file, Task};

const SHAPES: u64 = 16;
/// Twelve times as many, which leaves each loop of up to four symbols in the same state.
const REPEATS: [usize; 2] = [120, 1440];
/// Quadratic growth would be 144 times.
const MOST_GROWTH: u64 = 40;

fn text(oracle: &Oracle, shape: u64, repeats: usize) -> Vec<u8> {
    let mut text = Texts { rng: &mut Rng::with_seed(shape), oracle }.repetitive(repeats);
    if oracle.spec.rules.iter().any(|rule| matches!(rule.delimiter, Some(Delimiter::Take(_)))) {
        // A count of a few digits would pass over all of the short text, but only part of the long one.
        for count in text.split_mut(|byte| !byte.is_ascii_digit()).filter(|it| (2..=6).contains(&it.len())) {
            let last = count.len() - 1;
            count[..last].fill(b'0');
        }
    }
    text
}

/// A short and a long text of each shape.
pub fn inputs(oracle: &Oracle) -> Vec<u8> {
    let texts = (0..SHAPES).flat_map(|shape| REPEATS.map(|repeats| text(oracle, shape, repeats)));
    input_file(texts.map(|text| (Task::CountSteps, text)))
}

pub fn judge(oracle: &Oracle, output: &Output) -> Result<(), String> {
    let printed = String::from_utf8_lossy(&output.stdout);
    let steps: Vec<u64> = printed.lines().map_while(|line| line.parse().ok()).collect();
    for shape in 0..SHAPES {
        let complaint = match steps.get(2 * shape as usize..) {
            Some(&[few, many, ..]) if many <= MOST_GROWTH * few && few > 0 => continue,
            Some(&[few, many, ..]) => format!("{few} steps grow to {many}"),
            _ => format!("{}: {}", output.status, String::from_utf8_lossy(&output.stderr)),
        };
        return Err(format!("on the likes of \"{}\"\n{complaint}", text(oracle, shape, 12).escape_ascii()));
    }
    Ok(())
}
