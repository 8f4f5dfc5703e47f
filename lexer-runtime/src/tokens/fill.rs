//! Lexes into arrays.

use super::code::Kinds;
use crate::bulk::place::Place;
use crate::bulk::{Accelerator, Output};
use crate::{Lexer, Scanner};

/// Writes a scanner's tokens into arrays. Its text must be whole, and no longer than `u32::MAX`.
pub(super) struct Filler<'s, L: Lexer<'s, State: Kinds>, P> {
    scanner: Scanner<'s, L>,
    accelerator: <L::State as Kinds>::Accelerator,
    pub place: P,
    has_ended: bool,
}

#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
impl<'s, L: Lexer<'s, State: Kinds>, P: Place> Filler<'s, L, P> {
    /// It goes on from where the scanner stands.
    #[inline]
    pub fn new(scanner: Scanner<'s, L>) -> Self {
        Filler { scanner, accelerator: Default::default(), place: P::default(), has_ended: false }
    }

    /// The scanner, which stands at the end of the last token written, or at the end of the text.
    #[inline]
    pub fn scanner(&self) -> &Scanner<'s, L> {
        &self.scanner
    }

    /// Between two calls of `fill` it may be stepped, or be put at another offset and in another context.
    /// Its text must stay the same.
    #[inline]
    pub fn scanner_mut(&mut self) -> &mut Scanner<'s, L> {
        &mut self.scanner
    }

    /// Gives the scanner back.
    #[inline]
    pub fn into_scanner(self) -> Scanner<'s, L> {
        self.scanner
    }

    /// Writes the next tokens, and gives their count, which is 0 only at the end or for empty arrays.
    /// It may stop up to 7 slots short of full, and may leave junk behind the count.
    #[inline]
    pub fn fill(
        &mut self,
        codes: &mut [<L::State as Kinds>::Code],
        starts: &mut [u32],
        ends: &mut [u32],
    ) -> usize
    where
        L::Source: AsRef<[u8]>,
    {
        let mut output = Output::new(codes, starts, ends);
        self.accelerator.fill(&mut self.scanner, &mut output, &mut self.place);
        self.has_ended = output.has_ended;
        output.len
    }

    /// Whether the last call of `fill` came to the end, so that another would give nothing.
    #[inline]
    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// How many of the tokens came from the lanes of `bulk`. For tests.
    pub fn lane_tokens(&self) -> usize {
        self.accelerator.lane_tokens()
    }
}
