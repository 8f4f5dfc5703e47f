//! The automaton as the planner asks about it: by byte, and by action.

use super::{Actions, END_OF_INPUT};
use crate::automaton::Automaton;
use crate::construct::dfa::{Dfa, StateId, DEAD, NO_MATCH};
use crate::construct::resolve::Verdict;
use crate::grammar::Symbols;

pub struct Bytewise<'m> {
    pub automaton: &'m Automaton,
    pub dfa: &'m Dfa,
    pub actions: &'m Actions,
    /// The class of each byte that is a whole symbol: all 256, or the 128 of ASCII.
    pub byte_classes: Vec<usize>,
    /// The classes that have characters beyond ASCII.
    pub wide_classes: Vec<usize>,
}

impl<'m> Bytewise<'m> {
    pub fn new(automaton: &'m Automaton, actions: &'m Actions) -> Self {
        let alphabet = &automaton.alphabet;
        let bytes = if alphabet.symbols == Symbols::Bytes { 0x100 } else { 0x80 };
        let mut is_wide = vec![false; alphabet.count()];
        for (_, last, class) in alphabet.ranges() {
            is_wide[class] |= last >= bytes;
        }
        Bytewise {
            automaton,
            dfa: &automaton.dfa,
            actions,
            byte_classes: (0..bytes).map(|byte| alphabet.class_of(byte)).collect(),
            wide_classes: (0..is_wide.len()).filter(|&class| is_wide[class]).collect(),
        }
    }

    pub fn next(&self, state: StateId, byte: usize) -> StateId {
        self.dfa.next(state, self.byte_classes[byte])
    }

    /// A byte's *kind* is its class, or the class that stands for the end of the input, or [`Self::wide_kind`].
    pub fn kind_of(&self, byte: usize) -> usize {
        match self.byte_classes.get(byte) {
            Some(&class) => class,
            None if byte == END_OF_INPUT => self.dfa.classes,
            None => self.wide_kind(),
        }
    }

    /// The kind of each byte of a character beyond ASCII.
    pub fn wide_kind(&self) -> usize {
        self.dfa.classes + 1
    }

    pub fn kinds(&self) -> usize {
        self.wide_kind() + 1
    }

    pub fn loops(&self, state: StateId) -> bool {
        self.dfa.row(state).contains(&state)
    }

    pub fn runs_far(&self, state: StateId) -> bool {
        self.automaton.runs_far[state as usize]
    }

    /// Whether the state's action is the plain skip.
    pub fn skips(&self, state: StateId) -> bool {
        self.action(state) == Some(self.actions.skip)
    }

    fn action_of(&self, label: u32) -> Option<u32> {
        match self.automaton.verdicts[label as usize] {
            Verdict::Rule(rule) => Some(self.actions.of_rule[rule]),
            _ => None,
        }
    }

    /// The state's action, if it has one whatever comes next.
    pub fn action(&self, state: StateId) -> Option<u32> {
        match self.dfa.labels(state) {
            [label] => self.action_of(*label),
            _ => None,
        }
    }

    /// Whether some rule matches in the state, whatever comes next.
    pub fn is_sure(&self, state: StateId) -> bool {
        self.dfa.labels(state).iter().all(|&label| self.action_of(label).is_some())
    }

    /// The state's action, if it has no edge either.
    pub fn final_action(&self, state: StateId) -> Option<u32> {
        self.action(state).filter(|_| self.dfa.row(state).iter().all(|&target| target == DEAD))
    }

    /// Whether the state has to decode to stay in its loop, and has nothing to mark as it does.
    pub fn loops_on_some_characters(&self, state: StateId) -> bool {
        let Bytewise { dfa, wide_classes, .. } = self;
        let looping: Vec<usize> =
            wide_classes.iter().copied().filter(|&class| dfa.next(state, class) == state).collect();
        let marks_nothing =
            self.is_sure(state) || looping.iter().all(|&class| dfa.label(state, class) == NO_MATCH);
        !looping.is_empty() && looping.len() < wide_classes.len() && marks_nothing
    }

    /// A state that this one leads to, and that has the same edges and never accepts.
    pub fn twin(&self, state: StateId) -> Option<StateId> {
        let row = self.dfa.row(state);
        row.iter()
            .copied()
            .find(|&next| next != DEAD && self.dfa.never_accepts(next) && self.dfa.row(next) == row)
    }

    /// For all 256 bytes, whether it is a symbol on which the state loops.
    pub fn loop_bytes(&self, state: StateId) -> Vec<bool> {
        let row = self.dfa.row(state);
        let mut bytes: Vec<bool> = self.byte_classes.iter().map(|&class| row[class] == state).collect();
        bytes.resize(256, false);
        bytes
    }
}
