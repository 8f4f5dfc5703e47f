//! The layer between scanning and acting, for lexers that use the last token, empty matches or layout.
//!
//! It keeps the context up to date, and inserts the tokens that have no text. All of its state is in
//! the scanner, so a `Reader`, a clone and `peek` need no code of their own.

use core::ops::ControlFlow::{self, Break, Continue};

use super::layout::Line;
use super::{Empties, LastToken, Layout, Modes};
use crate::engine::bytes::rarely;
use crate::engine::driver::{Found, END, MORE};
use crate::engine::table::Ints;
use crate::engine::Input;
use crate::private::access::{hand_over, scan};
use crate::private::default_error::default_error;
use crate::private::state::{Note, State, TextEnd, Unaligned};
use crate::{LexErrorKind, Lexer, Scanner};

type Item<'s, L> = Result<L, <L as Lexer<'s>>::Error>;

/// What layout yields of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Inserted {
    Newline,
    /// In place of the `Newline` of a line without tokens.
    Blank,
    Indent,
    Dedent,
    BadIndentation,
}

/// What generated code tells this layer about the enum. Callbacks stand inside its impl, so its names
/// keep out of their way.
pub trait Roles<'s>: Lexer<'s> {
    /// For each variant, its class as a last token.
    const __CLASSES: Ints;
    /// The actions below this only name a token, and each is its variant's index.
    const __UNITS: u32;
    /// The variant that ends lines.
    const __NEWLINE: usize;
    /// For each action, 1 if its token can be the first of a line.
    const __BEGINS_LINE: &'static [u8];
    /// For each action, 1 if its rule is on the variant that ends lines.
    const __ENDS_LINE: &'static [u8];

    /// The index of the token's variant.
    fn __variant(&self) -> usize;

    fn __is_trivia(variant: usize) -> bool;

    /// The token of an action below `__UNITS`.
    fn __unit(action: u32) -> Option<Self>;

    /// The variant that stands for this, if there is one.
    fn __inserted(what: Inserted) -> Option<Self>;

