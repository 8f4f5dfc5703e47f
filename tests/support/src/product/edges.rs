//! Inputs that follow the edges of an automaton.

use std::collections::VecDeque;

use fastrand::Rng;
use lexer_automata::{Automaton, Neighbour, StateId, Symbols, DEAD};

use crate::generate::pick;

/// For each state that the mode reaches from the start of the input: a shortest text that ends in
/// it, and that text with one more symbol of each class. No more than `limit`, chosen at random.
pub fn edge_texts(rng: &mut Rng, automaton: &Automaton, mode: usize, limit: usize) -> Vec<Vec<u8>> {
    let dfa = &automaton.dfa;
    let members = members(automaton);
    let symbols = automaton.alphabet.symbols;
    let mut texts = Vec::new();
    let mut seen = vec![false; dfa.states()];
    let start = dfa.starts[mode][Neighbour::Edge as usize];
    let mut pending: VecDeque<(StateId, Vec<u8>)> = VecDeque::from([(start, Vec::new())]);
    while let Some((state, path)) = pending.pop_front() {
        if state == DEAD || std::mem::replace(&mut seen[state as usize], true) {
            continue;
        }
        for (class, ranges) in members.iter().enumerate() {
            let text = [&path[..], &member(rng, ranges, symbols)].concat();
            pending.push_back((dfa.next(state, class), text.clone()));
            texts.push(text);
        }
        texts.push(path);
    }
    rng.shuffle(&mut texts);
    texts.truncate(limit);
    texts
}

/// Random walks from the mode's start. Each ends with a symbol on which the automaton stops, if
/// there is one, so that it shows what the lexer has noted on the way.
pub fn walk_texts(rng: &mut Rng, automaton: &Automaton, mode: usize, count: usize) -> Vec<Vec<u8>> {
    let (dfa, members) = (&automaton.dfa, members(automaton));
    let walk = |_| {
        let (mut state, mut text) = (dfa.starts[mode][Neighbour::Edge as usize], Vec::new());
        let mut steps_left = rng.u8(2..12);
        while state != DEAD {
            let classes = 0..dfa.classes;
            let wanted = classes.clone().filter(|&it| (dfa.next(state, it) == DEAD) == (steps_left == 0));
            let class = rng.choice(wanted.collect::<Vec<_>>()).unwrap_or_else(|| rng.usize(classes));
            // A run of one class is what a fast path passes without looking at each symbol.
            let repeats = if dfa.next(state, class) == state { rng.u8(1..4) } else { 1 };
            (0..repeats).for_each(|_| text.extend(member(rng, &members[class], automaton.alphabet.symbols)));
            state = if steps_left == 0 { DEAD } else { dfa.next(state, class) };
            steps_left = steps_left.saturating_sub(1);
        }
        text
    };
    (0..count).map(walk).collect()
}

/// The ranges of each class.
fn members(automaton: &Automaton) -> Vec<Vec<(u32, u32)>> {
    let mut members = vec![Vec::new(); automaton.dfa.classes];
    for (first, last, class) in automaton.alphabet.ranges() {
        members[class].push((first, last));
    }
    members
}

/// Prefers the first few ranges, where ASCII is, and the ends of a range.
fn member(rng: &mut Rng, ranges: &[(u32, u32)], symbols: Symbols) -> Vec<u8> {
    let choices = if rng.bool() { ranges } else { &ranges[..ranges.len().min(4)] };
    let (first, last) = pick(rng, choices);
    let inside = rng.u32(first..=last);
    let symbol = pick(rng, &[first, last, inside]);
    match symbols {
        Symbols::Bytes => vec![symbol as u8],
        Symbols::Chars => char::from_u32(symbol).unwrap_or('\u{D7FF}').to_string().into_bytes(),
    }
}
