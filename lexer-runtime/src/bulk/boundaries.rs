//! The places in a window where something ends, in order. The list holds a few lanes at a time.

use super::format::SEAM;
use super::lanes::STRIDE;
use super::paths::{picks, Lister, Path, Shuffles};
use super::trace::Trace;

/// It has to hold a lane in which every byte is a token. Usually it then holds several.
const CAPACITY: usize = 2 * STRIDE;
/// Whole vectors are written and read behind the last boundary.
const SLACK: usize = 80;

pub(super) struct Boundaries {
    /// From the window's start.
    pub offsets: [u16; CAPACITY + SLACK],
    /// A seam follows the last one, so that no loop has to count.
    pub codes: [u8; CAPACITY + SLACK],
    pub len: usize,
    /// The last boundary that lexing has reached.
    pub at: usize,
    /// The first lane that has not been listed.
    next_lane: usize,
}

impl Boundaries {
    pub const EMPTY: Boundaries = Boundaries {
        offsets: [0; CAPACITY + SLACK],
        codes: [0; CAPACITY + SLACK],
        len: 0,
        at: 0,
        next_lane: 0,
    };

    /// Starts on a new window.
    #[inline]
    pub fn clear(&mut self) {
        (self.len, self.at, self.next_lane) = (0, 0, 0);
    }

    /// Lists more lanes in place of all boundaries but the last. It gives `false` if there are no more.
    #[inline]
    pub fn refill(&mut self, trace: &Trace, path: Path) -> bool {
        if trace.lane(self.next_lane).is_none() {
            return false;
        }
        if let Some(last) = self.len.checked_sub(1) {
            (self.offsets[0], self.codes[0], self.len) = (self.offsets[last], self.codes[last], 1);
        }
        self.at = 0;
        while let Some((codes, len)) = trace.lane(self.next_lane).filter(|it| self.len + it.1 <= CAPACITY) {
            path.list(self, codes, len, (self.next_lane * trace.lane_len) as u16);
            self.next_lane += 1;
        }
        self.codes[self.len] = SEAM;
        true
    }

    /// Moves on to the first boundary that is not before the offset, and tells whether there is one.
    #[inline(always)]
    pub fn seek(&mut self, offset: usize, trace: &Trace, path: Path) -> bool {
        loop {
            while self.at < self.len {
                if usize::from(self.offsets[self.at]) >= offset {
                    return true;
                }
                self.at += 1;
            }
            if !self.refill(trace, path) {
                return false;
            }
        }
    }

    /// The codes of the 8 boundaries after this one, the offsets before them, and their own.
    #[inline(always)]
    pub fn group(&self, at: usize) -> Option<([u8; 8], [u16; 8], [u16; 8])> {
        if at > CAPACITY {
            return None;
        }
        let (codes, offsets) = (&self.codes[at + 1..], &self.offsets[at..]);
        Some((*codes.first_chunk()?, *offsets.first_chunk()?, *offsets[1..].first_chunk()?))
    }

    /// Adds the boundaries among the first `len` codes of a lane, which starts at `offset`.
    #[inline(always)]
    pub fn list(&mut self, with: impl Lister, codes: &[u8; STRIDE], len: usize, offset: u16) {
        let mut count = self.len;
        for from in (0..len).step_by(64) {
            let (Some(block), Some(offsets), Some(codes)) = (
                codes.get(from..).and_then(|it| it.first_chunk()),
                self.offsets.get_mut(count..).and_then(|it| it.first_chunk_mut()),
                self.codes.get_mut(count..).and_then(|it| it.first_chunk_mut()),
            ) else {
                break;
            };
            let mask = with.nonzero(block) & u64::MAX >> 64usize.saturating_sub(len - from);
            with.compress(block, mask, offset + from as u16, (offsets, codes));
            count += mask.count_ones() as usize;
        }
        self.len = count;
    }
}

/// Where the boundaries of 64 codes go. What follows them may be overwritten.
pub(super) type Room<'a> = (&'a mut [u16; 64], &'a mut [u8; 64]);

/// Writes the offsets and the codes that the mask picks from the block, 8 at a time.
#[inline(always)]
pub(super) fn by_shuffles(with: impl Shuffles, block: &[u8; 64], mask: u64, offset: u16, room: Room<'_>) {
    let ((offsets, codes), mut count) = (room, 0);
    for group in 0..8 {
        let picked = (mask >> (group * 8)) as u8;
        let mut bytes = [0; 8];
        bytes.copy_from_slice(&block[group * 8..][..8]);
        offsets[count..][..8].copy_from_slice(&with.offsets(picks(picked), group as u8 * 8, offset));
        codes[count..][..8].copy_from_slice(&with.pick_bytes(bytes, picks(picked)));
        count += picked.count_ones() as usize;
    }
}

/// The same, one at a time.
#[inline(always)]
pub(super) fn by_bits(block: &[u8; 64], mut mask: u64, offset: u16, (offsets, codes): Room<'_>) {
    // In rounds, because the end of a loop over each bit could not be predicted.
    for (offsets, codes) in offsets.chunks_exact_mut(8).zip(codes.chunks_exact_mut(8)) {
        for (slot, code) in offsets.iter_mut().zip(codes) {
            let bit = (mask | 1 << 63).trailing_zeros() as usize;
            (*slot, *code) = (offset + bit as u16, block[bit]);
            mask &= mask.wrapping_sub(1);
        }
        if mask == 0 {
            break;
        }
    }
}
