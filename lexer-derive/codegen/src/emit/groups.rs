//! The code that finds a token's groups.

use lexer_automata::{CaptureAutomaton, Captures, Neighbour, Offset};
use proc_macro2::TokenStream;

use super::data::{self, number};
use super::switch::Switch;
use crate::blueprint::Backend;
use crate::groups::Groups;

/// A tagged automaton past either of these stays a table.
const MAX_DIRECT_STATES: usize = 24;
const MAX_DIRECT_REGISTERS: usize = 32;

/// The group's start and end, as two arguments.
pub fn bounds(groups: &Groups, group: usize) -> TokenStream {
    let (start, end) = (number(groups.slot(group)), number(groups.slot(group) + 1));
    code!(__groups[#start], __groups[#end])
}

/// Defines `__groups`, if the rule uses any. `classes` is how many the lexer has.
pub fn find(groups: &Groups, backend: Option<Backend>, classes: usize) -> Option<TokenStream> {
    let groups = match groups.captures.as_ref()? {
        Captures::Fixed(offsets) => {
            let offsets = offsets.iter().map(|&offset| {
                let (anchor, distance) = match offset {
                    Offset::FromStart(distance) => (code!(__start+), number(distance)),
                    Offset::FromEnd(distance) => (code!(__end -), number(distance)),
                };
                code!(#anchor #distance)
            });
            code!([#(#offsets),*])
        }
        Captures::Tagged(tagged) if groups.stands_apart => {
            let (registers, tagged) = (number(tagged.registers), data::captures(tagged));
            code!((const { &#tagged }).find_shared::<__State, #registers>(__text, __start, __end))
        }
        Captures::Tagged(tagged) if backend != Some(Backend::Table) && is_small(tagged) => {
            tagged_code(tagged, classes)
        }
        Captures::Tagged(tagged) => {
            let (registers, tagged) = (number(tagged.registers), data::captures(tagged));
            code!((const { &#tagged }).find::<#registers>(__LEXER_TABLE, __text, __start, __end))
        }
    };
    Some(code! {
        let (__start, __end) = (__found.start, __found.end);
        let __groups = #groups;
    })
}

fn is_small(tagged: &CaptureAutomaton) -> bool {
    tagged.on_end.len() <= MAX_DIRECT_STATES * Neighbour::ALL.len()
        && tagged.registers <= MAX_DIRECT_REGISTERS
}

/// The automaton as code, in which the optimiser can keep the registers out of memory.
fn tagged_code(tagged: &CaptureAutomaton, classes: usize) -> TokenStream {
    let mut states = Switch::default();
    for state in 0..tagged.on_end.len() / Neighbour::ALL.len() {
        states.case(&[state], state_code(tagged, state, classes));
    }
    let (states, registers) = (states.on(&code!(__state)), number(tagged.registers));
    let starts = tagged.starts.iter().map(|&state| Some(state as usize));
    let first = choose(&code!(__LEXER_TABLE.neighbour_before(__text, __start)), starts, |&state| {
        let state = number(state);
        code!(#state)
    });
    code! {
        'groups: {
            let (mut __groups, mut __pos, mut __state) = ([__rt::usize::MAX; #registers], __start, #first);
            loop {
                __state = #states;
            }
        }
    }
}

/// A loop that breaks with the next state, or with the groups at the end of the token.
fn state_code(tagged: &CaptureAutomaton, state: usize, classes: usize) -> TokenStream {
    let on_end = tagged.on_end[state * Neighbour::ALL.len()..][..Neighbour::ALL.len()].iter().map(Some);
    let finish =
        choose(&code!(__LEXER_TABLE.neighbour_after(__text, __end)), on_end, |&&it| program(tagged, it));
    // Nothing leads back to the first state, so an edge to it is one that a token never takes.
    let edges = (state * classes..(state + 1) * classes)
        .map(|edge| Some((tagged.next[edge] as usize, tagged.on_step[edge])).filter(|edge| edge.0 != 0));
    // The token has matched already, so where nothing more can change, the rest need not be read.
    let is_settled = edges.clone().flatten().all(|edge| edge == (state, 0));
    let step = choose(&code!(__class), edges, |&(next, on_step)| {
        let program = program(tagged, on_step);
        let leave = (next != state).then(|| number(next)).map(|next| code!(break #next;));
        code!(#program __pos += __width; #leave)
    });
    let step = if is_settled {
        code!(__pos = __end;)
    } else {
        code!(let (__rt::Class(__class), __width) = __LEXER_TABLE.classes.at(__text, __pos); #step)
    };
    code!(loop { if __pos >= __end { #finish break 'groups __groups; } #step })
}

/// The assignments of the program at this index.
fn program(tagged: &CaptureAutomaton, start: u32) -> TokenStream {
    let moves = tagged.programs[start as usize..].chunks(2).take_while(|pair| pair[0] != 0);
    let register = |register: u32| {
        let index = number(register as usize - 1);
        code!(__groups[#index])
    };
    let (targets, sources): (Vec<_>, Vec<_>) = moves
        .map(|pair| (register(pair[0]), if pair[1] == 0 { code!(__pos) } else { register(pair[1]) }))
        .unzip();
    code!(#(#targets = #sources;)*)
}

/// A `match` on an index into `cases`, with one arm for equal ones. `None` cannot occur.
fn choose<T: PartialEq>(
    index: &TokenStream,
    cases: impl Iterator<Item = Option<T>>,
    body: impl Fn(&T) -> TokenStream,
) -> TokenStream {
    let mut arms: Vec<(T, Vec<usize>)> = Vec::new();
    for (index, case) in cases.enumerate().filter_map(|(index, case)| Some((index, case?))) {
        match arms.iter_mut().find(|arm| arm.0 == case) {
            Some(arm) => arm.1.push(index),
            None => arms.push((case, vec![index])),
        }
    }
    let mut switch = Switch::default();
    for (case, indices) in &arms {
        switch.case(indices, body(case));
    }
    switch.on(index)
}
