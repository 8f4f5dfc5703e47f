//! What holds in each state, numbered as the runtime's `Table` has it: the two below, the actions,
//! the branches of look-ahead tests, and then the rows that depend on the next class.

use crate::automaton::Automaton;
use crate::construct::dfa::StateId;
use crate::construct::resolve::Verdict;
use crate::util::Interner;

/// Nothing matches.
pub const REJECT: u32 = 0;
/// The pattern of a look-ahead test matches.
pub const PASS: u32 = 1;
/// The verdict of action 0.
pub const FIRST_ACTION: u32 = 2;

pub struct Verdicts {
    pub accept: Vec<u32>,
    pub conditional: Vec<u32>,
    pub branches: Vec<u32>,
    pub first_branch: u32,
    pub first_conditional: u32,
}

impl Verdicts {
    pub fn new(automaton: &Automaton, actions: &[u32]) -> Self {
        let first_branch = FIRST_ACTION + actions.iter().max().map_or(0, |last| last + 1);
        let (mut by_label, mut branches, mut first_conditional) =
            (Vec::<u32>::new(), Vec::new(), first_branch);
        for verdict in &automaton.verdicts {
            by_label.push(match *verdict {
                Verdict::Reject => REJECT,
                Verdict::Pass => PASS,
                Verdict::Rule(rule) => FIRST_ACTION + actions[rule],
                Verdict::Test { entry, matched, failed } => {
                    branches.extend([entry as u32, by_label[matched as usize], by_label[failed as usize]]);
                    first_conditional += 1;
                    first_conditional - 1
                }
            });
        }
        let mut rows = Interner::default();
        let accept = (0..automaton.dfa.states() as StateId)
            .map(|state| match automaton.dfa.labels(state) {
                [label] => by_label[*label as usize],
                labels => first_conditional + rows.intern(labels),
            })
            .collect();
        let conditional = rows.concatenated().iter().map(|&label| by_label[label as usize]).collect();
        Verdicts { accept, conditional, branches, first_branch, first_conditional }
    }
}
