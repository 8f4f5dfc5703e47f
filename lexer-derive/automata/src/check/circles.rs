//! Finds empty matches that could go on for ever at one place.
//!
//! Empty matches do not move the lexer, so the characters on both sides stay the same. Which rule wins then
//! depends only on the modes and the last token. That makes the lexer a pushdown automaton without input.
//! Such an automaton runs for ever exactly if it can come back to a [`Head`] without popping the mode that
//! was on top there.

use crate::automaton::Automaton;
use crate::construct::dfa::DEAD;
use crate::construct::resolve::Verdict;
use crate::grammar::Grammar;
use crate::situation::{Empties, Situation, Step};

/// The rules of one such circle, if there is one.
pub(crate) fn find(grammar: &Grammar, automaton: &Automaton) -> Option<Vec<usize>> {
    let (situations, mut tried) = (automaton.situations, Vec::new());
    for before in automaton.alphabet.possible_neighbours().into_iter().filter(|_| situations.has_empties) {
        for next in 0..=automaton.dfa.classes {
            let winners = |entry: usize| match automaton.dfa.starts[entry][before as usize] {
                DEAD => Vec::new(),
                start => possible_winners(automaton, automaton.dfa.label(start, next)),
            };
            let winners: Vec<Vec<usize>> = (0..situations.count()).map(winners).collect();
            if tried.contains(&winners) {
                continue;
            }
            let mut search =
                Search { grammar, automaton, winners: &winners, heads: Vec::new(), path: Vec::new() };
            for Situation { mode, last_token, empties } in
                (0..situations.count()).map(|it| situations.get(it))
            {
                let control = Control { steps_taken: None, last_token };
                if let Err(rules) = search.exits(Head { control, mode, is_last: empties == Empties::NoPops })
                {
                    return Some(rules);
                }
            }
            tried.push(winners);
        }
    }
    None
}

/// A look-ahead test may go either way.
fn possible_winners(automaton: &Automaton, label: u32) -> Vec<usize> {
    let (mut labels, mut rules, mut index) = (vec![label], Vec::new(), 0);
    while let Some(&label) = labels.get(index) {
        match automaton.verdicts[label as usize] {
            Verdict::Rule(rule) => rules.push(rule),
            Verdict::Test { matched, failed, .. } => {
                for label in [matched, failed] {
                    labels.extend((!labels.contains(&label)).then_some(label));
                }
            }
            Verdict::Reject | Verdict::Pass => {}
        }
        index += 1;
    }
    rules
}

/// The pushdown automaton's state, without its stack of modes.
#[derive(Clone, Copy, PartialEq)]
struct Control {
    /// The rule that is changing the mode, and how far it has got; none between matches.
    steps_taken: Option<(usize, usize)>,
    last_token: usize,
}

/// All that the next move depends on.
#[derive(Clone, Copy, PartialEq)]
struct Head {
    control: Control,
    mode: usize,
    /// Whether there is no mode under this one.
    is_last: bool,
}

struct Search<'s> {
    grammar: &'s Grammar,
    automaton: &'s Automaton,
    /// The rules that can win from each entry.
    winners: &'s [Vec<usize>],
    /// The heads that have been explored, with their exits.
    heads: Vec<(Head, Vec<Control>)>,
    path: Vec<Head>,
}

impl Search<'_> {
    /// Each `Control` that the lexer can be in once it has popped this head's mode. The error is the rules
    /// of a circle.
    fn exits(&mut self, head: Head) -> Result<Vec<Control>, Vec<usize>> {
        if let Some((_, exits)) = self.heads.iter().find(|known| known.0 == head) {
            return Ok(exits.clone());
        }
        if let Some(first) = self.path.iter().position(|&earlier| earlier == head) {
            let mut rules = Vec::new();
            for (rule, _) in self.path[first..].iter().filter_map(|head| head.control.steps_taken) {
                rules.extend((!rules.contains(&rule)).then_some(rule));
            }
            return Err(rules);
        }
        self.path.push(head);
        let (mut exits, nexts) = self.moves(head)?;
        for next in nexts {
            for exit in self.exits(next)? {
                exits.extend((!exits.contains(&exit)).then_some(exit));
            }
        }
        self.path.pop();
        self.heads.push((head, exits.clone()));
        Ok(exits)
    }

    /// One move from this head. It gives the controls that result from a pop, and the heads that come next
    /// at the same depth of the stack.
    fn moves(&mut self, head: Head) -> Result<(Vec<Control>, Vec<Head>), Vec<usize>> {
        let Head { control: Control { steps_taken, last_token }, mode, is_last } = head;
        let change = |rule: usize| self.grammar.rules[rule].if_empty.clone().unwrap_or_default();
        let Some((rule, taken)) = steps_taken else {
            let empties = if is_last { Empties::NoPops } else { Empties::All };
            let entry = self.automaton.situations.entry(Situation { mode, last_token, empties });
            let begin = |&rule: &usize| {
                let last_token = change(rule).last_token.unwrap_or(last_token);
                Head { control: Control { steps_taken: Some((rule, 0)), last_token }, ..head }
            };
            return Ok((Vec::new(), self.winners[entry].iter().map(begin).collect()));
        };
        let control = Control { steps_taken: Some((rule, taken + 1)), last_token };
        let nexts = match change(rule).steps.get(taken) {
            None => vec![Head { control: Control { steps_taken: None, last_token }, ..head }],
            Some(&Step::Switch(mode)) => vec![Head { control, mode, is_last }],
            Some(Step::Pop) if is_last => vec![Head { control, ..head }],
            Some(Step::Pop) => return Ok((vec![control], Vec::new())),
            Some(&Step::Push(mode)) => {
                let exits = self.exits(Head { control, mode, is_last: false })?;
                exits.into_iter().map(|control| Head { control, ..head }).collect()
            }
        };
        Ok((Vec::new(), nexts))
    }
}
