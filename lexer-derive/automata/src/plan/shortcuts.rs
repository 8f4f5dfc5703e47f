//! Picks what a start state tries before it matches on the first byte.

use super::build::{index_in, Builder, Role, Scope, WordInfo};
use super::byte_set::{close, count};
use super::runs::MIN_VECTOR_BYTES;
use super::words::{self, Ending, Vocabulary, KEY_SIZE};
use super::{Arm, Node, Operators, PerfectHash, Shortcut, Target, Words};
use crate::construct::dfa::{StateId, DEAD};
use crate::util::{sort_as_set, sort_by_key};

/// How many loops get a branch of their own, besides words.
const MAX_LIKELY_LOOPS: usize = 2;

impl Builder<'_> {
    pub fn shortcuts(&mut self, start: StateId, role: Role, open: &mut [bool]) -> Vec<Shortcut> {
        let (mut shortcuts, mut prefixed) = (Vec::new(), Vec::new());
        let scarce = self.budget.scope != Scope::Everything;
        for vocabulary in words::find(self.bytewise, start, &mut open.to_vec(), scarce) {
            if let Some(words) = self.words(vocabulary) {
                close(open, &words.first);
                if words.is_prefixed { &mut prefixed } else { &mut shortcuts }
                    .push(Shortcut::Words(Box::new(words)));
            }
        }
        let kinds_of_word = shortcuts.len();
        if let Some(errors) = self.errors(start, role, open) {
            shortcuts.push(errors);
            shortcuts.extend(self.likely_wide_arm(start, role, open));
        }
        shortcuts.extend(Operators::find(self.bytewise, start, open).map(Shortcut::Operators));
        self.add_likely_arms((start, role), open, kinds_of_word, &mut shortcuts);
        shortcuts.append(&mut prefixed);
        shortcuts
    }

    /// Gives errors a branch of their own, if they are likely to be common. That is so if neither a space
    /// nor most small letters can start a token: such a lexer picks its tokens out of other text.
    fn errors(&mut self, start: StateId, role: Role, open: &mut [bool]) -> Option<Shortcut> {
        let bytewise = self.bytewise;
        let is_error = |byte: usize| {
            open[byte] && bytewise.next(start, byte) == DEAD && bytewise.dfa.never_accepts(start)
        };
        let first: Vec<bool> =
            (0..256).map(|byte| byte < bytewise.byte_classes.len() && is_error(byte)).collect();
        let byte = (usize::from(b'a')..=usize::from(b'z')).find(|&byte| first[byte]);
        let byte = byte.filter(|_| {
            first[usize::from(b' ')] && count(&first[usize::from(b'a')..=usize::from(b'z')]) > 13
        })?;
        close(open, &first);
        Some(Shortcut::Likely {
            arm: Arm::Byte(self.byte_step(start, role, bytewise.byte_classes[byte])),
            first,
        })
    }

    /// A branch for the characters beyond ASCII, if they are still open.
    fn likely_wide_arm(&mut self, start: StateId, role: Role, open: &mut [bool]) -> Option<Shortcut> {
        let bytewise = self.bytewise;
        let arm = open[0x80].then(|| self.wide_arm(start, role, &bytewise.wide_classes))??;
        let first: Vec<bool> = (0..256).map(|byte| byte >= bytewise.byte_classes.len()).collect();
        close(open, &first);
        Some(Shortcut::Likely { first, arm })
    }

    /// Gives a branch to the loops that are likely to cover the most text: first whitespace, and then those
    /// on the most bytes. Words have whitespace between them, so its branch comes right after theirs.
    fn add_likely_arms(
        &mut self,
        (start, role): (StateId, Role),
        open: &mut [bool],
        kinds_of_word: usize,
        shortcuts: &mut Vec<Shortcut>,
    ) {
        let bytewise = self.bytewise;
        let bytes = bytewise.byte_classes.len();
        let mut targets: Vec<StateId> =
            (0..bytes).filter(|&byte| open[byte]).map(|byte| bytewise.next(start, byte)).collect();
        sort_as_set(&mut targets);
        let weight = |state: StateId| match bytewise.twin(state).unwrap_or(state) {
            state if !bytewise.loops(state) => 0,
            state if bytewise.is_blank(state) => usize::MAX,
            state => count(&bytewise.loop_bytes(state)),
        };
        let mut weighted: Vec<(usize, StateId)> =
            targets.into_iter().filter(|&it| it != DEAD).map(|it| (weight(it), it)).collect();
        let is_in_scope = |state: StateId| self.budget.scope != Scope::Skips || bytewise.is_blank(state);
        weighted.retain(|&(weight, state)| weight > MIN_VECTOR_BYTES && is_in_scope(state));
        sort_by_key(&mut weighted, |&(weight, _)| !(weight as u32));

        for (_, target) in weighted.into_iter().take(MAX_LIKELY_LOOPS) {
            let is_blank = bytewise.is_blank(target);
            // If words may have letters beyond ASCII, many will start with one too.
            if bytewise.loops_on_some_characters(target) && !is_blank {
                shortcuts.extend(self.likely_wide_arm(start, role, open));
            }
            let first: Vec<bool> = (0..256)
                .map(|byte| byte < bytes && open[byte] && bytewise.next(start, byte) == target)
                .collect();
            close(open, &first);
            let class = first.iter().position(|&it| it).map(|byte| bytewise.byte_classes[byte]);
            if let Some(class) = class {
                let arm = Arm::Byte(self.byte_step(start, role, class));
                let place = if is_blank && kinds_of_word > 0 { kinds_of_word } else { shortcuts.len() };
                shortcuts.insert(place, Shortcut::Likely { first, arm });
            }
        }
    }

    fn words(&mut self, vocabulary: Vocabulary) -> Option<Words> {
        let Vocabulary {
            first,
            set,
            usual,
            name,
            mut classifier,
            dictionary,
            unlike,
            mut marks,
            can_end_early,
            states,
        } = vocabulary;
        let (mut keywords, index) = (PerfectHash::new(&dictionary)?, self.words.len());
        let firsts = (0..256).filter(|&byte| first[byte]).map(|byte| classifier.first_state(byte));
        let mut first_states: Vec<u32> = firsts.map(|state| state as u32).collect();
        sort_as_set(&mut first_states);
        let is_constant = marks.classes.is_empty()
            && matches!(first_states[..], [only] if only as usize >= classifier.first_settled);
        if is_constant {
            classifier.codes = vec![classifier.codes[first_states[0] as usize]];
        }

        let family_of = |code: &u32| match Ending::from_code(*code) {
            Ending::Action { family, .. } => family,
            _ => marks.families.len() as u32,
        };
        let (families, has_families) =
            (Vec::from_iter(classifier.codes.iter().map(family_of)), !marks.classes.is_empty());
        marks.has_unknown = families.contains(&(marks.families.len() as u32));
        self.words.push(WordInfo { letters: set.members.clone(), name, unlike, marks });
        let then = self.target(usual, Role::AfterWord(index));
        let (first_detour, mut detours) = (self.bytewise.actions.count(), Vec::new());
        for code in classifier.codes.iter_mut().chain(keywords.values.iter_mut().flatten()) {
            let detour = match Ending::from_code(*code) {
                Ending::Action { action, .. } => {
                    *code = action;
                    continue;
                }
                Ending::Detour(state) => self.target(state, Role::Detour(index)),
                Ending::HandOver => Target::HandOver,
            };
            *code = first_detour + index_in(&mut detours, detour) as u32;
        }
        let too_long = can_end_early.then(|| first_detour + index_in(&mut detours, Target::HandOver) as u32);
        let family_shift =
            has_families.then(|| (first_detour + detours.len() as u32).next_power_of_two().ilog2());
        if let Some(shift) = family_shift {
            classifier.codes.iter_mut().zip(families).for_each(|(code, family)| *code |= family << shift);
        }
        let short_code = (!is_constant && !has_families)
            .then(|| classifier.code_of_short_words(first_states, &set.members, KEY_SIZE - 1))
            .flatten();
        states.iter().for_each(|&state| self.covered[state as usize] = true);
        Some(Words {
            id: index,
            is_prefixed: (0..256).any(|byte| first[byte] && !set.members[byte]),
            first,
            set,
            keywords,
            has_long_keywords: dictionary.words.iter().any(|word| word.key >> (8 * (KEY_SIZE - 1)) != 0),
            otherwise: short_code.unwrap_or(classifier.codes[0]),
            classifies_only_long: short_code.is_some(),
            classifier: (!is_constant).then_some(classifier),
            too_long,
            family_shift,
            first_detour,
            detours,
            then,
        })
    }
}

/// A fork on letters, blanks or line ends is taken often, so it gets a branch of its own.
pub fn add_fork(node: &mut Node, first: Vec<bool>, arm: Arm) {
    let has = |byte: u8| first[usize::from(byte)];
    let is_of_words = |it: &&Shortcut| matches!(it, Shortcut::Words(words) if !words.is_prefixed);
    let place = if (b'a'..=b'z').filter(|&byte| has(byte)).count() > 13 {
        0
    } else if has(b' ') {
        node.shortcuts.iter().take_while(is_of_words).count()
    } else if has(b'\n') {
        node.shortcuts.len()
    } else {
        (0..256)
            .filter(|&byte| first[byte])
            .for_each(|byte| node.arm_of_byte[byte] = Some(node.arms.len() as u16));
        return node.arms.push(arm);
    };
    node.shortcuts.insert(place, Shortcut::Likely { first, arm });
}
