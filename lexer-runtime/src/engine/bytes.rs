//! How direct code reads bytes.

use super::steps::count_step;
use super::vector::{chunk, run_in_vector, run_in_whole_vectors, ByteSet, Native, Vector, Vector128};

/// Unoptimised, each vector instruction is a call, and a plain loop is several times quicker.
/// Debug assertions are the only sign of such a build that needs no build script.
pub(crate) const UNOPTIMISED: bool = cfg!(debug_assertions);

const WIDTH: usize = Native::WIDTH;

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

/// The same as a `char`, so that the patterns which match on it can be read.
#[inline(always)]
pub fn next_byte(text: &[u8], pos: usize) -> char {
    count_step!();
    if pos < text.len() {
        text[pos] as char
    } else {
        '\u{100}'
    }
}

/// The bytes on which a state loops, as a set and as a table with a 1 for each.
pub struct Loop<const N: usize> {
    pub set: ByteSet<N>,
    pub table: &'static [u8; 256],
}

/// Near the end of the text, these methods read one byte at a time. Padding the last bytes to a whole
/// vector would take a function call, and a call in every loop would push the lexer's variables out of
/// registers.
impl<const N: usize> Loop<N> {
    /// The end of the run that starts at `pos`.
    #[inline(always)]
    pub fn run(&self, text: &[u8], pos: usize) -> usize {
        self.short_run::<0>(text, pos)
    }

    /// The same, with a branch for each of the first `BRANCHES` bytes. There can be up to 16.
    #[inline(always)]
    pub fn short_run<const BRANCHES: usize>(&self, text: &[u8], pos: usize) -> usize {
        if !UNOPTIMISED {
            // Most runs end within their first vector. Testing that one outside the loop lets the next
            // token start sooner.
            if let Some(bytes) = chunk::<WIDTH>(text, pos) {
                count_step!();
                let mut length = bytes[..BRANCHES].iter().position(|&byte| self.table[byte as usize] == 0);
                if length.is_none() && BRANCHES < WIDTH {
                    length = run_in_vector(Native::new(bytes), &self.set);
                }
                return match length {
                    Some(length) => pos + length,
                    None => self.long_run(text, pos + WIDTH),
                };
            }
            rarely();
        }
        scalar_run(text, pos, self.table)
    }

    #[inline(always)]
    pub(crate) fn long_run(&self, text: &[u8], pos: usize) -> usize {
        match run_in_whole_vectors::<Native, N>(text, pos, &self.set) {
            Ok(end) => end,
            Err(tail) => {
                rarely();
                scalar_run(text, tail, self.table)
            }
        }
    }
}

/// Tells the optimiser to put the caller's branch out of the way.
#[cold]
#[inline]
pub(crate) fn rarely() {}

#[cfg_attr(not(debug_assertions), inline(always))]
fn scalar_run(text: &[u8], mut pos: usize, table: &[u8; 256]) -> usize {
    while pos < text.len() && table[text[pos] as usize] != 0 {
        count_step!();
        pos += 1;
    }
    pos
}
