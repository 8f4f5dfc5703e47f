//! Finds keywords inside an identifier.
//!
//! The *loop* is an accepting state that loops on the word's bytes. The *tree* is the states before
//! it that all accept, have an edge for each of those bytes, and form no cycle. From there the
//! automaton always takes the whole word, and the word alone says in which state it ends up.

use super::byte_set::{count, CASE_BIT};
use super::bytewise::Bytewise;
use super::ByteSet;
use crate::construct::dfa::{StateId, DEAD};
use crate::util::sort_by_key;

/// Bounds the recursion over a tree.
const MAX_LENGTH: usize = 64;
/// Only so many loops are tried, the widest first.
const MAX_LOOPS: usize = 8;
/// Each costs code, as its state would have.
const MAX_DETOURS: usize = 24;
/// A tree may have this many paths for each of its states, and some more.
const PATHS_PER_STATE: usize = 8;
const SPARE_PATHS: usize = 512;

pub struct WordTree {
    pub word_loop: StateId,
    /// Whether each byte starts a word of this tree.
    pub first: Vec<bool>,
    pub set: ByteSet,
    /// The bits to set in every byte of a word, to fold its case.
    pub fold: u8,
    /// The words that do not end as they would in the loop, folded, and their states.
    pub keywords: Vec<(Vec<u8>, StateId)>,
    /// The states among those that go on after the word unlike the loop.
    pub detours: Vec<StateId>,
    /// Whether the others go on as the loop does on characters beyond ASCII, too.
    pub agrees_beyond_ascii: bool,
}

/// The trees under a start state, for the first bytes that are `open`. No two share one.
pub fn find(bytewise: &Bytewise<'_>, start: StateId, open: &[bool]) -> Vec<WordTree> {
    let mut trees: Vec<WordTree> = Vec::new();
    let loops = (0..bytewise.dfa.states() as StateId)
        .filter(|&state| bytewise.loops(state) && bytewise.action(state).is_some());
    let mut loops: Vec<(Vec<bool>, StateId)> =
        loops.map(|state| (bytewise.loop_bytes(state), state)).collect();
    // The runtime pads a word with NUL.
    loops.retain(|(members, _)| {
        !members[0] && (0..256).any(|byte| members[byte] && bytewise.next(start, byte) != DEAD)
    });
    sort_by_key(&mut loops, |(members, _)| !(count(members) as u32));
    for (members, word_loop) in loops.into_iter().take(MAX_LOOPS) {
        trees.extend(Search::new(bytewise, word_loop, members).tree(start, open));
    }
    trees
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Unseen,
    /// Also a state that is being explored, so that a cycle fails.
    Outside,
    Inside,
}

struct Search<'s> {
    bytewise: &'s Bytewise<'s>,
    word_loop: StateId,
    members: Vec<bool>,
    /// The classes of the word's bytes, and each one's bytes.
    classes: Vec<usize>,
    bytes_of_class: Vec<Vec<u8>>,
    places: Vec<Place>,
    /// For each state inside, the classes that do not lead straight to the loop.
    branches: Vec<Vec<usize>>,
}

impl<'s> Search<'s> {
    fn new(bytewise: &'s Bytewise<'s>, word_loop: StateId, members: Vec<bool>) -> Self {
        let mut bytes_of_class = vec![Vec::new(); bytewise.dfa.classes];
        for byte in (0..256).filter(|&byte| members[byte]) {
            bytes_of_class[bytewise.byte_classes[byte]].push(byte as u8);
        }
        let classes = (0..bytes_of_class.len()).filter(|&class| !bytes_of_class[class].is_empty()).collect();
        let mut places = vec![Place::Unseen; bytewise.dfa.states()];
        places[word_loop as usize] = Place::Inside;
        let branches = vec![Vec::new(); bytewise.dfa.states()];
        Search { bytewise, word_loop, members, classes, bytes_of_class, places, branches }
    }

    fn is_inside(&mut self, state: StateId, depth: usize) -> bool {
        if state == DEAD || depth > MAX_LENGTH {
            return false;
        }
        if self.places[state as usize] == Place::Unseen {
            self.places[state as usize] = Place::Outside;
            let (row, mut branches) = (self.bytewise.dfa.row(state), Vec::new());
            for &class in &self.classes[..] {
                if row[class] != self.word_loop {
                    branches.push(class);
                }
            }
            if self.bytewise.is_sure(state)
                && branches.iter().all(|&class| self.is_inside(row[class], depth + 1))
            {
                self.places[state as usize] = Place::Inside;
                self.branches[state as usize] = branches;
            }
        }
        self.places[state as usize] == Place::Inside
    }

