//! Scans a word and tells which keyword it is, with no branch on either.

use super::bytes::{Loop, UNOPTIMISED};
use super::table::Ints;
use super::vector::Key;

/// The 16 bytes from `16 - n` keep the first `n` of a key.
const KEEP: &[u8; 2 * Key::SIZE] =
    b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";

/// Where the bits of a slot start in a hash.
pub const SLOT_SHIFT: u32 = 32;

/// A perfect hash, which `lexer-automata` builds and describes.
pub struct Keywords {
    /// Set in every byte of a word, to fold its case.
    pub fold: u8,
    pub multipliers: [u64; 2],
    pub bucket_shift: u32,
    pub displacements: Ints,
    /// 16 bytes for each slot. The number of slots is a power of two.
    pub keys: &'static [u8],
    /// For each slot, the code of any other word, and then that of its key.
    pub codes: Ints,
    /// The length of the longest keyword.
    pub longest: usize,
    /// The code of a word that may be a keyword, and is too long to look up.
    pub too_long: u32,
}

impl Keywords {
    /// The code and the end of the word at `pos`. The set must not hold NUL.
    #[inline(always)]
    pub fn scan<const N: usize>(&self, text: &[u8], pos: usize, word: &Loop<N>) -> (u32, usize) {
        if UNOPTIMISED {
            let end = word.run(text, pos);
            let code = if end - pos < Key::SIZE && end - pos <= self.longest {
                self.look_up(Key::load(text, pos), end - pos)
            } else {
                self.without_look_up(end - pos)
            };
            return (code, end);
        }
        let key = Key::load(text, pos);
        if let Some(length) = key.run(&word.set) {
            (self.look_up(key, length), pos + length)
        } else {
            let end = word.long_run(text, pos + Key::SIZE);
            (self.without_look_up(end - pos), end)
        }
    }

    #[inline(always)]
    fn without_look_up(&self, length: usize) -> u32 {
        if self.longest >= Key::SIZE && length <= self.longest {
            self.too_long
        } else {
            self.codes.get(0) as u32
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look_up(&self, key: Key, length: usize) -> u32 {
        let word = key.or(Key::splat(self.fold)).and(Key::from_table(KEEP, Key::SIZE - length));
        let [head, tail] = word.words();
        let hash =
            head.wrapping_mul(self.multipliers[0]).wrapping_add(tail.wrapping_mul(self.multipliers[1]));
        let displacement = self.displacements.get((hash >> self.bucket_shift) as usize);
        let slot = ((hash >> SLOT_SHIFT) as usize ^ displacement) & (self.keys.len() / Key::SIZE - 1);
        self.codes.get(2 * slot + word.equals(Key::from_table(self.keys, slot * Key::SIZE))) as u32
    }
}
