//! From what the user wrote to a [`Blueprint`].
//!
//! A rule with a mistake is kept if its pattern is still known, and is otherwise left out. So the blueprint
//! can always be compiled, to look for more mistakes such as ties. Code is emitted only if there were none.

mod closing_line;
mod delimiter;
mod generics;
mod layout;
mod modes;
mod patterns;
mod rewrite;
mod rules;
mod sets;
mod suffix;
mod unclosed;
mod unread;
mod variant;

use lexer_automata::{Construction, Matching, Symbols, DEFAULT_MAX_STATES};
use syn::ext::IdentExt;
use syn::{parse_quote, Ident};

use crate::blueprint::{Backend, Blueprint, Header, Kind, Output};
use crate::parse::{Definition, Origin};
use crate::report::Diagnostics;
use generics::Parameters;
use modes::ModeNames;
use patterns::Patterns;
use rules::Rules;
pub(crate) use sets::constant_name;
use sets::Sets;

const DEFAULT_MAX_DEPTH: usize = 128;

pub fn blueprint(definition: &Definition, diagnostics: &mut Diagnostics) -> Blueprint {
    let options = &definition.options;
    let symbols = if options.utf8 == Some(false) { Symbols::Bytes } else { Symbols::Chars };
    let max_states = options.max_states.unwrap_or(DEFAULT_MAX_STATES);
    let errors_before = diagnostics.error_count();
    let modes = ModeNames::new(definition, diagnostics);
    let parameters = Parameters::new(definition, diagnostics);
    let header = header(definition, &parameters, &modes, diagnostics);
    diagnostics.enum_is_wrong |= diagnostics.error_count() > errors_before;

    let matching = options.matching.unwrap_or(Matching::Longest);
    let patterns = Patterns::new(symbols, matching, max_states, &options.subpatterns, diagnostics);
    let mut rules = Rules::new(patterns, modes, Sets::new(definition, diagnostics));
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
    let last_tokens = rules.classify_last_tokens(&mut variants);
    let layout = layout::layout(definition, diagnostics);
    unclosed::resolve(definition, &mut rules, diagnostics);
    unread::warn_of_groups(&rules, diagnostics);

    let mut patterns = lexer_automata::Grammar {
        symbols,
        parents: rules.modes.parents.clone(),
        last_tokens,
        matching,
        construction: Construction::Thompson,
        rules: rules.matchers,
        max_states,
    };
    patterns.construction = options.construction.unwrap_or_else(|| default_construction(&patterns));
    let backend = options.backend.or(cfg!(feature = "__prefer_table").then_some(Backend::Table));
    let subpatterns = options.subpatterns.iter().filter_map(|(_, it)| Some(it.as_ref()?.text())).collect();
    let Rules { effects, origins, sets: Sets { named: sets, .. }, .. } = rules;
    let export_dir = options.export_dir.clone();
    Blueprint { header, variants, effects, patterns, sets, layout, origins, subpatterns, export_dir, backend }
}

fn header(
    definition: &Definition,
    parameters: &Parameters,
    modes: &ModeNames,
    diagnostics: &mut Diagnostics,
) -> Header {
    let Definition { input, options, .. } = definition;
    let modes = modes.declaration(definition);
    let kind = kind(definition, modes.as_ref().map(|modes| &modes.name), diagnostics);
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
        max_depth: options.max_depth.map_or(DEFAULT_MAX_DEPTH, |(_, depth)| depth),
        kind,
    }
}

fn kind(definition: &Definition, modes: Option<&Ident>, diagnostics: &mut Diagnostics) -> Option<Kind> {
    let (Definition { options, .. }, token) = (definition, definition.input.ident.unraw());
    let Some((name, derives)) = options.kind.clone() else {
        let needs = [
            ("`kind_set` is a set of kinds", options.kind_set.as_ref().map(Ident::span)),
            ("`bulk` fills arrays of kinds", options.bulk),
        ];
        for (need, span) in needs.into_iter().filter_map(|(need, span)| Some((need, span?))) {
            diagnostics
                .error(span, &format!("{need}, and this lexer has none\nhelp: add `kind = {token}Kind`"));
        }
        return None;
    };
    let mut is_free = |new: &Ident, kind: Option<&Ident>, [option, what, suffix]: [&str; 3]| {
        let taken = [Some(&token), modes, kind].into_iter().flatten().any(|it| it.unraw() == new.unraw());
        if taken {
            let message = format!(
                "`{option}` names a new {what}, but `{new}` is taken\nhelp: for example, `{option} = {token}{suffix}`"
            );
            diagnostics.error(new.span(), &message);
        }
        !taken
    };
    let set = options.kind_set.clone().filter(|set| is_free(set, Some(&name), ["kind_set", "type", "Kinds"]));
    is_free(&name, None, ["kind", "enum", "Kind"]).then_some(Kind { name, derives, set, bulk: options.bulk })
}

fn default_construction(grammar: &lexer_automata::Grammar) -> Construction {
    if cfg!(feature = "__prefer_followpos") && grammar.fits_followpos() {
        Construction::Followpos
    } else {
        Construction::Thompson
    }
}