    fn tree(mut self, start: StateId, open: &[bool]) -> Option<WordTree> {
        let bytewise = self.bytewise;
        let set = ByteSet::new(&self.members)?;
        let first: Vec<bool> = (0..256)
            .map(|byte| open[byte] && self.members[byte] && self.is_inside(bytewise.next(start, byte), 0))
            .collect();
        let inside: Vec<StateId> = (0..bytewise.dfa.states() as StateId)
            .filter(|&it| self.places[it as usize] == Place::Inside)
            .collect();
        let fold = if self.ignores_case(start, &first, &inside) { CASE_BIT } else { 0 };
        let mut tree = WordTree {
            word_loop: self.word_loop,
            first,
            set,
            fold,
            keywords: Vec::new(),
            detours: Vec::new(),
            agrees_beyond_ascii: true,
        };
        self.list_keywords(start, &mut tree, PATHS_PER_STATE * inside.len() + SPARE_PATHS)?;
        // With detours alone, as for the `0` of `0x` among numbers, plain states do as well.
        let has_keyword =
            tree.keywords.iter().any(|(_, state)| bytewise.action(*state) != bytewise.action(tree.word_loop));
        (has_keyword && tree.detours.len() <= MAX_DETOURS).then_some(tree)
    }

    /// Whether two word bytes that differ only in the case bit always lead the same way.
    fn ignores_case(&self, start: StateId, first: &[bool], inside: &[StateId]) -> bool {
        let twin = |byte: usize| byte ^ usize::from(CASE_BIT);
        (0..256).filter(|&byte| byte > twin(byte) && self.members[byte] && self.members[twin(byte)]).all(
            |byte| {
                let [one, other] = [byte, twin(byte)].map(|byte| self.bytewise.byte_classes[byte]);
                let same = |&state: &StateId| {
                    self.bytewise.dfa.next(state, one) == self.bytewise.dfa.next(state, other)
                };
                one == other || (first[byte] == first[twin(byte)] && same(&start) && inside.iter().all(same))
            },
        )
    }

    /// Walks every path through the tree. Classes can make those many more than the states.
    fn list_keywords(&self, start: StateId, tree: &mut WordTree, max_paths: usize) -> Option<()> {
        let Search { bytewise, word_loop, .. } = *self;
        let fold = tree.fold;
        let stands_for_itself = |byte: u8| byte | fold == byte || !self.members[usize::from(byte | fold)];
        let is_exit =
            |class: &usize| self.bytes_of_class[*class].is_empty() && bytewise.byte_classes.contains(class);
        let exits: Vec<usize> = (0..bytewise.dfa.classes).filter(is_exit).collect();
        let goes_on_alike = |state: StateId, classes: &[usize]| {
            let (row, loop_row, mut index) = (bytewise.dfa.row(state), bytewise.dfa.row(word_loop), 0);
            while index < classes.len() && row[classes[index]] == loop_row[classes[index]] {
                index += 1;
            }
            index == classes.len()
        };

        let firsts = (0..=u8::MAX).filter(|&byte| tree.first[usize::from(byte)] && stands_for_itself(byte));
        let mut pending: Vec<(Vec<u8>, StateId)> =
            firsts.map(|byte| (vec![byte | fold], bytewise.next(start, byte.into()))).collect();
        for _ in 0..max_paths {
            let Some((word, state)) = pending.pop() else { return Some(()) };
            for &class in &self.branches[state as usize] {
                for &byte in self.bytes_of_class[class].iter().filter(|&&byte| stands_for_itself(byte)) {
                    pending.push(([&word[..], &[byte | fold]].concat(), bytewise.dfa.next(state, class)));
                }
            }
            let is_detour = bytewise.action(state).is_none() || !goes_on_alike(state, &exits);
            if is_detour && !tree.detours.contains(&state) {
                tree.detours.push(state);
            }
            tree.agrees_beyond_ascii &= is_detour || goes_on_alike(state, &bytewise.wide_classes);
            if is_detour || bytewise.action(state) != bytewise.action(word_loop) {
                tree.keywords.push((word, state));
            }
        }
        None
    }
}
