//! What is left to do after a word, for each state that it can end in.

use crate::construct::dfa::{StateId, DEAD};
use crate::plan::bytewise::Bytewise;

/// How a word ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It goes on like the usual word, which is mostly not at all, and has this action.
    Action(u32),
    /// It goes on in this state, as the `r` of a raw string does.
    Detour(StateId),
    /// The tables take the token.
    HandOver,
}

/// Set in the code of a detour. Neither actions nor states get that far.
const DETOUR: u32 = 1 << 31;

/// With more marks than this, too many words would be handed over.
const MAX_MARKS: usize = 3;

impl Ending {
    /// As one number.
    pub fn code(self) -> u32 {
        match self {
            Ending::Action(action) => action,
            Ending::Detour(state) => DETOUR | state,
            Ending::HandOver => u32::MAX,
        }
    }

    pub fn from_code(code: u32) -> Self {
        match code {
            u32::MAX => Ending::HandOver,
            DETOUR.. => Ending::Detour(code & !DETOUR),
            _ => Ending::Action(code),
        }
    }
}

pub struct Endings<'e> {
    bytewise: &'e Bytewise<'e>,
    pub usual: StateId,
    /// The action of the usual word at the end of the input.
    pub name: u32,
    /// The classes of ASCII that end a word.
    exits: Vec<usize>,
    /// The other classes that do. They are too rare to be worth a detour, so a word that differs on one
    /// moves it to `unlike`.
    alike: Vec<usize>,
    pub unlike: Vec<usize>,
    /// The states behind the marks that were given up.
    pub given_up: Vec<StateId>,
    /// Whether the usual word's action depends on what follows it.
    is_conditional: bool,
    detours: Vec<StateId>,
}

impl<'e> Endings<'e> {
    pub fn new(bytewise: &'e Bytewise<'e>, usual: StateId, letters: &[bool]) -> Option<Self> {
        let name = bytewise.action_before(usual, bytewise.dfa.classes)?;
        let others = |bytes: std::ops::Range<usize>| {
            bytewise
                .classes_in(&(0..256).map(|byte| bytes.contains(&byte) && !letters[byte]).collect::<Vec<_>>())
        };
        let (exits, alike) = (others(0..0x80), [others(0x80..0x100), bytewise.wide_classes.clone()].concat());
        let is_conditional =
            exits.iter().chain(&alike).any(|&class| bytewise.action_before(usual, class) != Some(name));
        Some(Endings {
            bytewise,
            usual,
            name,
            exits,
            alike,
            unlike: Vec::new(),
            given_up: Vec::new(),
            is_conditional,
            detours: Vec::new(),
        })
    }

    pub fn of(&mut self, state: StateId) -> Ending {
        let bytewise = self.bytewise;
        if !bytewise.is_sure(state) {
            // The match to fall back to lies inside the word.
            return Ending::HandOver;
        }
        let action = bytewise.action_before(state, bytewise.dfa.classes);
        let (row, usual_row, usual) = (bytewise.dfa.row(state), bytewise.dfa.row(self.usual), self.usual);
        let (is_name, has_one_label) = (action == Some(self.name), bytewise.dfa.labels(state).len() == 1);
        let needs_labels = !has_one_label || is_name && self.is_conditional;
        let is_alike = |class: usize| {
            row[class] == usual_row[class]
                && (!needs_labels
                    || row[class] != DEAD && bytewise.is_sure(row[class])
                    || match is_name && self.is_conditional {
                        true => bytewise.dfa.label(state, class) == bytewise.dfa.label(usual, class),
                        false => bytewise.action_before(state, class) == action,
                    })
        };
        let mut index = 0;
        while index < self.exits.len() && is_alike(self.exits[index]) {
            index += 1;
        }
        let Some(action) = action.filter(|_| index == self.exits.len()) else { return self.detour(state) };
        while let Some(unlike) = self.alike.iter().position(|&class| !is_alike(class)) {
            self.unlike.push(self.alike.swap_remove(unlike));
        }
        Ending::Action(action)
    }

    /// Gives up on the few marks after which these states go on unlike the usual one, as only a word in small
    /// letters may before the `:` of a link. Tells whether it has. Those tokens are then handed over, which
    /// costs less than a detour for every other word.
    pub fn give_up_marks(&mut self, states: &[StateId]) -> bool {
        let (bytewise, usual) = (self.bytewise, self.usual);
        let is_apart = |&class: &usize| {
            states.iter().any(|&it| bytewise.dfa.next(it, class) != bytewise.dfa.next(usual, class))
        };
        let (marks, others): (Vec<usize>, _) = self.exits.iter().copied().partition(is_apart);
        let bytes: Vec<u8> =
            (0..0x80).filter(|&byte| marks.contains(&bytewise.byte_classes[usize::from(byte)])).collect();
        let is_worth_it =
            (1..=MAX_MARKS).contains(&bytes.len()) && !bytes.iter().any(u8::is_ascii_whitespace);
        if is_worth_it {
            self.exits = others;
            for &state in states.iter().chain([&usual]) {
                self.given_up
                    .extend(marks.iter().map(|&it| bytewise.dfa.next(state, it)).filter(|&it| it != DEAD));
            }
            self.unlike.extend(marks);
            self.detours.clear();
        }
        is_worth_it
    }

    /// States that end alike share a detour, as the lengths of a bounded name do.
    fn detour(&mut self, state: StateId) -> Ending {
        let dfa = self.bytewise.dfa;
        let ends_alike = |other: &&StateId| {
            let mut classes = self.exits.iter().chain(&self.alike).chain(&self.unlike).chain([&dfa.classes]);
            classes.all(|&class| {
                (dfa.next(state, class), dfa.label(state, class))
                    == (dfa.next(**other, class), dfa.label(**other, class))
            })
        };
        // Only the latest few are tried, so that the time stays linear.
        Ending::Detour(self.detours.iter().rev().take(8).find(ends_alike).copied().unwrap_or_else(|| {
            self.detours.push(state);
            state
        }))
    }
}
