//! Tests 16 bytes at once: with SSE2 on x86-64, and a word at a time everywhere else.

#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")), cfg(test))]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
mod sse2;
#[cfg(test)]
mod tests;

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
pub(crate) use portable::Block;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
pub(crate) use sse2::Block;

use super::steps::count_step;

pub(crate) const WIDTH: usize = 16;

/// The bytes that lie in `.1..=.2` once the bits of `.0` are set. Those bits fold letter case.
#[derive(Clone, Copy, Debug)]
pub struct ByteRange(pub u8, pub u8, pub u8);

/// The bytes in any of the ranges, or with `negated` those in none.
#[derive(Clone, Copy, Debug)]
pub struct ByteSet<const N: usize> {
    pub ranges: [ByteRange; N],
    pub negated: bool,
}

/// The 16 bytes at `pos`, with zeros for those past the end.
#[inline(always)]
pub(crate) fn load(text: &[u8], pos: usize) -> Block {
    count_step!();
    match whole_block(text, pos) {
        Some(bytes) => Block::new(bytes),
        None => Block::new(&tail(text, pos).to_le_bytes()),
    }
}

#[inline(always)]
pub(crate) fn whole_block(text: &[u8], pos: usize) -> Option<&[u8; WIDTH]> {
    text.get(pos..pos.wrapping_add(WIDTH))?.first_chunk()
}

/// The fewer than 16 bytes from `pos` on, by loads that overlap, so that no loop is needed.
#[cold]
#[inline(never)]
fn tail(text: &[u8], pos: usize) -> u128 {
    let rest = text.get(pos..).unwrap_or_default();
    let length = rest.len() as u32;
    if let Some(last) = text.last_chunk::<WIDTH>() {
        return u128::from_le_bytes(*last).checked_shr(128 - 8 * length).unwrap_or(0);
    }
    if let (Some(first), Some(last)) = (rest.first_chunk(), rest.last_chunk()) {
        return u128::from(u64::from_le_bytes(*first))
            | u128::from(u64::from_le_bytes(*last)) << (8 * (length - 8));
    }
    if let (Some(first), Some(last)) = (rest.first_chunk(), rest.last_chunk()) {
        return (u64::from(u32::from_le_bytes(*first))
            | u64::from(u32::from_le_bytes(*last)) << (8 * (length - 4)))
            .into();
    }
    rest.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte)).into()
}

/// The end of the run of the set's bytes that starts at `pos`.
#[inline(always)]
pub(crate) fn run<const N: usize>(text: &[u8], pos: usize, set: &ByteSet<N>) -> usize {
    run_in_whole_blocks(text, pos, set)
        .unwrap_or_else(|tail| text.len().min(tail + load(text, tail).run(set).unwrap_or(WIDTH)))
}

/// The same, or else the offset from which less than a block is left.
#[inline(always)]
pub(crate) fn run_in_whole_blocks<const N: usize>(
    text: &[u8],
    mut pos: usize,
    set: &ByteSet<N>,
) -> Result<usize, usize> {
    while let Some(bytes) = whole_block(text, pos) {
        count_step!();
        if let Some(length) = Block::new(bytes).run(set) {
            return Ok(pos + length);
        }
        pos += WIDTH;
    }
    Err(pos)
}

/// The offset of the first place from `pos` on where these two bytes stand, or else the text's length.
#[inline(always)]
pub fn find_pair(text: &[u8], mut pos: usize, pair: [u8; 2]) -> usize {
    while let (Some(firsts), Some(seconds)) = (whole_block(text, pos), whole_block(text, pos + 1)) {
        count_step!();
        let distance = Block::new(firsts).find_pair(Block::new(seconds), pair);
        if distance < WIDTH {
            return pos + distance;
        }
        pos += WIDTH;
    }
    while pos + 1 < text.len() {
        if text[pos] == pair[0] && text[pos + 1] == pair[1] {
            return pos;
        }
        pos += 1;
    }
    text.len()
}
