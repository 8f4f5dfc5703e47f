//! SSE2, AVX2 and AVX-512. With `std` the processor is asked which it has, and without, the target's features.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::{boundaries, Boundaries, Bulk, Code, Cost, Halt, Lister, Packer, Room, Shuffles, STRIDE};

macro_rules! has {
    ($($feature:tt),*) => {{
        #[cfg(feature = "std")]
        let has = $(std::is_x86_feature_detected!($feature))&&*;
        #[cfg(not(feature = "std"))]
        let has = cfg!(all($(target_feature = $feature),*));
        has
    }};
}

#[derive(Clone, Copy)]
pub(in crate::bulk) enum Native {
    Sse2,
    Avx2(Avx2),
    Avx512(Avx512),
}

/// With BMI1 and POPCNT.
#[derive(Clone, Copy)]
pub(in crate::bulk) struct Avx2(());

/// With BW and VBMI2.
#[derive(Clone, Copy)]
pub(in crate::bulk) struct Avx512(Avx2);

impl Native {
    #[inline]
    pub fn available() -> [Option<Native>; 3] {
        let avx2 = has!("avx2", "bmi1", "popcnt").then_some(Avx2(()));
        let avx512 = avx2.filter(|_| has!("avx512f", "avx512bw", "avx512vbmi2")).map(Avx512);
        [Some(Native::Sse2), avx2.map(Native::Avx2), avx512.map(Native::Avx512)]
    }

    #[inline]
    pub fn name(self) -> &'static str {
        match self {
            Native::Sse2 => "sse2",
            Native::Avx2(_) => "avx2",
            Native::Avx512(_) => "avx512",
        }
    }

    #[inline]
    pub fn cost(self) -> Cost {
        match self {
            Native::Sse2 => Cost::ONE_BY_ONE,
            Native::Avx2(_) => Cost::BY_SHUFFLES,
            Native::Avx512(_) => Cost { of_two_bytes: 2, ..Cost::BY_SHUFFLES },
        }
    }

    #[inline]
    pub fn list(self, list: &mut Boundaries, codes: &[u8; STRIDE], len: usize, offset: u16) {
        /// # Safety
        /// The processor must have what [`Avx2`] stands for.
        #[target_feature(enable = "avx2,bmi1,popcnt")]
        unsafe fn wide(
            with: impl Lister,
            list: &mut Boundaries,
            codes: &[u8; STRIDE],
            len: usize,
            offset: u16,
        ) {
            list.list(with, codes, len, offset);
        }
        match self {
            Native::Sse2 => list.list(Sse2, codes, len, offset),
            // SAFETY: there is an `Avx2`.
            Native::Avx2(with) => unsafe { wide(with, list, codes, len, offset) },
            // SAFETY: an `Avx512` holds an `Avx2`.
            Native::Avx512(with) => unsafe { wide(with, list, codes, len, offset) },
        }
    }

    #[inline(always)]
    pub fn pack<S: Bulk, C: Code>(self, packer: Packer<'_, '_, S, C>) -> Halt {
        /// # Safety
        /// The processor must have what [`Avx2`] stands for.
        #[target_feature(enable = "avx2,bmi1,popcnt")]
        unsafe fn wide<S: Bulk, C: Code>(with: Avx2, packer: Packer<'_, '_, S, C>) -> Halt {
            packer.by_shuffles(with)
        }
        match self {
            // SSE2 has no shuffle of bytes.
            Native::Sse2 => packer.one_by_one(),
            // SAFETY: there is an `Avx2`.
            Native::Avx2(with) | Native::Avx512(Avx512(with)) => unsafe { wide(with, packer) },
        }
    }
}

#[derive(Clone, Copy)]
struct Sse2;

impl Lister for Sse2 {
    #[inline(always)]
    fn nonzero(self, block: &[u8; 64]) -> u64 {
        // SAFETY: this module is compiled only where SSE2 is on. Any 64 bytes are four vectors.
        unsafe {
            let mut zeros = 0;
            for part in transmute::<[u8; 64], [__m128i; 4]>(*block) {
                zeros =
                    zeros >> 16 | (_mm_movemask_epi8(_mm_cmpeq_epi8(part, _mm_setzero_si128())) as u64) << 48;
            }
            !zeros
        }
    }
}

impl Lister for Avx2 {
    #[inline(always)]
    fn nonzero(self, block: &[u8; 64]) -> u64 {
        // SAFETY: `self` proves AVX2. Any 64 bytes are two vectors.
        unsafe {
            let [low, high] = transmute::<[u8; 64], [__m256i; 2]>(*block);
            let low = _mm256_movemask_epi8(_mm256_cmpeq_epi8(low, _mm256_setzero_si256())) as u32;
            let high = _mm256_movemask_epi8(_mm256_cmpeq_epi8(high, _mm256_setzero_si256())) as u32;
            !(u64::from(high) << 32 | u64::from(low))
        }
    }

