//! Works out which groups each rule uses, and how to find them in its tokens.

use lexer_automata::{Alphabet, Captures, Problem};

use crate::blueprint::Blueprint;

/// The groups that a rule's fields and closer use. Others only group, and cost nothing.
#[derive(Default)]
pub struct Groups {
    used: Vec<usize>,
    /// None if the rule uses no group.
    pub captures: Option<Captures>,
}

impl Groups {
    /// The slot of the group's start. Its end is in the next.
    pub fn slot(&self, group: usize) -> usize {
        2 * self.used.iter().take_while(|&&used| used != group).count()
    }
}

/// The groups of each rule.
pub fn of_rules(blueprint: &Blueprint, alphabet: &Alphabet) -> Result<Vec<Groups>, Problem> {
    let (mut groups, mut alphabet) = (Vec::new(), alphabet.clone());
    for (rule, matcher) in blueprint.patterns.rules.iter().enumerate() {
        let (used, mut captures) = (blueprint.effects[rule].groups(), None);
        if !used.is_empty() {
            let found =
                Captures::new(&matcher.pattern.root, &used, &mut alphabet, blueprint.patterns.max_states);
            captures = Some(found.map_err(|limit| Problem::TooBig { rule, limit })?);
        }
        groups.push(Groups { used, captures });
    }
    Ok(groups)
}
