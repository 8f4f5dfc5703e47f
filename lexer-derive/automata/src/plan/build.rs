//! Makes a node of each state that direct code can reach.

use super::keywords::{self, WordTree};
use super::machine::Machine;
use super::perfect_hash::MAX_KEY;
use super::runs;
use super::{
    Action, Arm, ByteSet, Mode, Move, Node, NodeId, Operators, PerfectHash, Run, Shortcut, Target, Words,
    END_OF_INPUT,
};
use crate::sort::{sort_as_set, sort_by_key};
use crate::{Context, Interner, Outcome, StateId, DEAD};

/// A loop on fewer bytes is mostly left at once, as in `\*+`, and a vector would only add latency.
const MIN_VECTOR_BYTES: usize = 10;

/// Why control is in a state. A state has a node for each.
#[derive(Clone, Copy, PartialEq)]
enum Role {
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

pub fn nodes(machine: Machine<'_>, max_nodes: usize) -> Option<(Vec<Mode>, Vec<Node>)> {
    let mut builder = Builder {
        machine: &machine,
        ids: Interner::default(),
        wanted: Vec::new(),
        trees: Vec::new(),
        first_bytes: vec![vec![true; 256]],
    };
    let modes: Vec<Mode> = (0..machine.automaton.modes).map(|mode| builder.mode(mode)).collect();
    let mut nodes = Vec::new();
    while let Some(&(state, role)) = builder.wanted.get(nodes.len()) {
        if builder.wanted.len() > max_nodes {
            return None;
        }
        nodes.push(builder.node(state, role));
    }
    Some((modes, nodes))
}

struct Builder<'b> {
    machine: &'b Machine<'b>,
    ids: Interner,
    wanted: Vec<(StateId, Role)>,
    trees: Vec<WordTree>,
    first_bytes: Vec<Vec<bool>>,
}

