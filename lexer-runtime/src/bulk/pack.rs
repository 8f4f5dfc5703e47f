//! Turns boundaries into tokens, as far as the lanes' word for them holds.

use super::boundaries::Boundaries;
use super::format::{FIRST_TOKEN, LINE_END, PLAIN, SKIP, STOP};
use super::lanes::Bulk;
use super::output::Output;
use super::paths::{picks, Shuffles};
use crate::context::{Context, Empties, Modes};
use crate::tokens::code::Code;

/// Why packing has ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Halt {
    /// The next boundary is a stop, or there is none.
    Stop,
    /// The arrays have no room for another group.
    Full,
}

/// One run of packing, from the boundary that the list is at.
pub(super) struct Packer<'a, 'o, S: Bulk, C> {
    pub list: &'a mut Boundaries,
    /// The window's start.
    pub base: u32,
    pub text: &'a [u8],
    pub context: &'a mut Context<S>,
    pub output: &'a mut Output<'o, C>,
}

impl<S: Bulk, C: Code> Packer<'_, '_, S, C> {
    /// Takes 8 boundaries at a time.
    #[inline(always)]
    pub fn by_shuffles(mut self, with: impl Shuffles) -> Halt {
        loop {
            let halt = self.groups(with);
            if halt == Halt::Full || !self.start_line() {
                return halt;
            }
        }
    }

    /// Takes one boundary at a time.
    #[inline(always)]
    pub fn one_by_one(mut self) -> Halt {
        loop {
            let halt = self.singles();
            if halt == Halt::Full || !self.start_line() {
                return halt;
            }
        }
    }

    #[inline(always)]
    fn groups(&mut self, with: impl Shuffles) -> Halt {
        let (list, base, modes, output) =
            (&mut *self.list, self.base, &mut self.context.modes, &mut *self.output);
        let (mut at, mut len, mut limit) = (list.at, output.len, limit::<S>(modes));
        let (kinds, starts, ends) = output.arrays(usize::MAX);
        let room = kinds.len();
        let halt = loop {
            if len >= room.saturating_sub(7) {
                break Halt::Full;
            }
            let Some((codes, befores, afters)) = list.group(at) else { break Halt::Stop };
            let (mut unusual, mut count, mut is_stop) = (with.at_least(codes, limit), 8, false);
            while unusual != 0 {
                let index = unusual.trailing_zeros();
                if !take::<S>(modes, codes[index as usize]) {
                    (count, is_stop) = (index, true);
                    break;
                }
                // In the new mode other codes may need a look.
                if core::mem::replace(&mut limit, self::limit::<S>(modes)) != limit {
                    count = index + 1;
                    break;
                }
                unusual &= unusual - 1;
            }
            let tokens = with.at_least(codes, FIRST_TOKEN) & ((1u32 << count) - 1) as u8;
            let picks = picks(tokens);
            let picked = with.pick_bytes(codes, picks);
            for (slot, code) in kinds[len..len + 8].iter_mut().zip(picked) {
                *slot = variant::<S, C>(code);
            }
            starts[len..len + 8].copy_from_slice(&with.pick_offsets(befores, picks, base));
            ends[len..len + 8].copy_from_slice(&with.pick_offsets(afters, picks, base));
            (at, len) = (at + count as usize, len + tokens.count_ones() as usize);
            if is_stop {
                break Halt::Stop;
            }
        };
        (list.at, output.len) = (at, len);
        halt
    }

    #[inline(always)]
    fn singles(&mut self) -> Halt {
        let (list, base, modes, output) =
            (&mut *self.list, self.base, &mut self.context.modes, &mut *self.output);
        let (mut at, mut len, mut limit) = (list.at, output.len, limit::<S>(modes));
        let (kinds, starts, ends) = output.arrays(usize::MAX);
        let room = kinds.len();
        let mut start = base + u32::from(list.offsets[at]);
        let mut halt = Halt::Stop;
        for (&code, &offset) in list.codes[at + 1..].iter().zip(&list.offsets[at + 1..]) {
            if len >= room {
                halt = Halt::Full;
                break;
            }
            if code >= limit {
                if !take::<S>(modes, code) {
                    break;
                }
                limit = self::limit::<S>(modes);
            }
            // A skip is written too, and then overwritten.
            let end = base + u32::from(offset);
            (kinds[len], starts[len], ends[len]) = (variant::<S, C>(code), start, end);
            (at, len, start) = (at + 1, len + usize::from(code != SKIP), end);
        }
        (list.at, output.len) = (at, len);
        halt
    }
}

#[inline(always)]
pub(super) fn variant<S: Bulk, C: Code>(code: u8) -> C {
    C::new(match S::LANES.variants.get(usize::from(code)) {
        Some(&variant) => variant as usize,
        None => usize::from(code.wrapping_sub(FIRST_TOKEN)),
    })
}

#[inline(always)]
fn row<S: Bulk>(modes: &S::Modes) -> usize {
    modes.index() * S::Empties::CHOICES + S::Empties::default().choice(modes.depth())
}

/// The codes below this need no look in the present mode.
#[inline(always)]
pub(super) fn limit<S: Bulk>(modes: &S::Modes) -> u8 {
    S::LANES.limits.get(row::<S>(modes)).copied().unwrap_or(0)
}

#[inline(always)]
pub(super) fn move_of<S: Bulk>(modes: &S::Modes, code: u8) -> u8 {
    S::LANES.moves.get(row::<S>(modes)).map_or(STOP, |moves| moves[usize::from(code)])
}

/// Does to the modes what the code's token does, unless that is not all.
#[inline(always)]
pub(super) fn take<S: Bulk>(modes: &mut S::Modes, code: u8) -> bool {
    match move_of::<S>(modes, code) {
        STOP | LINE_END => false,
        PLAIN => true,
        step => S::step(modes, usize::from(step - PLAIN - 1)),
    }
}
