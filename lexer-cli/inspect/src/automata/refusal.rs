//! The reasons why a stage cannot be built, in words that speak of no attribute.

use lexer_automata::{Limit, Problem};

use super::Automata;
use crate::text::quoted;

impl Automata {
    /// Why a stage cannot be built, in one line.
    pub fn describe(&self, problem: &Problem) -> String {
        let name = |rule: &usize| format!("`{}`", self.names.rules[*rule]);
        match problem {
            Problem::Tie { rules: [first, second], example, followed_by, .. } => {
                let priority = self.grammar.rules[*first].priority;
                let before = if followed_by.is_empty() {
                    String::new()
                } else {
                    format!(" before {}", quoted(followed_by))
                };
                format!(
                    "{} and {} both match {}{before}, and both have priority {priority}",
                    name(first),
                    name(second),
                    quoted(example),
                )
            }
            Problem::MatchesEmpty { rule } => format!(
                "{} matches the empty text, so a lexer would never move on\n\
                help: make it take at least one character, for example with `+` in place of `*`",
                name(rule)
            ),
            Problem::EndlessEmptyMatches { rules } => {
                format!("empty matches of {} could go on for ever", name(&rules[0]))
            }
            Problem::MatchesNothing { rule } => format!("{} matches no text at all", name(rule)),
            Problem::ConstantLookahead { rule, matches, .. } => {
                let place = if *matches { "everywhere" } else { "nowhere" };
                format!("a look-ahead of {} matches {place}, so it tests nothing", name(rule))
            }
            Problem::ContradictoryLookaheads { rule } => {
                format!("no text passes all the look-ahead tests of {}", name(rule))
            }
            Problem::BeyondFollowpos { rule } => {
                format!("followpos cannot express lazy quantifiers or assertions, and {} has one", name(rule))
            }
            Problem::TooBig { rule, limit } => {
                let max_states = self.grammar.max_states;
                let passed = match limit {
                    Limit::States => format!("needs more than the limit of {max_states} states"),
                    Limit::Work => format!("takes more work than the limit of {max_states} states allows"),
                    Limit::Registers(most) => format!("needs more than {most} registers for its captures"),
                    Limit::Neighbours(most) => format!("looks behind at more than {most} kinds of character"),
                };
                format!("the automaton {passed}, mostly for {}", name(rule))
            }
        }
    }
}
