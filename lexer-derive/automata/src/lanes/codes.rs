//! Numbers the outcomes, which have to fit in a byte.
//!
//! The skip comes first, then the tokens, and the stops last. Tokens that need a closer look in some mode
//! come after those that need none, so that one comparison finds all of them.

use super::{modes, Outcome, Role, FIRST_TOKEN, LINE_END, PLAIN, SEAM, SKIP, STOP, UNCHANGED};
use crate::automaton::Automaton;
use crate::construct::dfa::StateId;
use crate::construct::resolve::Verdict;
use crate::situation::Step;
use crate::util::sort_by_key;

pub struct Codes {
    /// Each rule's code. One that has none gives a stop.
    pub of_rule: Vec<Option<u8>>,
    pub is_in_order: bool,
    /// The outcome of each code from [`SKIP`] on.
    outcomes: Vec<Outcome>,
    /// For each mode and choice of empty matches, the outcomes that may be wrong there; none if most are.
    wrong: Vec<Option<Vec<Outcome>>>,
    first_stop: u8,
}

impl Codes {
    pub fn new(automaton: &Automaton, roles: &[Role], variants: usize) -> Self {
        let first_stop = SEAM - automaton.situations.last_tokens as u8;
        let room = usize::from(first_stop - FIRST_TOKEN);
        let mut tokens = tokens_shortest_first(automaton, roles);
        tokens.truncate(room);

        let is_useful = |wrong: &Vec<Outcome>| wrong.len() * 2 <= tokens.len();
        let wrong: Vec<_> =
            modes::wrong_outcomes(automaton, roles).into_iter().map(|it| it.filter(is_useful)).collect();
        let rank = |token: &Outcome| match token {
            Outcome::Stepping(..) | Outcome::LineEnd(_) => wrong.len() as u32 + 1,
            _ => wrong.iter().flatten().filter(|wrong| wrong.contains(token)).count() as u32,
        };
        let is_in_order = variants <= room && tokens.iter().all(|token| rank(token) == 0);
        let mut outcomes = vec![Outcome::Skip];
        if is_in_order {
            outcomes.extend((0..variants).map(Outcome::Token));
        } else {
            sort_by_key(&mut tokens, rank);
            outcomes.extend(tokens);
        }
        let code = |role: &Role| outcomes.iter().position(|it| *it == role.outcome).map(|at| at as u8 + SKIP);
        Codes { of_rule: roles.iter().map(code).collect(), is_in_order, outcomes, wrong, first_stop }
    }

    /// The stop after which the lanes go on with this class of last token.
    pub fn stop(&self, last_token: usize) -> u8 {
        self.first_stop + last_token as u8
    }

    fn outcome(&self, code: u8) -> Outcome {
        let index = code.checked_sub(SKIP).map(usize::from);
        index.and_then(|index| self.outcomes.get(index)).copied().unwrap_or(Outcome::Stop)
    }

    pub fn variants(&self) -> Vec<u32> {
        (0..=SEAM).map(|code| self.outcome(code).variant().unwrap_or(0) as u32).collect()
    }

    pub fn last_tokens(&self, roles: &[Role]) -> Vec<u8> {
        let mut classes = vec![UNCHANGED; 256];
        for (role, code) in roles.iter().zip(&self.of_rule) {
            if let (Some(class), Some(code)) = (role.last_token, *code) {
                classes[usize::from(code)] = class as u8;
            }
        }
        for code in self.first_stop..SEAM {
            classes[usize::from(code)] = code - self.first_stop;
        }
        classes
    }

    /// The fields `moves`, `limits` and `steps`.
    pub fn moves(&self) -> (Vec<u8>, Vec<u8>, Vec<Step>) {
        let (mut moves, mut limits, mut steps) = (Vec::new(), Vec::new(), Vec::new());
        for wrong in &self.wrong {
            let row = (0..=SEAM).map(|code| match self.outcome(code) {
                outcome if wrong.as_ref().map_or(true, |wrong| wrong.contains(&outcome)) => STOP,
                Outcome::Stop => STOP,
                Outcome::LineEnd(_) => LINE_END,
                Outcome::Skip | Outcome::Token(_) => PLAIN,
                Outcome::Stepping(_, step) => {
                    let index = steps.iter().position(|it| *it == step).unwrap_or_else(|| {
                        steps.push(step);
                        steps.len() - 1
                    });
                    PLAIN + 1 + index as u8
                }
            });
            let row: Vec<u8> = row.collect();
            let limit = (SKIP..SEAM).find(|&code| row[usize::from(code)] != PLAIN).unwrap_or(SEAM);
            limits.push(if wrong.is_some() { limit } else { 0 });
            moves.extend(row);
        }
        (moves, limits, steps)
    }
}

/// If there are more tokens than codes, the short ones are likely to be the common ones.
fn tokens_shortest_first(automaton: &Automaton, roles: &[Role]) -> Vec<Outcome> {
    let (mut tokens, mut is_seen) = (Vec::new(), vec![false; roles.len()]);
    // States are numbered breadth first.
    for state in 0..automaton.dfa.states() as StateId {
        for &label in automaton.dfa.labels(state) {
            let Verdict::Rule(rule) = automaton.verdicts[label as usize] else { continue };
            let outcome = roles[rule].outcome;
            let is_new = !std::mem::replace(&mut is_seen[rule], true);
            if is_new && outcome.variant().is_some() && !tokens.contains(&outcome) {
                tokens.push(outcome);
            }
        }
    }
    tokens
}
