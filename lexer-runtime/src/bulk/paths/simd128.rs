//! WebAssembly. A build asks for this with `-C target-feature=+simd128`.

use core::arch::wasm32::*;
use core::mem::transmute;

use super::Native;
use crate::bulk::boundaries::{self, Room};
use crate::bulk::paths::{Lister, Shuffles};

pub const NAME: &str = "simd128";

#[inline(always)]
fn low_half(bytes: [u8; 8]) -> v128 {
    u64x2(u64::from_le_bytes(bytes), 0)
}

impl Lister for Native {
    #[inline(always)]
    fn nonzero(self, block: &[u8; 64]) -> u64 {
        // SAFETY: any 64 bytes are four vectors.
        let parts = unsafe { transmute::<[u8; 64], [v128; 4]>(*block) };
        parts
            .into_iter()
            .fold(0, |mask, part| mask >> 16 | u64::from(u8x16_bitmask(u8x16_ne(part, u8x16_splat(0)))) << 48)
    }

    #[inline(always)]
    fn compress(self, block: &[u8; 64], mask: u64, offset: u16, room: Room<'_>) {
        boundaries::by_shuffles(self, block, mask, offset, room);
    }
}

impl Shuffles for Native {
    #[inline(always)]
    fn at_least(self, codes: [u8; 8], limit: u8) -> u8 {
        u8x16_bitmask(u8x16_ge(low_half(codes), u8x16_splat(limit))) as u8
    }

    #[inline(always)]
    fn pick_bytes(self, bytes: [u8; 8], picks: [u8; 8]) -> [u8; 8] {
        u64x2_extract_lane::<0>(u8x16_swizzle(low_half(bytes), low_half(picks))).to_le_bytes()
    }

    #[inline(always)]
    fn pick_offsets(self, offsets: [u16; 8], picks: [u8; 8], base: u32) -> [u32; 8] {
        // The two bytes of item `n` are `2n` and `2n + 1`.
        let bytes = u16x8_add(
            u16x8_mul(u16x8_extend_low_u8x16(low_half(picks)), u16x8_splat(0x202)),
            u16x8_splat(0x100),
        );
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        let picked = u8x16_swizzle(unsafe { transmute::<[u16; 8], v128>(offsets) }, bytes);
        let halves = [u32x4_extend_low_u16x8(picked), u32x4_extend_high_u16x8(picked)];
        // SAFETY: both types are 32 bytes, and every bit pattern is valid for both.
        unsafe { transmute::<[v128; 2], [u32; 8]>(halves.map(|half| u32x4_add(half, u32x4_splat(base)))) }
    }

    #[inline(always)]
    fn offsets(self, picks: [u8; 8], step: u8, base: u16) -> [u16; 8] {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        unsafe {
            transmute::<v128, [u16; 8]>(u16x8_add(
                u16x8_extend_low_u8x16(u8x16_add(low_half(picks), u8x16_splat(step))),
                u16x8_splat(base),
            ))
        }
    }
}
