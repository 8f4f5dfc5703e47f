//! Checks each rule, and splits it into what it matches and what it does.

use lexer_automata::{Change, Pattern};

use super::modes::ModeNames;
use super::patterns::Patterns;
use super::sets::{self, After, Sets};
use super::{delimiter, suffix};
use crate::blueprint::{Effect, Output, Variant};
use crate::parse::{Origin, WrittenRule};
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
        let Some((matcher, after, effect)) = self.lower(&origin.rule, diagnostics, output) else { return };
        let mut effect = Some(effect);
        for matcher in matcher.split() {
            // Each alternative needs its own copy of the effect, so lower the rule again. Its mistakes have
            // been reported already.
            let again = || Some(self.lower(&origin.rule, &mut Diagnostics::default(), output)?.2);
            let Some(effect) = effect.take().or_else(again) else { return };
            self.matchers.push(matcher);
            self.afters.push(after.clone());
            self.effects.push(effect);
            self.origins.push(Origin { rule: origin.rule.clone(), variant: origin.variant.clone() });
        }
    }

    fn lower(
        &mut self,
        rule: &WrittenRule,
        diagnostics: &mut Diagnostics,
        output: &MakeOutput,
    ) -> Option<(lexer_automata::Rule, Option<After>, Effect)> {
        let pattern = self.patterns.of_rule(rule, diagnostics);
        let lookaheads = self.patterns.lookaheads(rule, diagnostics);
        let except = rule
            .except
            .as_ref()
            .map(|literal| self.patterns.test(rule, literal, diagnostics).ok_or(()))
            .transpose();
        if rule.priority.is_some() && self.patterns.first_wins() {
            let message =
                "`priority` means nothing with `matching = first`, where the order of the rules decides\n\
                help: remove it, and write the rule that should win first; skips come before all variants";
            diagnostics.error(rule.literal.span, message);
        }
        let modes = self.modes.of_rule(rule, diagnostics);
        let then = self.modes.steps(rule, diagnostics);
        let after = self.sets.of_rule(rule, diagnostics);
        // Without its output, the rule can still show ties. It will not be emitted.
        let output = output(pattern.as_ref(), diagnostics).unwrap_or(Output::Skip { callback: None });
        let pattern = pattern?;
        let delimiter = delimiter::of_rule(rule, &pattern, &mut self.patterns, diagnostics);
        let suffix = suffix::of_rule(rule, &mut self.patterns, diagnostics);
        let (Some(lookaheads), Ok(except), Some(modes), Ok(after), false) =
            (lookaheads, except, modes, after, rule.damaged)
        else {
            return None;
        };
        let priority = rule.priority.unwrap_or(pattern.default_priority);
        // A delimited rule may not have an empty opener. It would start a search for its closer wherever
        // nothing else matches.
        let may_be_empty = (!then.is_empty() || after.is_some()) && rule.closer.is_none();
        let if_empty = may_be_empty.then(|| Change { steps: then.clone(), last_token: None });
        let matcher = lexer_automata::Rule {
            priority,
            modes,
            lookaheads,
            except,
            if_empty,
            ..lexer_automata::Rule::new(pattern)
        };
        Some((matcher, after, Effect { output, delimiter, suffix, then }))
    }

    /// Sorts the variants into the classes that `after` and `not_after` tell apart, and stores them in the
    /// variants and the rules. Gives the number of classes. Call it once all rules are known.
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
