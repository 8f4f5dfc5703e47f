//! Takes turns between the lanes and the scanner.
//!
//! At each boundary the lanes have started a token, as the scanner would in the first mode. So wherever the
//! scanner stands on a boundary, in a context that agrees, the tokens from there to the next stop are right.
//! It does not matter what the lanes made of the text before.

use core::marker::PhantomData;

use super::boundaries::Boundaries;
use super::format::{SEAM, UNCHANGED};
use super::lanes::{Bulk, Checked};
use super::output::Output;
use super::pace::{Pace, Turn};
use super::pack::{limit, Halt, Packer};
use super::paths::Path;
use super::testing;
use super::trace::Trace;
use crate::context::layout::Line;
use crate::context::{Context, Empties, LastToken, Layout};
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
        let forced = testing::forced();
        // Unoptimised, the lanes are slower than the scanner.
        let edges = S::edges().checked().filter(|_| forced.is_some() || !cfg!(debug_assertions));
        let Some(edges) = edges else {
            by_scanner(scanner, output, usize::MAX);
            return;
        };
        let (text, path) = (scanner.source.as_ref(), forced.map_or_else(Path::best, |forced| forced.path));
        loop {
            if let Some(window) = self.window.as_mut().filter(|window| window.is_open) {
                if !window.fill(scanner, output, path) {
                    return;
                }
                self.pace.note_window(window.trace.end - window.trace.start, window.tokens, window.turns);
                self.lane_tokens += core::mem::take(&mut window.tokens);
                window.is_open = false;
            }
            let (offset, len) = (scanner.end, output.len);
            let turn = match forced {
                // Only the scanner knows what holds at the edges of the text.
                _ if offset == 0 || offset >= text.len() => Turn::Scanner(1),
                Some(forced) => Turn::Lanes(forced.window),
                None => self.pace.turn(text.len() - offset),
            };
            match turn {
                Turn::Lanes(len) => self.open(edges, text, offset, len, scanner.context.last_token.class()),
                Turn::Scanner(count) => {
                    let goes_on = by_scanner(scanner, output, count);
                    self.pace.note_scanner(output.len - len, scanner.end.saturating_sub(offset));
                    if !goes_on {
                        return;
                    }
                }
            }
        }
    }

    fn lane_tokens(&self) -> usize {
        self.lane_tokens + self.window.as_ref().map_or(0, |window| window.tokens)
    }
}

impl<S: Bulk> Engine<S> {
    #[inline(never)]
    fn open(&mut self, edges: Checked, text: &[u8], start: usize, len: usize, last_token: usize) {
        if self.window.is_none() {
            self.window = Some(Window::EMPTY);
        }
        if let Some(window) = &mut self.window {
            window.trace.run::<S>(edges, text, start, len, last_token);
            window.list.clear();
            (window.is_open, window.turns) = (true, 0);
        }
    }
}

struct Window {
    trace: Trace,
    list: Boundaries,
    is_open: bool,
    /// How many tokens the lanes have given here, and how many turns the scanner has had.
    tokens: usize,
    turns: usize,
}

impl Window {
    const EMPTY: Window =
        Window { trace: Trace::EMPTY, list: Boundaries::EMPTY, is_open: false, tokens: 0, turns: 0 };

    /// Lexes until the scanner has left the window. It gives `false` if the output or the text ends first.
    #[inline(always)]
    fn fill<'s, S: Bulk + Kinds, L: Lexer<'s, State = S, Source: AsRef<[u8]>>>(
        &mut self,
        scanner: &mut Scanner<'s, L>,
        output: &mut Output<'_, S::Code>,
        path: Path,
    ) -> bool {
        let mut misses = 0;
        while (self.trace.start..self.trace.end).contains(&scanner.end) {
            if self.meets(scanner.end, &scanner.context, path) {
                misses = 0;
                if self.pack(scanner, output, path) == Halt::Full && output.len > 0 {
                    return false;
                }
            }
            // The longer the lanes have been wrong, the less often it pays to look.
            (misses, self.turns) = (misses + 1, self.turns + 1);
            if !by_scanner(scanner, output, (1 + misses / 4).min(16)) {
                return false;
            }
        }
        true
    }

    /// Whether the lanes have started a token at this offset as the scanner would.
    #[inline(always)]
    fn meets<S: Bulk>(&mut self, offset: usize, context: &Context<S>, path: Path) -> bool {
        let offset = offset - self.trace.start;
        let is_usual = context.layout.line() == Line::HasTokens && !context.empties.have_stopped();
        if !is_usual || limit::<S>(&context.modes) == 0 || !self.list.seek(offset, &self.trace, path) {
            return false;
        }
        let code = self.list.codes[self.list.at];
        usize::from(self.list.offsets[self.list.at]) == offset
            && code != SEAM
            && (S::LastToken::CLASSES == 1
                || usize::from(S::LANES.last_tokens[usize::from(code)]) == context.last_token.class())
    }

    /// Writes the lanes' tokens up to the next stop, and moves the scanner behind them.
    #[inline(always)]
    fn pack<'s, S: Bulk + Kinds, L: Lexer<'s, State = S, Source: AsRef<[u8]>>>(
        &mut self,
        scanner: &mut Scanner<'s, L>,
        output: &mut Output<'_, S::Code>,
        path: Path,
    ) -> Halt {
        let (Window { trace, list, .. }, context, len) = (&mut *self, &mut scanner.context, output.len);
        let text = scanner.source.as_ref();
        let halt = loop {
            let (first, base) = (list.at, trace.start as u32);
            let halt = path.pack(Packer::<S, _> { list, base, text, context, output });
            if S::LastToken::CLASSES > 1 {
                let classes =
                    list.codes[first..=list.at].iter().map(|&it| S::LANES.last_tokens[usize::from(it)]);
                if let Some(class) = classes.rev().find(|&class| class != UNCHANGED) {
                    context.last_token.set(usize::from(class));
                }
            }
            let is_out_of_boundaries = halt == Halt::Stop && list.at + 1 >= list.len;
            if !is_out_of_boundaries || context.layout.line() != Line::HasTokens || !list.refill(trace, path)
            {
                break halt;
            }
        };
        let end = trace.start + usize::from(list.offsets[list.at]);
        if end != scanner.end {
            (scanner.start, scanner.end, context.empties) = (end, end, Default::default());
        }
        self.tokens += output.len - len;
        if output.len > len && (halt == Halt::Full || !output.has_room(1)) {
            // The caller may stop here, so the skips after the last token are given back.
            (scanner.start, scanner.end) = output.last_span();
        }
        halt
    }
}
