//! The code that finds a token's groups.

use lexer_automata::{CaptureAutomaton, Captures, Context, Offset};
use proc_macro2::TokenStream;

use super::data::{self, number};
use crate::grammar::Backend;
use crate::groups::Groups;

/// A tagged automaton past either of these stays a table.
const MAX_DIRECT_STATES: usize = 24;
const MAX_DIRECT_REGISTERS: usize = 32;

/// The group's start and end, as two arguments.
pub fn bounds(groups: &Groups, group: usize) -> TokenStream {
    let (start, end) = (number(groups.slot(group)), number(groups.slot(group) + 1));
    code!(groups[#start], groups[#end])
}

/// Defines `groups`, if the rule uses any. `classes` is how many the lexer has.
pub fn find(groups: &Groups, backend: Option<Backend>, classes: usize) -> Option<TokenStream> {
    let groups = match groups.captures.as_ref()? {
        Captures::Fixed(offsets) => {
            let offsets = offsets.iter().map(|&offset| {
                let (anchor, distance) = match offset {
                    Offset::FromStart(distance) => (code!(start+), number(distance)),
                    Offset::FromEnd(distance) => (code!(end -), number(distance)),
                };
                code!(#anchor #distance)
            });
            code!([#(#offsets),*])
        }
        Captures::Tagged(tagged) if backend != Some(Backend::Table) && is_small(tagged) => {
            tagged_code(tagged, classes)
        }
        Captures::Tagged(tagged) => {
            let (registers, tagged) = (number(tagged.registers), data::captures(tagged));
            code!((const { &#tagged }).find::<#registers>(__LEXER_TABLE, text, start, end))
        }
    };
    Some(code! {
        let end = __rt::offset(lex);
        let groups = #groups;
    })
}

fn is_small(tagged: &CaptureAutomaton) -> bool {
    tagged.on_end.len() <= MAX_DIRECT_STATES * Context::ALL.len() && tagged.registers <= MAX_DIRECT_REGISTERS
}

/// The automaton as code, in which the optimiser can keep the registers out of memory.
fn tagged_code(tagged: &CaptureAutomaton, classes: usize) -> TokenStream {
    let states = tagged.on_end.chunks(Context::ALL.len()).enumerate().map(|(state, on_end)| {
        let finish =
            choose(&code!(__LEXER_TABLE.context_after(text, end)), on_end.iter().map(Some), |&&it| {
                program(tagged, it)
            });
        // Nothing leads back to the first state, so an edge to it is one that a token never takes.
        let edges = (state * classes..(state + 1) * classes)
            .map(|edge| Some((tagged.next[edge] as usize, tagged.on_step[edge])).filter(|edge| edge.0 != 0));
        let step = choose(&code!(class), edges, |&(next, on_step)| {
            let (program, leave) = (
                program(tagged, on_step),
                (next != state).then(|| number(next)).map(|next| code!(break #next;)),
            );
            code!(#program pos += width; #leave)
        });
        let step = if step.is_empty() {
            code!(pos = end;)
        } else {
            code!(let (class, width) = __LEXER_TABLE.classes.at(text, pos); #step)
        };
        code!(loop { if pos >= end { #finish break 'groups groups; } #step })
    });
    let states: Vec<TokenStream> = states.collect();
    let state = choose(&code!(state), (0..states.len()).map(Some), |&state| states[state].clone());
    let first = choose(
        &code!(__LEXER_TABLE.context_before(text, start)),
        tagged.starts.iter().map(Some),
        |&&state| {
            let state = number(state as usize);
            code!(#state)
        },
    );
    let registers = number(tagged.registers);
    code! {
        'groups: {
            let (mut groups, mut pos, mut state) = ([__rt::usize::MAX; #registers], start, #first);
            loop {
                state = #state;
            }
        }
    }
}

fn program(tagged: &CaptureAutomaton, start: u32) -> TokenStream {
    let moves = tagged.programs[start as usize..].chunks(2).take_while(|pair| pair[0] != 0);
    let register = |register: u32| {
        let index = number(register as usize - 1);
        code!(groups[#index])
    };
    let (targets, sources): (Vec<_>, Vec<_>) = moves
        .map(|pair| (register(pair[0]), if pair[1] == 0 { code!(pos) } else { register(pair[1]) }))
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
    let Some(otherwise) = arms.pop().map(|arm| body(&arm.0)) else { return TokenStream::new() };
    if arms.is_empty() {
        return otherwise;
    }
    let arms = arms.iter().map(|(case, indices)| {
        let (indices, body) = (indices.iter().map(|&index| number(index)), body(case));
        code!(#(#indices)|* => { #body })
    });
    code!(match #index { #(#arms)* _ => { #otherwise } })
}
