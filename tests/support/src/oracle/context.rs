//! Which rules compete, given all that came before.

use super::{Decision, Oracle};
use crate::spec::{Name, Then, Variant};

/// What a scan depends on besides the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Situation {
    /// The current mode.
    pub mode: usize,
    /// The last token that counts.
    pub last: Option<Variant>,
    /// Whether there is a mode to go back to.
    pub can_pop: bool,
    /// Whether empty matches compete.
    pub allows_empty: bool,
}

impl Situation {
    /// Inside a mode, before any token.
    pub fn in_mode(mode: usize) -> Self {
        Situation { mode, last: None, can_pop: true, allows_empty: true }
    }
}

impl Oracle {
    /// The rules of a mode, each with how many steps of inheritance away it is.
    pub(super) fn in_mode(&self, mode: usize) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.spec.rules.iter().enumerate().filter_map(move |(index, rule)| {
            Some((index, self.spec.lineage(mode).position(|mode| rule.modes.contains(&mode))?))
        })
    }

    pub(super) fn competes(&self, rule: usize, is_empty: bool, situation: Situation) -> bool {
        self.bar(rule, is_empty, situation).inspect(|&reason| self.note(reason)).is_none()
    }

    /// What keeps a match of the rule from competing, if anything does.
    pub(super) fn bar(&self, rule: usize, is_empty: bool, situation: Situation) -> Option<Decision> {
        let rule = &self.spec.rules[rule];
        let names_last = |names: &[Name]| situation.last.is_some_and(|last| self.spec.includes(names, last));
        if let Some(test) = rule.after.iter().find(|test| names_last(&test.names) == test.negated) {
            let is_set = |name: &&Name| matches!(name, Name::Set(_));
            return Some(match test.negated {
                true if test.names.iter().filter(is_set).any(|&set| names_last(&[set])) => Decision::SetBars,
                true => Decision::NotAfterBars,
                false => Decision::AfterBars,
            });
        }
        if is_empty && !situation.can_pop && matches!(rule.then, Some(Then::Pop)) {
            return Some(Decision::NothingToPop);
        }
        (is_empty && !situation.allows_empty).then_some(Decision::EmptiesStopped)
    }
}
