//! A block in an SSE2 register. This is all of the runtime's vector `unsafe`.

use core::arch::x86_64::{
    __m128i, _mm_add_epi8, _mm_and_si128, _mm_andnot_si128, _mm_cmpeq_epi8, _mm_cmplt_epi8,
    _mm_movemask_epi8, _mm_or_si128,
};
use core::mem::transmute;

use super::{ByteRange, ByteSet, WIDTH};

#[derive(Clone, Copy)]
pub(crate) struct Block(__m128i);

#[inline(always)]
fn splat(byte: u8) -> __m128i {
    Block::new(&[byte; WIDTH]).0
}

impl Block {
    #[inline(always)]
    pub fn new(bytes: &[u8; WIDTH]) -> Self {
        // SAFETY: both types are 16 bytes, and every bit pattern is valid for both.
        Block(unsafe { transmute::<[u8; WIDTH], __m128i>(*bytes) })
    }

    /// The first and the last 8 bytes, little-endian.
    #[inline(always)]
    pub fn words(self) -> [u64; 2] {
        // SAFETY: as in `new`.
        unsafe { transmute::<__m128i, [u64; 2]>(self.0) }
    }

    #[inline(always)]
    pub fn or_and(self, set: Block, keep: Block) -> Block {
        // SAFETY: this module is compiled only where SSE2 is on, and these touch no memory.
        Block(unsafe { _mm_and_si128(_mm_or_si128(self.0, set.0), keep.0) })
    }

    /// 1 if the blocks are equal, else 0. By arithmetic, which the optimiser does not turn into a branch.
    #[inline(always)]
    pub fn equals(self, other: Block) -> usize {
        // SAFETY: this module is compiled only where SSE2 is on, and these touch no memory.
        (unsafe { _mm_movemask_epi8(_mm_cmpeq_epi8(self.0, other.0)) } as usize + 1) >> WIDTH
    }

    /// The first index at which this block has the pair's first byte and `next` its second, or 16.
    #[inline(always)]
    pub fn find_pair(self, next: Block, pair: [u8; 2]) -> usize {
        // SAFETY: this module is compiled only where SSE2 is on, and these touch no memory.
        let hits = unsafe {
            _mm_movemask_epi8(_mm_and_si128(
                _mm_cmpeq_epi8(self.0, splat(pair[0])),
                _mm_cmpeq_epi8(next.0, splat(pair[1])),
            ))
        };
        (hits as u16).trailing_zeros() as usize
    }

    /// How many bytes from the start are in the set, unless all are.
    #[inline(always)]
    pub fn run<const N: usize>(self, set: &ByteSet<N>) -> Option<usize> {
        let (mut stops, mut index) = (splat(if set.negated { 0 } else { 0xFF }), 0);
        // SAFETY: this module is compiled only where SSE2 is on, and these touch no memory.
        let stops = unsafe {
            while index < N {
                let ByteRange(fold, first, last) = set.ranges[index];
                let bytes = if fold == 0 { self.0 } else { _mm_or_si128(self.0, splat(fold)) };
                let inside = if first == last {
                    _mm_cmpeq_epi8(bytes, splat(first))
                } else if last - first == 0xFF {
                    splat(0xFF)
                } else {
                    // SSE2 compares only signed bytes, so move the range to start at -128.
                    let moved = _mm_add_epi8(bytes, splat(0x80_u8.wrapping_sub(first)));
                    _mm_cmplt_epi8(moved, splat((last - first + 1) ^ 0x80))
                };
                stops =
                    if set.negated { _mm_or_si128(stops, inside) } else { _mm_andnot_si128(inside, stops) };
                index += 1;
            }
            _mm_movemask_epi8(stops) as u32
        };
        // The next token waits for this, so the mask goes to the count with no step between.
        if stops == 0 {
            None
        } else {
            Some(stops.trailing_zeros() as usize)
        }
    }
}
