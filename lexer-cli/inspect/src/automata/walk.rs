//! A DFA of any stage at work on a text.

use std::iter::successors;

use lexer_automata::{Alphabet, Dfa, Neighbour, StateId, Symbols, DEAD};

use crate::text::is_continuation;

/// The DFA is in `state`, and the symbol at `offset` is of `class`.
#[derive(Clone, Copy)]
pub struct Place {
    pub state: StateId,
    pub offset: usize,
    pub class: usize,
    width: usize,
}

/// Every place that a scan from `start` goes through.
pub fn walk<'w>(
    dfa: &'w Dfa,
    alphabet: &'w Alphabet,
    text: &'w [u8],
    start: usize,
    entry: usize,
) -> impl Iterator<Item = Place> + 'w {
    let previous =
        text[..start].iter().rposition(|&it| alphabet.symbols == Symbols::Bytes || !is_continuation(it));
    let before = previous.map_or(Neighbour::Edge, |at| alphabet.neighbour(alphabet.class_at(text, at).0));
    let place = move |state: StateId, offset: usize| {
        let (class, width) = alphabet.class_at(text, offset);
        (state != DEAD).then_some(Place { state, offset, class, width })
    };
    let first = place(dfa.starts[entry][before as usize], start);
    successors(first, move |last| place(dfa.next(last.state, last.class), last.offset + last.width))
}
