//! How direct code reads bytes.

use super::block::{self, whole_block, ByteSet, WIDTH};
use super::steps::count_step;

/// Unoptimised, each vector instruction is a call, and a plain loop is several times quicker.
/// Debug assertions are the only sign of such a build that needs no build script.
pub(crate) const UNOPTIMISED: bool = cfg!(debug_assertions);

/// The byte at `pos`, or 256 at the end of the text.
#[inline(always)]
pub fn byte(text: &[u8], pos: usize) -> usize {
    count_step!();
    if pos < text.len() {
        text[pos] as usize
    } else {
        256
    }
}

/// The bytes on which a state loops, as a set and as a table with a 1 for each.
pub struct Loop<const N: usize> {
    pub set: ByteSet<N>,
    pub table: &'static [u8; 256],
}

impl<const N: usize> Loop<N> {
    /// The end of the run that starts at `pos`.
    #[inline(always)]
    pub fn run(&self, text: &[u8], pos: usize) -> usize {
        if UNOPTIMISED {
            scalar_run(text, pos, self.table)
        } else {
            block::run(text, pos, &self.set)
        }
    }

    /// The same, with a branch for each of the first bytes.
    #[inline(always)]
    pub fn short_run(&self, text: &[u8], pos: usize) -> usize {
        if !UNOPTIMISED {
            if let Some(bytes) = whole_block(text, pos) {
                count_step!();
                return match bytes.iter().position(|&byte| self.table[byte as usize] == 0) {
                    Some(length) => pos + length,
                    None => block::long_run(text, pos + WIDTH, &self.set),
                };
            }
        }
        scalar_run(text, pos, self.table)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn scalar_run(text: &[u8], mut pos: usize, table: &[u8; 256]) -> usize {
    while pos < text.len() && table[text[pos] as usize] != 0 {
        count_step!();
        pos += 1;
    }
    pos
}
