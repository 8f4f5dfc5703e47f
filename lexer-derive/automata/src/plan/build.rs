//! Makes a node of each state that direct code can reach, by a worklist.
//!
//! A node is built in the order in which its code runs. `open` says which bytes can still come,
//! and each run or shortcut closes those that it deals with, so that they need no arm.

use super::byte_set::close;
use super::bytewise::Bytewise;
use super::characters::characters;
use super::keywords::WordTree;
use super::{runs, Arm, Mode, Move, Node, NodeId, Target, END_OF_INPUT};
use crate::construct::dfa::{StateId, DEAD};
use crate::util::Interner;

/// Why control is in a state. A state has a node for each.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Plain,
    /// No text has been read yet, and the first byte is in this set of [`Builder::first_bytes`].
    Start(usize),
    /// It was entered on a character beyond ASCII, so more of them are likely.
    Wide,
    /// A word of this tree has just ended in this state.
    Detour(usize),
    /// A word of this tree has just ended, in some state that goes on like the tree's loop.
    AfterWord(usize),
}

/// The set in [`Builder::first_bytes`] that has all bytes.
pub const ANY_BYTE: usize = 0;

pub fn nodes(bytewise: Bytewise<'_>, max_nodes: usize) -> Option<(Vec<Mode>, Vec<Node>)> {
    let mut builder = Builder {
        bytewise: &bytewise,
        ids: Interner::default(),
        wanted: Vec::new(),
        trees: Vec::new(),
        first_bytes: vec![vec![true; 256]],
    };
    let modes: Vec<Mode> =
        (0..bytewise.automaton.situations.count()).map(|mode| builder.mode(mode)).collect();
    let mut nodes = Vec::new();
    while let Some(&(state, role)) = builder.wanted.get(nodes.len()) {
        if builder.wanted.len() > max_nodes {
            return None;
        }
        nodes.push(builder.node(state, role));
    }
    Some((modes, nodes))
}

pub struct Builder<'b> {
    pub bytewise: &'b Bytewise<'b>,
    ids: Interner,
    /// What each node stands for. Those that are not built yet are the worklist.
    wanted: Vec<(StateId, Role)>,
    pub trees: Vec<WordTree>,
    pub first_bytes: Vec<Vec<bool>>,
}

impl Builder<'_> {
    /// The node for a state in a role, which is built later if it is new.
    pub fn id(&mut self, state: StateId, role: Role) -> NodeId {
        let [kind, index] = match role {
            Role::Plain => [0, 0],
            Role::Start(bytes) => [1, bytes as u32],
            Role::Wide => [2, 0],
            Role::Detour(tree) => [3, tree as u32],
            Role::AfterWord(tree) => [4, tree as u32],
        };
        let id = self.ids.intern(&[state, kind, index]) as usize;
        if id == self.wanted.len() {
            self.wanted.push((state, role));
        }
        id
    }

    fn node(&mut self, state: StateId, role: Role) -> Node {
        let bytewise = self.bytewise;
        let mut node = Node { run: None, shortcuts: Vec::new(), arm_of_byte: Vec::new(), arms: Vec::new() };
        let mut open = vec![true; END_OF_INPUT + 1];
        let mut wide_classes = bytewise.wide_classes.clone();
        match role {
            Role::Start(_) if state == DEAD => open.fill(false),
            Role::Start(bytes) => {
                open = [&self.first_bytes[bytes][..], &[false]].concat();
                node.shortcuts = self.shortcuts(state, &mut open);
            }
            Role::Plain => {
                if let Some(step) = self.step_to_twin(state) {
                    node.arms.push(Arm::Empty(step));
                    return node;
                }
                node.run =
                    runs::until_pair(bytewise, state, &mut open).or_else(|| self.byte_run(state, &mut open));
            }
            Role::Wide => {
                let (looping, others) =
                    wide_classes.iter().partition(|&&class| bytewise.dfa.next(state, class) == state);
                (node.run, wide_classes) = (Some(characters(bytewise, looping)), others);
            }
            Role::Detour(tree) | Role::AfterWord(tree) => close(&mut open, &self.trees[tree].set.members),
        }

        let mut arm_of_kind: Vec<Option<u16>> = vec![None; bytewise.kinds()];
        node.arm_of_byte = vec![None; END_OF_INPUT + 1];
        for byte in (0..=END_OF_INPUT).filter(|&byte| open[byte]) {
            let kind = bytewise.kind_of(byte);
            if arm_of_kind[kind].is_none() {
                let arm = if kind == bytewise.wide_kind() {
                    self.wide_arm(state, role, &wide_classes)
                } else {
                    Some(Arm::Byte(self.byte_step(state, role, kind)))
                };
                arm_of_kind[kind] = arm.map(|arm| index_in(&mut node.arms, arm) as u16);
            }
            node.arm_of_byte[byte] = arm_of_kind[kind];
        }
        if node.arms.is_empty() {
            node.arms.push(Arm::Byte(Move::Stop(Target::HandOver)));
        }
        node
    }
}

fn index_in(arms: &mut Vec<Arm>, arm: Arm) -> usize {
    arms.iter().position(|known| *known == arm).unwrap_or_else(|| {
        arms.push(arm);
        arms.len() - 1
    })
}
