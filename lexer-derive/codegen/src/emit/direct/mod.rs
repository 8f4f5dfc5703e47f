//! A plan as match-based code.
//!
//! The states stand inside labelled blocks, one for each way in which a scan can end. `__pos` moves
//! through `__text`, and `__last_match` is the action and the end of the match to fall back to.

mod characters;
mod constants;
mod node;
mod shortcut;

use lexer_automata::plan::{Actions, Inlining, Node, NodeId, Part, Plan, Start};
use proc_macro2::{Literal, Span, TokenStream};
use syn::Lifetime;

use super::action_names::ActionNames;
use super::data::number;
use super::switch::Switch;
use crate::machine::Machine;
use constants::Constants;

/// The code that scans.
#[derive(Default)]
pub struct Scans {
    /// The body of `State::scan`.
    pub whole: Option<TokenStream>,
    /// The body of `State::scan_inline`, if that is another.
    pub common: Option<TokenStream>,
    /// The constants that they use.
    pub constants: TokenStream,
}

pub fn scans(machine: &Machine, names: &mut ActionNames) -> Scans {
    let Machine { plan, inlining, actions, .. } = machine;
    if plan.starts.is_empty() {
        return Scans::default();
    }
    let mut constants = Constants::default();
    let hand_over = if plan.is_complete { code!(hand_over) } else { code!(hand_over_often) };
    let whole = Some(scan(plan, &hand_over, actions, names, &mut constants));
    let common = match inlining {
        Inlining::Common(plan) => Some(scan(plan, &code!(scan_whole), actions, names, &mut constants)),
        Inlining::Whole | Inlining::Nothing => None,
    };
    Scans { whole, common, constants: constants.into_items() }
}

