//! Finds unreachable rules under `matching = first`.
//!
//! There, a rule that earlier ones always beat leaves no trace in the DFA, and neither does a rule that
//! matches nothing. To tell the two apart, the rule is built once more, alone.

use crate::check::problem::{Hidden, Problem};
use crate::construct::alphabet::Alphabet;
use crate::construct::determinise::{determinise, Determinised};
use crate::construct::dfa::{StateId, DEAD, NO_MATCH};
use crate::construct::neighbour::Neighbour;
use crate::construct::nfa::Nfa;
use crate::construct::ordered::Threads;
use crate::construct::pattern_list::{Entry, PatternList};
use crate::grammar::Grammar;

/// For a rule that never matches in `built`: a shortest text of that rule, and the rule that wins on it.
pub(crate) fn hidden(
    grammar: &Grammar,
    list: &PatternList<'_>,
    alphabet: &Alphabet,
    built: &Determinised,
    rule: usize,
) -> Result<Hidden, Problem> {
    let is_own = |pattern: &usize| grammar.family(rule).contains(&list.owners[*pattern]);
    let situations = &list.entries[..grammar.situations().count()];
    let entry = situations.iter().position(|entry| entry.patterns.iter().any(is_own));
    let entry = entry.ok_or(Problem::MatchesNothing { rule })?;
    let patterns = situations[entry].patterns.iter().copied().filter(is_own).collect();
    let mut alphabet = alphabet.clone();
    let nfa = Nfa::new(&list.patterns, &mut alphabet, &[]);
    let own = [Entry { patterns, muted: Vec::new() }];
    let alone = determinise(&mut Threads::new(&nfa, list), &alphabet, list, &own, grammar.max_states)
        .map_err(|overflow| Problem::TooBig { rule, limit: overflow.limit })?;
    let (by, example) = winner(list, &alphabet, &alone, built, built.dfa.starts[entry])
        .ok_or(Problem::MatchesNothing { rule })?;
    Ok(Hidden { rule, by, example })
}

/// The rule that wins from these starts of `built` on a shortest text that `alone` matches, and that text.
fn winner(
    list: &PatternList<'_>,
    alphabet: &Alphabet,
    alone: &Determinised,
    built: &Determinised,
    starts: [StateId; Neighbour::ALL.len()],
) -> Option<(usize, Vec<u8>)> {
    let (dfa, classes) = (&alone.dfa, 0..=alphabet.count());
    let matches = |state, class| !list.ranked(alone.matches.get(dfa.label(state, class))).is_empty();
    let (end, next) = (0..dfa.states() as StateId)
        .find_map(|state| Some((state, classes.clone().find(|&class| matches(state, class))?)))?;
    let (start, example) = alone.shortest_text(alphabet, end);
    let before = dfa.starts[0].iter().position(|&state| state == start)?;

    let (mut state, mut offset, mut by) = (starts[before], 0, None);
    while state != DEAD {
        let (class, width) = alphabet.class_at(&example, offset);
        let label = built.dfa.label(state, if width == 0 { next } else { class });
        if label != NO_MATCH {
            by = list.ranked(built.matches.get(label)).first().map(|winner| winner.rule);
        }
        (state, offset) = (built.dfa.next(state, class), offset + width);
    }
    Some((by?, example))
}
