//! The algorithms, for any vector.

use super::{chunk, Mask, Vector, Vector128};
use crate::engine::steps::count_step;

/// The bytes that lie in `.1..=.2` once the bits of `.0` are set. Those bits fold letter case.
#[derive(Clone, Copy, Debug)]
pub struct ByteRange(pub u8, pub u8, pub u8);

/// The bytes in any of the ranges, or with `negated` those in none.
#[derive(Clone, Copy, Debug)]
pub struct ByteSet<const N: usize> {
    pub ranges: [ByteRange; N],
    pub negated: bool,
}

/// The characters of three bytes whose first two bytes lie in `.0..=.1`.
#[derive(Clone, Copy, Debug)]
pub struct BlockRange(pub [u8; 2], pub [u8; 2]);

/// How many bytes at the start are in the set, or `None` if all are.
///
/// The set is a constant wherever this is inlined, so only the vector instructions remain.
#[inline(always)]
pub(crate) fn run_in_vector<V: Vector, const N: usize>(bytes: V, set: &ByteSet<N>) -> Option<usize> {
    let (mut stops, mut index) = (V::splat(if set.negated { 0 } else { 0xFF }), 0);
    while index < N {
        let ByteRange(fold, first, last) = set.ranges[index];
        let folded = if fold == 0 { bytes } else { bytes.or(V::splat(fold)) };
        let inside = if first == last {
            folded.equal(V::splat(first))
        } else if last - first == 0xFF {
            V::splat(0xFF)
        } else {
            folded.between(first, last)
        };
        stops = if set.negated { stops.or(inside) } else { stops.and_not(inside) };
        index += 1;
    }
    stops.mask().first()
}

/// The end of the run that starts at `pos`. If less than a vector of text is left before it ends, the error
/// is the offset that was reached.
#[inline(always)]
pub(crate) fn run_in_whole_vectors<V: Vector, const N: usize>(
    text: &[u8],
    mut pos: usize,
    set: &ByteSet<N>,
) -> Result<usize, usize> {
    while let Some(bytes) = V::load(text, pos) {
        count_step!();
        if let Some(length) = run_in_vector(bytes, set) {
            return Ok(pos + length);
        }
        pos += V::WIDTH;
    }
    Err(pos)
}

/// The end of the run that starts at `pos`.
#[inline(always)]
pub(super) fn run<V: Vector128, const N: usize>(text: &[u8], pos: usize, set: &ByteSet<N>) -> usize {
    run_in_whole_vectors::<V, N>(text, pos, set).unwrap_or_else(|rest| {
        let length = run_in_vector(load_padded::<V>(text, rest), set);
        text.len().min(rest + length.unwrap_or(V::WIDTH))
    })
}

/// The offset of the first ASCII byte, or else 32.
#[inline(always)]
pub(crate) fn bytes_before_ascii<V: Vector128>(bytes: &[u8; 32]) -> usize {
    let half = |at| V::load(bytes, at).map_or(0, |half| half.between(0, 0x7F).mask().first_or_16());
    let (first, second) = (half(0), half(16));
    first + first / 16 * second
}

/// Passes characters in the range, 16 at a time, from the start of a character in UTF-8. It may stop
/// early near the end of the text.
#[inline(always)]
pub(crate) fn run_in_blocks<V: Vector128>(text: &[u8], mut pos: usize, range: BlockRange) -> usize {
    while let Some(bytes) = chunk::<49>(text, pos) {
        count_step!();
        let first = bytes_in_blocks::<V>(bytes, 0, range);
        let second = bytes_in_blocks::<V>(bytes, 16, range);
        let third = bytes_in_blocks::<V>(bytes, 32, range);
        // A vector counts only if those before it are full. Arithmetic has no branch to mispredict.
        let length = first + first / 16 * (second + second / 16 * third);
        if length < 48 {
            return pos + length;
        }
        pos += 48;
    }
    pos
}

/// How many of the 16 bytes from `at` on come before the first character that starts outside the range.
#[inline(always)]
fn bytes_in_blocks<V: Vector128>(bytes: &[u8], at: usize, BlockRange(low, high): BlockRange) -> usize {
    let (Some(firsts), Some(seconds)) = (V::load(bytes, at), V::load(bytes, at + 1)) else { return 0 };
    let mut stops =
        V::splat(0xFF).and_not(firsts.between(0x80, 0xBF)).and_not(firsts.between(low[0], high[0]));
    if low[1] > 0x80 {
        stops = stops.or(firsts.equal(V::splat(low[0])).and(seconds.between(0x80, low[1] - 1)));
    }
    if high[1] < 0xBF {
        stops = stops.or(firsts.equal(V::splat(high[0])).and_not(seconds.between(0x80, high[1])));
    }
    stops.mask().first_or_16()
}

/// The offset of the first place from `pos` on where these two bytes stand, or else the text's length.
#[inline(always)]
pub(super) fn find_pair<V: Vector>(text: &[u8], mut pos: usize, pair: [u8; 2]) -> usize {
    while let (Some(firsts), Some(seconds)) = (V::load(text, pos), V::load(text, pos + 1)) {
        count_step!();
        let hits = firsts.equal(V::splat(pair[0])).and(seconds.equal(V::splat(pair[1])));
        if let Some(distance) = hits.mask().first() {
            return pos + distance;
        }
        pos += V::WIDTH;
    }
    while pos + 1 < text.len() {
        if text[pos] == pair[0] && text[pos + 1] == pair[1] {
            return pos;
        }
        pos += 1;
    }
    text.len()
}

/// The 16 bytes at `pos`, with zeros for those past the end.
#[inline(always)]
pub(super) fn load_padded<V: Vector128>(text: &[u8], pos: usize) -> V {
    count_step!();
    match V::load(text, pos) {
        Some(bytes) => bytes,
        None => V::new(&tail(text, pos).to_le_bytes()),
    }
}

/// The fewer than 16 bytes from `pos` on, by loads that overlap, so that no loop is needed.
#[cold]
#[inline(never)]
fn tail(text: &[u8], pos: usize) -> u128 {
    let rest = text.get(pos..).unwrap_or_default();
    let length = rest.len() as u32;
    if let Some(last) = text.last_chunk::<16>() {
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
