//! Little-endian AArch64.

use core::arch::aarch64::*;
use core::mem::transmute;

use super::Native;
use crate::bulk::boundaries::{self, Room};
use crate::bulk::paths::{Lister, Shuffles};

/// NEON has no instruction that gathers a bit from each byte, so each byte keeps its own bit and they are added.
const BITS: u64 = 0x8040_2010_0804_0201;

pub const NAME: &str = "neon";

#[inline(always)]
fn half(bytes: [u8; 8]) -> uint8x8_t {
    // SAFETY: both types are 8 bytes, and every bit pattern is valid for both.
    unsafe { transmute::<[u8; 8], uint8x8_t>(bytes) }
}

impl Lister for Native {
    #[inline(always)]
    fn nonzero(self, block: &[u8; 64]) -> u64 {
        // SAFETY: this module is compiled only where NEON is on. Any 64 bytes are four vectors.
        unsafe {
            let bits = vreinterpretq_u8_u64(vdupq_n_u64(BITS));
            let [a, b, c, d] =
                transmute::<[u8; 64], [uint8x16_t; 4]>(*block).map(|it| vandq_u8(vtstq_u8(it, it), bits));
            let fours = vpaddq_u8(vpaddq_u8(a, b), vpaddq_u8(c, d));
            vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(fours, fours)))
        }
    }

    #[inline(always)]
    fn compress(self, block: &[u8; 64], mask: u64, offset: u16, room: Room<'_>) {
        boundaries::by_shuffles(self, block, mask, offset, room);
    }
}

impl Shuffles for Native {
    #[inline(always)]
    fn at_least(self, codes: [u8; 8], limit: u8) -> u8 {
        // SAFETY: this module is compiled only where NEON is on, and this touches no memory.
        unsafe { vaddv_u8(vand_u8(vcge_u8(half(codes), vdup_n_u8(limit)), vcreate_u8(BITS))) }
    }

    #[inline(always)]
    fn pick_bytes(self, bytes: [u8; 8], picks: [u8; 8]) -> [u8; 8] {
        // SAFETY: this module is compiled only where NEON is on. Any 8 bytes are valid for the array.
        unsafe { transmute::<uint8x8_t, [u8; 8]>(vtbl1_u8(half(bytes), half(picks))) }
    }

    #[inline(always)]
    fn pick_offsets(self, offsets: [u16; 8], picks: [u8; 8], base: u32) -> [u32; 8] {
        // SAFETY: this module is compiled only where NEON is on. Each array is as large as its vectors, and
        // any bits are valid for both.
        unsafe {
            // The two bytes of item `n` are `2n` and `2n + 1`.
            let bytes = vreinterpretq_u8_u16(vmlaq_n_u16(vdupq_n_u16(0x100), vmovl_u8(half(picks)), 0x202));
            let picked = vreinterpretq_u16_u8(vqtbl1q_u8(transmute::<[u16; 8], uint8x16_t>(offsets), bytes));
            let base = vdupq_n_u32(base);
            transmute::<[uint32x4_t; 2], [u32; 8]>([
                vaddw_u16(base, vget_low_u16(picked)),
                vaddw_high_u16(base, picked),
            ])
        }
    }

    #[inline(always)]
    fn offsets(self, picks: [u8; 8], step: u8, base: u16) -> [u16; 8] {
        // SAFETY: this module is compiled only where NEON is on. Any 16 bytes are valid for the array.
        unsafe {
            transmute::<uint16x8_t, [u16; 8]>(vaddw_u8(
                vdupq_n_u16(base),
                vadd_u8(half(picks), vdup_n_u8(step)),
            ))
        }
    }
}
