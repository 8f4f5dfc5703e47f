//! What a scan depends on besides the text. Each situation is an entry into the one automaton, so the
//! mode and the token before cost no second scan.

use crate::grammar::{Grammar, Rule};

/// A step of `then`. Modes are numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Enters a mode.
    Push(usize),
    /// Goes back to the mode before.
    Pop,
    /// Replaces the mode.
    Switch(usize),
}

/// What a match of a rule does to the situation.
#[derive(Clone, Debug, Default)]
pub struct Change {
    /// What it does to the mode.
    pub steps: Vec<Step>,
    /// The class of its token, unless that does not count as the last one.
    pub last_token: Option<usize>,
}

/// Which empty matches compete. The runtime numbers these in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Empties {
    /// All.
    All,
    /// Those that do not begin with a pop, as in the last mode.
    NoPops,
    /// None.
    None,
}

/// Where a scan starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Situation {
    /// The mode on top of the stack.
    pub mode: usize,
    /// The class of the last token.
    pub last_token: usize,
    /// Which empty matches compete.
    pub empties: Empties,
}

/// How a grammar's situations are numbered. The runtime's `Context::entry` does the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Situations {
    /// How many modes there are.
    pub modes: usize,
    /// How many classes of last token there are.
    pub last_tokens: usize,
    /// Whether some rule can match the empty text.
    pub has_empties: bool,
}

impl Situations {
    fn empties(self) -> &'static [Empties] {
        if self.has_empties {
            &[Empties::All, Empties::NoPops, Empties::None]
        } else {
            &[Empties::All]
        }
    }

    /// How many there are. The entries of look-ahead tests follow them.
    pub fn count(self) -> usize {
        self.modes * self.last_tokens * self.empties().len()
    }

    /// The situation that an entry is for.
    pub fn get(self, entry: usize) -> Situation {
        let choices = self.empties();
        let (rest, empties) = (entry / choices.len(), choices[entry % choices.len()]);
        Situation { mode: rest / self.last_tokens, last_token: rest % self.last_tokens, empties }
    }

    /// The entry for a situation.
    pub fn entry(self, Situation { mode, last_token, empties }: Situation) -> usize {
        let choices = self.empties().len();
        (mode * self.last_tokens + last_token) * choices + empties as usize % choices
    }
}

impl Grammar {
    /// Its situations.
    pub fn situations(&self) -> Situations {
        let has_empties = self.rules.iter().any(Rule::can_be_empty);
        Situations { modes: self.parents.len(), last_tokens: self.last_tokens, has_empties }
    }

    /// The rule's *tier* in this situation, or `None` if it does not compete there. The tier is the number
    /// of ancestors of the mode that the rule comes from. So a mode's own rules have a higher tier than
    /// inherited ones, and at equal length the higher tier wins, whatever the priorities.
    pub fn tier(&self, rule: &Rule, situation: Situation) -> Option<usize> {
        if rule.after.as_ref().is_some_and(|classes| !classes.contains(&situation.last_token)) {
            return None;
        }
        let mut lineage = std::iter::successors(Some(situation.mode), |&mode| self.parents[mode]);
        lineage.find(|mode| rule.modes.contains(mode)).map(|_| lineage.count())
    }
}

impl Rule {
    /// Whether it may match the empty text, and its pattern might.
    pub fn can_be_empty(&self) -> bool {
        self.if_empty.is_some() && self.pattern.root.min_symbols() == 0
    }

    /// Whether its empty matches are left out.
    pub(crate) fn is_muted(&self, empties: Empties) -> bool {
        match (&self.if_empty, empties) {
            (None, _) | (_, Empties::All) => false,
            (Some(change), Empties::NoPops) => {
                change.steps.first() == Some(&Step::Pop) && self.can_be_empty()
            }
            (Some(_), Empties::None) => self.can_be_empty(),
        }
    }
}
