//! The vector of little-endian AArch64.

use core::arch::aarch64::{
    uint8x16_t, vandq_u8, vbicq_u8, vceqq_u8, vcleq_u8, vget_lane_u64, vorrq_u8, vreinterpret_u64_u8,
    vreinterpretq_u16_u8, vshrn_n_u16, vsubq_u8,
};
use core::mem::transmute;

use super::{chunk, Mask, Vector, Vector128};

#[derive(Clone, Copy)]
pub(crate) struct Register(uint8x16_t);

impl Vector for Register {
    const WIDTH: usize = 16;
    type Mask = Nibbles;

    #[inline(always)]
    fn load(text: &[u8], pos: usize) -> Option<Self> {
        Some(Self::new(chunk(text, pos)?))
    }

    #[inline(always)]
    fn splat(byte: u8) -> Self {
        Self::new(&[byte; 16])
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: this module is compiled only where NEON is on, and this touches no memory.
        Register(unsafe { vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: this module is compiled only where NEON is on, and this touches no memory.
        Register(unsafe { vandq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        // SAFETY: this module is compiled only where NEON is on, and this touches no memory.
        Register(unsafe { vbicq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        // SAFETY: this module is compiled only where NEON is on, and this touches no memory.
        Register(unsafe { vceqq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn between(self, first: u8, last: u8) -> Self {
        // A byte below the range wraps round to above it.
        let (start, span) = (Self::splat(first), Self::splat(last - first));
        // SAFETY: this module is compiled only where NEON is on, and this touches no memory.
        Register(unsafe { vcleq_u8(vsubq_u8(self.0, start.0), span.0) })
    }

    #[inline(always)]
    fn mask(self) -> Nibbles {
        // NEON cannot gather a bit from each byte. Keeping the middle 8 bits of each 16 gathers four.
        // SAFETY: this module is compiled only where NEON is on, and this touches no memory.
        Nibbles(unsafe {
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0))))
        })
    }
}

impl Vector128 for Register {
    #[inline(always)]
    fn new(bytes: &[u8; 16]) -> Self {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        Register(unsafe { transmute::<[u8; 16], uint8x16_t>(*bytes) })
    }

    #[inline(always)]
    fn words(self) -> [u64; 2] {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        unsafe { transmute::<uint8x16_t, [u64; 2]>(self.0) }
    }

    #[inline(always)]
    fn same(self, other: Self) -> usize {
        usize::from(self.equal(other).mask().0 == u64::MAX)
    }
}

/// Four bits for each byte, from the lowest.
#[derive(Clone, Copy)]
pub(crate) struct Nibbles(u64);

impl Mask for Nibbles {
    #[inline(always)]
    fn first(self) -> Option<usize> {
        if self.0 == 0 {
            None
        } else {
            Some(self.0.trailing_zeros() as usize / 4)
        }
    }

    #[inline(always)]
    fn first_or_16(self) -> usize {
        self.0.trailing_zeros() as usize / 4
    }
}
