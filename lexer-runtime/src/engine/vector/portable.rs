//! A block in two words, for any target. Each byte's answer is left in its high bit.

use super::{ByteRange, ByteSet, WIDTH};

const ONES: u64 = u64::MAX / 0xFF;
const HIGH: u64 = ONES << 7;

#[derive(Clone, Copy)]
pub(crate) struct Block([u64; 2]);

impl Block {
    #[inline(always)]
    pub fn new(bytes: &[u8; WIDTH]) -> Self {
        let whole = u128::from_le_bytes(*bytes);
        Block([whole as u64, (whole >> 64) as u64])
    }

    /// The first and the last 8 bytes, little-endian.
    #[inline(always)]
    pub fn words(self) -> [u64; 2] {
        self.0
    }

    #[inline(always)]
    pub fn or_and(self, set: Block, keep: Block) -> Block {
        Block([(self.0[0] | set.0[0]) & keep.0[0], (self.0[1] | set.0[1]) & keep.0[1]])
    }

    /// 1 if the blocks are equal, else 0.
    #[inline(always)]
    pub fn equals(self, other: Block) -> usize {
        ((self.0[0] ^ other.0[0]) | (self.0[1] ^ other.0[1]) == 0) as usize
    }

    /// The first index at which this block has the pair's first byte and `next` its second, or 16.
    #[inline(always)]
    pub fn find_pair(self, next: Block, pair: [u8; 2]) -> usize {
        let differences =
            |word: usize| (self.0[word] ^ (ONES * pair[0] as u64)) | (next.0[word] ^ (ONES * pair[1] as u64));
        let not_zero = ByteSet { ranges: [ByteRange(0, 0, 0)], negated: true };
        Block([differences(0), differences(1)]).run(&not_zero).unwrap_or(WIDTH)
    }

    /// How many bytes from the start are in the set, unless all are.
    #[inline(always)]
    pub fn run<const N: usize>(self, set: &ByteSet<N>) -> Option<usize> {
        match outside(self.0[0], set) {
            0 => match outside(self.0[1], set) {
                0 => None,
                stops => Some(8 + stops.trailing_zeros() as usize / 8),
            },
            stops => Some(stops.trailing_zeros() as usize / 8),
        }
    }
}

#[inline(always)]
fn outside<const N: usize>(word: u64, set: &ByteSet<N>) -> u64 {
    let (mut hits, mut index) = (0, 0);
    while index < N {
        let ByteRange(fold, first, last) = set.ranges[index];
        let word = word | (ONES * fold as u64);
        if first < 0x80 {
            hits |= !word & low_bits_between(word, first, if last < 0x80 { last } else { 0x7F });
        }
        if last >= 0x80 {
            hits |= word & low_bits_between(word, first.saturating_sub(0x80), last - 0x80);
        }
        index += 1;
    }
    HIGH & if set.negated { hits } else { !hits }
}

/// Compares the low 7 bits of each byte. The sums stay below 256, so nothing carries over.
#[inline(always)]
fn low_bits_between(word: u64, first: u8, last: u8) -> u64 {
    let low = word & !HIGH;
    (low + ONES * (0x80 - first) as u64) & !(low + ONES * (0x7F - last) as u64)
}
