//! Hopcroft's partition refinement.
//!
//! States that cannot reach an accepting one are dropped, and the rest start in one block for each
//! way of being labelled, which keeps different rules apart. A block then splits every other by
//! whether an edge on some class leads into it. Only the smaller half of a split has to split the
//! others again, so the cost is O(edges × log states).

use crate::construct::dfa::{Dfa, Incoming, StateId, DEAD};

/// The block of a state that cannot reach an accepting one.
const NO_BLOCK: usize = usize::MAX;

/// The minimal DFA, numbered breadth first, and the state that each old one became.
pub(crate) fn minimise(dfa: &Dfa) -> (Dfa, Vec<StateId>) {
    let incoming = Incoming::new(dfa);
    let mut partition = Partition::by_label(dfa, &live_states(dfa, &incoming));
    let mut sources: Vec<Vec<StateId>> = vec![Vec::new(); dfa.classes];
    let (sources, mut classes): (&mut [Vec<StateId>], Vec<u32>) = (&mut sources, Vec::new());
    // A split appends its smaller half, so this visits every block that is waiting.
    let mut splitter = 0;
    while splitter < partition.blocks.len() {
        for &state in partition.members(splitter) {
            for &(source, class) in incoming.to(state) {
                if sources[class as usize].is_empty() {
                    classes.push(class);
                }
                sources[class as usize].push(source);
            }
        }
        while let Some(class) = classes.pop() {
            partition.split(&sources[class as usize]);
            sources[class as usize].clear();
        }
        splitter += 1;
    }
    quotient(dfa, &partition)
}

fn live_states(dfa: &Dfa, incoming: &Incoming) -> Vec<StateId> {
    let mut is_live: Vec<bool> =
        (0..dfa.states() as StateId).map(|state| !dfa.never_accepts(state)).collect();
    let is_live: &mut [bool] = &mut is_live;
    let mut live: Vec<StateId> =
        (0..dfa.states() as StateId).filter(|&state| is_live[state as usize]).collect();
    let mut visited = 0;
    while visited < live.len() {
        for &(source, _) in incoming.to(live[visited]) {
            if !is_live[source as usize] {
                is_live[source as usize] = true;
                live.push(source);
            }
        }
        visited += 1;
    }
    live
}

/// A stretch of [`Partition::states`], whose first `marked` states are about to split off.
#[derive(Clone, Copy)]
struct Block {
    start: usize,
    end: usize,
    marked: usize,
}

struct Partition {
    states: Vec<StateId>,
    /// Each state's index in `states`.
    places: Vec<usize>,
    /// Each state's block, or [`NO_BLOCK`].
    block_of: Vec<usize>,
    blocks: Vec<Block>,
    touched: Vec<usize>,
}

impl Partition {
    fn by_label(dfa: &Dfa, live: &[StateId]) -> Self {
        let mut groups: Vec<Vec<StateId>> = vec![Vec::new(); dfa.states()];
        for &state in live {
            groups[dfa.labelling[state as usize] as usize].push(state);
        }
        let (places, block_of) = (vec![0; dfa.states()], vec![NO_BLOCK; dfa.states()]);
        let mut it =
            Partition { states: Vec::new(), places, block_of, blocks: Vec::new(), touched: Vec::new() };
        for group in groups.iter().filter(|group| !group.is_empty()) {
            let start = it.states.len();
            for &state in group {
                it.places[state as usize] = it.states.len();
                it.block_of[state as usize] = it.blocks.len();
                it.states.push(state);
            }
            it.blocks.push(Block { start, end: it.states.len(), marked: 0 });
        }
        it
    }

    fn members(&self, block: usize) -> &[StateId] {
        &self.states[self.blocks[block].start..self.blocks[block].end]
    }

    /// Separates these states from the others of their blocks.
    fn split(&mut self, marked: &[StateId]) {
        let (states, places): (&mut [StateId], &mut [usize]) = (&mut self.states, &mut self.places);
        let (block_of, blocks): (&mut [usize], &mut [Block]) = (&mut self.block_of, &mut self.blocks);
        for &state in marked {
            let block = &mut blocks[block_of[state as usize]];
            if block.end - block.start == 1 {
                continue;
            }
            if block.marked == 0 {
                self.touched.push(block_of[state as usize]);
            }
            let (from, to) = (places[state as usize], block.start + block.marked);
            (states[from], states[to]) = (states[to], state);
            (places[states[from] as usize], places[state as usize]) = (from, to);
            block.marked += 1;
        }
        while let Some(index) = self.touched.pop() {
            let Block { start, end, marked } = self.blocks[index];
            let front = Block { start, end: start + marked, marked: 0 };
            let back = Block { start: front.end, end, marked: 0 };
            let (smaller, larger) = if 2 * marked <= end - start { (front, back) } else { (back, front) };
            self.blocks[index] = larger;
            if smaller.start < smaller.end {
                for &state in &states[smaller.start..smaller.end] {
                    block_of[state as usize] = self.blocks.len();
                }
                self.blocks.push(smaller);
            }
        }
    }
}

/// One state for each block that can be reached.
fn quotient(dfa: &Dfa, partition: &Partition) -> (Dfa, Vec<StateId>) {
    let mut merged = vec![DEAD; dfa.states()];
    let ids: &mut [StateId] = &mut merged;
    let mut rename = |state: StateId, found: &mut Vec<StateId>| {
        if ids[state as usize] == DEAD && partition.block_of[state as usize] != NO_BLOCK {
            for &member in partition.members(partition.block_of[state as usize]) {
                ids[member as usize] = found.len() as StateId;
            }
            found.push(state);
        }
        ids[state as usize]
    };
    let (mut minimal, mut found) = (Dfa::new(dfa.classes), Vec::new());
    for starts in &dfa.starts {
        minimal.starts.push(starts.map(|start| if start == DEAD { DEAD } else { rename(start, &mut found) }));
    }
    while let Some(&state) = found.get(minimal.states()) {
        let mut row = dfa.row(state).to_vec();
        for target in &mut row {
            if *target != DEAD {
                *target = rename(*target, &mut found);
            }
        }
        minimal.push(&row, dfa.labels(state));
    }
    (minimal, merged)
}
