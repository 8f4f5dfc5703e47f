//! The vector of WebAssembly. A build asks for it with `-C target-feature=+simd128`.

use core::arch::wasm32::{
    i8x16_add, i8x16_lt, u8x16_bitmask, u8x16_eq, v128, v128_and, v128_andnot, v128_or,
};
use core::mem::transmute;

use super::{chunk, Vector, Vector128};

#[derive(Clone, Copy)]
pub(crate) struct Register(v128);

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
        Register(v128_or(self.0, other.0))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Register(v128_and(self.0, other.0))
    }

    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        Register(v128_andnot(self.0, other.0))
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        Register(u8x16_eq(self.0, other.0))
    }

    #[inline(always)]
    fn between(self, first: u8, last: u8) -> Self {
        // A signed comparison is one instruction on every host, so move the range to start at -128.
        let (shift, end) = (Self::splat(0x80_u8.wrapping_sub(first)), Self::splat((last - first + 1) ^ 0x80));
        Register(i8x16_lt(i8x16_add(self.0, shift.0), end.0))
    }

    #[inline(always)]
    fn mask(self) -> u32 {
        u8x16_bitmask(self.0).into()
    }
}

impl Vector128 for Register {
    #[inline(always)]
    fn new(bytes: &[u8; 16]) -> Self {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        Register(unsafe { transmute::<[u8; 16], v128>(*bytes) })
    }

    #[inline(always)]
    fn words(self) -> [u64; 2] {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        unsafe { transmute::<v128, [u64; 2]>(self.0) }
    }

    #[inline(always)]
    fn same(self, other: Self) -> usize {
        // By arithmetic, which the optimiser does not turn into a branch.
        (self.equal(other).mask() as usize + 1) >> 16
    }
}
