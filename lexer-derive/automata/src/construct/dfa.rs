//! A deterministic automaton over symbol classes.

use crate::construct::neighbour::Neighbour;
use crate::util::Interner;

/// A state's index.
pub type StateId = u32;

/// The state from which nothing matches. It is not stored.
pub const DEAD: StateId = StateId::MAX;

/// The label that does not accept.
pub(crate) const NO_MATCH: u32 = 0;

/// A DFA whose states carry numbered labels; label 0 does not accept.
///
/// A state's label may depend on the class that comes next. That one mechanism gives `$`, `\b`
/// and short look-ahead tests, with no delay and no scanning back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dfa {
    /// The number of classes. As a class, this number stands for the end of the input.
    pub classes: usize,
    /// Each entry's start state, by the [`Neighbour`] before it. The modes are the first entries,
    /// and the look-ahead tests follow.
    pub starts: Vec<[StateId; Neighbour::ALL.len()]>,
    /// A row of `classes` targets for each state.
    pub(crate) targets: Vec<StateId>,
    /// For each state, its list in `label_lists`.
    pub(crate) labelling: Vec<u32>,
    label_lists: Interner,
}

impl Dfa {
    pub(crate) fn new(classes: usize) -> Self {
        Dfa { classes, ..Dfa::default() }
    }

    /// Adds a state. `labels` is as [`Dfa::labels`] gives it.
    pub(crate) fn push(&mut self, row: &[StateId], labels: &[u32]) {
        let uniform = labels.iter().all(|label| *label == labels[0]);
        self.labelling.push(self.label_lists.intern(if uniform { &labels[..1] } else { labels }));
        self.targets.extend_from_slice(row);
    }

    /// How many states there are, without the dead one.
    pub fn states(&self) -> usize {
        self.labelling.len()
    }

    /// The state's target for each class.
    pub fn row(&self, state: StateId) -> &[StateId] {
        let start = state as usize * self.classes;
        &self.targets[start..start + self.classes]
    }

    /// The state's target for a class, or for the end of the input.
    pub fn next(&self, state: StateId, class: usize) -> StateId {
        if class < self.classes {
            self.targets[state as usize * self.classes + class]
        } else {
            DEAD
        }
    }

    /// The state's one label, or else a label for each next class and for the end of the input.
    pub fn labels(&self, state: StateId) -> &[u32] {
        self.label_lists.get(self.labelling[state as usize])
    }

    /// Whether nothing matches in the state, whatever comes next.
    pub(crate) fn never_accepts(&self, state: StateId) -> bool {
        matches!(self.labels(state), [NO_MATCH])
    }

    /// The state's label when this class comes next.
    pub fn label(&self, state: StateId, class: usize) -> u32 {
        match self.labels(state) {
            [label] => *label,
            labels => labels[class],
        }
    }
}

/// For each state, the edges that lead to it.
pub(crate) struct Incoming {
    /// A source and a class, grouped by target.
    edges: Vec<(StateId, u32)>,
    firsts: Vec<usize>,
}

impl Incoming {
    pub fn new(dfa: &Dfa) -> Self {
        let targets: &[StateId] = &dfa.targets;
        let mut firsts = vec![0; dfa.states() + 1];
        let counts: &mut [usize] = &mut firsts;
        for &target in targets {
            if target != DEAD {
                counts[target as usize] += 1;
            }
        }
        for state in 1..counts.len() {
            counts[state] += counts[state - 1];
        }
        let mut edges = vec![(0, 0); counts[dfa.states()]];
        let (slots, mut cell): (&mut [(StateId, u32)], _) = (&mut edges, 0);
        while cell < targets.len() {
            if targets[cell] != DEAD {
                let first = &mut counts[targets[cell] as usize];
                *first -= 1;
                slots[*first] = ((cell / dfa.classes) as StateId, (cell % dfa.classes) as u32);
            }
            cell += 1;
        }
        Incoming { edges, firsts }
    }

    pub fn to(&self, state: StateId) -> &[(StateId, u32)] {
        &self.edges[self.firsts[state as usize]..self.firsts[state as usize + 1]]
    }
}
