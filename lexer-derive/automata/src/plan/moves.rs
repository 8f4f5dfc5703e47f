//! What a state does on one symbol: when it marks, when it guards, and where it goes.

use super::build::{Builder, Role};
use super::{Action, Arm, Move, Target};
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::resolve::Verdict;

impl Builder<'_> {
    /// A quote that is also a token of its own differs from the string's body only in that it
    /// accepts. It can mark and become the body at once, which then has a single way in.
    pub fn step_to_twin(&mut self, state: StateId) -> Option<Move> {
        let (action, twin) = (self.bytewise.action(state)?, self.bytewise.twin(state)?);
        let to = Target::Node(self.id(twin, Role::Plain));
        Some(Move::Step { mark: Some(Action::Fixed(action)), guard: self.bytewise.runs_far(twin), to })
    }

    /// The arm for the characters beyond ASCII that are in these classes, if there are any.
    pub fn wide_arm(&mut self, state: StateId, role: Role, classes: &[usize]) -> Option<Arm> {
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

    /// The move on a symbol of one byte, or at the end of the input.
    pub fn byte_step(&mut self, state: StateId, role: Role, class: usize) -> Move {
        self.step(state, role, class, false)
    }

    fn step(&mut self, state: StateId, role: Role, class: usize, wide: bool) -> Move {
        let bytewise = self.bytewise;
        let matched = match bytewise.automaton.verdict(state, class) {
            Verdict::Test { .. } => return Move::Stop(Target::HandOver),
            Verdict::Rule(_) if matches!(role, Role::AfterWord(_)) => Some(Action::OfWord),
            Verdict::Rule(rule) => Some(Action::Fixed(bytewise.actions.of_rule[rule])),
            Verdict::Reject | Verdict::Pass => None,
        };
        let next = bytewise.dfa.next(state, class);
        if next == DEAD {
            return Move::Stop(matched.map_or(Target::FallBack, Target::Accept));
        }
        let to = match bytewise.final_action(next) {
            Some(action) => Target::Accept(Action::Fixed(action)),
            None if wide && bytewise.loops_on_some_characters(next) => {
                Target::Node(self.id(next, Role::Wide))
            }
            None => Target::Node(self.id(next, Role::Plain)),
        };
        // One test, where a scan enters the states that run far, covers all steps among them.
        let guard = bytewise.runs_far(next) && (matches!(role, Role::Start(_)) || !bytewise.runs_far(state));
        Move::Step { mark: matched.filter(|_| !bytewise.is_sure(next)), guard, to }
    }
}
