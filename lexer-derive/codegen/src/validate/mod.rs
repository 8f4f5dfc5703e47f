//! From what the user wrote to a [`Blueprint`].
//!
//! A rule with a mistake is left out unless it is still known what it matches. So the blueprint can
//! always be compiled to look for more mistakes, but is emitted only if there were none.

mod delimiter;
mod generics;
mod modes;
mod patterns;
mod rewrite;
mod suffix;
mod variant;

use lexer_automata::{Construction, Pattern, Symbols, DEFAULT_MAX_STATES};
use syn::ext::IdentExt;
use syn::parse_quote;

use crate::blueprint::{Backend, Blueprint, Effect, Header, Output};
use crate::parse::{Definition, Origin};
use crate::report::Diagnostics;
use generics::Parameters;
use modes::ModeNames;
use patterns::Patterns;

pub fn blueprint(definition: &Definition, diagnostics: &mut Diagnostics) -> Blueprint {
    let options = &definition.options;
    let symbols = if options.utf8 == Some(false) { Symbols::Bytes } else { Symbols::Chars };
    let max_states = options.max_states.unwrap_or(DEFAULT_MAX_STATES);
    let errors_before = diagnostics.error_count();
    let modes = ModeNames::new(definition, diagnostics);
    let parameters = Parameters::new(definition, diagnostics);
    let header = header(definition, &parameters, &modes, diagnostics);
    diagnostics.enum_is_wrong |= diagnostics.error_count() > errors_before;

    let mut rules = Rules {
        patterns: Patterns::new(symbols, max_states, &options.subpatterns, diagnostics),
        modes,
        effects: Vec::new(),
        matchers: Vec::new(),
        origins: Vec::new(),
        written: 0,
    };
    for rule in &options.skips {
        rules.add(Origin { rule: rule.clone(), variant: None }, diagnostics, &|_, _| {
            Some(Output::Skip { callback: rule.callback.clone() })
        });
    }
    let mut variants = Vec::new();
    for (index, written) in definition.variants.iter().enumerate() {
        variants.push(variant::describe(written, options.kind.is_some(), diagnostics));
        variant::check_shape(written, diagnostics);
        for rule in &written.rules {
            let origin = Origin { rule: rule.clone(), variant: Some(written.name.clone()) };
            rules.add(origin, diagnostics, &|pattern, diagnostics| {
                variant::output(index, written, rule, pattern, &parameters, diagnostics)
            });
        }
    }
    rules.modes.check_all_have_rules(diagnostics);

    let patterns = lexer_automata::Grammar {
        symbols,
        modes: rules.modes.count(),
        construction: options.construction.unwrap_or_else(|| default_construction(&rules.matchers)),
        rules: rules.matchers,
        max_states,
    };
    let backend = options.backend.or(cfg!(feature = "__prefer_table").then_some(Backend::Table));
    let subpatterns = options.subpatterns.iter().filter_map(|(_, it)| Some(it.as_ref()?.text())).collect();
    let Rules { effects, origins, .. } = rules;
    let export_dir = options.export_dir.clone();
    Blueprint { header, variants, effects, patterns, origins, subpatterns, export_dir, backend }
}

fn header(
    definition: &Definition,
    parameters: &Parameters,
    modes: &ModeNames,
    diagnostics: &mut Diagnostics,
) -> Header {
    let Definition { input, options, .. } = definition;
    let modes = modes.declaration(definition);
    let kind = options.kind.clone().filter(|kind| {
        let taken = kind.unraw() == input.ident.unraw() || modes.iter().any(|it| it.name == *kind);
        if taken {
            let message = format!(
                "`kind` names a new enum, but `{kind}` is taken\nhelp: for example, `kind = {}Kind`",
                input.ident.unraw()
            );
            diagnostics.error(kind.span(), &message);
        }
        !taken
    });
    let option_type = |ty: Option<_>| ty.map_or(parse_quote!(()), |ty| parameters.option_type(ty));
    let error = option_type(options.error.as_ref().map(|(ty, _)| ty));
    let extras = option_type(options.extras.as_ref());
    Header {
        name: input.ident.clone(),
        visibility: input.vis.clone(),
        declared_generics: input.generics.clone(),
        impl_generics: parameters.impl_generics(&error),
        self_type: parameters.self_type(),
        source_lifetime: parameters.source_lifetime(),
        reborrowed_type: parameters.reborrowed_type(definition, &extras, &error),
        runtime: options.runtime.clone().unwrap_or_else(|| parse_quote!(::lexer_runtime)),
        bytes: options.utf8 == Some(false),
        extras,
        error,
        error_callback: options.error.as_ref().and_then(|(_, callback)| callback.clone()),
        modes,
        kind,
    }
}

/// The rules so far. The three lists run in step.
struct Rules {
    patterns: Patterns,
    modes: ModeNames,
    effects: Vec<Effect>,
    matchers: Vec<lexer_automata::Rule>,
    origins: Vec<Origin>,
    /// How many were written, with or without a mistake.
    written: usize,
}

/// Makes a rule's output, given its pattern if that is valid.
type MakeOutput<'m> = dyn Fn(Option<&Pattern>, &mut Diagnostics) -> Option<Output> + 'm;

impl Rules {
    fn add(&mut self, origin: Origin, diagnostics: &mut Diagnostics, output: &MakeOutput) {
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
        let then = self.modes.change(rule, diagnostics);
        // Without its output, the rule can still show ties. It will not be emitted.
        let output = output(pattern.as_ref(), diagnostics).unwrap_or(Output::Skip { callback: None });
        let Some(pattern) = pattern else { return };
        let delimiter = delimiter::of_rule(rule, &pattern, &mut self.patterns, diagnostics);
        let suffix = suffix::of_rule(rule, &mut self.patterns, diagnostics);
        let (Some(lookaheads), Some(modes), false) = (lookaheads, modes, rule.damaged) else {
            return;
        };
        let priority = rule.priority.unwrap_or(pattern.default_priority);
        self.matchers.push(lexer_automata::Rule { pattern, priority, modes, lookaheads });
        self.effects.push(Effect { output, delimiter, suffix, then });
        self.origins.push(origin);
    }
}

fn default_construction(rules: &[lexer_automata::Rule]) -> Construction {
    let expressible = |rule: &lexer_automata::Rule| {
        rule.pattern.root.fits_followpos()
            && rule.lookaheads.iter().all(|it| it.pattern.root.fits_followpos())
    };
    if cfg!(feature = "__prefer_followpos") && rules.iter().all(expressible) {
        Construction::Followpos
    } else {
        Construction::Thompson
    }
}
