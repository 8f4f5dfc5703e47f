//! How a token starts in each mode.

use super::build::{Builder, Role, ANY_BYTE};
use super::{Mode, NodeId};
use crate::{Context, StateId, DEAD};

impl Builder<'_> {
    pub fn mode(&mut self, mode: usize) -> Mode {
        let states = &self.machine.dfa.starts[mode];
        let (mut in_any_context, mut role) = (None, Role::Start(ANY_BYTE));
        if states.iter().any(|&state| state != states[0]) && !states.contains(&DEAD) {
            let shared = self.bytes_that_ignore_context(states);
            role = self.start_on(shared.iter().map(|shared| !shared).collect());
            let shared_role = self.start_on(shared.clone());
            in_any_context = Some((shared, self.id(states[0], shared_role)));
        }
        let mut starts: Vec<(Vec<Context>, NodeId)> = Vec::new();
        for context in Context::ALL {
            let node = self.id(states[context as usize], role);
            match starts.iter_mut().find(|start| start.1 == node) {
                Some(start) => start.0.push(context),
                None => starts.push((vec![context], node)),
            }
        }
        Mode { in_any_context, starts }
    }

    fn start_on(&mut self, first_bytes: Vec<bool>) -> Role {
        self.first_bytes.push(first_bytes);
        Role::Start(self.first_bytes.len() - 1)
    }

    /// For all 256 bytes, whether it leads the same way from each of the start states.
    fn bytes_that_ignore_context(&self, starts: &[StateId]) -> Vec<bool> {
        let (machine, dfa) = (self.machine, self.machine.dfa);
        let agree =
            |&class: &usize| starts.iter().all(|&start| dfa.next(start, class) == dfa.next(starts[0], class));
        let mut bytes: Vec<bool> = machine.byte_classes.iter().map(agree).collect();
        bytes.resize(256, machine.wide_classes.iter().all(agree));
        bytes
    }
}
