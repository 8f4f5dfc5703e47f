//! Picks what a start state tries before it matches on the first byte.

use super::build::{Builder, Role, ANY_BYTE};
use super::byte_set::{close, count};
use super::keywords::{self, WordTree};
use super::perfect_hash::MAX_KEY;
use super::runs::MIN_VECTOR_BYTES;
use super::{Arm, Operators, PerfectHash, Shortcut, Target, Words};
use crate::construct::dfa::{StateId, DEAD};
use crate::util::{sort_as_set, sort_by_key};

/// How many loops get a branch of their own, besides words.
const MAX_LIKELY_LOOPS: usize = 2;

impl Builder<'_> {
    pub fn shortcuts(&mut self, start: StateId, open: &mut [bool]) -> Vec<Shortcut> {
        let mut shortcuts = Vec::new();
        for tree in keywords::find(self.bytewise, start, open) {
            if let Some(words) = self.words(tree) {
                close(open, &words.first);
                shortcuts.push(Shortcut::Words(words));
            }
        }
        let word_trees = shortcuts.len();
        shortcuts.extend(Operators::find(self.bytewise, start, open).map(Shortcut::Operators));
        self.add_likely_arms(start, open, word_trees, &mut shortcuts);
        shortcuts
    }

    /// The arms into the loops that take up most text: blanks, and then the widest. Words need
    /// blanks between them, so there those are tried right after the words.
    fn add_likely_arms(
        &mut self,
        start: StateId,
        open: &mut [bool],
        word_trees: usize,
        shortcuts: &mut Vec<Shortcut>,
    ) {
        let bytewise = self.bytewise;
        let bytes = bytewise.byte_classes.len();
        let mut targets: Vec<StateId> =
            (0..bytes).filter(|&byte| open[byte]).map(|byte| bytewise.next(start, byte)).collect();
        sort_as_set(&mut targets);
        let weight = |state: StateId| match bytewise.twin(state).unwrap_or(state) {
            state if !bytewise.loops(state) => 0,
            state if bytewise.skips(state) => usize::MAX,
            state => count(&bytewise.loop_bytes(state)),
        };
        let mut weighted: Vec<(usize, StateId)> =
            targets.into_iter().filter(|&it| it != DEAD).map(|it| (weight(it), it)).collect();
        weighted.retain(|&(weight, _)| weight > MIN_VECTOR_BYTES);
        sort_by_key(&mut weighted, |&(weight, _)| !(weight as u32));

        for (_, target) in weighted.into_iter().take(MAX_LIKELY_LOOPS) {
            let is_blank = bytewise.skips(target);
            // Where words are not all ASCII, many are not ASCII at all.
            if bytewise.loops_on_some_characters(target) && !is_blank && open[0x80] {
                let first: Vec<bool> = (0..256).map(|byte| byte >= bytes).collect();
                close(open, &first);
                let arm = self.wide_arm(start, Role::Start(ANY_BYTE), &bytewise.wide_classes);
                shortcuts.extend(arm.map(|arm| Shortcut::Likely { first, arm }));
            }
            let first: Vec<bool> = (0..256)
                .map(|byte| byte < bytes && open[byte] && bytewise.next(start, byte) == target)
                .collect();
            close(open, &first);
            let class = first.iter().position(|&it| it).map(|byte| bytewise.byte_classes[byte]);
            if let Some(class) = class {
                let arm = Arm::Byte(self.byte_step(start, Role::Start(ANY_BYTE), class));
                let place = if is_blank && word_trees > 0 { word_trees } else { shortcuts.len() };
                shortcuts.insert(place, Shortcut::Likely { first, arm });
            }
        }
    }

    fn words(&mut self, tree: WordTree) -> Option<Words> {
        let (bytewise, index) = (self.bytewise, self.trees.len());
        let longest = tree.keywords.iter().map(|keyword| keyword.0.len()).max()?;
        let mut detours = Vec::from_iter((longest > MAX_KEY).then_some(Target::HandOver));
        let first_detour = bytewise.actions.count();
        let mut coded = Vec::new();
        for (word, state) in tree.keywords.iter().filter(|keyword| keyword.0.len() <= MAX_KEY) {
            let code = match tree.detours.iter().position(|detour| detour == state) {
                Some(detour) => first_detour + (detours.len() + detour) as u32,
                None => bytewise.action(*state)?,
            };
            coded.push((word.clone(), code));
        }
        let (keywords, otherwise) = (PerfectHash::new(&coded, tree.fold)?, bytewise.action(tree.word_loop)?);
        detours.extend(tree.detours.iter().map(|&state| Target::Node(self.id(state, Role::Detour(index)))));
        let then = self.id(tree.word_loop, Role::AfterWord(index));
        let (first, set) = (tree.first.clone(), tree.set.clone());
        self.trees.push(tree);
        Some(Words { first, set, keywords, otherwise, longest, first_detour, detours, then })
    }
}
