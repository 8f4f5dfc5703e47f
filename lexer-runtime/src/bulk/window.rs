//! Takes turns between the lanes and the scanner, inside one window.
//!
//! At each boundary the lanes have started a token, as the scanner would in the first mode. So wherever the
//! scanner stands on a boundary, in a context that agrees, the tokens from there to the next stop are right.
//! It does not matter what the lanes made of the text before.

use super::boundaries::Boundaries;
use super::format::{SEAM, UNCHANGED};
use super::lanes::Bulk;
use super::output::Output;
use super::pace::Account;
use super::pack::{limit, Halt, Packer};
use super::paths::Path;
use super::trace::Trace;
use crate::context::layout::Line;
use crate::context::{Context, Empties, LastToken, Layout};
use crate::tokens::code::Kinds;
use crate::tokens::step::by_scanner;
use crate::{Lexer, Scanner};

pub struct Window {
    pub(super) trace: Trace,
    list: Boundaries,
    pub(super) path: Path,
    /// The address and the length of the text, since a callback can give the scanner another.
    text: (usize, usize),
    pub(super) account: Account,
}

#[inline(always)]
fn identity(text: &[u8]) -> (usize, usize) {
    (text.as_ptr() as usize, text.len())
}

impl Window {
    pub const EMPTY: Window = Window {
        trace: Trace::EMPTY,
        list: Boundaries::EMPTY,
        path: Path::Portable,
        text: (0, 0),
        account: Account::EMPTY,
    };

    /// Starts on what the trace has just been run over.
    #[inline]
    pub(super) fn open(&mut self, text: &[u8], path: Path) {
        self.list.clear();
        (self.path, self.text) = (path, identity(text));
        self.account = Account::open(&text[self.trace.start..self.trace.end]);
    }

    /// Lexes until the scanner has left the window. It gives `false` if the output or the text ends first.
    #[inline(always)]
    pub fn fill<'s, S: Bulk + Kinds, L: Lexer<'s, State = S, Source: AsRef<[u8]>>>(
        &mut self,
        scanner: &mut Scanner<'s, L>,
        output: &mut Output<'_, S::Code>,
    ) -> bool {
        let mut misses = 0;
        while (self.trace.start..self.trace.end).contains(&scanner.end)
            && identity(scanner.source.as_ref()) == self.text
        {
            if self.meets(scanner.end, &scanner.context) {
                misses = 0;
                if self.pack(scanner, output) == Halt::Full && output.len > 0 {
                    return false;
                }
            }
            // The longer the lanes have been wrong, the less often it pays to look.
            (misses, self.account.turns) = (misses + 1, self.account.turns + 1);
            if !by_scanner(scanner, output, (1 + misses / 4).min(16), usize::MAX) {
                return false;
            }
        }
        true
    }

    /// Whether the lanes have started a token at this offset as the scanner would.
    #[inline(always)]
    fn meets<S: Bulk>(&mut self, offset: usize, context: &Context<S>) -> bool {
        let offset = offset - self.trace.start;
        let is_usual = context.layout.line() == Line::HasTokens && !context.empties.have_stopped();
        if !is_usual || limit::<S>(&context.modes) == 0 || !self.list.seek(offset, &self.trace, self.path) {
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
    ) -> Halt {
        let (&mut Window { ref trace, ref mut list, path, .. }, context, len) =
            (&mut *self, &mut scanner.context, output.len);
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
        self.account.tokens += output.len - len;
        if output.len > len && (halt == Halt::Full || !output.has_room(1)) {
            // The caller may stop here, so the skips after the last token are given back.
            (scanner.start, scanner.end) = output.last_span();
        }
        halt
    }
}
