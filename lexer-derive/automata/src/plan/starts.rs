//! How a token starts in each mode.

use super::build::{Builder, Role, ANY_BYTE};
use super::{Mode, NodeId};
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::neighbour::Neighbour;

impl Builder<'_> {
    pub fn mode(&mut self, mode: usize) -> Mode {
        let states = &self.bytewise.dfa.starts[mode];
        let (mut in_any_neighbour, mut role) = (None, Role::Start(ANY_BYTE));
        if states.iter().any(|&state| state != states[0]) && !states.contains(&DEAD) {
            let shared = self.bytes_that_ignore_neighbour(states);
            role = self.start_on(shared.iter().map(|shared| !shared).collect());
            let shared_role = self.start_on(shared.clone());
            in_any_neighbour = Some((shared, self.id(states[0], shared_role)));
        }
        let mut starts: Vec<(Vec<Neighbour>, NodeId)> = Vec::new();
        for neighbour in Neighbour::ALL {
            let node = self.id(states[neighbour as usize], role);
            match starts.iter_mut().find(|start| start.1 == node) {
                Some(start) => start.0.push(neighbour),
                None => starts.push((vec![neighbour], node)),
            }
        }
        Mode { in_any_neighbour, starts }
    }

    fn start_on(&mut self, first_bytes: Vec<bool>) -> Role {
        self.first_bytes.push(first_bytes);
        Role::Start(self.first_bytes.len() - 1)
    }

    /// For all 256 bytes, whether it leads the same way from each of the start states.
    fn bytes_that_ignore_neighbour(&self, starts: &[StateId]) -> Vec<bool> {
        let (bytewise, dfa) = (self.bytewise, self.bytewise.dfa);
        let agree =
            |&class: &usize| starts.iter().all(|&start| dfa.next(start, class) == dfa.next(starts[0], class));
        let mut bytes: Vec<bool> = bytewise.byte_classes.iter().map(agree).collect();
        bytes.resize(256, bytewise.wide_classes.iter().all(agree));
        bytes
    }
}
