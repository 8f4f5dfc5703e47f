//! Relabels the DFA, from all the rules that match to the one that wins.

use crate::check::lookahead::decided_by;
use crate::construct::determinise::Determinised;
use crate::construct::dfa::{Dfa, StateId, DEAD, NO_MATCH};
use crate::construct::neighbour::Neighbour;
use crate::construct::pattern_list::{Contender, PatternList, Test};
use crate::grammar::Grammar;
use crate::util::Interner;

/// What a label of the finished DFA means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Nothing matches here.
    Reject,
    /// The pattern of a look-ahead test matches.
    Pass,
    /// This rule wins.
    Rule(usize),
    /// It depends on a look-ahead test that the next symbol does not decide.
    Test {
        /// The test's entry into the DFA.
        entry: usize,
        /// The label that holds if its pattern matches.
        matched: u32,
        /// The label that holds if not.
        failed: u32,
    },
}

/// The labels after [`NO_MATCH`]. Those of the tests follow the rules.
const PASS: u32 = 1;
const FIRST_RULE: u32 = 2;

/// The relabelled DFA, and the meaning of each label.
pub(crate) fn resolve(
    grammar: &Grammar,
    list: &PatternList<'_>,
    built: &Determinised,
) -> (Dfa, Vec<Verdict>) {
    let old = &built.dfa;
    let rankings: Vec<Vec<Contender<'_>>> =
        (0..built.matches.count() as u32).map(|label| list.ranked(built.matches.get(label))).collect();
    let mut resolver = Resolver {
        built,
        first_branch: FIRST_RULE + grammar.rules.len() as u32,
        branches: Interner::default(),
    };
    let mut dfa = Dfa::new(old.classes);
    for state in 0..old.states() as StateId {
        let tested = |&label: &u32| rankings[label as usize].first().is_some_and(|it| !it.is_certain());
        let count =
            if old.labels(state).iter().any(tested) { old.classes + 1 } else { old.labels(state).len() };
        let labels: Vec<u32> = (0..count)
            .map(|class| match old.label(state, class) {
                label if label != NO_MATCH && rankings[label as usize].is_empty() => PASS,
                label => resolver.label(&rankings[label as usize], class),
            })
            .collect();
        if labels.contains(&PASS) {
            // A test ends at its first match.
            let cut = |class| {
                if labels[class % count] == PASS {
                    DEAD
                } else {
                    old.next(state, class)
                }
            };
            dfa.push(&(0..old.classes).map(cut).collect::<Vec<_>>(), &labels);
        } else {
            dfa.push(old.row(state), &labels);
        }
    }

    let mut verdicts = vec![Verdict::Reject, Verdict::Pass];
    verdicts.extend((0..grammar.rules.len()).map(Verdict::Rule));
    // A test that the next symbol always decides needs no states.
    dfa.starts = old.starts[..grammar.situations().count()].to_vec();
    dfa.starts.resize(old.starts.len(), [DEAD; Neighbour::ALL.len()]);
    for branch in 0..resolver.branches.count() as u32 {
        if let [entry, matched, failed] = *resolver.branches.get(branch) {
            dfa.starts[entry as usize] = old.starts[entry as usize];
            verdicts.push(Verdict::Test { entry: entry as usize, matched, failed });
        }
    }
    (dfa, verdicts)
}

struct Resolver<'r> {
    built: &'r Determinised,
    /// The label of the first [`Verdict::Test`].
    first_branch: u32,
    /// The fields of each.
    branches: Interner,
}

impl Resolver<'_> {
    /// The label for these ranked rules, when this class comes next.
    fn label(&mut self, ranked: &[Contender<'_>], class: usize) -> u32 {
        let count = ranked.iter().position(Contender::is_certain).map_or(ranked.len(), |last| last + 1);
        let mut otherwise = NO_MATCH;
        for contender in ranked[..count].iter().rev() {
            let mut label =
                self.branch(contender.tests, class, FIRST_RULE + contender.rule as u32, otherwise);
            for &guard in contender.guards {
                label = self.branch(&self.built.guard(guard), class, otherwise, label);
            }
            otherwise = label;
        }
        otherwise
    }

    /// The label that means `label` if all the tests hold, and `otherwise` if not.
    fn branch(&mut self, tests: &[Test], class: usize, mut label: u32, otherwise: u32) -> u32 {
        for test in tests.iter().rev() {
            let (matched, failed) = if test.negated { (otherwise, label) } else { (label, otherwise) };
            label = match decided_by(&self.built.dfa, test.entry, class) {
                Some(true) => matched,
                None if matched != failed => {
                    self.first_branch + self.branches.intern(&[test.entry as u32, matched, failed])
                }
                _ => failed,
            };
        }
        label
    }
}
