//! Passes a run of characters beyond ASCII.
//!
//! In most words, all characters have the same length in bytes. So characters of two or three bytes are
//! tested several at a time, which avoids a mispredicted branch at the end of each word.

use super::Classes;
use crate::engine::bytes::UNOPTIMISED;
use crate::engine::steps::count_step;
use crate::engine::vector::{bytes_before_ascii, chunk, run_in_blocks, BlockRange, Native};

/// How many characters of two bytes are tested at once, and how many of three.
const PAIRS: usize = 8;
const TRIPLES: usize = 6;

/// A *block* is the 64 three-byte characters that share their first two bytes. There are this many.
const BLOCKS: usize = 1024;

/// Bit `n` is set if a first byte whose high four bits are `n` starts a character of one or three bytes.
const ASCII_OR_TRIPLE: u16 = 0xFF | 1 << 0xE;

/// The characters of two and three bytes in a set. A bitmap is 8 little-endian bytes, with a bit for
/// each last byte. The lists for a length are empty if the set has no such character.
pub struct CharacterSet {
    /// For each first byte, the bitmap of its characters of two bytes.
    pub pairs: &'static [u8],
    /// For each block, the number of its bitmap. One more entry stands for any other two bytes.
    pub blocks: &'static [u8],
    /// The different bitmaps of the blocks.
    pub bitmaps: &'static [u8],
    /// A long range of blocks that lie wholly in the set, such as the Han ideographs. Vectors can test it.
    pub range: Option<BlockRange>,
}

impl Classes {
    /// The end of the run of characters beyond ASCII whose classes are wanted. `set` has the same ones.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_beyond_ascii(
        &self,
        text: &[u8],
        mut pos: usize,
        set: &CharacterSet,
        is_wanted: impl Fn(usize) -> bool,
    ) -> usize {
        loop {
            // The next characters are likely to be as long as the last one.
            let after_pair = pos >= 2 && pos - 2 < text.len() && text[pos - 2] >= 0xC0;
            if !set.pairs.is_empty() && (after_pair || set.blocks.is_empty()) {
                pos = set.pass_pairs(text, pos);
            } else if let Some(range) = set.range_before(text, pos) {
                pos = run_in_blocks::<Native>(text, pos, range);
            } else if !set.blocks.is_empty() {
                if pos >= text.len() || text[pos] < 0x80 {
                    return pos;
                }
                while let Some(bytes) = chunk(text, pos) {
                    count_step!();
                    let length = set.triples(bytes);
                    // Most words end at ASCII, which a vector finds long before the look-ups confirm it.
                    let guess = if UNOPTIMISED { usize::MAX } else { bytes_before_ascii::<Native>(bytes) };
                    if guess <= length {
                        return pos + guess;
                    }
                    if length < 3 * TRIPLES {
                        pos += length;
                        // One test for both likely ends, so that there is no branch between them.
                        if ASCII_OR_TRIPLE >> (bytes[length] >> 4) & 1 != 0 {
                            return pos;
                        }
                        break;
                    }
                    pos += 3 * TRIPLES;
                }
            }
            count_step!();
            if pos >= text.len() || text[pos] < 0x80 {
                return pos;
            }
            let (class, width) = self.beyond_ascii(text, pos);
            if !is_wanted(class.0) {
                return pos;
            }
            pos += width;
        }
    }
}

impl CharacterSet {
    /// The long range, if the character before `pos` starts as those in the range do.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn range_before(&self, text: &[u8], pos: usize) -> Option<BlockRange> {
        match self.range {
            Some(BlockRange([low, _], [high, _])) if !UNOPTIMISED => {
                let first = *text.get(pos.wrapping_sub(3))?;
                self.range.filter(|_| (low..=high).contains(&first))
            }
            _ => None,
        }
    }

    /// Passes characters of two bytes in the set. It may stop early near the end of the text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass_pairs(&self, text: &[u8], mut pos: usize) -> usize {
        while let Some(bytes) = chunk::<{ 2 * PAIRS }>(text, pos) {
            count_step!();
            let (mut wanted, mut index) = (0, 0);
            while index < PAIRS {
                wanted |= bit(self.pairs, bytes[2 * index] as usize, bytes[2 * index + 1]) << index;
                index += 1;
            }
            let length = 2 * wanted.trailing_ones() as usize;
            if length < 2 * PAIRS {
                return pos + length;
            }
            pos += 2 * PAIRS;
        }
        pos
    }

    /// The length in bytes of the run of up to `TRIPLES` characters of three bytes in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn triples(&self, bytes: &[u8; 32]) -> usize {
        let (mut wanted, mut index) = (0, 0);
        while index < TRIPLES {
            let at = 3 * index;
            let block = (64 * bytes[at] as usize + bytes[at + 1] as usize).wrapping_sub(64 * 0xE0 + 0x80);
            let bitmap = self.blocks[if block < BLOCKS { block } else { BLOCKS }];
            wanted |= bit(self.bitmaps, bitmap as usize, bytes[at + 2]) << index;
            index += 1;
        }
        3 * wanted.trailing_ones() as usize
    }
}

#[inline(always)]
fn bit(bitmaps: &[u8], number: usize, last_byte: u8) -> usize {
    let bitmap = chunk(bitmaps, 8 * number).map_or(0, |bytes| u64::from_le_bytes(*bytes));
    (bitmap >> (last_byte & 0x3F)) as usize & 1
}
