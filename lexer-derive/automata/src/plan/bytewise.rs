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
    /// The classes that hold only the long `ſ` or the Kelvin sign. `ignore(case)` creates them, because
    /// they fold to `s` and `k`, but real text hardly has them.
    pub odd_classes: Vec<usize>,
    /// For each label, whether some rule matches, however the tests go.
    is_sure: Vec<bool>,
}

impl<'m> Bytewise<'m> {
    pub fn new(automaton: &'m Automaton, actions: &'m Actions) -> Self {
        let alphabet = &automaton.alphabet;
        let bytes = if alphabet.symbols == Symbols::Bytes { 0x100 } else { 0x80 };
        let mut is_wide = vec![false; alphabet.count()];
        let mut is_odd = vec![true; alphabet.count()];
        for (first, last, class) in alphabet.ranges() {
            is_wide[class] |= last >= bytes;
            is_odd[class] &= first == last && ['ſ' as u32, '\u{212A}' as u32].contains(&first);
        }
        // A test refers only to earlier labels.
        let mut is_sure: Vec<bool> = Vec::new();
        for verdict in &automaton.verdicts {
            is_sure.push(match *verdict {
                Verdict::Test { matched, failed, .. } => {
                    is_sure[matched as usize] && is_sure[failed as usize]
                }
                verdict => matches!(verdict, Verdict::Rule(_)),
            });
        }
        Bytewise {
            automaton,
            dfa: &automaton.dfa,
            actions,
            byte_classes: (0..bytes).map(|byte| alphabet.class_of(byte)).collect(),
            wide_classes: (0..is_wide.len()).filter(|&class| is_wide[class]).collect(),
            odd_classes: (0..is_odd.len()).filter(|&class| is_odd[class]).collect(),
            is_sure,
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

    /// Whether the state skips, or is that of whitespace which is a token.
    pub fn is_blank(&self, state: StateId) -> bool {
        let loops_on = |byte: u8| self.next(state, byte.into()) == state;
        self.skips(state) || loops_on(b' ') && !loops_on(b'a') && self.action(state).is_some()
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

    /// The state's action when this class comes next, if that needs no test.
    pub fn action_before(&self, state: StateId, class: usize) -> Option<u32> {
        self.action_of(self.dfa.label(state, class))
    }

    /// Whether a look-ahead test decides what the state accepts, when this class comes next.
    pub fn is_tested(&self, state: StateId, class: usize) -> bool {
        matches!(self.automaton.verdict(state, class), Verdict::Test { .. })
    }

    /// The classes of these bytes, in order.
    pub fn classes_in(&self, bytes: &[bool]) -> Vec<usize> {
        let mut is_in = vec![false; self.dfa.classes];
        for (&class, &is_member) in self.byte_classes.iter().zip(bytes) {
            is_in[class] |= is_member;
        }
        (0..is_in.len()).filter(|&class| is_in[class]).collect()
    }

    /// The state that the most bytes lead to from this one, and the last of those bytes. It is `DEAD` if
    /// the state has no edge.
    pub fn widest_edge(&self, state: StateId) -> (StateId, usize) {
        let (row, mut counts, mut widest) =
            (self.dfa.row(state), Vec::<(StateId, usize)>::new(), (0, DEAD, 0));
        for (byte, &class) in self.byte_classes.iter().enumerate().filter(|(_, &class)| row[class] != DEAD) {
            let index = counts.iter().position(|it| it.0 == row[class]).unwrap_or(counts.len());
            counts.resize(counts.len().max(index + 1), (row[class], 0));
            counts[index].1 += 1;
            widest = widest.max((counts[index].1, row[class], byte));
        }
        (widest.1, widest.2)
    }

    /// Whether the state leads to no more than `most` states, itself included.
    pub fn leads_to_few(&self, state: StateId, most: usize) -> bool {
        let (mut found, mut visited) = (vec![state], 0);
        while visited < found.len() && found.len() <= most {
            let mut last = DEAD;
            for (class, &next) in self.dfa.row(found[visited]).iter().enumerate() {
                if next != DEAD
                    && std::mem::replace(&mut last, next) != next
                    && !found.contains(&next)
                    && !self.odd_classes.contains(&class)
                {
                    found.push(next);
                }
            }
            visited += 1;
        }
        found.len() <= most
    }

    /// Whether some rule matches in the state, whatever comes next.
    pub fn is_sure(&self, state: StateId) -> bool {
        self.dfa.labels(state).iter().all(|&label| self.is_sure[label as usize])
    }

    /// The state's action, if it has no edge either.
    pub fn final_action(&self, state: StateId) -> Option<u32> {
        self.action(state).filter(|_| self.dfa.row(state).iter().all(|&target| target == DEAD))
    }

    /// Whether the state loops on some characters beyond ASCII but not on all, so that it has to decode
    /// them, and need not note a match to fall back to as it loops.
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
