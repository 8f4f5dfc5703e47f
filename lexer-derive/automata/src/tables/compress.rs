//! Default rows and row displacement.
//!
//! A state stores only the edges in which it differs from its *default row*; the states of a
//! keyword differ from the identifier's in one. A default row has no default itself, so a look-up
//! takes two probes at most. The stored rows are then slid into one another's gaps. Each starts at
//! its own base, so the class in `check` is enough to tell whose slot it is.

use crate::construct::dfa::{Dfa, StateId, DEAD};
use crate::util::{sort_by_key, Interner};

/// How far behind the last row's place the search for the next one's starts.
const LOOK_BACK: usize = 32;
/// A row with fewer edges saves too little by a default to be worth the second probe.
const MIN_EDGES_FOR_DEFAULT: usize = 3;

pub struct Rows {
    pub base: Vec<u32>,
    /// The base of each state's default row.
    pub default: Vec<u32>,
    pub check: Vec<u32>,
    pub next: Vec<StateId>,
}

pub fn compress(dfa: &Dfa) -> Rows {
    let defaults = choose_defaults(dfa);
    let (mut lists, mut edges, dead_row) = (Interner::default(), Vec::new(), vec![DEAD; dfa.classes]);
    let list_of_state: Vec<u32> = (0..dfa.states())
        .map(|state| {
            let default = defaults[state].map_or(&dead_row[..], |default| dfa.row(default));
            differences(dfa.row(state as StateId), default, &mut edges);
            lists.intern(&edges)
        })
        .collect();

    let mut longest_first: Vec<u32> = (0..lists.count() as u32).collect();
    sort_by_key(&mut longest_first, |&list| !(lists.get(list).len() as u32));
    let mut slots = Slots::new(dfa.classes);
    let mut base_of_list = vec![0; lists.count()];
    for list in longest_first {
        base_of_list[list as usize] = slots.place(lists.get(list));
    }
    let base: Vec<u32> = list_of_state.iter().map(|&list| base_of_list[list as usize]).collect();
    let default = defaults.iter().map(|default| default.map_or(0, |state| base[state as usize])).collect();
    Rows { base, default, check: slots.check, next: slots.next }
}

/// Lists the class and the target of each edge that `default` does not have.
fn differences(row: &[StateId], default: &[StateId], edges: &mut Vec<u32>) {
    edges.clear();
    let mut class = 0;
    while class < row.len() {
        if row[class] != default[class] {
            edges.push(class as u32);
            edges.push(row[class]);
        }
        class += 1;
    }
}

/// Tries the row of the state that most edges lead to, and the row that the last state took.
fn choose_defaults(dfa: &Dfa) -> Vec<Option<StateId>> {
    let mut defaults: Vec<Option<StateId>> = vec![None; dfa.states()];
    let (mut is_default, mut edges, mut recent) = (vec![false; dfa.states()], Vec::new(), DEAD);
    for state in 0..dfa.states() as StateId {
        let (mut cost, usual) = survey(dfa.row(state));
        if is_default[state as usize] || usual == state || cost < MIN_EDGES_FOR_DEFAULT {
            continue;
        }
        let usual = defaults[usual as usize].unwrap_or(usual);
        for candidate in [usual, recent] {
            if candidate != DEAD && cost > 1 {
                differences(dfa.row(state), dfa.row(candidate), &mut edges);
                if edges.len() / 2 < cost {
                    (cost, defaults[state as usize]) = (edges.len() / 2, Some(candidate));
                }
            }
        }
        recent = defaults[state as usize].unwrap_or(state);
        is_default[recent as usize] = true;
    }
    defaults
}

/// How many edges a row has, and the target of the majority, if there is one, by Boyer and Moore's vote.
fn survey(row: &[StateId]) -> (usize, StateId) {
    let (mut edges, mut leader, mut lead, mut class) = (0, DEAD, 0, 0);
    while class < row.len() {
        if row[class] != DEAD {
            edges += 1;
            if lead == 0 {
                leader = row[class];
            }
            lead += if row[class] == leader { 1 } else { -1 };
        }
        class += 1;
    }
    (edges, leader)
}

#[derive(Default)]
struct Slots {
    classes: usize,
    check: Vec<u32>,
    next: Vec<StateId>,
    is_base: Vec<bool>,
    /// Of the last row placed.
    last_length: usize,
    last_first_slot: usize,
}

impl Slots {
    fn new(classes: usize) -> Self {
        let mut slots = Slots { classes, ..Slots::default() };
        slots.claim(0);
        slots
    }

    /// In `check`, a value that is neither a class nor the end of the text.
    fn free(&self) -> u32 {
        self.classes as u32 + 1
    }

    fn claim(&mut self, base: usize) {
        let length = self.check.len().max(base + self.classes + 1);
        self.check.resize(length, self.free());
        self.next.resize(length, DEAD);
        self.is_base.resize(length, false);
        self.is_base[base] = true;
    }

    /// First fit. Each time that rows get much shorter, the search goes back to fill the gaps.
    fn place(&mut self, edges: &[u32]) -> u32 {
        let Some(&first) = edges.first() else { return 0 };
        let similar = edges.len().ilog2() == self.last_length.max(1).ilog2();
        let mut base =
            if similar { self.last_first_slot.saturating_sub(LOOK_BACK + first as usize) } else { 0 };
        let (check, is_base, free): (&[u32], &[bool], u32) = (&self.check, &self.is_base, self.free());
        let mut fitted = 0;
        while fitted < edges.len() {
            let slot = base + edges[fitted] as usize;
            if (base < is_base.len() && is_base[base]) || (slot < check.len() && check[slot] != free) {
                (base, fitted) = (base + 1, 0);
            } else {
                fitted += 2;
            }
        }
        self.claim(base);
        for edge in edges.chunks_exact(2) {
            self.check[base + edge[0] as usize] = edge[0];
            self.next[base + edge[0] as usize] = edge[1];
        }
        (self.last_length, self.last_first_slot) = (edges.len(), base + first as usize);
        base as u32
    }
}
