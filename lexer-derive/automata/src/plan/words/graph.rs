//! The part of the automaton that words lead through, with its rare states merged into others.
//!
//! If two states have the same edges, merging one into the other changes the result only for the words that
//! end in it. Merging such states from the bottom up is hyper-minimisation (Badr, Geffert and Shipman,
//! 2009). Here a state is merged only if few words lead to it, so that those words can be listed.

use super::endings::{Ending, Endings};
use crate::construct::dfa::{StateId, DEAD};
use crate::plan::byte_machine::{ByteMachine, Next};
use crate::plan::byte_set::CASE_BIT;
use crate::plan::bytewise::Bytewise;
use crate::util::Interner;

/// A state is rare if no more words than this lead to it, not counting their spellings in the other case.
const MAX_PATHS: usize = 300;
/// A pattern that needs more letters than this, such as the start of a UUID, seldom matches by chance.
const SHORT_WORD: usize = 4;
/// The classifier's table takes 256 bytes for each state.
const MAX_STATES: usize = 128;

#[derive(Clone, Default)]
pub struct Vertex {
    /// The class and the target of each edge on a letter that does not lead to the usual state.
    pub branches: Vec<(usize, StateId)>,
    pub ending: u32,
    /// The state that takes its place in the classifier. That may be itself.
    pub stand_in: StateId,
    /// Whether the classifier gives another ending here.
    pub is_exception: bool,
    /// Whether that is so here, or in a state that letters lead to.
    pub has_exceptions: bool,
    /// How many words lead here. `paths` is the same count, but takes two cases of a letter as one where
    /// both lead to the same state.
    pub spellings: usize,
    paths: usize,
    /// The length of the shortest of them.
    depth: usize,
    unvisited_edges: usize,
    is_reached: bool,
}

pub struct Graph<'g> {
    pub bytewise: &'g Bytewise<'g>,
    pub start: StateId,
    pub first: &'g [bool],
    pub letters: &'g [bool],
    /// The letters of each class.
    pub letters_of: Vec<Vec<u8>>,
    usual: StateId,
    /// The states that words lead to.
    pub states: Vec<StateId>,
    /// For all states of the automaton.
    pub vertices: Vec<Vertex>,
}

impl<'g> Graph<'g> {
    pub fn new(
        bytewise: &'g Bytewise<'g>,
        start: StateId,
        first: &'g [bool],
        letters: &'g [bool],
        endings: &mut Endings<'_>,
    ) -> Self {
        let mut letters_of = vec![Vec::new(); bytewise.dfa.classes];
        for byte in (0..256).filter(|&byte| letters[byte]) {
            letters_of[bytewise.byte_classes[byte]].push(byte as u8);
        }
        let (usual, vertices) = (endings.usual, vec![Vertex::default(); bytewise.dfa.states()]);
        let mut graph =
            Graph { bytewise, start, first, letters, letters_of, usual, states: Vec::new(), vertices };
        graph.explore(endings);
        let rare = graph.rare_states();
        graph.merge(&rare);
        graph
    }

    fn reach(&mut self, state: StateId, depth: usize) {
        if !std::mem::replace(&mut self.vertices[state as usize].is_reached, true) {
            self.vertices[state as usize].depth = depth;
            self.states.push(state);
        }
    }

    fn explore(&mut self, endings: &mut Endings<'_>) {
        let (bytewise, usual) = (self.bytewise, self.usual);
        // The edges to the usual state are not listed. So give it one that is never visited, or it would
        // look rare.
        self.reach(usual, 1);
        self.vertices[usual as usize].unvisited_edges = 1;
        for byte in (0..256).filter(|&byte| self.first[byte]) {
            let state = bytewise.next(self.start, byte);
            self.reach(state, 1);
            self.count_paths(self.start, (byte as u8, self.first), state, (1, 1));
        }
        let classes: &[usize] = &bytewise.classes_in(self.letters);
        let mut explored = 0;
        while let Some(&state) = self.states.get(explored) {
            let (row, mut branches, mut index) = (bytewise.dfa.row(state), Vec::new(), 0);
            while index < classes.len() {
                let (class, next) = (classes[index], row[classes[index]]);
                if next != usual {
                    branches.push((class, next));
                    if next != DEAD {
                        self.reach(next, self.vertices[state as usize].depth + 1);
                        self.vertices[next as usize].unvisited_edges += 1;
                    }
                }
                index += 1;
            }
            let vertex = &mut self.vertices[state as usize];
            (vertex.branches, vertex.ending, vertex.stand_in) = (branches, endings.of(state).code(), state);
            explored += 1;
        }
    }

