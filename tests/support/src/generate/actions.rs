//! What the rules of a random grammar yield.

use fastrand::Rng;

use super::pick;
use crate::oracle::Matcher;
use crate::spec::{Action, Spec};

/// Gives none, some or most of the rules a value or a callback, and picks the error type.
pub fn add_actions(rng: &mut Rng, spec: &mut Spec) {
    use Action::*;
    let percent = pick(rng, &[0, 15, 15, 60]);
    spec.explains_errors = rng.u8(..3) == 0;
    for rule in &mut spec.rules {
        let pattern = Matcher::for_rule(rule, spec.bytes);
        let has_groups = pattern.is_some_and(|pattern| pattern.group_names().count() > 0);
        let is_number = rule.pattern.as_bytes().starts_with(b"[0-9]");
        rule.action = match rule.action {
            Unit if has_groups && rng.u8(..4) > 0 => Captures,
            Unit if is_number && rng.u8(..3) == 0 => Parse,
            Unit if !rule.token && rng.u8(..4) == 0 => Slice,
            action if rng.u8(..100) >= percent => action,
            Skip => CountedSkip,
            Unit if !rule.token && rng.u8(..4) == 0 => Skip,
            Unit => pick(rng, &[Shared, Shared, Slice, Length, FailIfOdd, SkipIfOdd, Bump]),
            action => action,
        };
    }
}