    /// Carries out the action. It continues after a skip.
    fn __act(lex: &mut Scanner<'s, Self>, text: &[u8], found: Found) -> ControlFlow<Option<Item<'s, Self>>>;

    fn __text(lex: &Scanner<'s, Self>) -> &'s [u8];
}

#[inline(always)]
pub fn lex_in_context<'s, L: Roles<'s>>(lex: &mut Scanner<'s, L>) -> Option<Item<'s, L>> {
    loop {
        let (text, offset) = (L::__text(lex), lex.end);
        let is_inside_line = lex.context.layout.line() == Line::HasTokens;
        if !is_inside_line {
            if let Break(item) = before_scan(lex, text) {
                return item;
            }
        }
        let found = if lex.context.empties.have_stopped() { scan_one(lex, text) } else { scan(lex, text) };
        let is_empty = found.start == found.end;
        let is_newline = <L::State as State>::Layout::IS_ON && found.action as usize == L::__NEWLINE;
        if is_inside_line && !is_empty && found.action < L::__UNITS && !is_newline {
            // What the rest of this loop comes to for most tokens.
            let token = L::__unit(found.action);
            note_last_token(lex, found.action as usize);
            lex.context.empties = Default::default();
            return token.map(Ok);
        }
        if is_empty {
            rarely();
            forget_empties_before(lex, offset);
            if found.start >= text.len() {
                if let Break(item) = at_end(lex, found) {
                    return item;
                }
            }
        }
        if lex.context.layout.line() == Line::Blank && is_first_token::<L>(found.action) {
            if let Some(what) = lex.context.layout.align() {
                forget_empties_before(lex, offset);
                return insert(lex, what, found.start);
            }
        }

        let outcome = if found.action < L::__UNITS {
            // Recorded by its action: a look at the token would cost a jump that cannot be predicted.
            let (token, before) = (L::__unit(found.action), situation(lex));
            let is_blank = record(lex, found.action as usize);
            count_empties(lex, is_empty.then_some(before));
            unless_blank(token, is_blank)
        } else {
            forget_empties_before(lex, offset);
            let before = situation(lex);
            let outcome = match L::__act(lex, text, found) {
                Break(None) => return None,
                Break(Some(Ok(token))) => {
                    let is_blank = record(lex, token.__variant());
                    unless_blank(Some(token), is_blank)
                }
                Break(Some(Err(error))) => {
                    record_error(lex, found.action);
                    Some(Err(error))
                }
                Continue(()) => None,
            };
            count_empties(lex, (is_empty && lex.end == found.start).then_some(before));
            outcome
        };
        if outcome.is_some() {
            return outcome;
        }
    }
}

/// What layout has to do or to yield before there is a match.
#[inline(always)]
fn before_scan<'s, L: Roles<'s>>(lex: &mut Scanner<'s, L>, text: &[u8]) -> ControlFlow<Option<Item<'s, L>>> {
    let (input, offset) = (Input { text, partial: lex.is_partial() }, lex.end);
    let layout = &mut lex.context.layout;
    let inserted = match layout.line() {
        Line::New if !layout.measure(input, offset) => {
            (lex.start, lex.note) = (offset, Note::CloserWaits(Unaligned::saturating(text.len() - offset)));
            return Break(None);
        }
        Line::Dedenting => layout.align(),
        Line::Ended => {
            lex.start = offset;
            return Break(layout.close().and_then(|what| insert(lex, what, offset)));
        }
        _ => None,
    };
    inserted.map_or(Continue(()), |what| Break(insert(lex, what, offset)))
}

/// For a scan that has found the end of the text, or an empty match there.
#[inline(always)]
fn at_end<'s, L: Roles<'s>>(lex: &mut Scanner<'s, L>, found: Found) -> ControlFlow<Option<Item<'s, L>>> {
    match lex.text_end {
        TextEnd::Break => Break(None),
        TextEnd::Final if found.action == END => {
            Break(lex.context.layout.close().and_then(|what| insert(lex, what, found.start)))
        }
        _ => Continue(()),
    }
}

/// Scans without passing over a skip, after which empty matches would compete again.
#[inline(always)]
fn scan_one<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, text: &[u8]) -> Found {
    let input = Input { text, partial: lex.is_partial() };
    let found = hand_over::<L::State>(input, lex.end, lex.context.entry(), &mut lex.memory.scans);
    (lex.start, lex.end) = (found.start, found.end);
    found
}

#[inline(always)]
fn is_first_token<'s, L: Roles<'s>>(action: u32) -> bool {
    match action {
        END | MORE => false,
        action => L::__BEGINS_LINE.get(action as usize) != Some(&0),
    }
}

/// What decides which rules compete. An empty match that leaves it as it is would win again.
#[inline(always)]
fn situation<'s, L: Lexer<'s>>(lex: &Scanner<'s, L>) -> [usize; 3] {
    let context = &lex.context;
    [context.modes.index(), context.modes.depth(), context.last_token.class()]
}

/// Starts the count of empty matches afresh if the scan that began at `offset` has passed over skips.
#[inline(always)]
fn forget_empties_before<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, offset: usize) {
    if lex.start > offset {
        lex.context.empties = Default::default();
    }
}

/// For a match that took no text, `empty_in` is the situation in which it won.
#[inline(always)]
fn count_empties<'s, L: Lexer<'s>>(lex: &mut Scanner<'s, L>, empty_in: Option<[usize; 3]>) {
    match empty_in {
        None => lex.context.empties = Default::default(),
        Some(before) if before == situation(lex) => lex.context.empties.stop(),
        Some(_) => lex.context.empties.count(),
    }
}

/// Notes a token of this variant, and tells whether it is the end of a blank line.
#[inline(always)]
fn record<'s, L: Roles<'s>>(lex: &mut Scanner<'s, L>, variant: usize) -> bool {
    let layout = &mut lex.context.layout;
    if <L::State as State>::Layout::IS_ON && variant == L::__NEWLINE {
        let is_blank = layout.line() != Line::HasTokens;
        layout.set_line(Line::New);
        if is_blank {
            if let Some(blank) = L::__inserted(Inserted::Blank) {
                note_last_token(lex, blank.__variant());
            }
            return true;
        }
    } else if !L::__is_trivia(variant) {
        layout.set_line(Line::HasTokens);
    }
    note_last_token(lex, variant);
    false
}

/// The token, or what stands for the end of a blank line, which may be nothing.
#[inline(always)]
fn unless_blank<'s, L: Roles<'s>>(token: Option<L>, is_blank: bool) -> Option<Item<'s, L>> {
    let token = if is_blank { L::__inserted(Inserted::Blank) } else { token };
    token.map(Ok)
}

#[inline(always)]
fn record_error<'s, L: Roles<'s>>(lex: &mut Scanner<'s, L>, action: u32) {
    let layout = &mut lex.context.layout;
    if L::__ENDS_LINE.get(action as usize) == Some(&1) {
        layout.set_line(Line::New);
    } else if layout.line() != Line::Blank {
        // On a line that is still blank, the error is from a skip or trivia, and the first token is to come.
        layout.set_line(Line::HasTokens);
    }
}

#[inline(always)]
fn note_last_token<'s, L: Roles<'s>>(lex: &mut Scanner<'s, L>, variant: usize) {
    if <L::State as State>::LastToken::CLASSES > 1 && !L::__is_trivia(variant) {
        lex.context.last_token.set(L::__CLASSES.get(variant));
    }
}

#[inline(always)]
fn insert<'s, L: Roles<'s>>(lex: &mut Scanner<'s, L>, what: Inserted, offset: usize) -> Option<Item<'s, L>> {
    (lex.start, lex.end) = (offset, offset);
    Some(match L::__inserted(what) {
        Some(token) => {
            note_last_token(lex, token.__variant());
            Ok(token)
        }
        None => Err(default_error(lex, LexErrorKind::BadIndentation)),
    })
}
