//! A grammar as the constructions take it: one list of patterns, and the entries into their automaton.
//!
//! Each look-ahead test is one more pattern, with an entry of its own into the one DFA. An exception is
//! one too, which runs beside its rule. A rule with look-around has a pattern for each alternative.

#![allow(missing_docs)]

use crate::construct::alphabet::Alphabet;
use crate::construct::determinise::MARK;
use crate::construct::neighbour::Neighbour;
use crate::grammar::{Grammar, Lookahead, Matching};
use crate::pattern::{Around, Lookbehind, Tree};
use crate::situation::Situation;
use crate::util::sort_by_key;

/// A test: the entry of its pattern, and whether it holds when that does not match.
#[derive(Clone, Copy, Debug)]
pub struct Test {
    pub entry: usize,
    pub negated: bool,
}

/// A way into the automaton.
pub struct Entry {
    /// The patterns that start here, in order.
    pub patterns: Vec<usize>,
    /// Those among them whose empty matches do not count.
    pub muted: Vec<u32>,
}

/// A rule that matches. Of two, the one with the greater rank wins, and equals tie.
#[derive(Clone, Copy)]
pub struct Contender<'c> {
    pub rule: usize,
    /// Its tier, and then [`Rule::rank`](crate::Rule::rank), or under `matching = first` its place in the
    /// order.
    pub rank: (usize, (usize, bool, bool)),
    /// These must all hold.
    pub tests: &'c [Test],
    /// None of these may hold. See [`Determinised::guard`](crate::Determinised::guard).
    pub guards: &'c [u32],
}

impl Contender<'_> {
    /// Whether it matches whatever follows.
    pub fn is_certain(&self) -> bool {
        self.tests.is_empty() && self.guards.is_empty()
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Rule,
    Test,
    Exception,
}

/// What a pattern's matches mean, and what they depend on.
#[derive(Clone, Default)]
pub struct Terms<'g> {
    pub role: Role,
    behind: &'g [Lookbehind],
    /// The neighbours after which its look-behind fails.
    pub barred: Vec<Neighbour>,
    pub tests: Vec<Test>,
    /// How many of the first tests are part of the match, so that other ways are tried where they fail.
    pub binding: usize,
    /// The pattern of its exception.
    pub except: Option<usize>,
    /// If its ways are tried in order: a number that it shares with the patterns in the same order.
    pub order: Option<usize>,
    /// The tier in which a rule's pattern competes.
    tier: Option<usize>,
    copy_of: Option<usize>,
}

/// Each rule's first pattern has the rule's number. The situations' entries come first, then those of
/// `followed_by` and `not_followed_by`, and then those of the tests inside patterns.
pub struct PatternList<'g> {
    grammar: &'g Grammar,
    pub patterns: Vec<&'g Tree>,
    /// The rule that each pattern belongs to.
    pub owners: Vec<usize>,
    pub terms: Vec<Terms<'g>>,
    pub entries: Vec<Entry>,
    /// The patterns of each rule, without the copies for other tiers.
    pub alternatives: Vec<Vec<usize>>,
    /// The regex of each test inside a pattern, in the order of their entries.
    pub written_tests: Vec<&'g str>,
    /// Whether it takes more than a lazy pattern's own states to tell where a match ends.
    pub needs_order: bool,
}

