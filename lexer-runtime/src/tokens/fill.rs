//! Lexes into arrays.

use super::code::Kinds;
use super::step::step;
use crate::{Lexer, Scanner};

/// Writes a scanner's tokens into arrays. Its text must be whole, and no longer than `u32::MAX`.
pub struct Filler<'s, L: Lexer<'s>> {
    scanner: Scanner<'s, L>,
}

impl<'s, L: Lexer<'s, State: Kinds>> Filler<'s, L> {
    /// It goes on from where the scanner stands.
    #[inline]
    pub fn new(scanner: Scanner<'s, L>) -> Self {
        Filler { scanner }
    }

    /// The scanner, which stands at the end of the last token written, or at the end of the text.
    #[inline]
    pub fn scanner(&self) -> &Scanner<'s, L> {
        &self.scanner
    }

    /// Between two calls of `fill` it may be stepped, or be put at another offset and in another context.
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
    /// It may stop up to 64 slots short of full, and may leave junk behind the count.
    #[inline(never)]
    pub fn fill(
        &mut self,
        codes: &mut [<L::State as Kinds>::Code],
        starts: &mut [u32],
        ends: &mut [u32],
    ) -> usize {
        let (slots, scanner) = (codes.len().min(starts.len()).min(ends.len()), &mut self.scanner);
        for index in 0..slots {
            let Some(code) = step(scanner) else { return index };
            (codes[index], starts[index], ends[index]) = (code, scanner.start as u32, scanner.end as u32);
        }
        slots
    }
}
