//! The automaton as compressed tables, in the format that the runtime's `Table` documents.

mod class_map;
mod compress;
mod loops;
mod pack;
mod verdicts;

pub use class_map::{ClassMap, Encoding};
pub use pack::pack;
pub use verdicts::{FIRST_ACTION, PASS, REJECT};

use crate::automaton::Automaton;
use crate::construct::dfa::{StateId, DEAD};
use verdicts::Verdicts;

/// The fields of the runtime's `Table`.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Tables {
    pub classes: ClassMap,
    pub neighbours: Vec<u32>,
    pub starts: Vec<u32>,
    pub base: Vec<u32>,
    pub default: Vec<u32>,
    pub check: Vec<u32>,
    pub next: Vec<u32>,
    pub loops: Vec<u32>,
    pub stops: Vec<u8>,
    pub accept: Vec<u32>,
    pub conditional: Vec<u32>,
    pub branches: Vec<u32>,
    pub first_test: usize,
    pub first_branch: usize,
    pub first_conditional: usize,
    pub tracked: usize,
    /// Whether a look-ahead test is among the tracked states.
    pub tests_run_far: bool,
}

impl Tables {
    /// `actions` has what the driver is to return for each rule.
    pub fn new(automaton: &Automaton, actions: &[u32]) -> Self {
        let Automaton { alphabet, dfa, runs_far, .. } = automaton;
        // State 0 is dead, and the tracked ones follow, so that their numbers fit a small bit set.
        let (mut order, rest): (Vec<StateId>, Vec<StateId>) =
            (0..dfa.states() as StateId).partition(|&state| runs_far[state as usize]);
        let tracked = order.len();
        order.extend(rest);
        let mut numbers = vec![0; dfa.states()];
        for (index, &state) in order.iter().enumerate() {
            numbers[state as usize] = index as u32 + 1;
        }
        let number = |&state: &StateId| if state == DEAD { 0 } else { numbers[state as usize] };
        let by_number =
            |values: &[u32]| [0].into_iter().chain(order.iter().map(|&it| values[it as usize])).collect();

        let rows = compress::compress(dfa);
        let (loops, stops) = loops::loops(automaton);
        let verdicts = Verdicts::new(automaton, actions);
        let has_neighbours = alphabet.has_assertions;
        Tables {
            classes: ClassMap::new(alphabet),
            neighbours: (0..=dfa.classes)
                .filter(|_| has_neighbours)
                .map(|class| alphabet.neighbour(class) as u32)
                .collect(),
            starts: dfa.starts.iter().flatten().map(number).collect(),
            base: by_number(&rows.base),
            default: by_number(&rows.default),
            next: rows.next.iter().map(number).collect(),
            check: rows.check,
            loops: if stops.is_empty() { Vec::new() } else { by_number(&loops) },
            stops: stops.iter().map(|&byte| byte as u8).collect(),
            accept: by_number(&verdicts.accept),
            conditional: verdicts.conditional,
            first_conditional: verdicts.first_conditional as usize,
            branches: verdicts.branches,
            first_test: automaton.situations.count(),
            first_branch: verdicts.first_branch as usize,
            tracked,
            tests_run_far: dfa.starts[automaton.situations.count()..]
                .iter()
                .flatten()
                .any(|&it| it != DEAD && runs_far[it as usize]),
        }
    }

    /// The lists, by the names of the runtime's fields. Those of `classes` are not among them.
    pub fn lists(&self) -> [(&'static str, &[u32]); 10] {
        [
            ("neighbours", &self.neighbours),
            ("starts", &self.starts),
            ("base", &self.base),
            ("default", &self.default),
            ("check", &self.check),
            ("next", &self.next),
            ("loops", &self.loops),
            ("accept", &self.accept),
            ("conditional", &self.conditional),
            ("branches", &self.branches),
        ]
    }

    /// The bytes that all lists take when packed, the class map's too.
    pub fn size(&self) -> usize {
        self.lists().iter().chain(&self.classes.lists()).map(|(_, list)| pack(list).1.len()).sum::<usize>()
            + self.stops.len()
    }
}
