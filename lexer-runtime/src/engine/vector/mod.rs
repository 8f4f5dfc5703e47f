//! Tests many bytes at once.
//!
//! Each instruction set implements [`Vector`], and `search` has the algorithms, written once over it.
//! A target without vectors, and a build with `forbid_unsafe`, get ordinary words instead.

mod key;
#[cfg(all(
    not(feature = "forbid_unsafe"),
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little"
))]
mod neon;
// Always tested, though used only where there is nothing better.
#[allow(dead_code)]
mod portable;
mod search;
#[cfg(all(not(feature = "forbid_unsafe"), target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;
#[cfg(all(not(feature = "forbid_unsafe"), target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
#[cfg(test)]
mod tests;

/// The best vector of this target. An import by name hides the one by `*`.
mod native {
    #[cfg(all(
        not(feature = "forbid_unsafe"),
        target_arch = "aarch64",
        target_feature = "neon",
        target_endian = "little"
    ))]
    pub(crate) use super::neon::Register;
    #[allow(unused_imports)]
    pub(crate) use super::portable::*;
    #[cfg(all(not(feature = "forbid_unsafe"), target_arch = "wasm32", target_feature = "simd128"))]
    pub(crate) use super::simd128::Register;
    #[cfg(all(not(feature = "forbid_unsafe"), target_arch = "x86_64", target_feature = "sse2"))]
    pub(crate) use super::sse2::Register;
}

pub(crate) use key::Key;
pub(crate) use native::Register as Native;
pub(crate) use search::{bytes_before_ascii, run_in_blocks, run_in_vector, run_in_whole_vectors};
pub use search::{BlockRange, ByteRange, ByteSet};

/// Some bytes in a row.
///
/// A comparison gives *flags*: a vector with an answer in each byte. `0xFF` is a yes and 0 is a no, and
/// the bitwise operations combine answers. Which other values occur is up to the implementation.
pub(crate) trait Vector: Copy {
    /// How many bytes it has.
    const WIDTH: usize;
    type Mask: Mask;

    /// The bytes from `pos` on, unless the text has too few.
    fn load(text: &[u8], pos: usize) -> Option<Self>;
    fn splat(byte: u8) -> Self;
    fn or(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn and_not(self, other: Self) -> Self;
    /// Flags the bytes that are equal in both.
    fn equal(self, other: Self) -> Self;
    /// Flags the bytes in `first..=last`, which must not be all 256.
    fn between(self, first: u8, last: u8) -> Self;
    /// Moves flags to where a branch can use them.
    fn mask(self) -> Self::Mask;
}

/// A vector's flags, in ordinary registers.
pub(crate) trait Mask: Copy {
    /// The index of the first yes.
    fn first(self) -> Option<usize>;
    /// The same among 16 flags, or else 16. An implementation may do this without a branch.
    #[inline(always)]
    fn first_or_16(self) -> usize {
        self.first().unwrap_or(16)
    }
}

/// A vector of 16 bytes, which is what a [`Key`] needs, however wide other vectors are.
pub(crate) trait Vector128: Vector {
    fn new(bytes: &[u8; 16]) -> Self;
    /// The first and the last 8 bytes, little-endian.
    fn words(self) -> [u64; 2];
    /// 1 if all bytes are equal, else 0, without a branch.
    fn same(self, other: Self) -> usize;
}

/// A bit for each byte, from the lowest.
impl Mask for u32 {
    // The next token waits for this, so the mask goes to the count with no step between.
    #[inline(always)]
    fn first(self) -> Option<usize> {
        if self == 0 {
            None
        } else {
            Some(self.trailing_zeros() as usize)
        }
    }

    #[inline(always)]
    fn first_or_16(self) -> usize {
        (self | 1 << 16).trailing_zeros() as usize
    }
}

/// The `N` bytes from `pos` on, unless the text has too few.
#[inline(always)]
pub(crate) fn chunk<const N: usize>(text: &[u8], pos: usize) -> Option<&[u8; N]> {
    // The bound is the same for the whole text, so this is one comparison where `get` makes two.
    #[cfg(not(feature = "forbid_unsafe"))]
    if pos < text.len().saturating_sub(N - 1) {
        // SAFETY: `pos + N` is at most the text's length, and an array of bytes needs no alignment.
        Some(unsafe { &*text.as_ptr().add(pos).cast() })
    } else {
        None
    }
    #[cfg(feature = "forbid_unsafe")]
    text.get(pos..pos.wrapping_add(N))?.first_chunk()
}

/// The end of the run of the set's bytes that starts at `pos`.
#[inline(always)]
pub(crate) fn run<const N: usize>(text: &[u8], pos: usize, set: &ByteSet<N>) -> usize {
    search::run::<Native, N>(text, pos, set)
}

/// The offset of the first place from `pos` on where these two bytes stand, or else the text's length.
#[inline(always)]
pub fn find_pair(text: &[u8], pos: usize, pair: [u8; 2]) -> usize {
    search::find_pair::<Native>(text, pos, pair)
}

/// Asks for a cache line that will soon be needed, where the target has a way to.
#[inline(always)]
pub(crate) fn prefetch<T>(_address: *const T) {
    #[cfg(all(not(feature = "forbid_unsafe"), target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: SSE is on, and a prefetch is only a hint, which may name any address.
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T1 }>(_address.cast());
    }
}
