//! Warns of named groups that nothing reads.

use super::rules::Rules;
use crate::blueprint::Output;
use crate::report::{Diagnostic, Diagnostics, Level};

pub fn warn_of_groups(rules: &Rules, diagnostics: &mut Diagnostics) {
    // After a mistake it is not known what a rule was meant to read.
    if diagnostics.error_count() > 0 {
        return;
    }
    // A rule that has been split into its alternatives counts once.
    let written =
        (0..rules.effects.len()).filter(|&index| rules.matchers[index].alternative.unwrap_or(0) == 0);
    for (place, index) in written.enumerate() {
        let effect = &rules.effects[index];
        let (literal, read) = (&rules.origins[index].rule.literal, effect.groups());
        for (group, name) in rules.matchers[index].pattern.groups.iter().enumerate() {
            // A subpattern's group may be there for another rule.
            if read.contains(&group) || !literal.text().contains(&format!("<{name}>")) {
                continue;
            }
            let advice = match &effect.output {
                Output::Value { callback: None, .. } => format!(
                    "an unnamed field gets the whole match; name the field, as in `{{ {name}: .. }}`, to give it the group"
                ),
                Output::Captures { .. } => format!("add a field `{name}`, or write `(..)` without the name"),
                _ => "write `(..)` without the name".into(),
            };
            let message = format!("nothing reads the group `{name}`\nhelp: {advice}");
            let warning = Diagnostic::new(Level::Warning("UNREAD_GROUP"), literal.span, &message);
            diagnostics.push(Diagnostic { rule: Some(place), ..warning });
        }
    }
}
