//! Warns where `backend = direct` cannot be honoured.

use lexer_automata::plan::{Backend, Cause, Plan};

use super::Diagnostics;
use crate::blueprint::Blueprint;

/// Of the rules with too many states only the worst is named, since the others may fit without it.
pub fn warn_of_losses(plan: &Plan, blueprint: &Blueprint, diagnostics: &mut Diagnostics) {
    if blueprint.backend != Some(Backend::Direct) {
        return;
    }
    for (index, loss) in plan.losses.iter().enumerate() {
        if index == 0 || loss.cause != Cause::TooManyStates {
            let (reason, remedy) = loss.cause.advice();
            let message = format!(
                "in spite of `backend = direct`, this rule is left to the slower tables, because {reason}\n\
                help: {remedy}; or remove `backend = direct`"
            );
            diagnostics.warn("LEFT_TO_TABLES", blueprint.origins[loss.rule].rule.literal.span, &message);
        }
    }
}