/// `hand_over` names the runtime's function for the tokens that the plan leaves.
fn scan(
    plan: &Plan,
    hand_over: &TokenStream,
    actions: &Actions,
    names: &mut ActionNames,
    constants: &mut Constants,
) -> TokenStream {
    let marks = plan.nodes.iter().any(Node::marks);
    let jumps = vec![TokenStream::new(); plan.nodes.len()];
    let mut emitter = Emitter { plan, actions, names, constants, jumps, used: Used::default() };
    emitter.aim_at(&plan.layout.parts);
    let starts = emitter.starts();
    let is_the_end = (!plan.has_empties).then(|| {
        code!(if !__input.partial {
            return __rt::found(__rt::END, __pos, __pos);
        })
    });
    let first = code! {
        if __pos >= __text.len() {
            #is_the_end
            break 'hand_over;
        }
        #starts
    };
    let mut scan = emitter.sequence(first, &plan.layout.parts);

    let used = emitter.used;
    let ends_partial_text = code!(__rt::ends_partial_text(__input, __pos));
    let unless_cut_off = code! {
        if #ends_partial_text {
            break 'hand_over;
        }
    };
    if used.skip {
        scan = code!('skip: { #scan } #unless_cut_off __start = __pos; continue 'token;);
    }
    if used.fall_back {
        // Without a match, the text so far is an error. The driver knows the rules for its two ends.
        let error = code! {
            if __pos == __start || __pos >= __text.len() {
                break 'hand_over;
            }
            break 'found __rt::UNEXPECTED;
        };
        let too_far = plan.watches_fall_backs.then(|| code!(|| __pos - __last_match.1 > __rt::SLACK));
        let fall_back = code! {
            if __last_match.0 == __rt::UNEXPECTED { #error }
            if #ends_partial_text #too_far {
                break 'hand_over;
            }
            __pos = __last_match.1;
            __last_match.0
        };
        let fall_back = if marks { fall_back } else { error };
        scan = code!('fall_back: { #scan } #fall_back);
    }
    if used.found || used.fall_back {
        scan = code!(let __action = 'found: { #scan }; #unless_cut_off return __rt::found(__action, __start, __pos););
    }
    let last = marks.then(|| code!(let mut __last_match = (__rt::UNEXPECTED, 0);));
    let entry = used.entry.then(|| code!(let mut __way_in;));
    let token = code! {
        let mut __pos = __start;
        #last
        #entry
        'hand_over: { #scan }
        return __rt::#hand_over::<Self>(__input, __start, __entry, __memory);
    };
    if used.skip {
        code!(let mut __start = __offset; 'token: loop { #token })
    } else {
        code!(let __start = __offset; #token)
    }
}

struct Emitter<'e, 'n> {
    plan: &'e Plan,
    actions: &'e Actions,
    names: &'e mut ActionNames<'n>,
    constants: &'e mut Constants,
    /// How to get to each node from the code that is being emitted.
    jumps: Vec<TokenStream>,
    used: Used,
}

/// The blocks and variables that the states have needed. Code after any other would be unreachable.
#[derive(Clone, Copy, Default)]
struct Used {
    skip: bool,
    fall_back: bool,
    found: bool,
    entry: bool,
}

fn label(prefix: &str, node: NodeId) -> Lifetime {
    Lifetime::new(&format!("'{prefix}_{node}"), Span::mixed_site())
}

/// The label of the block that a part follows.
fn label_before(part: &Part) -> Lifetime {
    match part {
        Part::Node(node) => label("to_state", *node),
        Part::Loop { entries, .. } => label("to_loop", entries[0]),
    }
}

impl Emitter<'_, '_> {
    fn starts(&mut self) -> TokenStream {
        let mut all = &self.plan.starts[..];
        // The first mode is the usual one, and a branch is quicker than a jump table.
        let mut first = None;
        if all.len() > 2 && all.iter().flat_map(|start| &start.entries).all(|&entry| entry < 64) {
            let mask = Literal::u64_suffixed(all[0].entries.iter().map(|entry| 1 << entry).sum());
            let start = self.go_to(all[0].target);
            (first, all) = (Some(code!(if __rt::is_among(__entry, #mask) { #start })), &all[1..]);
        }
        let mut starts = Switch::default();
        for Start { entries, target } in all {
            starts.case(entries, self.go_to(*target));
        }
        let starts = starts.on(&code!(__entry));
        code!(#first #starts)
    }

    fn jump(&mut self, node: NodeId) -> TokenStream {
        if self.plan.layout.inlined[node] {
            self.node(node)
        } else {
            self.jumps[node].clone()
        }
    }

    /// Makes jumps to these parts go forward.
    fn aim_at(&mut self, parts: &[Part]) {
        for part in parts {
            let label = label_before(part);
            match part {
                Part::Node(node) => self.jumps[*node] = code!(break #label;),
                Part::Loop { entries, .. } => self.aim_at_entries(entries, &code!(break #label;)),
            }
        }
    }

    fn aim_at_entries(&mut self, entries: &[NodeId], jump: &TokenStream) {
        self.used.entry |= entries.len() > 1;
        for &entry in entries {
            let choose = (entries.len() > 1).then(|| number(entry)).map(|entry| code!(__way_in = #entry;));
            self.jumps[entry] = code!(#choose #jump);
        }
    }

    /// `first`, and then each part after a block that holds all before it.
    fn sequence(&mut self, first: TokenStream, parts: &[Part]) -> TokenStream {
        parts.iter().fold(first, |before, part| {
            let label = label_before(part);
            let part = match part {
                Part::Node(node) => self.node(*node),
                Part::Loop { entries, body } => self.looped(entries, body),
            };
            code!(#label: { #before } #part)
        })
    }

    fn looped(&mut self, entries: &[NodeId], body: &[Part]) -> TokenStream {
        let again = label("loop", entries[0]);
        self.aim_at(body);
        let mut ways_in = Switch::default();
        for &entry in entries {
            ways_in.case(&[entry], self.jumps[entry].clone());
        }
        self.aim_at_entries(entries, &code!(continue #again;));
        let body = if let [only] = *entries {
            // The only entry is the first part.
            let first = self.node(only);
            self.sequence(first, &body[1..])
        } else {
            self.sequence(ways_in.on(&code!(__way_in)), body)
        };
        code!(#again: loop { #body })
    }
}
