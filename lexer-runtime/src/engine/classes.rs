//! From text to symbol classes.

use super::steps::count_step;
use super::table::Ints;
use super::vector::chunk;

/// The bytes of eight characters of two.
const WIDTH: usize = 16;

/// The symbols that no pattern tells apart, by number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Class(pub usize);

pub enum Encoding {
    /// A symbol is a byte, and `leaves` has the class of each.
    Bytes,
    /// UTF-8 in which all beyond ASCII is one class. `leaves` has the class of each first byte.
    Ascii,
    /// UTF-8. A code point's bits are 9 for `top`, 6 for `middle` and 6 for `leaves`, and the first
    /// 2,048 leaves are the classes of the characters of one and two bytes, in order.
    Unicode,
}

pub struct Classes {
    pub encoding: Encoding,
    /// As a class, this number stands for the end of the text.
    pub count: usize,
    pub top: Ints,
    pub middle: Ints,
    pub leaves: Ints,
}

impl Classes {
    /// The class and the length of the symbol at `pos`. The length is 0 at the end of the text.
    #[inline(always)]
    pub fn at(&self, text: &[u8], pos: usize) -> (Class, usize) {
        count_step!();
        if pos >= text.len() {
            return (Class(self.count), 0);
        }
        let first = text[pos];
        match self.encoding {
            Encoding::Ascii if first >= 0x80 => (Class(self.leaves.get(0x80)), width(first)),
            Encoding::Unicode if first >= 0x80 => self.beyond_ascii(text, pos),
            _ => (Class(self.leaves.get(first as usize)), 1),
        }
    }

    /// The same for a character that is known not to be ASCII.
    #[inline(always)]
    pub fn beyond_ascii(&self, text: &[u8], pos: usize) -> (Class, usize) {
        if pos + 1 < text.len() && text[pos] < 0xE0 {
            (Class(self.leaves.get((text[pos] as usize & 0x1F) << 6 | text[pos + 1] as usize & 0x3F)), 2)
        } else {
            self.beyond_two_bytes(text, pos)
        }
    }

    #[inline]
    fn beyond_two_bytes(&self, text: &[u8], pos: usize) -> (Class, usize) {
        let (top, middle, leaf, width) = match text[pos..] {
            [first @ ..=0xEF, middle, leaf, ..] => (first as usize & 0x0F, middle, leaf, 3),
            [first, second, middle, leaf, ..] => {
                ((first as usize & 7) << 6 | second as usize & 0x3F, middle, leaf, 4)
            }
            _ => return (Class(self.count), 0),
        };
        let block = self.middle.get(self.top.get(top) << 6 | middle as usize & 0x3F);
        (Class(self.leaves.get(block << 6 | leaf as usize & 0x3F)), width)
    }

    /// The end of the run of characters beyond ASCII whose classes are wanted. `pairs` has 64 bits
    /// for each first byte, set for the second bytes that make it such a character.
    #[inline(always)]
    pub fn run_beyond_ascii(
        &self,
        text: &[u8],
        mut pos: usize,
        pairs: &[u8; 2048],
        is_wanted: impl Fn(usize) -> bool,
    ) -> usize {
        loop {
            while let Some(bytes) = chunk(text, pos) {
                count_step!();
                let length = two_byte_run(bytes, pairs);
                pos += length;
                if length < WIDTH {
                    break;
                }
            }
            loop {
                count_step!();
                if pos >= text.len() || text[pos] < 0x80 {
                    return pos;
                }
                let (class, width) = self.beyond_ascii(text, pos);
                if !is_wanted(class.0) {
                    return pos;
                }
                pos += width;
                if width == 2 {
                    break;
                }
            }
        }
    }

    /// The class of the symbol that ends at `pos`, or `count` at the start of the text.
    #[inline]
    pub fn before(&self, text: &[u8], pos: usize) -> Class {
        let is_start = |&at: &usize| matches!(self.encoding, Encoding::Bytes) || text[at] & 0xC0 != 0x80;
        (0..pos).rev().find(is_start).map_or(Class(self.count), |at| self.at(text, at).0)
    }
}

/// The length of the character that starts with this byte, which is not ASCII.
#[inline(always)]
pub fn width(first: u8) -> usize {
    2 + (first >= 0xE0) as usize + (first >= 0xF0) as usize
}

/// Tests eight characters of two bytes at once, so that a word's end is no branch to mispredict.
#[inline(always)]
fn two_byte_run(bytes: &[u8; WIDTH], pairs: &[u8; 2048]) -> usize {
    let bit = |at: usize| {
        let bits = pairs[8 * bytes[at] as usize..].first_chunk().map_or(0, |bits| u64::from_le_bytes(*bits));
        (bits >> (bytes[at + 1] & 0x3F)) as usize & 1
    };
    let (mut wanted, mut at) = (0, 0);
    while at < WIDTH {
        wanted |= bit(at) << (at / 2);
        at += 2;
    }
    2 * wanted.trailing_ones() as usize
}
