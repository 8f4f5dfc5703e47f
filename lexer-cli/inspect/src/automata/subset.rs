//! The grammar of only some of a lexer's rules.

use lexer_automata::plan::Actions;
use lexer_automata::view::Names;
use lexer_automata::Grammar;

use super::Automata;
use crate::Lexer;

impl Automata {
    pub(crate) fn of_some_rules(lexer: &Lexer, chosen: &[usize]) -> Self {
        let (blueprint, _, machine) = lexer.parts();
        let (whole, names) = (&blueprint.patterns, lexer_codegen::names(blueprint));
        let is_kept = |&rule: &usize| whole.family(rule).any(|part| chosen.contains(&part));
        let kept: Vec<usize> = (0..whole.rules.len()).filter(is_kept).collect();

        // A rule that is left out may have settled a tie. So each gets a priority of its own, in the same order.
        let order = |rule: usize| (whole.rules[rule].rank(), std::cmp::Reverse(whole.family(rule).start));
        let ranked = |&rule: &usize| lexer_automata::Rule {
            priority: kept.iter().filter(|&&other| order(other) < order(rule)).count(),
            ..whole.rules[rule].clone()
        };
        let grammar = Grammar { rules: kept.iter().map(ranked).collect(), ..whole.clone() };

        let test_owners = whole
            .rules
            .iter()
            .enumerate()
            .flat_map(|(index, rule)| rule.lookaheads.iter().map(move |_| index));
        let tests = test_owners.zip(&names.lookaheads).filter(|(owner, _)| kept.contains(owner));
        let names = Names {
            rules: kept.iter().map(|&rule| names.rules[rule].clone()).collect(),
            lookaheads: tests.map(|(_, regex)| regex.clone()).collect(),
            ..names
        };
        let Actions { of_rule, skip } = &machine.actions;
        let actions = Actions { of_rule: kept.iter().map(|&rule| of_rule[rule]).collect(), skip: *skip };
        Automata { actions, backend: blueprint.backend, ..Automata::new(grammar, names) }
    }
}