impl<'g> PatternList<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let (rules, situations) = (&grammar.rules, grammar.situations());
        let mut list = PatternList {
            grammar,
            patterns: rules.iter().map(|rule| &rule.pattern.root).collect(),
            owners: (0..rules.len()).collect(),
            terms: vec![Terms::default(); rules.len()],
            entries: Vec::new(),
            alternatives: Vec::new(),
            written_tests: Vec::new(),
            needs_order: grammar.matching == Matching::First,
        };
        for (index, rule) in rules.iter().enumerate() {
            list.terms[index].tests = rule.lookaheads.iter().map(|it| list.add_test(it, index)).collect();
        }
        (0..rules.len()).for_each(|rule| list.add_alternatives(rule));
        let entries: Vec<Entry> =
            (0..situations.count()).map(|entry| list.entry(situations.get(entry))).collect();
        let mut tests = std::mem::replace(&mut list.entries, entries);
        list.entries.append(&mut tests);
        list
    }

    /// Whether the first rule that matches wins.
    pub fn first_wins(&self) -> bool {
        self.grammar.matching == Matching::First
    }

    fn add(&mut self, pattern: &'g Tree, owner: usize, terms: Terms<'g>) -> usize {
        self.patterns.push(pattern);
        self.owners.push(owner);
        self.terms.push(terms);
        self.patterns.len() - 1
    }

    fn add_test(&mut self, lookahead: &'g Lookahead, owner: usize) -> Test {
        let entry = self.grammar.situations().count() + self.entries.len();
        let pattern =
            self.add(&lookahead.pattern.root, owner, Terms { role: Role::Test, ..Terms::default() });
        self.entries.push(Entry { patterns: vec![pattern], muted: Vec::new() });
        Test { entry, negated: lookahead.negated }
    }

    fn add_alternatives(&mut self, index: usize) {
        let rule = &self.grammar.rules[index];
        let mut shared = std::mem::take(&mut self.terms[index]);
        let exception = Terms { role: Role::Exception, ..Terms::default() };
        shared.except = rule.except.as_ref().map(|except| self.add(&except.root, index, exception));
        if self.first_wins() {
            (shared.order, shared.binding) = (Some(0), shared.tests.len());
        } else if rule.pattern.root.is_lazy() {
            shared.order = Some(self.grammar.family(index).start);
            self.needs_order |= rule.except.is_some() || !rule.pattern.around.is_empty();
        }
        let mut patterns = Vec::new();
        for (place, tree) in rule.pattern.alternatives().iter().enumerate() {
            if rule.alternative.is_some_and(|only| only != place) {
                continue;
            }
            let mut terms = shared.clone();
            if let Some(Around { behind, ahead }) = rule.pattern.around.get(place) {
                terms.tests = ahead.iter().map(|(test, _)| self.add_test(test, index)).collect();
                terms.tests.extend(&shared.tests);
                (terms.behind, terms.binding) = (behind, terms.binding + ahead.len());
                self.written_tests.extend(ahead.iter().map(|(_, written)| written.as_str()));
            }
            if patterns.is_empty() {
                (self.patterns[index], self.terms[index]) = (tree, terms);
                patterns.push(index);
            } else {
                patterns.push(self.add(tree, index, terms));
            }
        }
        self.alternatives.push(patterns);
    }

    fn entry(&mut self, situation: Situation) -> Entry {
        let (grammar, mut entry) = (self.grammar, Entry { patterns: Vec::new(), muted: Vec::new() });
        for (index, rule) in grammar.rules.iter().enumerate() {
            let Some(tier) = grammar.tier(rule, situation) else { continue };
            entry.patterns.extend(self.terms[index].except);
            for place in 0..self.alternatives[index].len() {
                let pattern = self.in_tier(self.alternatives[index][place], tier);
                entry.patterns.push(pattern);
                entry.muted.extend(rule.is_muted(situation.empties).then_some(pattern as u32));
            }
        }
        // Exceptions come first, because a match has to know whether its exception has matched. Then come a
        // mode's own rules, and then the inherited ones.
        let by_preference =
            |pattern: usize| self.terms[pattern].tier.map_or(0, |tier| u32::MAX - tier as u32);
        sort_by_key(&mut entry.patterns, |&it| if self.needs_order { by_preference(it) } else { it as u32 });
        entry
    }

    /// The pattern, or a copy of it if it competes in another tier too.
    fn in_tier(&mut self, pattern: usize, tier: usize) -> usize {
        if *self.terms[pattern].tier.get_or_insert(tier) == tier {
            return pattern;
        }
        let (tier, copy_of) = (Some(tier), Some(pattern));
        let known = self.terms.iter().position(|terms| terms.copy_of == copy_of && terms.tier == tier);
        known.unwrap_or_else(|| {
            let terms = Terms { tier, copy_of, ..self.terms[pattern].clone() };
            self.add(self.patterns[pattern], self.owners[pattern], terms)
        })
    }

    /// The alphabet of all patterns, with neighbours that tell apart what each look-behind needs. The error
    /// is a rule whose look-behind needs more neighbours than there are.
    pub fn alphabet(&mut self) -> Result<Alphabet, usize> {
        let tests: Vec<&Lookbehind> = self.terms.iter().flat_map(|terms| terms.behind).collect();
        let mut alphabet = Alphabet::with_lookbehinds(self.grammar.symbols, &self.patterns, &tests);
        for (rule, patterns) in self.alternatives.iter().enumerate() {
            for test in patterns.iter().flat_map(|&pattern| self.terms[pattern].behind) {
                alphabet.tell_apart(test).ok_or(rule)?;
            }
        }
        for terms in &mut self.terms {
            terms.barred = terms.behind.iter().flat_map(|test| alphabet.fails_after(test)).collect();
        }
        Ok(alphabet)
    }

    /// The rules in one of the DFA's lists of matches, the strongest first.
    pub fn ranked<'c>(&'c self, matches: &'c [u32]) -> Vec<Contender<'c>> {
        let mut contenders: Vec<Contender<'c>> = Vec::new();
        for guarded in matches.split_inclusive(|&item| item < MARK) {
            let [guards @ .., pattern] = guarded else { continue };
            let (Terms { tier, tests, .. }, rule) =
                (&self.terms[*pattern as usize], self.owners[*pattern as usize]);
            let Some(tier) = *tier else { continue };
            let rank = match self.grammar.matching {
                Matching::Longest => (tier, self.grammar.rules[rule].rank()),
                Matching::First => (tier, (usize::MAX - self.grammar.family(rule).start, false, false)),
            };
            let place =
                contenders.partition_point(|it| it.rank > rank || (it.rank == rank && it.rule <= rule));
            contenders.insert(place, Contender { rule, rank, tests, guards });
        }
        contenders
    }
}
