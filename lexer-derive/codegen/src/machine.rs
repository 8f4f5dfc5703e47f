//! From the automaton to what is emitted: actions, tables, groups and the plan.

use lexer_automata::lanes::Lanes;
use lexer_automata::plan::{Actions, Backend, Inlining, Plan};
use lexer_automata::{Automaton, Problem, Tables};

use crate::blueprint::{Blueprint, Effect, Output};
use crate::groups::{self, Groups};
use crate::lanes::lanes;

pub struct Machine {
    pub actions: Actions,
    pub tables: Tables,
    pub plan: Plan,
    pub inlining: Inlining,
    /// For each rule.
    pub groups: Vec<Groups>,
    pub lanes: Option<Lanes>,
    /// As the automaton's.
    pub overrun: usize,
}

impl Machine {
    pub fn new(blueprint: &Blueprint, automaton: &Automaton) -> Result<Self, Problem> {
        let groups = groups::of_rules(blueprint, &automaton.alphabet)?;
        let actions = number_actions(blueprint);
        let plan = Plan::new(&blueprint.patterns, automaton, &actions, blueprint.backend);
        // The context layer is too large to copy, and who asks for tables wants small code.
        let is_copied =
            plan.is_complete && !blueprint.has_context_layer() && blueprint.backend != Some(Backend::Table);
        let inlining = if is_copied { plan.inlining() } else { Inlining::Nothing };
        let (tables, lanes) = (Tables::new(automaton, &actions.of_rule), lanes(blueprint, automaton));
        Ok(Machine { tables, actions, plan, inlining, groups, lanes, overrun: automaton.overrun })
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
