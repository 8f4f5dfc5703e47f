//! Opens windows where they pay, and leaves the rest of the text to the scanner.

use core::marker::PhantomData;

use super::lanes::Bulk;
use super::output::Output;
use super::pace::{Pace, Turn};
use super::paths::Path;
use super::place::{Inline, Place};
use super::testing;
use crate::context::LastToken;
use crate::tokens::code::Kinds;
use crate::tokens::step::by_scanner;
use crate::{Lexer, Scanner, Span};

/// Unoptimised, the lanes are slower than the scanner, so a debug build does not even compile them.
/// This project's tests do, to run them with overflow checks.
pub(super) const IS_ON: bool = !cfg!(debug_assertions) || cfg!(feature = "__count_steps");

/// An [`Engine`], or `()` for a lexer without `bulk`.
pub trait Accelerator<S: Kinds>: Default + Send + Sync {
    /// The place for its window that needs no heap.
    type Inline: Place;

    /// Writes some more tokens, or none if the output is full or the text has ended.
    #[inline(always)]
    fn fill<'s, L: Lexer<'s, State = S, Source: AsRef<[u8]>>>(
        &mut self,
        scanner: &mut Scanner<'s, L>,
        output: &mut Output<'_, S::Code>,
        _: &mut impl Place,
    ) {
        by_scanner(scanner, output, usize::MAX, usize::MAX);
    }

    /// How many tokens the lanes have given.
    fn lane_tokens(&self) -> usize {
        0
    }
}

impl<S: Kinds> Accelerator<S> for () {
    type Inline = ();
}

pub struct Engine<S> {
    pace: Pace,
    lane_tokens: usize,
    has_open_window: bool,
    lexer: PhantomData<S>,
}

impl<S> Default for Engine<S> {
    #[inline(always)]
    fn default() -> Self {
        Engine { pace: Pace::default(), lane_tokens: 0, has_open_window: false, lexer: PhantomData }
    }
}

impl<S: Bulk + Kinds> Accelerator<S> for Engine<S> {
    type Inline = Inline;

    fn fill<'s, L: Lexer<'s, State = S, Source: AsRef<[u8]>>>(
        &mut self,
        scanner: &mut Scanner<'s, L>,
        output: &mut Output<'_, S::Code>,
        place: &mut impl Place,
    ) {
        if !IS_ON {
            by_scanner(scanner, output, usize::MAX, usize::MAX);
            return;
        }
        loop {
            if let Some(window) = if self.has_open_window { place.window() } else { None } {
                let before = window.account.tokens;
                let is_over = window.fill(scanner, output);
                self.lane_tokens += window.account.tokens - before;
                if !is_over {
                    return;
                }
                self.pace.note_window(&window.account, window.path.cost(), S::edges().rows());
                self.has_open_window = false;
            }
            let (text, offset, len) = (scanner.source.as_ref(), scanner.end, output.len);
            let (left, forced) = (text.len().saturating_sub(offset), testing::forced());
            let turn = match forced {
                Some(forced) => Turn::Lanes(forced.window),
                None => self.pace.turn(left),
            };
            let (last_token, path) = (scanner.context.last_token.class(), forced.map(|forced| forced.path));
            let count = match turn {
                // Only the scanner knows what holds at the edges of the text.
                Turn::Lanes(_) if offset == 0 || left == 0 => 1,
                Turn::Lanes(len) => {
                    self.has_open_window =
                        open::<S>(place, text, offset..offset + len, last_token, path).is_some();
                    if self.has_open_window {
                        continue;
                    }
                    usize::MAX
                }
                Turn::Scanner(count) => count,
            };
            let goes_on = by_scanner(scanner, output, count, usize::MAX);
            self.pace.note_scanner(output.len - len, scanner.end.saturating_sub(offset));
            if !goes_on {
                return;
            }
        }
    }

    fn lane_tokens(&self) -> usize {
        self.lane_tokens
    }
}

/// Runs the lanes over about this range, unless their table is not sound.
#[inline(never)]
fn open<S: Bulk>(
    place: &mut impl Place,
    text: &[u8],
    range: Span,
    last_token: usize,
    path: Option<Path>,
) -> Option<()> {
    let (edges, window) = (S::edges().checked()?, place.window()?);
    window.trace.run::<S>(edges, text, range.start, range.len(), last_token);
    window.open(text, path.unwrap_or_else(Path::best));
    Some(())
}
