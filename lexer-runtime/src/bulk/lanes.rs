//! The table that the lanes run on. `lanes/` in `lexer-automata` makes it.

use core::sync::atomic::{AtomicBool, Ordering};

use crate::engine::vector::prefetch;
use crate::private::State;

/// The numbers that `lexer-automata` has too.
pub mod format {
    /// The code of a skip. Code 0 says that nothing has ended.
    pub const SKIP: u8 = 1;
    pub const FIRST_TOKEN: u8 = 2;
    /// A stop after which the lanes' state is not to be trusted.
    pub const SEAM: u8 = u8::MAX;
    /// In `last_tokens`, for a code that leaves the last token as it was.
    pub const UNCHANGED: u8 = u8::MAX;
    /// In `moves`, for a code that the scanner has to lex.
    pub const STOP: u8 = 0;
    /// In `moves`, for a code that ends a line of the layout.
    pub const LINE_END: u8 = 1;
    /// In `moves`, for a code that leaves the mode alone. The steps follow it.
    pub const PLAIN: u8 = 2;
}

/// Enough to hide the latency of a step, and few enough for the registers of x86-64.
pub(super) const LANES: usize = 8;
/// How far apart the lanes lie: an odd number of cache lines, so that they use different sets of the cache.
pub(super) const STRIDE: usize = 31 * 64;

/// All lanes, at their full length.
pub(super) type Bytes = [u8; LANES * STRIDE];

/// The [`State`] of a lexer with `bulk`.
pub trait Bulk: State {
    const LANES: &'static Lanes;

    fn edges() -> &'static Edges;

    /// Takes the step with this index in `moves`, unless the stack is full.
    #[inline(always)]
    fn step(_modes: &mut Self::Modes, _index: usize) -> bool {
        false
    }
}

/// What the codes mean.
pub struct Lanes {
    /// For each code, its variant. It is empty if that is the code less `FIRST_TOKEN`.
    pub variants: &'static [u32],
    /// For each code, the class of the last token after it.
    pub last_tokens: &'static [u8; 256],
    /// For each mode and choice of empty matches, what each code does there.
    pub moves: &'static [[u8; 256]],
    /// For each of those, its first code that is not plain; or 0 if the lanes are of no use there.
    pub limits: &'static [u8],
    /// The rows of states inside strings, to guess with where no line starts nearby.
    pub quoted: &'static [u32],
    /// The code of a rule that takes any stray character. It speaks against a guess.
    pub stray: Option<u8>,
    pub layout: Option<LayoutVariants>,
}

pub struct LayoutVariants {
    pub indent: usize,
    pub dedent: usize,
    pub blank: Option<usize>,
}

#[repr(align(64))]
pub struct Aligned<T>(pub T);

/// A row for each state, with a little-endian `u32` for each byte: `next_row << 8 | code`.
///
/// The first rows, one for each class of last token, are those of a lane that has lost its way. They give a
/// stop, and start a token.
pub struct Edges {
    bytes: &'static [u8],
    /// Checking takes microseconds here, and would take the compiler a second.
    is_checked: AtomicBool,
}

impl Edges {
    pub const fn new(bytes: &'static [u8]) -> Self {
        Edges { bytes, is_checked: AtomicBool::new(false) }
    }

    #[inline]
    pub(super) fn rows(&self) -> usize {
        self.bytes.len() / 1024
    }

    /// None if an edge leads out of the table, which no generated one does.
    #[inline]
    pub(super) fn checked(&self) -> Option<Checked> {
        if !self.is_checked.load(Ordering::Relaxed) {
            let edges = self.bytes.chunks_exact(4).map(|it| u32::from_le_bytes([it[0], it[1], it[2], it[3]]));
            if (edges.max()? >> 8) as usize >= self.rows() {
                return None;
            }
            self.is_checked.store(true, Ordering::Relaxed);
        }
        Some(Checked { bytes: self.bytes })
    }
}

/// Edges that all lead to rows of their own table, which has at least one.
#[derive(Clone, Copy)]
pub(super) struct Checked {
    bytes: &'static [u8],
}

impl Checked {
    /// An edge to this row, or to the first if there is no such row.
    #[inline(always)]
    fn enter(self, row: u32) -> u32 {
        if (row as usize) < (self.bytes.len() / 1024).min(1 << 24) {
            row << 8
        } else {
            0
        }
    }

    /// `edge` must come from `enter` or `follow` of this table. It is private for that reason.
    #[inline(always)]
    fn follow(self, edge: u32, byte: u8) -> u32 {
        let index = (edge & !0xFF | u32::from(byte)) as usize;
        #[cfg(not(feature = "forbid_unsafe"))]
        // SAFETY: `enter` gives only edges to whole rows, and `checked` has seen that the table holds no
        // others. The index is in that row, and an array of bytes needs no alignment.
        let bytes = unsafe { *self.bytes.as_ptr().cast::<[u8; 4]>().add(index) };
        #[cfg(feature = "forbid_unsafe")]
        let bytes =
            self.bytes.get(index * 4..index * 4 + 4).and_then(|it| it.try_into().ok()).unwrap_or([0; 4]);
        u32::from_le_bytes(bytes)
    }

    /// The row that the text leads to, unless a row and a code on the way are refused.
    #[inline(always)]
    pub fn walk(self, row: u32, text: &[u8], is_refused: impl Fn(u32, u8) -> bool) -> Option<u32> {
        let mut edge = self.enter(row);
        for &byte in text {
            edge = self.follow(edge, byte);
            if is_refused(edge >> 8, edge as u8) {
                return None;
            }
        }
        Some(edge >> 8)
    }

    /// Writes the codes of the first `len` bytes of each lane, and gives the rows at their ends. `len` must be
    /// even. Without a `text`, the bytes are those that the codes replace.
    #[inline(always)]
    pub fn run(
        self,
        rows: [u32; LANES],
        text: Option<&Bytes>,
        codes: &mut Bytes,
        len: usize,
    ) -> [u32; LANES] {
        let mut edges = rows.map(|row| self.enter(row));
        // Two steps share a store, because stores to so many cache lines are what limits this loop.
        for pair in 0..len.min(STRIDE) / 2 {
            if let Some(text) = text {
                // The processor's own prefetching is slow to catch up with so many short streams.
                prefetch(text.as_ptr().wrapping_add(text.len() + pair * 2 * LANES));
            }
            for (lane, edge) in edges.iter_mut().enumerate() {
                let (bytes, at) = (text.unwrap_or(codes), lane * STRIDE + pair * 2);
                let first = self.follow(*edge, bytes[at]);
                *edge = self.follow(first, bytes[at + 1]);
                codes[at..at + 2].copy_from_slice(&((first & 0xFF | *edge << 8) as u16).to_le_bytes());
            }
        }
        edges.map(|edge| edge >> 8)
    }
}
