//! Makes a node of each state that direct code can reach, by a worklist.
//!
//! A node is built in the order in which its code runs. The list `open` says which bytes can still come at
//! that point. Each run or shortcut takes the bytes that it handles out of that list, with `close`, so that
//! they get no arm in the final `match`.

use super::byte_set::close;
use super::bytewise::Bytewise;
use super::characters::characters;
use super::shortcuts::add_fork;
use super::words::Marks;
use super::{runs, Arm, Decider, Move, Node, Start, Target, END_OF_INPUT};
use crate::construct::dfa::{StateId, DEAD};
use crate::util::Interner;

/// How the code came to be in a state. A state gets a separate node for each role that it has.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Plain,
    /// No text has been read yet. The number is an index into [`Builder::beginnings`].
    Start(usize),
    /// It was entered on a character beyond ASCII, so more of them are likely.
    Wide,
    /// A word has just ended in this state. The number is an index into [`Builder::words`].
    Detour(usize),
    /// A word has just ended, in this state or in another that goes on like it.
    AfterWord(usize),
}

/// Which states get code. Tokens that come to any other are handed over.
#[derive(Clone, Copy)]
pub struct Budget {
    pub nodes: usize,
    pub scope: Scope,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// All states, or none if that is past the budget.
    Everything,
    /// The states that lead to no more than so many.
    SmallTokens(usize),
    /// Only those that skip, and whitespace.
    Skips,
}

/// The first bytes of a start node.
pub struct Beginning {
    /// Those that it deals with itself.
    pub bytes: Vec<bool>,
    /// The others that can come, in groups, and what it does for each.
    pub forks: Vec<(Vec<bool>, Arm)>,
}

/// What the nodes after a word need to know of it.
pub struct WordInfo {
    pub letters: Vec<bool>,
    pub name: u32,
    pub unlike: Vec<usize>,
    pub marks: Marks,
}

pub struct Builder<'b> {
    pub bytewise: &'b Bytewise<'b>,
    pub budget: Budget,
    ids: Interner,
    /// What each node stands for. Those that are not built yet are the worklist.
    wanted: Vec<(StateId, Role)>,
    pub words: Vec<WordInfo>,
    pub beginnings: Vec<Beginning>,
    pub deciders: Vec<Decider>,
    /// Whether each state is one in which direct code can end a token.
    pub covered: Vec<bool>,
    /// The states that were past the budget.
    pub cut: Vec<StateId>,
    /// The states at which a look-ahead test makes direct code hand over.
    pub tested: Vec<StateId>,
    /// How many loops on few bytes there have been.
    pub narrow_runs: usize,
}

impl<'b> Builder<'b> {
    pub fn new(bytewise: &'b Bytewise<'b>, budget: Budget) -> Self {
        let (ids, wanted, words, beginnings, deciders, cut, tested, narrow_runs) = Default::default();
        let covered = vec![false; bytewise.dfa.states()];
        Builder {
            bytewise,
            budget,
            ids,
            wanted,
            words,
            beginnings,
            deciders,
            covered,
            cut,
            tested,
            narrow_runs,
        }
    }

    pub fn nodes(&mut self) -> Option<(Vec<Start>, Vec<Node>)> {
        let (starts, mut nodes) = (self.starts(), Vec::new());
        while let Some(&(state, role)) = self.wanted.get(nodes.len()) {
            nodes.push(self.node(state, role));
            if self.budget.scope == Scope::Everything && !self.cut.is_empty() {
                return None;
            }
        }
        Some((starts, nodes))
    }

    /// The way to a state in a role. Its node is built later if it is new.
    pub fn target(&mut self, state: StateId, role: Role) -> Target {
        let [kind, index] = match role {
            Role::Plain => [0, 0],
            Role::Start(beginning) => [1, beginning as u32],
            Role::Wide => [2, 0],
            Role::Detour(words) => [3, words as u32],
            Role::AfterWord(words) => [4, words as u32],
        };
        if let Some(id) = self.ids.find(&[state, kind, index]) {
            return Target::Node(id as usize);
        }
        if state == DEAD {
            return Target::HandOver;
        }
        let is_in_scope = match (role, self.budget.scope) {
            (Role::Start(_) | Role::AfterWord(_), _) | (_, Scope::Everything) => true,
            (Role::Detour(_), scope) => scope != Scope::Skips,
            (_, Scope::SmallTokens(most)) => {
                self.cut.last() != Some(&state) && self.bytewise.leads_to_few(state, most)
            }
            (_, Scope::Skips) => role == Role::Plain && self.bytewise.is_blank(state),
        };
        if !is_in_scope || self.wanted.len() >= self.budget.nodes {
            self.cut.push(state);
            return Target::HandOver;
        }
        self.covered[state as usize] = true;
        self.wanted.push((state, role));
        Target::Node(self.ids.intern(&[state, kind, index]) as usize)
    }

    fn node(&mut self, state: StateId, role: Role) -> Node {
        let bytewise = self.bytewise;
        let mut node = Node {
            state,
            run: None,
            shortcuts: Vec::new(),
            arm_of_byte: vec![None; END_OF_INPUT + 1],
            arms: Vec::new(),
        };
        let mut open = vec![true; END_OF_INPUT + 1];
        let mut wide_classes = bytewise.wide_classes.clone();
        match role {
            Role::Start(beginning) => {
                let forks = std::mem::take(&mut self.beginnings[beginning].forks);
                open = [&self.beginnings[beginning].bytes[..], &[false]].concat();
                node.shortcuts = self.shortcuts(state, role, &mut open);
                forks.into_iter().for_each(|(bytes, fork)| add_fork(&mut node, bytes, fork));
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
            Role::Detour(words) | Role::AfterWord(words) => close(&mut open, &self.words[words].letters),
        }

        let decision = self.decision(state, role, &open);
        let mut arm_of_kind: Vec<Option<u16>> = vec![None; bytewise.kinds()];
        for byte in (0..=END_OF_INPUT).filter(|&byte| open[byte]) {
            let kind = bytewise.kind_of(byte);
            if arm_of_kind[kind].is_none() {
                let arm = if kind == bytewise.wide_kind() {
                    self.wide_arm(state, role, &wide_classes)
                } else {
                    Some(self.byte_arm(state, role, kind, decision.filter(|_| byte < 0x80)))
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

pub fn index_in<T: PartialEq>(known: &mut Vec<T>, item: T) -> usize {
    known.iter().position(|known| *known == item).unwrap_or_else(|| {
        known.push(item);
        known.len() - 1
    })
}
