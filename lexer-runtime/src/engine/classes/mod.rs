//! From text to symbol classes.

use super::steps::count_step;
use super::table::Ints;

mod runs;

pub use runs::CharacterSet;

/// The symbols that no pattern tells apart, by number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Class(pub usize);

pub enum Encoding {
    /// A symbol is a byte, and `leaves` has the class of each.
    Bytes,
    /// UTF-8 in which all beyond ASCII is one class. `leaves` has the class of each first byte.
    Ascii,
    /// UTF-8, looked up in a trie of three levels. The high 9 bits of a code point index `top`, the next 6
    /// a block of `middle`, and the low 6 a block of `leaves`.
    ///
    /// Short characters skip levels. The first 2,048 leaves are in the order of their code points, so a
    /// character of one or two bytes needs only `leaves`. The first 16 blocks of `middle` are in order too,
    /// so one of three bytes needs no `top`.
    Unicode,
}

pub struct Classes {
    pub encoding: Encoding,
    /// The number of classes. As a class, this number stands for the end of the text.
    pub count: usize,
    pub top: Ints,
    pub middle: Ints,
    pub leaves: Ints,
}

impl Classes {
    /// The class and the length of the symbol at `pos`. The length is 0 at the end of the text.
    #[cfg_attr(not(debug_assertions), inline(always))]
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn beyond_ascii(&self, text: &[u8], pos: usize) -> (Class, usize) {
        if pos + 1 < text.len() && text[pos] < 0xE0 {
            (Class(self.leaves.get((text[pos] as usize & 0x1F) << 6 | text[pos + 1] as usize & 0x3F)), 2)
        } else if pos + 2 < text.len() && text[pos] < 0xF0 {
            let block = self.middle.get((text[pos] as usize & 0x0F) << 6 | text[pos + 1] as usize & 0x3F);
            (Class(self.leaves.get(block << 6 | text[pos + 2] as usize & 0x3F)), 3)
        } else {
            self.of_four_bytes(text, pos)
        }
    }

    #[cold]
    #[inline]
    fn of_four_bytes(&self, text: &[u8], pos: usize) -> (Class, usize) {
        let [first, second, middle, leaf, ..] = text[pos..] else { return (Class(self.count), 0) };
        let top = (first as usize & 7) << 6 | second as usize & 0x3F;
        let block = self.middle.get(self.top.get(top) << 6 | middle as usize & 0x3F);
        (Class(self.leaves.get(block << 6 | leaf as usize & 0x3F)), 4)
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
