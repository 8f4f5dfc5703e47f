//! Where the first rule wins, a rule that earlier ones always beat leaves no trace in the DFA. So it is
//! built once more, alone, to tell it from one that matches nothing.

use crate::check::problem::Hidden;
use crate::construct::alphabet::Alphabet;
use crate::construct::determinise::{determinise, Determinised};
use crate::construct::dfa::{StateId, DEAD, NO_MATCH};
use crate::construct::nfa::Nfa;
use crate::construct::ordered::Threads;
use crate::construct::pattern_list::{Entry, PatternList};
use crate::grammar::Grammar;

/// Who takes a shortest text of the rule, which `built` never matches. None if there is no such text.
pub(crate) fn hidden(
    grammar: &Grammar,
    list: &PatternList<'_>,
    alphabet: &Alphabet,
    built: &Determinised,
    rule: usize,
) -> Option<Hidden> {
    let is_own = |pattern: &usize| grammar.family(rule).contains(&list.owners[*pattern]);
    let situations = &list.entries[..grammar.situations().count()];
    let entry = situations.iter().position(|entry| entry.patterns.iter().any(is_own))?;
    let patterns = situations[entry].patterns.iter().copied().filter(is_own).collect();
    let mut alphabet = alphabet.clone();
    let nfa = Nfa::new(&list.patterns, &mut alphabet, &[]);
    let own = [Entry { patterns, muted: Vec::new() }];
    let Ok(alone) = determinise(&mut Threads::new(&nfa, list), &alphabet, list, &own, grammar.max_states)
    else {
        // It is too big to be empty, and any earlier rule of its entry serves for the warning.
        let by = situations[entry].patterns.iter().find_map(|&pattern| list.rule_of(pattern))?;
        return Some(Hidden { rule, by, example: Vec::new() });
    };

    let (dfa, classes) = (&alone.dfa, 0..=alphabet.count());
    let matches = |state, class| !list.ranked(alone.matches.get(dfa.label(state, class))).is_empty();
    let (end, next) = (0..dfa.states() as StateId)
        .find_map(|state| Some((state, classes.clone().find(|&class| matches(state, class))?)))?;
    let (start, example) = alone.shortest_text(&alphabet, end);
    let before = dfa.starts[0].iter().position(|&state| state == start)?;

    let (mut state, mut offset, mut by) = (built.dfa.starts[entry][before], 0, None);
    while state != DEAD {
        let (class, width) = alphabet.class_at(&example, offset);
        let label = built.dfa.label(state, if width == 0 { next } else { class });
        if label != NO_MATCH {
            by = list.ranked(built.matches.get(label)).first().map(|winner| winner.rule);
        }
        (state, offset) = (built.dfa.next(state, class), offset + width);
    }
    Some(Hidden { rule, by: by?, example })
}
