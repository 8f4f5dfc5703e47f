//! Plans the loops on characters beyond ASCII.

use super::bytewise::Bytewise;
use super::Run;

/// The characters that take two bytes in UTF-8. Each first byte, from `0xC0`, stands for 64.
const FIRST_OF_TWO_BYTES: u32 = 0x80;
const LAST_OF_TWO_BYTES: u32 = 0x7FF;

/// The characters beyond ASCII on which a state loops.
#[derive(Clone, Debug)]
pub struct Characters {
    /// Their classes.
    pub classes: Vec<usize>,
    /// For each first byte, a bit for each second byte that makes it one of them.
    pub pairs: Vec<u64>,
}

/// A loop on the characters beyond ASCII that are in these classes.
pub fn characters(bytewise: &Bytewise<'_>, classes: Vec<usize>) -> Run {
    let mut pairs = vec![0; 256];
    let ranges = bytewise.automaton.alphabet.ranges().take_while(|range| range.0 <= LAST_OF_TWO_BYTES);
    for (first, last, _) in ranges.filter(|range| range.1 >= FIRST_OF_TWO_BYTES && classes.contains(&range.2))
    {
        let (first, last) = (first.max(FIRST_OF_TWO_BYTES), last.min(LAST_OF_TWO_BYTES));
        for block in first / 64..=last / 64 {
            let (low, high) = (first.max(block * 64) % 64, last.min(block * 64 + 63) % 64);
            pairs[0xC0 + block as usize] |= (u64::MAX >> (63 - high)) & (u64::MAX << low);
        }
    }
    Run::Characters(Characters { classes, pairs })
}
