//! How a token starts.
//!
//! The start state depends on the entry, and on the character before the token. But similar entries, such
//! as a mode and one that inherits from it, go the same way on most first bytes. So they share one node.
//! Only on the bytes where they differ does the code look at the entry or at the character before.

use super::build::{index_in, Beginning, Builder, Role};
use super::byte_set::count;
use super::{Arm, Fork, Start};
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::neighbour::Neighbour;

/// An entry joins others if that makes no more first bytes than this differ.
const MAX_NEW_DIFFERENCES: usize = 24;

/// Past this many, the other bytes share one group.
const MAX_GROUPS: usize = 8;

/// First bytes that tell the same start states apart.
struct Group {
    bytes: Vec<bool>,
    /// For each start state, the first that goes the same way on these bytes.
    stand_ins: Vec<StateId>,
}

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
            .push(Beginning { bytes: differs.iter().map(|differs| !differs).collect(), forks: Vec::new() });
        let target = self.target(leader, Role::Start(shared));

        let mut states = vec![leader];
        for &state in entries.iter().flat_map(|&entry| &self.bytewise.dfa.starts[entry]) {
            index_in(&mut states, state);
        }
        for Group { bytes, stand_ins } in self.groups(&states, &differs) {
            let stand_in = |state: &StateId| stand_ins[states.iter().position(|it| it == state).unwrap_or(0)];
            let starts: Vec<Vec<StateId>> =
                self.bytewise.dfa.starts.iter().map(|starts| starts.iter().map(stand_in).collect()).collect();
            self.beginnings.push(Beginning { bytes: bytes.clone(), forks: Vec::new() });
            let fork = self.fork(&entries, &starts, Role::Start(self.beginnings.len() - 1));
            self.beginnings[shared].forks.push((bytes, Arm::Fork(fork)));
        }
        Start { entries, target }
    }

    /// Sorts the bytes that differ by which of the states they tell apart.
    fn groups(&self, states: &[StateId], differs: &[bool]) -> Vec<Group> {
        let (bytewise, mut groups) = (self.bytewise, Vec::<Group>::new());
        let mut group_of_kind: Vec<Option<usize>> = vec![None; bytewise.kinds()];
        for byte in (0..256).filter(|&byte| differs[byte]) {
            let group = *group_of_kind[bytewise.kind_of(byte)].get_or_insert_with(|| {
                let classes = bytewise.byte_classes.get(byte..=byte).unwrap_or(&bytewise.wide_classes);
                let is_alike =
                    |a: StateId, b: StateId| classes.iter().all(|&it| self.way(a, it) == self.way(b, it));
                let stand_in = |&state: &StateId| {
                    states.iter().copied().find(|&it| is_alike(it, state)).unwrap_or(state)
                };
                let mut stand_ins: Vec<StateId> = states.iter().map(stand_in).collect();
                if groups.len() >= MAX_GROUPS && groups.iter().all(|it| it.stand_ins != stand_ins) {
                    stand_ins = states.to_vec();
                }
                groups.iter().position(|it| it.stand_ins == stand_ins).unwrap_or_else(|| {
                    groups.push(Group { bytes: vec![false; 256], stand_ins });
                    groups.len() - 1
                })
            });
            groups[group].bytes[byte] = true;
        }
        groups
    }

    fn fork(&mut self, entries: &[usize], starts: &[Vec<StateId>], role: Role) -> Fork {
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
        let bytewise = self.bytewise;
        for (index, &state) in states.iter().enumerate() {
            if state == leader || states[..index].contains(&state) {
                continue;
            }
            let is_apart = |&class: &usize| self.way(state, class) != self.way(leader, class);
            let wide_is_apart = bytewise.wide_classes.iter().any(is_apart);
            for (byte, differs) in differs.iter_mut().enumerate() {
                *differs |= bytewise.byte_classes.get(byte).map_or(wide_is_apart, is_apart);
            }
        }
        differs
    }

    /// Where a start state goes on this class, in a form that can be compared: the next state, and the
    /// label of its empty match. The label is 0 if a longer match is sure, since the empty one cannot win
    /// then.
    fn way(&self, start: StateId, class: usize) -> (StateId, u32) {
        if start == DEAD {
            return (DEAD, 0);
        }
        match self.bytewise.dfa.next(start, class) {
            next if next != DEAD && self.bytewise.is_sure(next) => (next, 0),
            next => (next, self.bytewise.dfa.label(start, class)),
        }
    }
}
