//! The instruction sets that list and pack, and the choice among them.
//!
//! A value of an instruction set's type proves that the processor has it.

#[cfg(all(
    not(feature = "forbid_unsafe"),
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    )
))]
#[path = "fixed.rs"]
mod native;
#[cfg(all(not(feature = "forbid_unsafe"), target_arch = "x86_64", target_feature = "sse2"))]
#[path = "x86.rs"]
mod native;
#[cfg(not(all(
    not(feature = "forbid_unsafe"),
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
        all(target_arch = "x86_64", target_feature = "sse2"),
    )
)))]
#[path = "none.rs"]
mod native;

use super::boundaries::{self, Boundaries, Room};
use super::lanes::{Bulk, STRIDE};
use super::pace::Cost;
use super::pack::{Halt, Packer};
use crate::tokens::code::Code;
use native::Native;

#[derive(Clone, Copy)]
pub(super) enum Path {
    Portable,
    Native(Native),
}

impl Path {
    /// From the slowest to the fastest.
    #[inline]
    pub fn available() -> impl Iterator<Item = Path> {
        [Path::Portable].into_iter().chain(Native::available().into_iter().flatten().map(Path::Native))
    }

    #[inline]
    pub fn best() -> Path {
        Native::available().into_iter().flatten().last().map_or(Path::Portable, Path::Native)
    }

    #[inline]
    pub fn name(self) -> &'static str {
        match self {
            Path::Portable => "portable",
            Path::Native(native) => native.name(),
        }
    }

    #[inline]
    pub fn cost(self) -> Cost {
        match self {
            Path::Portable => Cost::ONE_BY_ONE,
            Path::Native(native) => native.cost(),
        }
    }

    #[inline]
    pub fn list(self, list: &mut Boundaries, codes: &[u8; STRIDE], len: usize, offset: u16) {
        match self {
            Path::Portable => list.list(Portable, codes, len, offset),
            Path::Native(native) => native.list(list, codes, len, offset),
        }
    }

    #[inline(always)]
    pub fn pack<S: Bulk, C: Code>(self, packer: Packer<'_, '_, S, C>) -> Halt {
        match self {
            Path::Portable => packer.one_by_one(),
            Path::Native(native) => native.pack(packer),
        }
    }
}

/// Finds the boundaries among 64 codes.
pub(super) trait Lister: Copy {
    /// A bit for each code that is not 0.
    fn nonzero(self, block: &[u8; 64]) -> u64;

    /// Writes the offsets and the codes that the mask picks. The block starts at `offset`.
    #[inline(always)]
    fn compress(self, block: &[u8; 64], mask: u64, offset: u16, room: Room<'_>) {
        boundaries::by_bits(block, mask, offset, room);
    }
}

/// Moves some of 8 items to the front. `picks` has their indices, each below 8.
pub(super) trait Shuffles: Copy {
    /// A bit for each code that is not below the limit.
    fn at_least(self, codes: [u8; 8], limit: u8) -> u8;
    fn pick_bytes(self, bytes: [u8; 8], picks: [u8; 8]) -> [u8; 8];
    /// It adds `base` to each.
    fn pick_offsets(self, offsets: [u16; 8], picks: [u8; 8], base: u32) -> [u32; 8];
    /// The indices themselves, with `step` and `base` added to each. Apart, the first is a constant and
    /// the second is the same for a whole block.
    fn offsets(self, picks: [u8; 8], step: u8, base: u16) -> [u16; 8];
}

/// The indices of the bits that are set, and then zeros.
#[inline(always)]
pub(super) fn picks(bits: u8) -> [u8; 8] {
    static PICKS: [u64; 256] = {
        let (mut all, mut bits) = ([0; 256], 1usize);
        while bits < 256 {
            all[bits] = all[bits & (bits - 1)] << 8 | bits.trailing_zeros() as u64;
            bits += 1;
        }
        all
    };
    PICKS[usize::from(bits)].to_le_bytes()
}

#[derive(Clone, Copy)]
struct Portable;

impl Lister for Portable {
    #[inline(always)]
    fn nonzero(self, block: &[u8; 64]) -> u64 {
        const LOW: u64 = 0x7F7F_7F7F_7F7F_7F7F;
        block.chunks_exact(8).rev().fold(0, |mask, bytes| {
            let word = u64::from_le_bytes(bytes.try_into().unwrap_or_default());
            let high_bits = (((word & LOW) + LOW) | word) & !LOW;
            // The product gathers the 8 high bits in its top byte.
            mask << 8 | high_bits.wrapping_mul(0x0002_0408_1020_4081) >> 56
        })
    }
}
