//! Works out which groups each rule uses, and how to find them in its tokens.

use lexer_automata::{Alphabet, Captures, Problem};

use crate::blueprint::Blueprint;

/// The optimiser's time grows faster than a function does, so only this many rules with groups are inlined.
const MAX_INLINED_RULES: usize = 8;

/// The groups that a rule's fields and closer use. Others only group, and cost nothing.
#[derive(Default)]
pub struct Groups {
    used: Vec<usize>,
    /// None if the rule uses no group.
    pub captures: Option<Captures>,
    /// Whether the rule gets a function of its own, and finds its groups by table.
    pub stands_apart: bool,
}

impl Groups {
    /// The slot of the group's start. Its end is in the next.
    pub fn slot(&self, group: usize) -> usize {
        2 * self.used.iter().take_while(|&&used| used != group).count()
    }
}

/// The groups of each rule.
pub fn of_rules(blueprint: &Blueprint, alphabet: &Alphabet) -> Result<Vec<Groups>, Problem> {
    let (mut groups, mut alphabet, mut with_groups) = (Vec::new(), alphabet.clone(), 0);
    for (rule, matcher) in blueprint.patterns.rules.iter().enumerate() {
        let (used, mut captures) = (blueprint.effects[rule].groups(), None);
        if !used.is_empty() {
            let found =
                Captures::new(&matcher.pattern.root, &used, &mut alphabet, blueprint.patterns.max_states);
            captures = Some(found.map_err(|limit| Problem::TooBig { rule, limit })?);
        }
        with_groups += usize::from(captures.is_some());
        let stands_apart = captures.is_some() && with_groups > MAX_INLINED_RULES;
        groups.push(Groups { used, captures, stands_apart });
    }
    Ok(groups)
}
