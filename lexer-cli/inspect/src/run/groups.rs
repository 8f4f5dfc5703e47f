//! Where a match's groups are.

use std::ops::Range;

use lexer_automata::{Captures, Offset};
use lexer_runtime::private::{self as runtime, Table};

use super::tables::Owned;

/// The runtime's registers are an array. Most rules need few, and the derive allows no more than the most.
const FEW_REGISTERS: usize = 32;
const MOST_REGISTERS: usize = 2048;

pub struct Finder {
    /// The groups that the rule uses, in the order of their slots.
    used: Vec<usize>,
    way: Way,
}

enum Way {
    Fixed(Vec<Offset>),
    Tagged { automaton: Owned<runtime::Captures>, registers: usize },
}

/// The groups of one match.
pub struct Groups<'g> {
    used: &'g [usize],
    slots: Vec<usize>,
    text: &'g [u8],
}

impl Finder {
    pub fn new(used: Vec<usize>, captures: Option<&Captures>) -> Self {
        let way = match captures {
            None => Way::Fixed(Vec::new()),
            Some(Captures::Fixed(offsets)) => Way::Fixed(offsets.clone()),
            Some(Captures::Tagged(tagged)) => {
                Way::Tagged { automaton: Owned::captures(tagged), registers: tagged.registers }
            }
        };
        Finder { used, way }
    }

    pub fn find<'g>(
        &'g self,
        table: &Table,
        text: &'g [u8],
        Range { start, end }: Range<usize>,
    ) -> Groups<'g> {
        let slots = match &self.way {
            Way::Fixed(offsets) => (offsets.iter())
                .map(|offset| match offset {
                    Offset::FromStart(distance) => start + distance,
                    Offset::FromEnd(distance) => end - distance,
                })
                .collect(),
            Way::Tagged { automaton, registers: ..=FEW_REGISTERS } => {
                automaton.get().find::<FEW_REGISTERS>(table, text, start, end).into()
            }
            Way::Tagged { automaton, .. } => {
                automaton.get().find::<MOST_REGISTERS>(table, text, start, end).into()
            }
        };
        Groups { used: &self.used, slots, text }
    }
}

impl<'g> Groups<'g> {
    /// The text of a group, unless it is absent.
    pub fn get(&self, group: usize) -> Option<&'g [u8]> {
        let slot = 2 * self.used.iter().position(|&used| used == group)?;
        self.text.get(self.slots[slot]..self.slots[slot + 1])
    }
}
