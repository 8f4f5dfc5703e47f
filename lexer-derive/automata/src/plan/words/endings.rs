//! What is left to do after a word, for each state that it can end in.

use crate::construct::dfa::{StateId, DEAD};
use crate::plan::build::index_in;
use crate::plan::bytewise::Bytewise;

/// How a word ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The word has this action. What may follow it is as for the usual word, which mostly means that the
    /// token ends. The exception is the [`Marks`], on which it goes on as its family does.
    Action { action: u32, family: u32 },
    /// It goes on in this state, as the `r` of a raw string does.
    Detour(StateId),
    /// The tables take the token.
    HandOver,
}

/// Set in the code of a detour. Neither actions nor states get that far.
const DETOUR: u32 = 1 << 31;

/// Where the family stands in a code. No enum has so many actions.
const FAMILY_SHIFT: u32 = 24;
const MAX_MARKS: usize = 8;
const MAX_FAMILIES: usize = 8;

/// The *marks* are the classes of symbols that continue many words, but not all. For example, with a rule
/// for links such as `[a-z]+://`, a `:` continues only words in small letters. Words that go on alike at
/// every mark form a *family*. The code asks for a word's family only when a mark follows, because a branch
/// on it after every word could not be predicted.
#[derive(Clone, Default)]
pub struct Marks {
    pub classes: Vec<usize>,
    /// For each family, the state after each of the classes.
    pub families: Vec<Vec<StateId>>,
    /// Whether the classifier cannot tell the family of some words. They get the number after the last.
    pub has_unknown: bool,
}

impl Ending {
    /// As one number.
    pub fn code(self) -> u32 {
        match self {
            Ending::Action { action, family } => action | family << FAMILY_SHIFT,
            Ending::Detour(state) => DETOUR | state,
            Ending::HandOver => u32::MAX,
        }
    }

    /// What the dictionary stores for a word that ends in `state` with this ending, where the classifier
    /// says `classified`. The family always comes from the classifier, since it may depend on a keyword's
    /// case.
    pub fn as_exception(self, classified: Ending, state: StateId) -> Ending {
        match (self, classified) {
            (Ending::Action { family, .. }, Ending::Action { family: other, .. }) if family != other => {
                Ending::Detour(state)
            }
            (Ending::Action { action, .. }, _) => Ending::Action { action, family: 0 },
            _ => self,
        }
    }

    pub fn from_code(code: u32) -> Self {
        match code {
            u32::MAX => Ending::HandOver,
            DETOUR.. => Ending::Detour(code & !DETOUR),
            _ => Ending::Action { action: code % (1 << FAMILY_SHIFT), family: code >> FAMILY_SHIFT },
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
    /// The classes beyond ASCII that end a word, and on which all words so far go on alike. They are too
    /// rare to be worth a detour, so if a word differs on one, that class moves to `unlike`.
    alike: Vec<usize>,
    pub unlike: Vec<usize>,
    pub marks: Marks,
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
            marks: Marks::default(),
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
        let has_alike_label = |class: usize| {
            !needs_labels
                || row[class] != DEAD && bytewise.is_sure(row[class])
                || match is_name && self.is_conditional {
                    true => bytewise.dfa.label(state, class) == bytewise.dfa.label(usual, class),
                    false => bytewise.action_before(state, class) == action,
                }
        };
        let is_alike = |class: usize| row[class] == usual_row[class] && has_alike_label(class);
        let mut index = 0;
        while index < self.exits.len() && is_alike(self.exits[index]) {
            index += 1;
        }
        let Some(action) = action.filter(|_| index == self.exits.len()) else { return self.detour(state) };
        let nexts: Vec<StateId> = self.marks.classes.iter().map(|&class| row[class]).collect();
        let family = self.marks.families.iter().position(|it| *it == nexts).or(nexts.is_empty().then_some(0));
        let Some(family) = family.filter(|_| self.marks.classes.iter().all(|&it| has_alike_label(it))) else {
            return self.detour(state);
        };
        while let Some(unlike) = self.alike.iter().position(|&class| !is_alike(class)) {
            self.unlike.push(self.alike.swap_remove(unlike));
        }
        Ending::Action { action, family: family as u32 }
    }

    /// Sorts these states into families, if a few marks tell them from the usual one. Tells whether it has.
    pub fn find_marks(&mut self, states: &[StateId]) -> bool {
        let (dfa, usual) = (self.bytewise.dfa, self.usual);
        let is_apart =
            |&class: &usize| states.iter().any(|&it| dfa.next(it, class) != dfa.next(usual, class));
        let (classes, others): (Vec<usize>, _) = self.exits.iter().copied().partition(is_apart);
        if !(1..=MAX_MARKS).contains(&classes.len()) {
            return false;
        }
        let mut families = Vec::new();
        for &state in [&usual].into_iter().chain(states) {
            index_in(&mut families, classes.iter().map(|&class| dfa.next(state, class)).collect());
            families.truncate(MAX_FAMILIES);
        }
        (self.exits, self.marks, self.detours) =
            (others, Marks { classes, families, has_unknown: false }, Vec::new());
        true
    }

    /// States that go on alike share one detour. An example is the states of `[a-z]{1,20}`, one for each
    /// length.
    fn detour(&mut self, state: StateId) -> Ending {
        let dfa = self.bytewise.dfa;
        let ends_alike = |other: &&StateId| {
            let mut classes = self
                .exits
                .iter()
                .chain(&self.alike)
                .chain(&self.unlike)
                .chain(&self.marks.classes)
                .chain([&dfa.classes]);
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
