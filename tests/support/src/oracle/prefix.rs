//! Whether a text could begin a match, which no regex engine tells: a walk over the engine's NFA.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use regex_automata::nfa::thompson::{State, NFA};
use regex_automata::util::primitives::StateID;
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};

use super::symbol_len;

/// An NFA state, and the symbol that was read last (none at the start of the text).
type Place = (StateID, Vec<u8>);

pub struct Prefixes {
    nfa: NFA,
    bytes: bool,
    /// Enough symbols to take each step of the pattern in each way that assertions tell apart.
    witnesses: Vec<Vec<u8>>,
    can_finish: RefCell<HashMap<Place, bool>>,
}

impl Prefixes {
    pub fn new(nfa: NFA, hir: &Hir, bytes: bool) -> Self {
        let witnesses = if bytes {
            let units = nfa.byte_classes().representatives(..);
            units.filter_map(|unit| Some(vec![unit.as_u8()?])).collect()
        } else {
            let mut characters = vec!['\n', '\r', 'a', 'é', ' '];
            add_witnesses(hir, nfa.look_set_any().is_empty(), &mut characters);
            characters.sort_unstable();
            characters.dedup();
            characters.iter().map(|it| it.to_string().into_bytes()).collect()
        };
        Prefixes { nfa, bytes, witnesses, can_finish: RefCell::default() }
    }

    pub fn reach(&self, text: &[u8], start: usize, lazy: bool) -> usize {
        let mut threads = vec![self.nfa.start_anchored()];
        let mut at = start;
        while at < text.len() {
            let symbol = &text[at..at + symbol_len(text, at, self.bytes)];
            threads = self.step(&threads, text, at, symbol.len(), lazy);
            if !threads.iter().any(|&state| self.can_finish(self.place(state, symbol))) {
                break;
            }
            at += symbol.len();
        }
        at
    }

    pub fn can_match(&self) -> bool {
        let start = self.nfa.start_anchored();
        self.symbols_or_none().any(|before| self.can_finish(self.place(start, before)))
    }

    fn symbols_or_none(&self) -> impl Iterator<Item = &[u8]> {
        self.witnesses.iter().map(Vec::as_slice).chain([&[][..]])
    }

    fn place(&self, state: StateID, before: &[u8]) -> Place {
        let matters = !self.nfa.look_set_any().is_empty();
        (state, if matters { before.to_vec() } else { Vec::new() })
    }

    /// Whether some text leads from here to a match.
    fn can_finish(&self, from: Place) -> bool {
        if let Some(&known) = self.can_finish.borrow().get(&from) {
            return known;
        }
        let found = self.search_for_match(from.clone());
        self.can_finish.borrow_mut().insert(from, found);
        found
    }

    fn search_for_match(&self, from: Place) -> bool {
        let mut seen = HashSet::from([from.clone()]);
        let mut pending = vec![from];
        while let Some((state, before)) = pending.pop() {
            for symbol in self.symbols_or_none() {
                let text = [&before, symbol].concat();
                if self.closure(&[state], &text, before.len()).iter().any(|&it| self.is_match(it)) {
                    return true;
                }
                if !symbol.is_empty() {
                    let next = self.step(&[state], &text, before.len(), symbol.len(), false);
                    let places = next.into_iter().map(|state| self.place(state, symbol));
                    pending.extend(places.filter(|place| seen.insert(place.clone())));
                }
            }
        }
        false
    }

    fn is_match(&self, state: StateID) -> bool {
        matches!(self.nfa.state(state), State::Match { .. })
    }

    /// The threads, best first, after `len` bytes.
    fn step(&self, threads: &[StateID], text: &[u8], at: usize, len: usize, lazy: bool) -> Vec<StateID> {
        (at..at + len).fold(threads.to_vec(), |threads, at| {
            self.closure(&threads, text, at)
                .into_iter()
                .take_while(|&state| !(lazy && self.is_match(state)))
                .filter_map(|state| match self.nfa.state(state) {
                    State::ByteRange { trans } => trans.matches(text, at).then_some(trans.next),
                    State::Sparse(edges) => edges.matches(text, at),
                    State::Dense(edges) => edges.matches(text, at),
                    _ => None,
                })
                .collect()
        })
    }

    fn closure(&self, threads: &[StateID], text: &[u8], at: usize) -> Vec<StateID> {
        let mut reached = Vec::new();
        let mut pending: Vec<_> = threads.iter().rev().copied().collect();
        while let Some(state) = pending.pop() {
            if reached.contains(&state) {
                continue;
            }
            reached.push(state);
            match self.nfa.state(state) {
                State::Union { alternates } => pending.extend(alternates.iter().rev()),
                State::BinaryUnion { alt1, alt2 } => pending.extend([alt2, alt1]),
                State::Capture { next, .. } => pending.push(*next),
                State::Look { look, next } if self.nfa.look_matcher().matches(*look, text, at) => {
                    pending.push(*next);
                }
                _ => {}
            }
        }
        reached
    }
}

fn add_witnesses(hir: &Hir, any_will_do: bool, witnesses: &mut Vec<char>) {
    match hir.kind() {
        HirKind::Literal(run) => witnesses.extend(String::from_utf8_lossy(&run.0).chars()),
        HirKind::Class(Class::Bytes(class)) => {
            witnesses.extend(class.iter().flat_map(|it| it.start()..=it.end()).map(char::from));
        }
        HirKind::Class(Class::Unicode(class)) if any_will_do => {
            witnesses.extend(class.iter().next().map(|range| range.start()));
        }
        HirKind::Class(Class::Unicode(class)) => KINDS.with(|kinds| {
            for kind in kinds {
                let mut both = class.clone();
                both.intersect(kind);
                witnesses.extend(both.iter().next().map(|range| range.start()));
            }
        }),
        kind => kind.subs().iter().for_each(|sub| add_witnesses(sub, any_will_do, witnesses)),
    }
}

thread_local! {
    /// With `\n` and `\r`, the kinds of character that assertions tell apart.
    static KINDS: [ClassUnicode; 3] = [r"[[:word:]]", r"[\w--[:word:]]", r"[^\w\n\r]"].map(|kind| {
        match regex_syntax::parse(kind).expect("a valid class").into_kind() {
            HirKind::Class(Class::Unicode(class)) => class,
            other => unreachable!("{other:?} is no class"),
        }
    });
}