    #[inline(always)]
    fn compress(self, block: &[u8; 64], mask: u64, offset: u16, room: Room<'_>) {
        boundaries::by_shuffles(self, block, mask, offset, room);
    }
}

#[inline(always)]
fn low_half(bytes: [u8; 8]) -> __m128i {
    // SAFETY: this module is compiled only where SSE2 is on, and this touches no memory.
    unsafe { _mm_cvtsi64_si128(i64::from_le_bytes(bytes)) }
}

impl Shuffles for Avx2 {
    #[inline(always)]
    fn at_least(self, codes: [u8; 8], limit: u8) -> u8 {
        let codes = low_half(codes);
        // SAFETY: `self` proves AVX2, and this touches no memory.
        unsafe {
            _mm_movemask_epi8(_mm_cmpeq_epi8(_mm_max_epu8(codes, _mm_set1_epi8(limit as i8)), codes)) as u8
        }
    }

    #[inline(always)]
    fn pick_bytes(self, bytes: [u8; 8], picks: [u8; 8]) -> [u8; 8] {
        // SAFETY: `self` proves AVX2, and this touches no memory.
        unsafe { _mm_cvtsi128_si64(_mm_shuffle_epi8(low_half(bytes), low_half(picks))).to_le_bytes() }
    }

    #[inline(always)]
    fn pick_offsets(self, offsets: [u16; 8], picks: [u8; 8], base: u32) -> [u32; 8] {
        // SAFETY: `self` proves AVX2. Each array is as large as its vector, and any bits are valid for both.
        unsafe {
            // The two bytes of item `n` are `2n` and `2n + 1`.
            let doubled = _mm_add_epi8(low_half(picks), low_half(picks));
            let bytes = _mm_add_epi16(_mm_unpacklo_epi8(doubled, doubled), _mm_set1_epi16(0x100));
            let picked = _mm_shuffle_epi8(transmute::<[u16; 8], __m128i>(offsets), bytes);
            transmute::<__m256i, [u32; 8]>(_mm256_add_epi32(
                _mm256_cvtepu16_epi32(picked),
                _mm256_set1_epi32(base as i32),
            ))
        }
    }

    #[inline(always)]
    fn offsets(self, picks: [u8; 8], step: u8, base: u16) -> [u16; 8] {
        // SAFETY: `self` proves AVX2. The array is as large as the vector, and any bits are valid for it.
        unsafe {
            transmute::<__m128i, [u16; 8]>(_mm_add_epi16(
                _mm_cvtepu8_epi16(_mm_add_epi8(low_half(picks), _mm_set1_epi8(step as i8))),
                _mm_set1_epi16(base as i16),
            ))
        }
    }
}

impl Lister for Avx512 {
    #[inline(always)]
    fn nonzero(self, block: &[u8; 64]) -> u64 {
        self.0.nonzero(block)
    }

    // In assembly, because the intrinsics are newer than our minimum Rust version.
    #[inline(always)]
    fn compress(self, block: &[u8; 64], mask: u64, offset: u16, (offsets, codes): Room<'_>) {
        static INDICES: [u8; 64] = {
            let (mut indices, mut index) = ([0; 64], 0);
            while index < 64 {
                indices[index] = index as u8;
                index += 1;
            }
            indices
        };
        // SAFETY: `self` proves the instructions. They read the 64 bytes of `block` and of `INDICES`, write
        // the 64 bytes of `codes` and the 128 of `offsets`, and change only the registers that are named.
        unsafe {
            asm!(
                "kmovq k1, {mask}",
                "vmovdqu8 zmm0, [{block}]",
                "vpcompressb zmm0 {{k1}}, zmm0",
                "vmovdqu8 [{codes}], zmm0",
                "vmovdqu8 zmm0, [{indices}]",
                "vpcompressb zmm0 {{k1}}, zmm0",
                "vpbroadcastw zmm1, {offset:e}",
                "vpmovzxbw zmm2, ymm0",
                "vpaddw zmm2, zmm2, zmm1",
                "vmovdqu16 [{offsets}], zmm2",
                "vextracti64x4 ymm0, zmm0, 1",
                "vpmovzxbw zmm2, ymm0",
                "vpaddw zmm2, zmm2, zmm1",
                "vmovdqu16 [{offsets} + 64], zmm2",
                mask = in(reg) mask,
                block = in(reg) block.as_ptr(),
                indices = in(reg) INDICES.as_ptr(),
                offset = in(reg) u32::from(offset),
                codes = in(reg) codes.as_mut_ptr(),
                offsets = in(reg) offsets.as_mut_ptr(),
                out("k1") _, out("ymm0") _, out("ymm1") _, out("ymm2") _,
                options(nostack, preserves_flags),
            );
        }
    }
}
