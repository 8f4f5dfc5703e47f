//! Warns of a rule that keeps layout from seeing any indentation.

use lexer_automata::Automaton;

use super::Diagnostics;
use crate::blueprint::Blueprint;

pub fn warn_of_taken_indentation(
    automaton: &Automaton,
    blueprint: &Blueprint,
    diagnostics: &mut Diagnostics,
) {
    const INDENTED_LINE: &[u8] = b"\n ";
    if blueprint.layout.is_none() {
        return;
    }
    let (Some(rule), end) = automaton.longest_match(INDENTED_LINE, 0, 0) else { return };
    // A rule that tests the token before may be meant to join lines.
    if end == INDENTED_LINE.len() && blueprint.patterns.rules[rule].after.is_none() {
        let message = "this rule takes a line end together with the spaces after it, so `layout` cannot see them\n\
            help: match line ends and spaces by separate rules, as with `skip r\"[ \\t]+\"` in place of `skip r\"\\s+\"`";
        diagnostics.warn("TAKES_INDENTATION", blueprint.origins[rule].rule.literal.span, message);
    }
}
