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
        self.quickly(text, from, from, &mut 0).unwrap_or_else(|at| self.find_two_way(text, at))
    }

    /// Where each occurrence from `from` on starts, in linear time in all, even if they overlap.
    #[inline]
    pub fn occurrences<'t>(self, text: &'t [u8], from: usize) -> Occurrences<'p, 't> {
        Occurrences { needle: self, text, from, at: from, compared: 0, two_way: None }
    }

    /// A number of bytes that the text must gain before an occurrence from `from` on can end in it.
    /// It is the least such number, unless the budget runs out.
    #[cold]
    pub fn lacking(self, text: &[u8], from: usize) -> usize {
        let (mut at, mut compared) = (from, 0);
        while at < text.len() && !self.is_over_budget(compared, at - from) {
            let pairs = self.pieces.iter().copied().flatten().zip(&text[at..]);
            let matched = pairs.take_while(|(one, other)| is_same((one, other))).count();
            if matched == self.len.min(text.len() - at) {
                break;
            }
            (at, compared) = (at + 1, compared + matched);
        }
        (at + self.len).saturating_sub(text.len())
    }

    /// The first occurrence from `at` on, or else where the search that began at `from` ran out of budget.
    #[inline(always)]
    fn quickly(
        self,
        text: &[u8],
        from: usize,
        mut at: usize,
        compared: &mut usize,
    ) -> Result<Option<usize>, usize> {
        let Some(&first) = self.pieces.iter().find_map(|piece| piece.first()) else {
            return Ok((at <= text.len()).then_some(at));
        };
        let others = ByteSet { ranges: [ByteRange(0, first, first)], negated: true };
        loop {
            at = run(text, at, &others);
            let Some(window) = text.get(at..).and_then(|rest| rest.get(..self.len)) else { return Ok(None) };
            let matched = self.common_prefix(window);
            if matched == self.len {
                return Ok(Some(at));
            }
            (at, *compared) = (at + 1, *compared + matched);
            if self.is_over_budget(*compared, at - from) {
                return Err(at);
            }
        }
    }

    #[inline]
    fn is_over_budget(self, compared: usize, passed: usize) -> bool {
        compared / BUDGET > passed + self.len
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

    #[cold]
    fn find_two_way(self, text: &[u8], at: usize) -> Option<usize> {
        TwoWay::new(self, at).next(self, text)
    }

    /// The start and the period of the needle's greatest suffix in lexicographic order. `earlier` picks the
    /// order: it is the result of comparing a byte with one that sorts after it.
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

#[inline]
pub(super) fn is_same((one, other): (&u8, &u8)) -> bool {
    count_step!();
    one == other
}

pub(super) struct Occurrences<'p, 't> {
    needle: Needle<'p>,
    text: &'t [u8],
    from: usize,
    at: usize,
    compared: usize,
    two_way: Option<TwoWay>,
}

impl Iterator for Occurrences<'_, '_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let Occurrences { needle, text, from, at, .. } = *self;
        if self.two_way.is_none() {
            let found = if needle.is_over_budget(self.compared, at - from) {
                Err(at)
            } else {
                needle.quickly(text, from, at, &mut self.compared)
            };
            match found {
                Ok(found) => {
                    (self.at, self.compared) = (found? + 1, self.compared + needle.len);
                    return found;
                }
                Err(at) => self.two_way = Some(TwoWay::new(needle, at)),
            }
        }
        self.two_way.as_mut()?.next(needle, text)
    }
}

/// The two-way search. It cuts the needle in two, at a place where any mismatch allows a long shift, and
/// compares the right part first and then the left.
struct TwoWay {
    cut: usize,
    /// How far the window moves once its right part has matched, and how much of it is then known to match.
    shift: usize,
    overlap: usize,
    at: usize,
    known: usize,
}

impl TwoWay {
    #[cold]
    fn new(needle: Needle<'_>, at: usize) -> Self {
        let (cut, period) = needle.last_suffix(Ordering::Less).max(needle.last_suffix(Ordering::Greater));
        let periodic = (0..cut).all(|index| needle.byte(index) == needle.byte(index + period));
        let (shift, overlap) =
            if periodic { (period, needle.len - period) } else { (cut.max(needle.len - cut) + 1, 0) };
        TwoWay { cut, shift, overlap, at, known: 0 }
    }

    #[cold]
    fn next(&mut self, needle: Needle<'_>, text: &[u8]) -> Option<usize> {
        loop {
            let TwoWay { cut, at, known, .. } = *self;
            let window = text.get(at..)?.get(..needle.len)?;
            let differs = |&index: &usize| needle.byte(index) != Some(window[index]);
            if let Some(index) = (cut.max(known)..needle.len).find(differs) {
                (self.at, self.known) = (at + index - cut + 1, 0);
                continue;
            }
            (self.at, self.known) = (at + self.shift, self.overlap);
            if !(known..cut).any(|index| differs(&index)) {
                return Some(at);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::{Needle, TwoWay};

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
                    let expected: Vec<_> =
                        (0..text.len()).filter(|&at| text[at..].starts_with(&word)).collect();
                    let needle = Needle::new(&pieces);
                    let mut two_way = TwoWay::new(needle, 0);
                    let by_two_way: Vec<_> = core::iter::from_fn(|| two_way.next(needle, text)).collect();
                    assert_eq!(by_two_way, expected, "{word:?} in {text:?}");
                    assert_eq!(
                        needle.occurrences(text, 0).collect::<Vec<_>>(),
                        expected,
                        "{word:?} in {text:?}"
                    );
                    let from = text.len() + 1 - word.len();
                    let start = (from..).find(|&at| word.starts_with(&text[at..])).unwrap();
                    assert_eq!(needle.lacking(text, from), start + 1 - from, "{word:?} in {text:?}");
                    assert_eq!(needle.find(text, 0), expected.first().copied(), "{word:?} in {text:?}");
                }
            }
        }
    }
}
