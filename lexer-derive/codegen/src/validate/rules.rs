//! Checks each rule, and splits it into what it matches and what it does.

use lexer_automata::{Change, Pattern};

use super::modes::ModeNames;
use super::patterns::Patterns;
use super::sets::{self, After, Sets};
use super::{delimiter, suffix};
use crate::blueprint::{Effect, Output, Variant};
use crate::parse::Origin;
use crate::report::Diagnostics;

/// The rules so far. The lists run in step.
pub struct Rules<'d> {
    patterns: Patterns,
    pub modes: ModeNames,
    pub sets: Sets<'d>,
    pub effects: Vec<Effect>,
    pub matchers: Vec<lexer_automata::Rule>,
    afters: Vec<Option<After>>,
    pub origins: Vec<Origin>,
    /// How many were written, with or without a mistake.
    written: usize,
}

/// Makes a rule's output, given its pattern if that is valid.
type MakeOutput<'m> = dyn Fn(Option<&Pattern>, &mut Diagnostics) -> Option<Output> + 'm;

impl<'d> Rules<'d> {
    pub fn new(patterns: Patterns, modes: ModeNames, sets: Sets<'d>) -> Self {
        let (effects, matchers, afters, origins) = Default::default();
        Rules { patterns, modes, sets, effects, matchers, afters, origins, written: 0 }
    }

    pub fn add(&mut self, origin: Origin, diagnostics: &mut Diagnostics, output: &MakeOutput) {
        let known = diagnostics.all.len();
        self.check(origin, diagnostics, output);
        for diagnostic in &mut diagnostics.all[known..] {
            diagnostic.rule = Some(self.written);
        }
        self.written += 1;
    }

    fn check(&mut self, origin: Origin, diagnostics: &mut Diagnostics, output: &MakeOutput) {
        let rule = &*origin.rule;
        let pattern = self.patterns.of_rule(rule, diagnostics);
        let lookaheads = self.patterns.lookaheads(rule, diagnostics);
        let modes = self.modes.of_rule(rule, diagnostics);
        let then = self.modes.steps(rule, diagnostics);
        let after = self.sets.of_rule(rule, diagnostics);
        // Without its output, the rule can still show ties. It will not be emitted.
        let output = output(pattern.as_ref(), diagnostics).unwrap_or(Output::Skip { callback: None });
        let Some(pattern) = pattern else { return };
        let delimiter = delimiter::of_rule(rule, &pattern, &mut self.patterns, diagnostics);
        let suffix = suffix::of_rule(rule, &mut self.patterns, diagnostics);
        let (Some(lookaheads), Some(modes), Ok(after), false) = (lookaheads, modes, after, rule.damaged)
        else {
            return;
        };
        let priority = rule.priority.unwrap_or(pattern.default_priority);
        // A closer is looked for even if the opener is empty, so such a rule would never give way.
        let may_be_empty = (!then.is_empty() || after.is_some()) && rule.closer.is_none();
        let if_empty = may_be_empty.then(|| Change { steps: then.clone(), last_token: None });
        self.matchers.push(lexer_automata::Rule {
            pattern,
            priority,
            modes,
            lookaheads,
            after: None,
            if_empty,
        });
        self.afters.push(after);
        self.effects.push(Effect { output, delimiter, suffix, then });
        self.origins.push(origin);
    }

    /// Tells the variants and the rules the classes of last token, once all tests are known. Gives their number.
    pub fn classify_last_tokens(&mut self, variants: &mut [Variant]) -> usize {
        let classes = sets::classes(variants.len(), &self.afters.iter().flatten().collect::<Vec<_>>());
        variants.iter_mut().zip(&classes).for_each(|(variant, &class)| variant.class = class);
        let count = classes.iter().max().map_or(1, |last| last + 1);
        for (index, matcher) in self.matchers.iter_mut().enumerate() {
            matcher.after = self.afters[index].as_ref().map(|allowed| {
                let passes = |&class: &usize| classes.iter().zip(allowed).any(|(&it, &ok)| ok && it == class);
                (0..count).filter(passes).collect()
            });
            if let Some(change) = &mut matcher.if_empty {
                let variant = self.effects[index].output.variant().map(|variant| &variants[variant]);
                change.last_token = variant.filter(|it| !it.is_trivia).map(|it| it.class);
            }
        }
        count
    }
}
