//! A grammar as the constructions take it: one list of patterns, and the entries into their automaton.
//!
//! Each look-ahead test is one more pattern, with an entry of its own into the one DFA.

use crate::grammar::Grammar;
use crate::pattern::Tree;
use crate::situation::Situation;
use crate::util::sort_by_key;

/// A test: the entry of its pattern, and whether it holds when that does not match.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Test {
    pub entry: usize,
    pub negated: bool,
}

/// A way into the automaton.
pub(crate) struct Entry {
    /// The patterns that compete, in order.
    pub patterns: Vec<usize>,
    /// Those among them whose empty matches do not count.
    pub muted: Vec<u32>,
}

/// A rule that matches. Of two, the one with the greater rank wins, and equals tie.
#[derive(Clone, Copy)]
pub(crate) struct Contender {
    pub rule: usize,
    /// Its tier, and then [`Rule::rank`](crate::Rule::rank).
    pub rank: (usize, (usize, bool, bool)),
}

/// The rules' patterns and the situations' entries come first, and then those of the tests. Last come
/// copies of the rules that compete in more than one tier.
pub(crate) struct PatternList<'g> {
    grammar: &'g Grammar,
    pub patterns: Vec<&'g Tree>,
    /// The rule that each pattern belongs to.
    pub owners: Vec<usize>,
    /// The tier of each pattern; none for a test.
    tiers: Vec<Option<usize>>,
    pub entries: Vec<Entry>,
    /// The tests of each rule.
    pub tests: Vec<Vec<Test>>,
}

impl<'g> PatternList<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let (rules, situations) = (&grammar.rules, grammar.situations());
        let mut list = PatternList {
            grammar,
            patterns: rules.iter().map(|rule| &rule.pattern.root).collect(),
            owners: (0..rules.len()).collect(),
            tiers: vec![None; rules.len()],
            entries: Vec::new(),
            tests: vec![Vec::new(); rules.len()],
        };
        let mut test_entries = Vec::new();
        for (index, rule) in rules.iter().enumerate() {
            for lookahead in &rule.lookaheads {
                let entry = situations.count() + test_entries.len();
                list.tests[index].push(Test { entry, negated: lookahead.negated });
                let pattern = list.add(&lookahead.pattern.root, index, None);
                test_entries.push(Entry { patterns: vec![pattern], muted: Vec::new() });
            }
        }
        list.entries = (0..situations.count()).map(|entry| list.entry(situations.get(entry))).collect();
        list.entries.append(&mut test_entries);
        list
    }

    fn add(&mut self, pattern: &'g Tree, owner: usize, tier: Option<usize>) -> usize {
        self.patterns.push(pattern);
        self.owners.push(owner);
        self.tiers.push(tier);
        self.patterns.len() - 1
    }

    fn entry(&mut self, situation: Situation) -> Entry {
        let (grammar, mut entry) = (self.grammar, Entry { patterns: Vec::new(), muted: Vec::new() });
        for (index, rule) in grammar.rules.iter().enumerate() {
            let Some(tier) = grammar.tier(rule, situation) else { continue };
            let mut pattern = index;
            if *self.tiers[index].get_or_insert(tier) != tier {
                let mut copies = grammar.rules.len()..self.patterns.len();
                let known = copies.find(|&copy| self.owners[copy] == index && self.tiers[copy] == Some(tier));
                pattern = known.unwrap_or_else(|| self.add(&rule.pattern.root, index, Some(tier)));
            }
            entry.patterns.push(pattern);
            entry.muted.extend(rule.is_muted(situation.empties).then_some(pattern as u32));
        }
        sort_by_key(&mut entry.patterns, |&pattern| pattern as u32);
        entry
    }

    /// The rule that the pattern stands for, unless it is that of a test.
    pub fn rule_of(&self, pattern: usize) -> Option<usize> {
        self.tiers[pattern].map(|_| self.owners[pattern])
    }

    /// The rules among these patterns, the strongest first.
    pub fn ranked(&self, patterns: &[u32]) -> Vec<Contender> {
        let mut contenders: Vec<Contender> = Vec::new();
        for &pattern in patterns {
            if let Some(tier) = self.tiers[pattern as usize] {
                let rule = self.owners[pattern as usize];
                let rank = (tier, self.grammar.rules[rule].rank());
                contenders.insert(
                    contenders.partition_point(|earlier| earlier.rank >= rank),
                    Contender { rule, rank },
                );
            }
        }
        contenders
    }
}
