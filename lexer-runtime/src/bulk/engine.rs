//! Opens windows where they pay, and leaves the rest of the text to the scanner.

use core::marker::PhantomData;

use super::lanes::Bulk;
use super::output::Output;
use super::pace::{Pace, Turn};
use super::paths::Path;
use super::testing;
use super::window::Window;
use crate::context::LastToken;
use crate::tokens::code::Kinds;
use crate::tokens::fill::by_scanner;
use crate::{Lexer, Scanner};

/// An [`Engine`], or `()` for a lexer without `bulk`.
pub trait Accelerator<S: Kinds>: Default + Send + Sync {
    /// Writes some more tokens, or none if the output is full or the text has ended.
    #[inline(always)]
    fn fill<'s, L: Lexer<'s, State = S, Source: AsRef<[u8]>>>(
        &mut self,
        scanner: &mut Scanner<'s, L>,
        output: &mut Output<'_, S::Code>,
    ) {
        by_scanner(scanner, output, usize::MAX);
    }

    /// How many tokens the lanes have given.
    fn lane_tokens(&self) -> usize {
        0
    }
}

impl<S: Kinds> Accelerator<S> for () {}

pub struct Engine<S> {
    pace: Pace,
    lane_tokens: usize,
    /// A text that needs no window does not pay for clearing one.
    window: Option<Window>,
    lexer: PhantomData<S>,
}

impl<S> Default for Engine<S> {
    #[inline(always)]
    fn default() -> Self {
        Engine { pace: Pace::default(), lane_tokens: 0, window: None, lexer: PhantomData }
    }
}

impl<S: Bulk + Kinds> Accelerator<S> for Engine<S> {
    fn fill<'s, L: Lexer<'s, State = S, Source: AsRef<[u8]>>>(
        &mut self,
        scanner: &mut Scanner<'s, L>,
        output: &mut Output<'_, S::Code>,
    ) {
        loop {
            if let Some(window) = self.window.as_mut().filter(|window| window.is_open) {
                if !window.fill(scanner, output) {
                    return;
                }
                self.pace.note_window(window.len(), window.tokens, window.turns);
                self.lane_tokens += core::mem::take(&mut window.tokens);
                window.is_open = false;
            }
            let (text, offset, len) = (scanner.source.as_ref(), scanner.end, output.len);
            let (left, forced) = (text.len().saturating_sub(offset), testing::forced());
            let turn = match forced {
                Some(forced) => Turn::Lanes(forced.window),
                // Unoptimised, the lanes are slower than the scanner.
                None if cfg!(debug_assertions) => Turn::Scanner(usize::MAX),
                None => self.pace.turn(left),
            };
            let (last_token, path) = (scanner.context.last_token.class(), forced.map(|forced| forced.path));
            let count = match turn {
                // Only the scanner knows what holds at the edges of the text.
                Turn::Lanes(len)
                    if offset > 0 && left > 0 && self.open(text, offset, len, last_token, path) =>
                {
                    continue
                }
                Turn::Lanes(_) => 1,
                Turn::Scanner(count) => count,
            };
            let goes_on = by_scanner(scanner, output, count);
            self.pace.note_scanner(output.len - len, scanner.end.saturating_sub(offset));
            if !goes_on {
                return;
            }
        }
    }

    fn lane_tokens(&self) -> usize {
        self.lane_tokens + self.window.as_ref().map_or(0, |window| window.tokens)
    }
}

impl<S: Bulk> Engine<S> {
    /// It gives `false` if the table is not sound.
    #[inline(never)]
    fn open(&mut self, text: &[u8], start: usize, len: usize, last_token: usize, path: Option<Path>) -> bool {
        let Some(edges) = S::edges().checked() else { return false };
        if self.window.is_none() {
            self.window = Some(Window::EMPTY);
        }
        if let Some(window) = &mut self.window {
            window.trace.run::<S>(edges, text, start, len, last_token);
            window.open(text, path.unwrap_or_else(Path::best));
        }
        true
    }
}
