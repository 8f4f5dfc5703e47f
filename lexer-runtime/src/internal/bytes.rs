//! Direct code's reads of single bytes.

use super::steps::count_step;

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

/// Passes a space if one is next, with no branch on that to mispredict.
#[inline(always)]
pub fn pass_space(text: &[u8], pos: usize) -> usize {
    pos + (byte(text, pos) == b' ' as usize) as usize
}