    /// Adds the words that come to `to` by this byte, which is one of the `members`.
    fn count_paths(
        &mut self,
        from: StateId,
        (byte, members): (u8, &[bool]),
        to: StateId,
        counts: (usize, usize),
    ) {
        let twin = usize::from(byte | CASE_BIT);
        let is_repeat = twin != usize::from(byte) && members[twin] && self.bytewise.next(from, twin) == to;
        let vertex = &mut self.vertices[to as usize];
        vertex.spellings = vertex.spellings.saturating_add(counts.0);
        vertex.paths = vertex.paths.saturating_add(if is_repeat { 0 } else { counts.1 });
    }

    /// The rare states, in topological order. A state on a cycle, or after one, is never rare.
    fn rare_states(&mut self) -> Vec<StateId> {
        let is_ready = |vertex: &Vertex| vertex.unvisited_edges == 0 && vertex.paths <= MAX_PATHS;
        let mut rare: Vec<StateId> =
            self.states.iter().copied().filter(|&it| is_ready(&self.vertices[it as usize])).collect();
        let mut visited = 0;
        while let Some(&state) = rare.get(visited) {
            let Vertex { ref branches, spellings, paths, .. } = self.vertices[state as usize];
            for (class, next) in branches.clone().into_iter().filter(|branch| branch.1 != DEAD) {
                for index in 0..self.letters_of[class].len() {
                    self.count_paths(
                        state,
                        (self.letters_of[class][index], self.letters),
                        next,
                        (spellings, paths),
                    );
                }
                self.vertices[next as usize].unvisited_edges -= 1;
                rare.extend(is_ready(&self.vertices[next as usize]).then_some(next));
            }
            visited += 1;
        }
        rare
    }

    fn merge(&mut self, rare: &[StateId]) {
        let mut is_rare = vec![false; self.vertices.len()];
        rare.iter().for_each(|&state| is_rare[state as usize] = true);
        let common: Vec<StateId> =
            self.states.iter().copied().filter(|&state| !is_rare[state as usize]).collect();
        let (mut rows, mut owners, mut row) = (Interner::default(), Vec::new(), Vec::new());
        for &state in common.iter().chain(rare.iter().rev()) {
            row.clear();
            let mut has_exceptions = false;
            for &(class, next) in &self.vertices[state as usize].branches {
                let next = self.vertices.get(next as usize);
                has_exceptions |= next.is_some_and(|next| next.has_exceptions);
                match next.map_or(DEAD, |next| next.stand_in) {
                    next if next == self.usual => {}
                    next => row.extend([class as u32, next]),
                }
            }
            let id = rows.intern(&row) as usize;
            owners.resize(rows.count(), state);
            if is_rare[state as usize] {
                let ending = self.vertices[owners[id] as usize].ending;
                let vertex = &mut self.vertices[state as usize];
                (vertex.stand_in, vertex.is_exception) = (owners[id], vertex.ending != ending);
                vertex.has_exceptions = has_exceptions || vertex.is_exception;
                if vertex.is_exception {
                    vertex.ending = Ending::from_code(vertex.ending)
                        .as_exception(Ending::from_code(ending), state)
                        .code();
                }
            }
        }
    }

    /// Whether a token can end before its run of letters does.
    pub fn can_end_early(&self) -> bool {
        self.states.iter().any(|&state| {
            let branches = &self.vertices[state as usize].branches;
            !self.bytewise.is_sure(state) || branches.iter().any(|branch| branch.1 == DEAD)
        })
    }

    /// The states with a detour that very many words take, short ones among them.
    pub fn common_detours(&self) -> Vec<StateId> {
        let is_wanted = |vertex: &Vertex| {
            (vertex.unvisited_edges > 0 || vertex.paths > MAX_PATHS)
                && vertex.depth <= SHORT_WORD
                && matches!(Ending::from_code(vertex.ending), Ending::Detour(_))
        };
        self.states.iter().copied().filter(|&state| is_wanted(&self.vertices[state as usize])).collect()
    }

    pub fn classifier(&self) -> ByteMachine {
        let (bytewise, hand_over) = (self.bytewise, Ending::HandOver.code());
        let classes = bytewise.classes_in(self.letters);
        let stand_in = |state: StateId| self.vertices.get(state as usize).map_or(DEAD, |it| it.stand_in);
        let mut is_settled: Vec<Option<bool>> = vec![None; self.vertices.len()];
        let mut machine = ByteMachine::explore(bytewise, (MAX_STATES, hand_over), &mut |key, byte| {
            let next = match key {
                [] if self.first[byte] => stand_in(bytewise.next(self.start, byte)),
                [state] if self.letters[byte] => stand_in(bytewise.next(*state, byte)),
                _ => DEAD,
            };
            let Some(&Vertex { ending, .. }) = self.vertices.get(next as usize) else {
                return Next::Settled(hand_over);
            };
            let stays = || classes.iter().all(|&class| stand_in(bytewise.dfa.next(next, class)) == next);
            match *is_settled[next as usize].get_or_insert_with(stays) {
                true => Next::Settled(ending),
                false => Next::State(vec![next], ending),
            }
        });
        machine.pad_with_nul();
        machine
    }
}
