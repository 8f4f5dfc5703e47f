//! A short word as one value, to look it up among the keywords.

use super::search::{load_padded, run_in_vector};
use super::{ByteSet, Native, Vector, Vector128};

/// 16 bytes, on every target: the macro lays out its tables of keys without knowing the target.
#[derive(Clone, Copy)]
pub(crate) struct Key(Native);

impl Key {
    pub const SIZE: usize = 16;

    /// The bytes at `pos`, with zeros for those past the end.
    #[inline(always)]
    pub fn load(text: &[u8], pos: usize) -> Key {
        Key(load_padded(text, pos))
    }

    /// The bytes at this offset in a table, or all zeros if it has too few.
    #[inline(always)]
    pub fn from_table(table: &[u8], at: usize) -> Key {
        Key(Native::new(super::chunk(table, at).unwrap_or(&[0; Key::SIZE])))
    }

    #[inline(always)]
    pub fn splat(byte: u8) -> Key {
        Key(Native::splat(byte))
    }

    #[inline(always)]
    pub fn or(self, other: Key) -> Key {
        Key(self.0.or(other.0))
    }

    #[inline(always)]
    pub fn and(self, other: Key) -> Key {
        Key(self.0.and(other.0))
    }

    /// 1 if the keys are equal, else 0, without a branch.
    #[inline(always)]
    pub fn equals(self, other: Key) -> usize {
        self.0.same(other.0)
    }

    /// The first and the last 8 bytes, little-endian.
    #[inline(always)]
    pub fn words(self) -> [u64; 2] {
        self.0.words()
    }

    /// How many bytes at the start are in the set, or `None` if all are.
    #[inline(always)]
    pub fn run<const N: usize>(self, set: &ByteSet<N>) -> Option<usize> {
        run_in_vector(self.0, set)
    }
}
