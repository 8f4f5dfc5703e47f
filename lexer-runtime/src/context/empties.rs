//! Keeps empty matches from going on for ever at one offset.
//!
//! The macro refuses a grammar whose own rules would. But a callback, a failed parse or a full stack
//! can keep a match from doing what its rule says, and only this sees that.

use super::Value;

/// [`EmptyMatches`], or `()`.
pub trait Empties: Value {
    /// How many entries each situation has.
    const CHOICES: usize = 1;

    /// Which of them to take, with so many modes on the stack.
    #[inline(always)]
    fn choice(&self, _depth: usize) -> usize {
        0
    }

    #[inline(always)]
    fn have_stopped(&self) -> bool {
        false
    }

    #[inline(always)]
    fn stop(&mut self) {}

    /// Counts an empty match.
    #[inline(always)]
    fn count(&mut self) {}
}

impl Empties for () {}

/// How many empty matches there have been at this offset. They stop at `LIMIT`, which the rules alone never reach.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct EmptyMatches<const LIMIT: u32>(u32);

impl<const LIMIT: u32> Empties for EmptyMatches<LIMIT> {
    /// With all empty matches, without those that pop, and without any.
    const CHOICES: usize = 3;

    #[inline(always)]
    fn choice(&self, depth: usize) -> usize {
        if self.have_stopped() {
            2
        } else {
            usize::from(depth == 1)
        }
    }

    #[inline(always)]
    fn have_stopped(&self) -> bool {
        self.0 >= LIMIT
    }

    #[inline(always)]
    fn stop(&mut self) {
        self.0 = LIMIT;
    }

    #[inline(always)]
    fn count(&mut self) {
        self.0 = self.0.saturating_add(1);
    }
}
