//! The vector of x86-64.

use core::arch::x86_64::{
    __m128i, _mm_add_epi8, _mm_and_si128, _mm_andnot_si128, _mm_cmpeq_epi8, _mm_cmplt_epi8,
    _mm_movemask_epi8, _mm_or_si128,
};
use core::mem::transmute;

use super::{chunk, Vector, Vector128};

#[derive(Clone, Copy)]
pub(crate) struct Register(__m128i);

impl Vector for Register {
    const WIDTH: usize = 16;
    type Mask = u32;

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
        // SAFETY: this module is compiled only where SSE2 is on, and this touches no memory.
        Register(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: this module is compiled only where SSE2 is on, and this touches no memory.
        Register(unsafe { _mm_and_si128(self.0, other.0) })
    }

    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        // SAFETY: this module is compiled only where SSE2 is on, and this touches no memory.
        Register(unsafe { _mm_andnot_si128(other.0, self.0) })
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        // SAFETY: this module is compiled only where SSE2 is on, and this touches no memory.
        Register(unsafe { _mm_cmpeq_epi8(self.0, other.0) })
    }

    #[inline(always)]
    fn between(self, first: u8, last: u8) -> Self {
        // SSE2 compares only signed bytes, so move the range to start at -128.
        let (shift, end) = (Self::splat(0x80_u8.wrapping_sub(first)), Self::splat((last - first + 1) ^ 0x80));
        // SAFETY: this module is compiled only where SSE2 is on, and this touches no memory.
        Register(unsafe { _mm_cmplt_epi8(_mm_add_epi8(self.0, shift.0), end.0) })
    }

    #[inline(always)]
    fn mask(self) -> u32 {
        // SAFETY: this module is compiled only where SSE2 is on, and this touches no memory.
        unsafe { _mm_movemask_epi8(self.0) as u32 }
    }
}

impl Vector128 for Register {
    #[inline(always)]
    fn new(bytes: &[u8; 16]) -> Self {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        Register(unsafe { transmute::<[u8; 16], __m128i>(*bytes) })
    }

    #[inline(always)]
    fn words(self) -> [u64; 2] {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        unsafe { transmute::<__m128i, [u64; 2]>(self.0) }
    }

    #[inline(always)]
    fn same(self, other: Self) -> usize {
        // By arithmetic, which the optimiser does not turn into a branch.
        (self.equal(other).mask() as usize + 1) >> 16
    }
}
