//! From the automaton to what is emitted: actions, tables, groups, and a plan unless tables take over.

use lexer_automata::plan::{Actions, Plan};
use lexer_automata::{Automaton, Problem, Tables};

use crate::blueprint::{Backend, Blueprint, Effect, Output};
use crate::groups::{self, Groups};

/// Past this many states of code, rustc takes seconds, and tables take over.
const MAX_NODES: usize = 600;
/// The same where the user has asked for direct code.
const MAX_REQUESTED_NODES: usize = 6_000;

pub struct Machine {
    pub actions: Actions,
    pub tables: Tables,
    /// None if the tables do all the scanning.
    pub plan: Option<Plan>,
    /// For each rule.
    pub groups: Vec<Groups>,
}

impl Machine {
    pub fn new(blueprint: &Blueprint, automaton: &Automaton) -> Result<Self, Problem> {
        let groups = groups::of_rules(blueprint, &automaton.alphabet)?;
        let actions = number_actions(blueprint);
        let plan = match blueprint.backend {
            Some(Backend::Table) => None,
            Some(Backend::Direct) => Plan::new(automaton, &actions, MAX_REQUESTED_NODES),
            None => Plan::new(automaton, &actions, MAX_NODES),
        };
        Ok(Machine { tables: Tables::new(automaton, &actions.of_rule), actions, plan, groups })
    }
}

/// A rule that only yields a unit variant has that variant's index for its action, so that the
/// token is a copy of the number. Next comes the plain skip, and then each rule that does more.
fn number_actions(blueprint: &Blueprint) -> Actions {
    let skip = blueprint.variants.len() as u32;
    let mut last = skip;
    let action = |rule: &Effect| match rule.plain_output() {
        Some(Output::Unit { variant, .. }) => *variant as u32,
        Some(_) => skip,
        None => {
            last += 1;
            last
        }
    };
    Actions { of_rule: blueprint.effects.iter().map(action).collect(), skip }
}
