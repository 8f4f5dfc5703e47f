//! The codes of one window of the text.

use super::format::SEAM;
use super::lanes::{Bulk, Bytes, Checked, LANES, STRIDE};
use crate::context::LastToken;

/// How far before a lane a line may start, for the guess to begin there.
const LINE: usize = 128;
/// How much text a guess is tried on where there is no such line.
const TRIAL: usize = 40;

#[repr(C, align(64))]
pub(super) struct Trace {
    /// Each lane has its own stretch, however short it is, so that one loop serves all lengths.
    lanes: Bytes,
    /// Where the window lies in the text.
    pub start: usize,
    pub end: usize,
    /// How long each lane is. The text may end sooner.
    pub lane_len: usize,
}

impl Trace {
    pub const EMPTY: Trace = Trace { lanes: [0; LANES * STRIDE], start: 0, end: 0, lane_len: 0 };

    /// Runs the lanes from `start`, where a token begins and the last one was of this class.
    #[inline(never)]
    pub fn run<S: Bulk>(&mut self, edges: Checked, text: &[u8], start: usize, len: usize, last_token: usize) {
        let lane_len = len.div_ceil(2 * LANES).clamp(1, STRIDE / 2) * 2;
        let window = &text[start..text.len().min(start + lane_len * LANES)];
        (self.start, self.end, self.lane_len) = (start, start + window.len(), lane_len);

        let mut firsts = [last_token as u32; LANES];
        for (first, offset) in firsts.iter_mut().zip((0..window.len()).step_by(lane_len)).skip(1) {
            *first = guess::<S>(edges, &window[..offset], last_token as u32);
        }
        let lasts = if let Some(full) = window.first_chunk() {
            edges.run(firsts, Some(full), &mut self.lanes, STRIDE)
        } else {
            for (lane, bytes) in self.lanes.chunks_mut(STRIDE).zip(window.chunks(lane_len)) {
                lane[..bytes.len()].copy_from_slice(bytes);
            }
            edges.run(firsts, None, &mut self.lanes, lane_len)
        };
        for lane in 1..LANES {
            if firsts[lane] != lasts[lane - 1] {
                self.lanes[lane * STRIDE] = SEAM;
            }
        }
    }

    /// A lane's whole stretch, and how many of its codes count.
    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Option<(&[u8; STRIDE], usize)> {
        let len = (self.end - self.start).checked_sub(lane * self.lane_len).filter(|&left| left > 0)?;
        Some((self.lanes.get(lane * STRIDE..)?.first_chunk()?, len.min(self.lane_len)))
    }
}

/// The likely row after the text, which starts in the row `first`. A line's end is rarely inside a token.
#[inline(always)]
fn guess<S: Bulk>(edges: Checked, text: &[u8], first: u32) -> u32 {
    let from = text.len().saturating_sub(LINE);
    if let Some(line_end) = last_line_end(&text[from..]) {
        return edges.walk(0, &text[from + line_end..], |_, _| false).unwrap_or(0);
    }
    if from == 0 {
        return edges.walk(first, text, |_, _| false).unwrap_or(0);
    }
    // To take the inside of a string for its outside soon makes nonsense of the text.
    let trial = &text[text.len() - TRIAL..];
    let trial = &trial[trial.iter().take(3).take_while(|&&byte| byte & 0xC0 == 0x80).count()..];
    let is_nonsense = |row, code| (row as usize) < S::LastToken::CLASSES || Some(code) == S::LANES.stray;
    let mut rows = [0].iter().chain(S::LANES.quoted);
    rows.find_map(|&row| edges.walk(row, trial, is_nonsense))
        .or_else(|| edges.walk(0, trial, |_, _| false))
        .unwrap_or(0)
}

#[inline(always)]
fn last_line_end(text: &[u8]) -> Option<usize> {
    let has_line_end = |chunk: &[u8]| chunk.iter().fold(false, |found, &byte| found | (byte == b'\n'));
    let passed = text.rchunks_exact(16).take_while(|chunk| !has_line_end(chunk)).count() * 16;
    text[..text.len() - passed].iter().rposition(|&byte| byte == b'\n')
}