impl Builder<'_> {
    fn id(&mut self, state: StateId, role: Role) -> NodeId {
        let [kind, tree] = match role {
            Role::Plain => [0, 0],
            Role::Start(bytes) => [1, bytes as u32],
            Role::Wide => [2, 0],
            Role::Detour(tree) => [3, tree as u32],
            Role::AfterWord(tree) => [4, tree as u32],
        };
        let id = self.ids.intern(&[state, kind, tree]) as usize;
        if id == self.wanted.len() {
            self.wanted.push((state, role));
        }
        id
    }

    fn mode(&mut self, mode: usize) -> Mode {
        let machine = self.machine;
        let states = &machine.dfa.starts[mode];
        let (mut in_any_context, mut role) = (None, Role::Start(0));
        if states.iter().any(|&state| state != states[0]) && !states.contains(&DEAD) {
            let agree = |&class: &usize| {
                states.iter().all(|&it| machine.dfa.next(it, class) == machine.dfa.next(states[0], class))
            };
            let mut shared: Vec<bool> = machine.byte_classes.iter().map(agree).collect();
            shared.resize(256, machine.wide_classes.iter().all(agree));
            role = Role::Start(self.first_bytes.len());
            self.first_bytes.extend([shared.iter().map(|shared| !shared).collect(), shared.clone()]);
            in_any_context = Some((shared, self.id(states[0], Role::Start(self.first_bytes.len() - 1))));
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

    fn node(&mut self, state: StateId, role: Role) -> Node {
        let machine = self.machine;
        // The bytes that can still come when the node matches on the next one.
        let mut open = vec![true; END_OF_INPUT + 1];
        let mut node = Node { run: None, shortcuts: Vec::new(), arm_of_byte: Vec::new(), arms: Vec::new() };
        if let Some(step) = (role == Role::Plain).then(|| self.step_to_twin(state)).flatten() {
            node.arms.push(Arm::Empty(step));
            return node;
        }
        let mut wide_classes = machine.wide_classes.clone();
        match role {
            Role::Start(_) if state == DEAD => open.fill(false),
            Role::Start(bytes) => {
                open = [&self.first_bytes[bytes][..], &[false]].concat();
                node.shortcuts = self.shortcuts(state, &mut open);
            }
            Role::Plain => {
                node.run =
                    runs::until_pair(machine, state, &mut open).or_else(|| self.byte_run(state, &mut open))
            }
            Role::Wide => {
                let (looping, others) =
                    wide_classes.iter().partition(|&&class| machine.dfa.next(state, class) == state);
                (node.run, wide_classes) = (Some(runs::characters(machine, looping)), others);
            }
            Role::Detour(tree) | Role::AfterWord(tree) => close(&mut open, &self.trees[tree].set.members),
        }

        let (classes, bytes) = (machine.dfa.classes, machine.byte_classes.len());
        // One entry for each class, for the end of the input, and for all beyond ASCII.
        let mut arm_of_class: Vec<Option<u16>> = vec![None; classes + 2];
        node.arm_of_byte = vec![None; END_OF_INPUT + 1];
        for byte in (0..=END_OF_INPUT).filter(|&byte| open[byte]) {
            let class = if byte < bytes {
                machine.byte_classes[byte]
            } else {
                classes + usize::from(byte < END_OF_INPUT)
            };
            if arm_of_class[class].is_none() {
                let arm = if class <= classes {
                    Some(Arm::Byte(self.step(state, role, class, false)))
                } else {
                    self.wide_arm(state, role, &wide_classes)
                };
                arm_of_class[class] = arm.map(|arm| index_in(&mut node.arms, arm) as u16);
            }
            node.arm_of_byte[byte] = arm_of_class[class];
        }
        if node.arms.is_empty() {
            node.arms.push(Arm::Byte(Move::Stop(Target::HandOver)));
        }
        node
    }

    fn shortcuts(&mut self, start: StateId, open: &mut [bool]) -> Vec<Shortcut> {
        let mut shortcuts = Vec::new();
        for tree in keywords::find(self.machine, start, open) {
            if let Some(words) = self.words(tree) {
                close(open, &words.first);
                shortcuts.push(Shortcut::Words(words));
            }
        }
        let has_words = !shortcuts.is_empty();
        shortcuts.extend(Operators::find(self.machine, start, open).map(Shortcut::Operators));
        self.add_likely_arms(start, open, if has_words { 1 } else { 2 }, &mut shortcuts);
        shortcuts
    }

    /// The arms into the `count` loops that take up most text: blanks, which are tried before
    /// all else, and then the widest.
    fn add_likely_arms(
        &mut self,
        start: StateId,
        open: &mut [bool],
        count: usize,
        shortcuts: &mut Vec<Shortcut>,
    ) {
        let machine = self.machine;
        let bytes = machine.byte_classes.len();
        let mut targets: Vec<StateId> =
            (0..bytes).filter(|&byte| open[byte]).map(|byte| machine.next(start, byte)).collect();
        sort_as_set(&mut targets);
        let weight = |state: StateId| match machine.twin(state).unwrap_or(state) {
            state if !machine.dfa.row(state).contains(&state) => 0,
            state if machine.action(state) == Some(machine.actions.skip) => usize::MAX,
            state => machine.loop_bytes(state).iter().filter(|&&it| it).count(),
        };
        let mut weighted: Vec<(usize, StateId)> =
            targets.into_iter().filter(|&it| it != DEAD).map(|it| (weight(it), it)).collect();
        weighted.retain(|&(weight, _)| weight > MIN_VECTOR_BYTES);
        sort_by_key(&mut weighted, |&(weight, _)| !(weight as u32));

        for (_, target) in weighted.into_iter().take(count) {
            let is_blank = machine.action(target) == Some(machine.actions.skip);
            // Where words are not all ASCII, many are not ASCII at all.
            if machine.loops_on_some_characters(target) && !is_blank && open[0x80] {
                let first: Vec<bool> = (0..256).map(|byte| byte >= bytes).collect();
                close(open, &first);
                let arm = self.wide_arm(start, Role::Start(0), &machine.wide_classes);
                shortcuts.extend(arm.map(|arm| Shortcut::Likely { first, arm }));
            }
            let first: Vec<bool> = (0..256)
                .map(|byte| byte < bytes && open[byte] && machine.next(start, byte) == target)
                .collect();
            close(open, &first);
            let class = first.iter().position(|&it| it).map(|byte| machine.byte_classes[byte]);
            if let Some(class) = class {
                let arm = Arm::Byte(self.step(start, Role::Start(0), class, false));
                shortcuts.insert(if is_blank { 0 } else { shortcuts.len() }, Shortcut::Likely { first, arm });
            }
        }
    }

    fn words(&mut self, tree: WordTree) -> Option<Words> {
        let (machine, index) = (self.machine, self.trees.len());
        let longest = tree.keywords.iter().map(|keyword| keyword.0.len()).max()?;
        let mut detours = Vec::from_iter((longest > MAX_KEY).then_some(Target::HandOver));
        let first_detour =
            machine.actions.of_rule.iter().fold(machine.actions.skip, |last, &it| last.max(it)) + 1;
        let mut coded = Vec::new();
        for (word, state) in tree.keywords.iter().filter(|keyword| keyword.0.len() <= MAX_KEY) {
            let detour = tree.detours.iter().position(|detour| detour == state);
            let code =
                detour.map(|at| first_detour + (detours.len() + at) as u32).or(machine.action(*state))?;
            coded.push((word.clone(), code));
        }
        let (keywords, otherwise) = (PerfectHash::new(&coded, tree.fold)?, machine.action(tree.word_loop)?);
        detours.extend(tree.detours.iter().map(|&state| Target::Node(self.id(state, Role::Detour(index)))));
        let then = self.id(tree.word_loop, Role::AfterWord(index));
        let (first, set) = (tree.first.clone(), tree.set.clone());
        self.trees.push(tree);
        Some(Words { first, set, keywords, otherwise, longest, first_detour, detours, then })
    }

    /// A quote that is also a token of its own differs from the string's body only in that it
    /// accepts. It can mark and become the body at once, which then has a single way in.
    fn step_to_twin(&mut self, state: StateId) -> Option<Move> {
        let (action, twin) = (self.machine.action(state)?, self.machine.twin(state)?);
        let (guard, to) =
            (self.machine.automaton.runs_far[twin as usize], Target::Node(self.id(twin, Role::Plain)));
        Some(Move::Step { mark: Some(Action::Fixed(action)), guard, to })
    }

    /// The state's loop as a vector run, if that pays and all of its edges mark alike.
    fn byte_run(&mut self, state: StateId, open: &mut [bool]) -> Option<Run> {
        let machine = self.machine;
        if !machine.dfa.row(state).contains(&state) {
            return None;
        }
        let mut members = machine.loop_bytes(state);
        let step =
            self.step(state, Role::Plain, machine.byte_classes[members.iter().position(|&it| it)?], false);
        let Move::Step { mark, .. } = step else { return None };
        let mut is_alike = |class: usize| self.step(state, Role::Plain, class, false) == step;
        for (member, &class) in members.iter_mut().zip(&machine.byte_classes).filter(|(member, _)| **member) {
            *member = machine.dfa.labels(state).len() == 1 || is_alike(class);
        }
        if mark.is_none()
            && machine
                .wide_classes
                .iter()
                .all(|&class| machine.dfa.next(state, class) == state && is_alike(class))
        {
            members[machine.byte_classes.len()..].fill(true);
        }
        let is_blank = machine.action(state) == Some(machine.actions.skip);
        let set = ByteSet::new(&members)
            .filter(|_| is_blank || members.iter().filter(|&&it| it).count() >= MIN_VECTOR_BYTES)?;
        close(open, &members);
        Some(if is_blank && members.iter().filter(|&&it| it).count() < MIN_VECTOR_BYTES {
            Run::Blanks(set)
        } else {
            Run::Bytes { set, mark }
        })
    }

    fn wide_arm(&mut self, state: StateId, role: Role, classes: &[usize]) -> Option<Arm> {
        if matches!(role, Role::AfterWord(tree) if !self.trees[tree].agrees_beyond_ascii) {
            return Some(Arm::Byte(Move::Stop(Target::HandOver)));
        }
        let mut cases: Vec<(Vec<usize>, Move)> = Vec::new();
        for &class in classes {
            let step = self.step(state, role, class, true);
            match cases.iter_mut().find(|case| case.1 == step) {
                Some(case) => case.0.push(class),
                None => cases.push((vec![class], step)),
            }
        }
        match cases[..] {
            [] => None,
            [(_, stop @ Move::Stop(_))] => Some(Arm::Byte(stop)),
            [(_, step)] => Some(Arm::Character(step)),
            _ => Some(Arm::Decode(cases)),
        }
    }

    fn step(&mut self, state: StateId, role: Role, class: usize, wide: bool) -> Move {
        let machine = self.machine;
        let matched = match machine.automaton.outcome(state, class) {
            Outcome::Test { .. } => return Move::Stop(Target::HandOver),
            Outcome::Rule(_) if matches!(role, Role::AfterWord(_)) => Some(Action::OfWord),
            Outcome::Rule(rule) => Some(Action::Fixed(machine.actions.of_rule[rule])),
            Outcome::Reject | Outcome::Pass => None,
        };
        let next = machine.dfa.next(state, class);
        if next == DEAD {
            return Move::Stop(matched.map_or(Target::FallBack, Target::Accept));
        }
        let to = match machine.final_action(next) {
            Some(action) => Target::Accept(Action::Fixed(action)),
            None => Target::Node(self.id(
                next,
                if wide && machine.loops_on_some_characters(next) { Role::Wide } else { Role::Plain },
            )),
        };
        let runs_far = |state: StateId| machine.automaton.runs_far[state as usize];
        let guard = runs_far(next) && (matches!(role, Role::Start(_)) || !runs_far(state));
        Move::Step { mark: matched.filter(|_| !machine.is_sure(next)), guard, to }
    }
}

fn close(open: &mut [bool], bytes: &[bool]) {
    for byte in 0..bytes.len() {
        open[byte] &= !bytes[byte];
    }
}

fn index_in(arms: &mut Vec<Arm>, arm: Arm) -> usize {
    arms.iter().position(|known| *known == arm).unwrap_or_else(|| {
        arms.push(arm);
        arms.len() - 1
    })
}
