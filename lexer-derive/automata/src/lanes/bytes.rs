//! Turns rows over classes of symbols into rows over bytes.
//!
//! A character takes its edge at its first byte, and the continuation bytes stay where they are. If the
//! characters that share a first byte lead to different rows, the edge goes to an extra row that reads on.

use super::rows::{Rows, LOST};
use crate::construct::alphabet::Alphabet;
use crate::grammar::Symbols;
use crate::util::{sort_by_key, Interner};

/// Enough for two states to tell all of Unicode's letters from the rest. The states in most use get them.
const MAX_EXTRA_ROWS: usize = 320;

/// Set in an edge that still names a [`Prefix`] by its number.
const TO_PREFIX: u32 = 1 << 31;

/// The first bytes of a character: they stand for `1 << bits` characters from `first` on.
#[derive(Clone, Copy)]
struct Prefix {
    first: u32,
    bits: u32,
}

impl Prefix {
    fn of_lead(byte: u8) -> Option<(Prefix, u32)> {
        let (bits, mask, lowest) = match byte {
            0xC2..=0xDF => (6, 0x1F, 0x80),
            0xE0..=0xEF => (12, 0x0F, 0x800),
            0xF0..=0xF4 => (18, 0x07, 0x1_0000),
            _ => return None,
        };
        Some((Prefix { first: u32::from(byte & mask) << bits, bits }, lowest))
    }

    /// The classes of its characters from `lowest` on.
    fn classes(self, alphabet: &Alphabet, lowest: u32) -> Vec<usize> {
        let (first, end) = (self.first.max(lowest), self.first + (1 << self.bits));
        let from = alphabet.stretches.partition_point(|stretch| stretch.0 <= first) - 1;
        let mut classes = vec![alphabet.stretches[from].1];
        for &(_, class) in alphabet.stretches[from + 1..].iter().take_while(|stretch| stretch.0 < end) {
            if !classes.contains(&class) {
                classes.push(class);
            }
        }
        classes
    }
}

/// For each row and byte, `next << 8 | code`.
pub fn edges(alphabet: &Alphabet, rows: &Rows) -> Vec<u32> {
    let singles = if alphabet.symbols == Symbols::Bytes { 0x100 } else { 0x80 };
    let classes: Vec<usize> = (0..singles).map(|byte| alphabet.class_of(byte)).collect();
    let lead = |byte| Prefix::of_lead(byte as u8).map(|(it, lowest)| (it, it.classes(alphabet, lowest)));
    let leads: Vec<_> = (singles..0x100).map(lead).collect();

    let mut builder = Builder { alphabet, edges: Vec::new(), keys: Interner::default(), open: Vec::new() };
    for row in 0..rows.count() {
        let by_class = rows.get(row);
        builder.edges.extend(classes.iter().map(|&class| by_class[class]));
        for lead in &leads {
            let edge = match lead {
                Some((prefix, classes)) => builder.lead(*prefix, classes, by_class),
                None => (row as u32) << 8,
            };
            builder.edges.push(edge);
        }
    }
    builder.finish()
}

struct Builder<'a> {
    alphabet: &'a Alphabet,
    edges: Vec<u32>,
    /// Numbers the prefixes that need an extra row, with the rows that their characters lead to.
    keys: Interner,
    open: Vec<Open>,
}

/// A character that has been read in part.
struct Open {
    prefix: Prefix,
    /// The edge for each class, without a code.
    targets: Vec<u32>,
    uses: u32,
    row: u32,
}

impl Builder<'_> {
    fn lead(&mut self, prefix: Prefix, classes: &[usize], by_class: &[u32]) -> u32 {
        let first = by_class[classes[0]];
        if classes.iter().all(|&class| by_class[class] == first) {
            return first;
        }
        // The code stands at this byte and cannot be taken back. In doubt no token ends here, and the
        // characters that would have ended one lose the lane, which gives a stop at the next.
        let code = if classes.iter().all(|&it| by_class[it] as u8 == first as u8) { first & 0xFF } else { 0 };
        let target =
            |class: usize| if by_class[class] & 0xFF == code { by_class[class] - code } else { LOST };
        self.edge(prefix, classes, &target) | code
    }

    fn edge(&mut self, prefix: Prefix, classes: &[usize], target: &dyn Fn(usize) -> u32) -> u32 {
        let mut key = vec![prefix.first, prefix.bits];
        key.extend(classes.iter().map(|&class| target(class)));
        if key[2..].iter().all(|&it| it == key[2]) {
            return key[2];
        }
        let index = self.keys.intern(&key);
        if index as usize == self.open.len() {
            let targets = (0..self.alphabet.count()).map(target).collect();
            self.open.push(Open { prefix, targets, uses: 0, row: LOST });
        }
        self.open[index as usize].uses += 1;
        TO_PREFIX | index << 8
    }

    fn finish(mut self) -> Vec<u32> {
        let limit = self.edges.len() + MAX_EXTRA_ROWS * 256;
        let mut order: Vec<usize> = (0..self.open.len()).collect();
        sort_by_key(&mut order, |&index| !self.open[index].uses);
        for index in order {
            self.add_row(index, limit);
        }
        for edge in self.edges.iter_mut().filter(|edge| **edge >= TO_PREFIX) {
            *edge = self.open[((*edge - TO_PREFIX) >> 8) as usize].row | *edge & 0xFF;
        }
        self.edges
    }

    fn add_row(&mut self, index: usize, limit: usize) {
        let (Open { prefix, row, .. }, start) = (&self.open[index], self.edges.len());
        if *row != LOST || start >= limit {
            return;
        }
        let (Prefix { first, bits }, targets) = (*prefix, self.open[index].targets.clone());
        self.open[index].row = start as u32;
        self.edges.resize(start + 256, LOST);
        for byte in 0..64 {
            let longer = Prefix { first: first + (byte << (bits - 6)), bits: bits - 6 };
            let edge = self.edge(longer, &longer.classes(self.alphabet, 0), &|class| targets[class]);
            self.edges[start + 0x80 + byte as usize] = edge;
            // Letters that take four bytes are too rare to spend rows on.
            if edge >= TO_PREFIX && bits < 18 {
                self.add_row(((edge - TO_PREFIX) >> 8) as usize, limit);
            }
        }
    }
}
