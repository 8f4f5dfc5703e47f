//! What a state does on one symbol: where it goes, whether it notes a match to fall back to (a *mark*), and
//! whether it first checks the memory of failed scans (a *guard*).

use super::build::{index_in, Builder, Role};
use super::bytewise::Bytewise;
use super::words::Marks;
use super::{Action, Arm, Decider, Move, Target};
use crate::construct::dfa::{StateId, DEAD};
use crate::construct::resolve::Verdict;

impl Builder<'_> {
    /// Jumps to the state's twin, if it has one. If `"` is a token of its own and also opens a string, the
    /// state after it differs from the string's body only in that it accepts. So it can note its match and
    /// become the body at once. The body's loop then has a single way in.
    pub fn step_to_twin(&mut self, state: StateId) -> Option<Move> {
        let (action, twin) = (self.bytewise.action(state)?, self.bytewise.twin(state)?);
        let to = self.target(twin, Role::Plain);
        Some(Move::Step { mark: Some(Action::Fixed(action)), guard: self.bytewise.runs_far(twin), to })
    }

    /// The arm for the characters beyond ASCII that are in these classes, if there are any.
    pub fn wide_arm(&mut self, state: StateId, role: Role, classes: &[usize]) -> Option<Arm> {
        let mut cases: Vec<(Vec<usize>, Move)> = Vec::new();
        for &class in classes {
            let step = self.step(state, role, class, self.bytewise.dfa.next(state, class), true);
            add_case(&mut cases, class, step);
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
        self.step(state, role, class, self.bytewise.dfa.next(state, class), false)
    }

    /// Like [`Self::byte_step`], but as an arm. If the state has no edge on this class, the arm goes to
    /// `decision`, if that is given.
    pub fn byte_arm(&mut self, state: StateId, role: Role, class: usize, decision: Option<Target>) -> Arm {
        let (mut nexts, mut cases) = (vec![self.bytewise.dfa.next(state, class)], Vec::new());
        if let Role::AfterWord(words) = role {
            let Marks { classes, families, has_unknown } = &self.words[words].marks;
            if let Some(mark) = classes.iter().position(|&it| it == class) {
                nexts = families.iter().map(|family| family[mark]).collect();
                cases.extend(has_unknown.then(|| (vec![families.len()], Move::Stop(Target::HandOver))));
            }
        }
        for (family, next) in nexts.into_iter().enumerate() {
            let step = match decision {
                Some(target) if next == DEAD && !self.is_unlike(role, class) => Move::Stop(target),
                _ => self.step(state, role, class, next, false),
            };
            add_case(&mut cases, family, step);
        }
        match cases[..] {
            [(_, only)] => Arm::Byte(only),
            _ => Arm::ByFamily(cases),
        }
    }

    /// A [`Decider`] for the `open` ASCII bytes on which the state has no edge, if it needs one.
    ///
    /// It does if a look-ahead test has to pick the action before one of those bytes. After a word, it also
    /// gets one if the action depends on the next byte, since a branch on that is hard to predict.
    pub fn decision(&mut self, state: StateId, role: Role, open: &[bool]) -> Option<Target> {
        let bytewise = self.bytewise;
        if bytewise.dfa.labels(state).len() == 1 && !bytewise.is_tested(state, 0) {
            return None;
        }
        let name = self.name_before(role);
        let needs_decision = |&class: &usize| match name {
            _ if bytewise.dfa.next(state, class) != DEAD => false,
            Some(name) => bytewise.action_before(state, class) != Some(name),
            None => bytewise.is_tested(state, class),
        };
        bytewise.classes_in(&open[..0x80]).iter().any(needs_decision).then(|| Target::Decide {
            decider: index_in(&mut self.deciders, Decider::new(bytewise, state)),
            name,
        })
    }

    /// The action of the usual word, if some word has just been looked up.
    fn name_before(&self, role: Role) -> Option<u32> {
        match role {
            Role::AfterWord(words) => Some(self.words[words].name),
            _ => None,
        }
    }

    /// Whether some of the words that lead here go on in another way with this class.
    fn is_unlike(&self, role: Role, class: usize) -> bool {
        matches!(role, Role::AfterWord(words) if self.words[words].unlike.contains(&class))
    }

    fn step(&mut self, state: StateId, role: Role, class: usize, next: StateId, wide: bool) -> Move {
        let bytewise = self.bytewise;
        if self.is_unlike(role, class)
            || wide && bytewise.odd_classes.contains(&class) && self.is_oddly_apart(state, class)
        {
            return Move::Stop(Target::HandOver);
        }
        let may_be_last = next == DEAD || !bytewise.is_sure(next);
        let matched = match (bytewise.automaton.verdict(state, class), self.name_before(role)) {
            _ if !may_be_last => None,
            (Verdict::Test { .. }, _) => {
                self.tested.extend((!wide && class < bytewise.dfa.classes).then_some(state));
                return Move::Stop(Target::HandOver);
            }
            (Verdict::Rule(rule), name) => Some(match (bytewise.actions.of_rule[rule], name) {
                (action, None) => Action::Fixed(action),
                (action, Some(name)) if action == name => Action::OfWord,
                (action, Some(name)) => Action::InsteadOfName { name, action },
            }),
            (Verdict::Reject | Verdict::Pass, _) => None,
        };
        let is_start = matches!(role, Role::Start(_));
        if next == DEAD {
            return match matched {
                Some(action) => Move::Stop(Target::Accept(action)),
                None if is_start => {
                    Move::Step { mark: None, guard: false, to: Target::Accept(Action::Unexpected) }
                }
                None => Move::Stop(Target::FallBack),
            };
        }
        let to = match bytewise.final_action(next) {
            Some(action) => {
                self.covered[next as usize] = true;
                Target::Accept(Action::Fixed(action))
            }
            None if wide && bytewise.loops_on_some_characters(next) => self.target(next, Role::Wide),
            None => self.target(next, Role::Plain),
        };
        if to == Target::HandOver {
            return Move::Stop(to);
        }
        // One guard, where a scan enters the states that can run far, is enough for all its steps among
        // them.
        let guard = bytewise.runs_far(next)
            && (role != Role::Plain && role != Role::Wide || !bytewise.runs_far(state));
        Move::Step { mark: matched, guard, to }
    }

    /// Whether the odd class leads where no other character beyond ASCII does, such as into a copy of the keywords.
    fn is_oddly_apart(&self, state: StateId, odd: usize) -> bool {
        let Bytewise { dfa, wide_classes, odd_classes, .. } = self.bytewise;
        let next = dfa.next(state, odd);
        next != DEAD
            && !wide_classes
                .iter()
                .any(|class| !odd_classes.contains(class) && dfa.next(state, *class) == next)
    }
}

fn add_case(cases: &mut Vec<(Vec<usize>, Move)>, key: usize, step: Move) {
    match cases.iter_mut().find(|case| case.1 == step) {
        Some(case) => case.0.push(key),
        None => cases.push((vec![key], step)),
    }
}
