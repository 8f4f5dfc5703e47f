//! A vector in two words, for any target. A flag is the high bit of its byte, and the rest is noise.

use super::{chunk, Mask, Vector, Vector128};

const ONES: u64 = u64::MAX / 0xFF;
const HIGH: u64 = ONES << 7;

#[derive(Clone, Copy)]
pub(crate) struct Register(u64, u64);

impl Vector for Register {
    const WIDTH: usize = 16;
    type Mask = HighBits;

    #[inline(always)]
    fn load(text: &[u8], pos: usize) -> Option<Self> {
        Some(Self::new(chunk(text, pos)?))
    }

    #[inline(always)]
    fn splat(byte: u8) -> Self {
        Register(ONES * byte as u64, ONES * byte as u64)
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Register(self.0 | other.0, self.1 | other.1)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Register(self.0 & other.0, self.1 & other.1)
    }

    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        Register(self.0 & !other.0, self.1 & !other.1)
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        Register(zeros(self.0 ^ other.0), zeros(self.1 ^ other.1))
    }

    #[inline(always)]
    fn between(self, first: u8, last: u8) -> Self {
        Register(between(self.0, first, last), between(self.1, first, last))
    }

    #[inline(always)]
    fn mask(self) -> HighBits {
        HighBits(self.0 & HIGH, self.1 & HIGH)
    }
}

impl Vector128 for Register {
    #[inline(always)]
    fn new(bytes: &[u8; 16]) -> Self {
        let whole = u128::from_le_bytes(*bytes);
        Register(whole as u64, (whole >> 64) as u64)
    }

    #[inline(always)]
    fn words(self) -> [u64; 2] {
        [self.0, self.1]
    }

    #[inline(always)]
    fn same(self, other: Self) -> usize {
        ((self.0 ^ other.0) | (self.1 ^ other.1) == 0) as usize
    }
}

/// The high bit of each byte.
#[derive(Clone, Copy)]
pub(crate) struct HighBits(u64, u64);

impl Mask for HighBits {
    // With a branch between the words, the optimiser works out the second only when it is needed.
    #[inline(always)]
    fn first(self) -> Option<usize> {
        if self.0 != 0 {
            Some(self.0.trailing_zeros() as usize / 8)
        } else if self.1 != 0 {
            Some(8 + self.1.trailing_zeros() as usize / 8)
        } else {
            None
        }
    }
}

#[inline(always)]
fn zeros(word: u64) -> u64 {
    !(((word & !HIGH) + !HIGH) | word)
}

#[inline(always)]
fn between(word: u64, first: u8, last: u8) -> u64 {
    let mut hits = 0;
    if first < 0x80 {
        hits |= !word & low_bits_between(word, first, if last < 0x80 { last } else { 0x7F });
    }
    if last >= 0x80 {
        hits |= word & low_bits_between(word, first.saturating_sub(0x80), last - 0x80);
    }
    hits
}

/// Compares the low 7 bits of each byte. The sums stay below 256, so nothing carries over.
#[inline(always)]
fn low_bits_between(word: u64, first: u8, last: u8) -> u64 {
    let low = word & !HIGH;
    (low + ONES * (0x80 - first) as u64) & !(low + ONES * (0x7F - last) as u64)
}
