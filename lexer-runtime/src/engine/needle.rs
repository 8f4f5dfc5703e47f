//! Finds a closer that is given in pieces, in linear time and without allocation.
//!
//! The input can choose the closer, through a captured group. So the quick search, which compares
//! wherever the first byte occurs, has a budget, and past it Crochemore and Perrin's two-way
//! search (JACM 1991) takes over.

use core::cmp::Ordering;

use super::steps::count_step;
use super::vector::{run, ByteRange, ByteSet};

/// How many bytes the quick search may compare for each byte that it passes.
const BUDGET: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Needle<'p> {
    pieces: &'p [&'p [u8]],
    len: usize,
}

impl<'p> Needle<'p> {
    #[inline]
    pub fn new(pieces: &'p [&'p [u8]]) -> Self {
        Needle { pieces, len: pieces.iter().map(|piece| piece.len()).sum() }
    }

    #[inline]
    pub fn len(self) -> usize {
        self.len
    }

    /// Where the first occurrence from `from` on starts.
    #[inline]
    pub fn find(self, text: &[u8], from: usize) -> Option<usize> {
        let Some(&first) = self.pieces.iter().find_map(|piece| piece.first()) else { return Some(from) };
        let others = ByteSet { ranges: [ByteRange(0, first, first)], negated: true };
        let (mut at, mut compared) = (from, 0);
        loop {
            at = run(text, at, &others);
            let matched = self.common_prefix(text.get(at..)?.get(..self.len)?);
            if matched == self.len {
                return Some(at);
            }
            (at, compared) = (at + 1, compared + matched);
            if compared / BUDGET > at - from + self.len {
                return self.two_way(text, at);
            }
        }
    }

    #[inline]
    fn common_prefix(self, window: &[u8]) -> usize {
        let mut matched = 0;
        for piece in self.pieces {
            for byte in *piece {
                count_step!();
                if window[matched] != *byte {
                    return matched;
                }
                matched += 1;
            }
        }
        matched
    }

    fn byte(self, mut index: usize) -> Option<u8> {
        count_step!();
        for piece in self.pieces {
            match piece.get(index) {
                Some(&byte) => return Some(byte),
                None => index -= piece.len(),
            }
        }
        None
    }

    /// Compares the right part forwards and then the left part, cut where a mismatch allows a long shift.
    #[cold]
    fn two_way(self, text: &[u8], mut at: usize) -> Option<usize> {
        let (cut, period) = self.last_suffix(Ordering::Less).max(self.last_suffix(Ordering::Greater));
        let periodic = (0..cut).all(|index| self.byte(index) == self.byte(index + period));
        let (shift, overlap) =
            if periodic { (period, self.len - period) } else { (cut.max(self.len - cut) + 1, 0) };
        // This much of the window is known to match, from the window before.
        let mut known = 0;
        loop {
            let window = text.get(at..)?.get(..self.len)?;
            let differs = |&index: &usize| self.byte(index) != Some(window[index]);
            (at, known) = match (cut.max(known)..self.len).find(differs) {
                Some(index) => (at + index - cut + 1, 0),
                None if (known..cut).any(|index| differs(&index)) => (at + shift, overlap),
                None => return Some(at),
            };
        }
    }

    /// The start and the period of the suffix that sorts last, where `earlier` is how a byte
    /// compares with one that sorts after it.
    fn last_suffix(self, earlier: Ordering) -> (usize, usize) {
        let (mut best, mut rival, mut matched, mut period) = (0, 1, 0, 1);
        while rival + matched < self.len {
            match self.byte(rival + matched).cmp(&self.byte(best + matched)) {
                Ordering::Equal if matched + 1 < period => matched += 1,
                Ordering::Equal => (rival, matched) = (rival + period, 0),
                order if order == earlier => {
                    (rival, matched) = (rival + matched + 1, 0);
                    period = rival - best;
                }
                _ => (best, rival, matched, period) = (rival, rival + 1, 0, 1),
            }
        }
        (best, period)
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::Needle;

    fn words(letters: u32, lengths: core::ops::RangeInclusive<u32>) -> impl Iterator<Item = Vec<u8>> {
        lengths.flat_map(move |length| {
            (0..letters.pow(length)).map(move |word| {
                (0..length).map(|place| (word / letters.pow(place) % letters) as u8).collect()
            })
        })
    }

    #[test]
    fn both_searches_agree_with_trying_every_place() {
        for (letters, needles, texts) in [(2, 1..=6, 10..=10), (3, 1..=4, 6..=6)] {
            let texts: Vec<_> = words(letters, texts).collect();
            for word in words(letters, needles) {
                let (left, right) = word.split_at(word.len() / 2);
                let pieces = [left, &[], right];
                for text in &texts {
                    let expected = text.windows(word.len()).position(|window| window == word);
                    assert_eq!(Needle::new(&pieces).find(text, 0), expected, "{word:?} in {text:?}");
                    assert_eq!(Needle::new(&pieces).two_way(text, 0), expected, "{word:?} in {text:?}");
                }
            }
        }
    }
}
