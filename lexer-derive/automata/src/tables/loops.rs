//! The loops that the driver can pass with a vector: those that only a few bytes end.

use crate::automaton::Automaton;
use crate::construct::dfa::StateId;
use crate::grammar::Symbols;
use crate::util::Interner;

const STOPS: usize = 3;

/// Two lists. The second holds the *stops*: for each such loop, the three bytes that end it. The first has,
/// for each state, the number of its stops counting from 1, or 0 if it has none.
pub fn loops(automaton: &Automaton) -> (Vec<u32>, Vec<u32>) {
    let (alphabet, dfa) = (&automaton.alphabet, &automaton.dfa);
    let one_byte = if alphabet.symbols == Symbols::Bytes { 0xFF } else { 0x7F };
    // A class that has more symbols than there are stops, or one of several bytes, cannot end such a loop.
    let mut symbols: Vec<Option<Vec<u32>>> = vec![Some(Vec::new()); dfa.classes];
    for (first, last, class) in alphabet.ranges() {
        let fits = |known: &Vec<u32>| last <= one_byte && known.len() + ((last - first) as usize) < STOPS;
        symbols[class] =
            symbols[class].take().filter(fits).map(|known| known.into_iter().chain(first..=last).collect());
    }
    let mut lists = Interner::default();
    let number = |state: StateId| {
        let mut stops: Vec<u32> = Vec::new();
        for (class, &next) in dfa.row(state).iter().enumerate() {
            if next != state {
                stops.extend(symbols[class].as_ref().filter(|more| stops.len() + more.len() <= STOPS)?);
            }
        }
        stops.resize(STOPS, stops.first().copied().unwrap_or(0));
        Some(lists.intern(&stops) + 1)
    };
    let numbers: Vec<u32> =
        (0..dfa.states() as StateId).map(number).map(|number| number.unwrap_or(0)).collect();
    (numbers, lists.concatenated().to_vec())
}
