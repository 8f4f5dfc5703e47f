//! The finished automaton, and the plainest way to run it.

use crate::check::problem::Hidden;
use crate::construct::alphabet::Alphabet;
use crate::construct::dfa::{Dfa, StateId, DEAD};
use crate::construct::neighbour::Neighbour;
use crate::construct::resolve::Verdict;
use crate::grammar::Symbols;
use crate::situation::Situations;

/// A compiled grammar.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// The symbol classes.
    pub alphabet: Alphabet,
    /// The minimal DFA.
    pub dfa: Dfa,
    /// What each of its labels means.
    pub verdicts: Vec<Verdict>,
    /// For each state, whether a scan can go on from it without bound, and still have to fall back in the
    /// end.
    pub runs_far: Vec<bool>,
    /// A scan that is never in such a state reads no more than so many bytes past its match.
    pub overrun: usize,
    /// The situations, which are the DFA's first entries.
    pub situations: Situations,
    /// The rules that never win.
    pub hidden: Vec<Hidden>,
}

/// The DFA is in a state, at an offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visit {
    /// The state.
    pub state: StateId,
    /// The offset of the next symbol.
    pub offset: usize,
    /// What holds here, with all look-ahead tests run.
    pub verdict: Verdict,
}

impl Automaton {
    /// The rule that wins at `start` and the end of its match, or no rule and the end of the error.
    /// The text must be UTF-8 unless the symbols are bytes.
    pub fn longest_match(&self, text: &[u8], start: usize, entry: usize) -> (Option<usize>, usize) {
        let visits = self.trace(text, start, entry);
        let accepted = visits.iter().rev().find_map(|visit| match visit.verdict {
            Verdict::Rule(rule) => Some((Some(rule), visit.offset)),
            _ => None,
        });
        let one_symbol = start + self.alphabet.class_at(text, start).1;
        accepted.unwrap_or((None, visits.last().map_or(start, |visit| visit.offset).max(one_symbol)))
    }

    /// Every state that a scan from `start` goes through.
    pub fn trace(&self, text: &[u8], start: usize, entry: usize) -> Vec<Visit> {
        let previous =
            (0..start).rev().find(|&at| self.alphabet.symbols == Symbols::Bytes || text[at] & 0xC0 != 0x80);
        let before = previous
            .map_or(Neighbour::Edge, |at| self.alphabet.neighbour(self.alphabet.class_at(text, at).0));
        let (mut state, mut offset, mut visits) =
            (self.dfa.starts[entry][before as usize], start, Vec::new());
        while state != DEAD {
            let (class, width) = self.alphabet.class_at(text, offset);
            let mut verdict = self.verdict(state, class);
            while let Verdict::Test { entry, matched, failed } = verdict {
                let passed =
                    self.trace(text, offset, entry).iter().any(|visit| visit.verdict == Verdict::Pass);
                verdict = self.verdicts[if passed { matched } else { failed } as usize];
            }
            visits.push(Visit { state, offset, verdict });
            (state, offset) = (self.dfa.next(state, class), offset + width);
        }
        visits
    }

    /// What holds in the state when this class comes next.
    pub fn verdict(&self, state: StateId, class: usize) -> Verdict {
        self.verdicts[self.dfa.label(state, class) as usize]
    }
}
