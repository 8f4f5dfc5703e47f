//! How a token starts.
//!
//! The start state depends on the entry and on the character before. But most first bytes lead the same
//! way from similar entries, such as a mode and one that inherits from it. So those share a node, and only
//! the bytes on which they differ ask where the scan is.

use super::build::{index_in, Beginning, Builder, Role};
use super::byte_set::count;
use super::{Arm, Fork, Start};
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::neighbour::Neighbour;

/// An entry joins others if that makes no more first bytes than this differ.
const MAX_NEW_DIFFERENCES: usize = 24;

struct Cluster {
    entries: Vec<usize>,
    /// The start state that the others are compared with.
    leader: StateId,
    /// For all 256 bytes, whether some start state differs from it.
    differs: Vec<bool>,
}

impl Builder<'_> {
    pub fn starts(&mut self) -> Vec<Start> {
        let mut clusters: Vec<Cluster> = Vec::new();
        for entry in 0..self.bytewise.automaton.situations.count() {
            let states = &self.bytewise.dfa.starts[entry];
            let leader = states.iter().copied().find(|&state| state != DEAD).unwrap_or(DEAD);
            let own = self.differences(leader, states, vec![false; 256]);
            // An entry without rules gets no node, so it can share none.
            let joined = clusters.iter_mut().filter(|it| (it.leader == DEAD) == (leader == DEAD)).find_map(
                |cluster| {
                    let differs = self.differences(cluster.leader, states, cluster.differs.clone());
                    let most = count(&own[..0x80]).max(count(&cluster.differs[..0x80])) + MAX_NEW_DIFFERENCES;
                    (count(&differs[..0x80]) <= most.min(0x80 - MAX_NEW_DIFFERENCES))
                        .then_some((cluster, differs))
                },
            );
            match joined {
                Some((cluster, differs)) => {
                    cluster.entries.push(entry);
                    cluster.differs = differs;
                }
                None => clusters.push(Cluster { entries: vec![entry], leader, differs: own }),
            }
        }
        clusters.into_iter().map(|cluster| self.start(cluster)).collect()
    }

    fn start(&mut self, Cluster { entries, leader, differs }: Cluster) -> Start {
        let shared = self.beginnings.len();
        self.beginnings
            .push(Beginning { bytes: differs.iter().map(|differs| !differs).collect(), fork: None });
        let target = self.target(leader, Role::Start(shared));
        if differs.contains(&true) {
            self.beginnings.push(Beginning { bytes: differs, fork: None });
            self.beginnings[shared].fork = Some(Arm::Fork(self.fork(&entries, Role::Start(shared + 1))));
        }
        Start { entries, target }
    }

    fn fork(&mut self, entries: &[usize], role: Role) -> Fork {
        let starts = &self.bytewise.dfa.starts;
        let by_entry = entries.iter().any(|&entry| starts[entry] != starts[entries[0]]);
        let by_neighbour =
            entries.iter().any(|&entry| starts[entry].iter().any(|&it| it != starts[entry][0]));
        let neighbours = if by_neighbour { Neighbour::ALL.len() } else { 1 };
        let (mut targets, mut keys) = (Vec::new(), Vec::<Vec<usize>>::new());
        for &entry in &entries[..if by_entry { entries.len() } else { 1 }] {
            for (neighbour, &state) in starts[entry][..neighbours].iter().enumerate() {
                let case = index_in(&mut targets, self.target(state, role));
                keys.resize(targets.len(), Vec::new());
                keys[case].push(if by_entry { entry * neighbours } else { 0 } + neighbour);
            }
        }
        Fork { by_entry, by_neighbour, cases: keys.into_iter().zip(targets).collect() }
    }

    /// Adds the bytes on which one of the states does not start as the leader does.
    fn differences(&self, leader: StateId, states: &[StateId], mut differs: Vec<bool>) -> Vec<bool> {
        let (bytewise, dfa) = (self.bytewise, self.bytewise.dfa);
        for (index, &state) in states.iter().enumerate() {
            if state == leader || states[..index].contains(&state) {
                continue;
            }
            // An empty match counts only where there may be no longer one.
            let way = |state: StateId, class: usize| match state {
                DEAD => (DEAD, 0),
                _ => match dfa.next(state, class) {
                    next if next != DEAD && bytewise.is_sure(next) => (next, 0),
                    next => (next, dfa.label(state, class)),
                },
            };
            let is_apart = |&class: &usize| way(state, class) != way(leader, class);
            let wide_is_apart = bytewise.wide_classes.iter().any(is_apart);
            for (byte, differs) in differs.iter_mut().enumerate() {
                *differs |= bytewise.byte_classes.get(byte).map_or(wide_is_apart, is_apart);
            }
        }
        differs
    }
}
