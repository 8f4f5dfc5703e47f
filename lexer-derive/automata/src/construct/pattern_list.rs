//! A grammar as the constructions take it: one list of patterns, and the entries into their automaton.
//!
//! Each look-ahead test is one more pattern, with an entry of its own into the one DFA.

use crate::grammar::Grammar;
use crate::pattern::Tree;

/// A test: the entry of its pattern, and whether it holds when that does not match.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Test {
    pub entry: usize,
    pub negated: bool,
}

/// The rules' patterns and the modes' entries come first, and then those of the tests.
pub(crate) struct PatternList<'g> {
    pub patterns: Vec<&'g Tree>,
    /// The rule that each pattern belongs to.
    pub owners: Vec<usize>,
    /// The patterns that compete from each entry.
    pub entries: Vec<Vec<usize>>,
    /// The tests of each rule.
    pub tests: Vec<Vec<Test>>,
}

impl<'g> PatternList<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let rules = &grammar.rules;
        let mut patterns: Vec<&Tree> = rules.iter().map(|rule| &rule.pattern.root).collect();
        let mut owners: Vec<usize> = (0..rules.len()).collect();
        let mut entries: Vec<Vec<usize>> = (0..grammar.modes)
            .map(|mode| (0..rules.len()).filter(|&rule| rules[rule].modes.contains(&mode)).collect())
            .collect();
        let mut tests = vec![Vec::new(); rules.len()];
        for (index, rule) in rules.iter().enumerate() {
            for lookahead in &rule.lookaheads {
                tests[index].push(Test { entry: entries.len(), negated: lookahead.negated });
                entries.push(vec![patterns.len()]);
                patterns.push(&lookahead.pattern.root);
                owners.push(index);
            }
        }
        PatternList { patterns, owners, entries, tests }
    }
}
