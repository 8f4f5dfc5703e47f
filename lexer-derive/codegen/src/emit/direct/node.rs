//! The code of one state.

use lexer_automata::plan::{Action, Arm, Decider, Fork, Move, Node, NodeId, Run, Target};
use lexer_automata::Neighbour;
use proc_macro2::{Literal, TokenStream};

use super::Emitter;
use crate::emit::data::{byte_machine, number};
use crate::emit::switch::Switch;

/// With more ranges than this, the comparisons mispredict among themselves, and a table picks the arm.
const MAX_RANGES: usize = 6;

impl Emitter<'_, '_> {
    pub fn node(&mut self, id: NodeId) -> TokenStream {
        let node = &self.plan.nodes[id];
        let run = node.run.as_ref().map(|run| self.run(run));
        let shortcuts: Vec<TokenStream> =
            node.shortcuts.iter().map(|shortcut| self.shortcut(shortcut)).collect();
        let arms = self.arms(node);
        code!(#run #(#shortcuts)* #arms)
    }

    fn run(&mut self, run: &Run) -> TokenStream {
        match run {
            Run::Bytes { set, mark: None } => {
                let set = self.constants.set("LOOP_BYTES", set);
                code!(__pos = #set.run(__text, __pos);)
            }
            Run::Bytes { set, mark: Some(action) } => {
                let (set, action) = (self.constants.set("LOOP_BYTES", set), self.action(*action));
                code! {
                    let __end = #set.run(__text, __pos);
                    if __end > __pos {
                        (__last_match, __pos) = ((#action, __end - 1), __end);
                    }
                }
            }
            Run::Blanks { set, branches } => {
                let (set, branches) = (self.constants.set("BLANKS", set), number(*branches));
                code!(__pos = #set.short_run::<#branches>(__text, __pos);)
            }
            Run::UntilPair(pair) => {
                let pair = Literal::byte_string(pair);
                code!(__pos = __rt::find_pair(__text, __pos, *#pair);)
            }
            Run::Characters(characters) => self.characters(characters),
        }
    }

    fn arms(&mut self, node: &Node) -> TokenStream {
        let mut bodies: Vec<TokenStream> = node.arms.iter().map(|arm| self.arm(arm)).collect();
        if bodies.len() == 1 {
            return bodies.swap_remove(0);
        }
        let mut ranges = byte_ranges(node);
        let usual = (0..ranges.len()).max_by_key(|&arm| ranges[arm].len()).unwrap_or(0);
        let otherwise = bodies.remove(usual);
        ranges.remove(usual);
        let comparisons: usize = ranges.iter().map(Vec::len).sum();
        if comparisons <= MAX_RANGES.max(ranges.len()) && node.shortcuts.is_empty() {
            let patterns = ranges.iter().map(|ranges| byte_pattern(ranges));
            return code!(match __rt::next_byte(__text, __pos) { #(#patterns => { #bodies })* _ => { #otherwise } });
        }
        let arms: Vec<u32> = node.arm_of_byte.iter().map(|arm| arm.map_or(usual as u32, u32::from)).collect();
        let table = self.constants.by_byte("ARM_OF_BYTE", &arms, usual as u32);
        let numbers = (0..node.arms.len()).filter(|&arm| arm != usual).map(number);
        code!(match #table.get(__rt::byte(__text, __pos)) { #(#numbers => { #bodies })* _ => { #otherwise } })
    }

    pub fn arm(&mut self, arm: &Arm) -> TokenStream {
        match arm {
            Arm::Empty(step) => self.step(*step, None),
            Arm::Byte(step) => self.step(*step, Some(code!(1))),
            Arm::Character(step) => self.step(*step, Some(code!(__rt::width(__text[__pos])))),
            Arm::ByFamily(cases) => self.steps(cases, &code!(1)).on(&code!(__family)),
            Arm::Fork(fork) => self.fork(fork),
            Arm::Decode(cases) => {
                let steps = self.steps(cases, &code!(__width)).on(&code!(__class));
                code!(let (__rt::Class(__class), __width) = __LEXER_TABLE.classes.beyond_ascii(__text, __pos); #steps)
            }
        }
    }

    fn steps(&mut self, cases: &[(Vec<usize>, Move)], width: &TokenStream) -> Switch {
        let mut steps = Switch::default();
        for (keys, step) in cases {
            steps.case(keys, self.step(*step, Some(width.clone())));
        }
        steps
    }

    fn fork(&mut self, Fork { by_entry, by_neighbour, cases }: &Fork) -> TokenStream {
        let (neighbour, count) =
            (code!(__LEXER_TABLE.neighbour_before(__text, __pos)), number(Neighbour::ALL.len()));
        let mut starts = Switch::default();
        for (keys, target) in cases {
            starts.case(keys, self.go_to(*target));
        }
        starts.on(&match (by_entry, by_neighbour) {
            (true, true) => code!(__entry * #count + #neighbour),
            (true, false) => code!(__entry),
            (false, _) => neighbour,
        })
    }

    fn decide(&mut self, decider: usize, name: Option<u32>) -> TokenStream {
        let Decider { machine, rejected, can_reject } = &self.plan.deciders[decider];
        let machine = self
            .constants
            .shared("LOOK_AHEAD", decider, || (code!(__rt::ByteMachine), byte_machine(machine)));
        let fall_back = can_reject
            .then(|| self.go_to(Target::FallBack))
            .map(|it| code!(if __decided == #rejected { #it }));
        let action = match name.map(|name| self.names.path(name)) {
            Some(name) => code!(__rt::replace_if(__word, #name, __decided)),
            None => code!(__decided),
        };
        self.used.found = true;
        code! {
            let __decided = #machine.decide(__text, __pos);
            if __decided >= #rejected {
                #fall_back
                break 'hand_over;
            }
            break 'found #action;
        }
    }

    fn step(&mut self, step: Move, width: Option<TokenStream>) -> TokenStream {
        match step {
            Move::Stop(target) => self.go_to(target),
            Move::Step { mark, guard, to } => {
                let guard = guard.then(|| {
                    code!(if __rt::Remembers::is_active(__memory) {
                        break 'hand_over;
                    })
                });
                let mark = mark
                    .map(|action| self.action(action))
                    .map(|action| code!(__last_match = (#action, __pos);));
                let (pass, to) = (width.map(|width| code!(__pos += #width;)), self.go_to(to));
                code!(#guard #mark #pass #to)
            }
        }
    }

    fn action(&mut self, action: Action) -> TokenStream {
        match action {
            Action::Fixed(action) => self.names.path(action),
            Action::OfWord => code!(__word),
            Action::InsteadOfName { name, action } => {
                let (name, action) = (self.names.path(name), self.names.path(action));
                code!(__rt::replace_if(__word, #name, #action))
            }
            Action::Unexpected => code!(__rt::UNEXPECTED),
        }
    }

    pub fn go_to(&mut self, target: Target) -> TokenStream {
        match target {
            Target::Node(node) => self.jump(node),
            Target::Accept(Action::Fixed(action)) if action == self.actions.skip => {
                self.used.skip = true;
                code!(break 'skip;)
            }
            Target::Accept(action) => {
                self.used.found = true;
                let action = self.action(action);
                code!(break 'found #action;)
            }
            Target::Decide { decider, name } => self.decide(decider, name),
            Target::FallBack => {
                self.used.fall_back = true;
                code!(break 'fall_back;)
            }
            Target::HandOver => code!(break 'hand_over;),
        }
    }
}

/// For each arm, the ranges of its bytes. A byte that cannot come joins its neighbours.
fn byte_ranges(node: &Node) -> Vec<Vec<(usize, usize)>> {
    let mut ranges: Vec<Vec<(usize, usize)>> = vec![Vec::new(); node.arms.len()];
    let mut previous = None;
    for (byte, &arm) in node.arm_of_byte.iter().enumerate() {
        let Some(arm) = arm else { continue };
        match ranges[usize::from(arm)].last_mut() {
            Some(range) if previous == Some(arm) => range.1 = byte,
            _ => ranges[usize::from(arm)].push((byte, byte)),
        }
        previous = Some(arm);
    }
    ranges
}

/// The pattern for these ranges of what the runtime's `next_byte` gives.
fn byte_pattern(ranges: &[(usize, usize)]) -> TokenStream {
    let literal = |byte: usize| match byte {
        0..=0x7F => Literal::character(char::from(byte as u8)),
        // As itself, it would look like a whole character.
        _ => format!("'\\u{{{byte:X}}}'").parse().unwrap_or_else(|_| number(byte)),
    };
    let ranges = ranges.iter().map(|&(first, last)| {
        let (low, high) = (literal(first), literal(last));
        if first == last {
            code!(#low)
        } else {
            code!(#low..=#high)
        }
    });
    code!(#(#ranges)|*)
}
