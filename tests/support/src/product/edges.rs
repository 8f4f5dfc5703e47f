//! Inputs that take every edge of an automaton.

use std::collections::VecDeque;

use fastrand::Rng;
use lexer_automata::{Automaton, Context, StateId, Symbols, DEAD};

use crate::generate::pick;

/// For each state that the mode reaches from the start of the input: a shortest text that ends in
/// it, and that text with one more symbol of each class. No more than `limit`, chosen at random.
pub fn edge_texts(rng: &mut Rng, automaton: &Automaton, mode: usize, limit: usize) -> Vec<Vec<u8>> {
    let dfa = &automaton.dfa;
    let mut members = vec![Vec::new(); dfa.classes];
    for (first, last, class) in automaton.alphabet.ranges() {
        members[class].push((first, last));
    }
    let symbols = automaton.alphabet.symbols;
    let mut texts = Vec::new();
    let mut seen = vec![false; dfa.states()];
    let start = dfa.starts[mode][Context::Edge as usize];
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
