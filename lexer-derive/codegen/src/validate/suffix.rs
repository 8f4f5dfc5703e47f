//! `suffix`, which has an automaton of its own because it starts wherever a closer ends.

use lexer_automata::{Automaton, StateId, Tables, Verdict, DEAD};

use super::patterns::Patterns;
use crate::parse::WrittenRule;
use crate::report::problem::RAISE_LIMIT_HELP;
use crate::report::Diagnostics;

pub fn of_rule(rule: &WrittenRule, patterns: &mut Patterns, diagnostics: &mut Diagnostics) -> Option<Tables> {
    let literal = rule.suffix.as_ref()?;
    let pattern = patterns.suffix(rule, literal, diagnostics)?;
    let message = if rule.closer.is_none() {
        "`suffix` follows a closer, but this rule has no `until`, `until_line`, `nested` or `take`\n\
        help: end the pattern with `(..)?` instead"
    } else if pattern.root.has_assertion() {
        "a suffix cannot hold an assertion\nhelp: remove it; a suffix takes all the text that it can"
    } else {
        let mut grammar =
            lexer_automata::Grammar::new(patterns.symbols, vec![lexer_automata::Rule::new(pattern)]);
        grammar.max_states = patterns.max_states;
        match lexer_automata::compile(&grammar).as_ref().map_err(Vec::as_slice) {
            Ok(automaton) if accepts_after_every_step(automaton) => {
                return Some(Tables::new(automaton, &[0]))
            }
            Ok(_) => {
                "a suffix never gives text back, so it must match every beginning of its matches\n\
                help: make what follows its first character optional, as in `_[a-z]*`"
            }
            Err([lexer_automata::Problem::TooBig { .. }, ..]) => &format!(
                "this suffix needs more than the limit of {} states\nhelp: simplify it\n{RAISE_LIMIT_HELP}",
                grammar.max_states
            ),
            Err(_) => {
                "a suffix must match some text, and never the empty text\n\
                help: a token may always lack its suffix, so write `+` in place of `*`"
            }
        }
    };
    diagnostics.error(literal.span, message);
    None
}

/// Whether every non-empty beginning of a match is a match too. Such a suffix never has to give text back,
/// so lexing stays linear.
fn accepts_after_every_step(automaton: &Automaton) -> bool {
    let mut targets = (0..automaton.dfa.states() as StateId).flat_map(|state| automaton.dfa.row(state));
    targets.all(|&target| target == DEAD || automaton.verdict(target, 0) != Verdict::Reject)
}
