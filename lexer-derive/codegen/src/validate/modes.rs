//! Resolves the names of modes.

use lexer_automata::Step;
use proc_macro2::Span;
use quote::format_ident;
use syn::ext::IdentExt;
use syn::Ident;

use crate::blueprint::Modes;
use crate::parse::{Definition, Then, WrittenMode, WrittenRule};
use crate::report::{suggest, Diagnostics};

pub struct ModeNames {
    /// None without `modes(..)`, and empty if that was wrong.
    declared: Option<Vec<Ident>>,
    /// For each mode, the one that it inherits from. A lexer without modes has one.
    pub parents: Vec<Option<usize>>,
    /// Whether a missing `modes(..)` has been reported. It is one mistake, however many rules show it.
    missed: bool,
    /// The modes that have no rule so far. It is cleared after a mistake, since the faulty rule may have
    /// been meant for one of them.
    unused: Vec<usize>,
}

impl ModeNames {
    pub fn new(definition: &Definition, diagnostics: &mut Diagnostics) -> Self {
        let all_parsed = diagnostics.error_count() == 0;
        let declared = definition.options.modes.as_ref().map(|written| {
            let mut modes: Vec<Ident> = Vec::new();
            for WrittenMode { name: mode, .. } in written {
                if modes.iter().any(|it| it.unraw() == mode.unraw()) {
                    let message =
                        format!("the mode `{mode}` is declared twice\nhelp: rename or remove one of the two");
                    diagnostics.error(mode.span(), &message);
                } else {
                    modes.push(mode.clone());
                }
            }
            modes
        });
        let unused = (0..declared.as_ref().filter(|_| all_parsed).map_or(0, Vec::len)).collect();
        let parents = vec![None; declared.as_ref().map_or(1, |modes| modes.len().max(1))];
        let mut names = ModeNames { declared, parents, missed: definition.options.has_stray_mode, unused };
        for mode in definition.options.modes.iter().flatten() {
            names.inherit(mode, diagnostics);
        }
        if let (Some((span, _)), None) = (definition.options.max_depth, &definition.options.layout) {
            names.require(span, "max_depth", diagnostics);
        }
        names
    }

    fn inherit(&mut self, WrittenMode { name, parent }: &WrittenMode, diagnostics: &mut Diagnostics) {
        let (Some(parent), Some(mode)) = (parent, self.resolve(name, "modes", diagnostics)) else { return };
        self.unused.retain(|&unused| unused != mode);
        let inherited = self.resolve(parent, "modes", diagnostics);
        if std::iter::successors(inherited, |&mode| self.parents[mode]).any(|ancestor| ancestor == mode) {
            let message = format!("the mode `{name}` would inherit from itself\nhelp: remove `: {parent}`");
            return diagnostics.error(parent.span(), &message);
        }
        self.parents[mode] = inherited;
    }

    pub fn declaration(&self, definition: &Definition) -> Option<Modes> {
        Some(Modes {
            modes: self.declared.clone().filter(|modes| !modes.is_empty())?,
            name: format_ident!("{}Mode", definition.input.ident),
        })
    }

    /// The modes in which the rule competes, unless one is unknown.
    pub fn of_rule(&mut self, rule: &WrittenRule, diagnostics: &mut Diagnostics) -> Option<Vec<usize>> {
        let modes = match &rule.modes {
            Some(written) => self.resolve_all(written, diagnostics),
            None => Some(vec![0]),
        };
        self.unused.retain(|mode| modes.as_ref().is_some_and(|modes| !modes.contains(mode)));
        modes
    }

    fn resolve_all(&mut self, written: &[Ident], diagnostics: &mut Diagnostics) -> Option<Vec<usize>> {
        let mut modes = Vec::new();
        for name in written {
            match self.resolve(name, "mode", diagnostics) {
                Some(mode) if modes.contains(&mode) => {
                    let message = format!("the mode `{name}` is named twice\nhelp: remove one of the two");
                    diagnostics.error(name.span(), &message);
                }
                mode => modes.extend(mode),
            }
        }
        (modes.len() == written.len()).then_some(modes)
    }

    /// The rule's steps, without those that are wrong.
    pub fn steps(&mut self, rule: &WrittenRule, diagnostics: &mut Diagnostics) -> Vec<Step> {
        let Some((span, steps)) = &rule.then else { return Vec::new() };
        let step = |step: &Then| match step {
            Then::Push(name) => self.resolve(name, "then", diagnostics).map(Step::Push),
            Then::Switch(name) => self.resolve(name, "then", diagnostics).map(Step::Switch),
            Then::Pop => self.require(*span, "then", diagnostics).map(|_| Step::Pop),
        };
        steps.iter().filter_map(step).collect()
    }

    pub fn check_all_have_rules(&self, diagnostics: &mut Diagnostics) {
        for (mode, name) in self.declared.iter().flatten().enumerate() {
            if self.unused.contains(&mode) {
                let message = format!(
                    "the mode `{name}` has no rules, so all text would be an error in it\n\
                    help: add `mode = {name}` to a rule, or remove the mode"
                );
                diagnostics.error(name.span(), &message);
            }
        }
    }

    fn resolve(&mut self, name: &Ident, option: &str, diagnostics: &mut Diagnostics) -> Option<usize> {
        let modes = self.require(name.span(), option, diagnostics)?;
        let found = modes.iter().position(|mode| mode.unraw() == name.unraw());
        if found.is_none() {
            let names: Vec<String> = modes.iter().map(Ident::to_string).collect();
            let names: Vec<&str> = names.iter().map(String::as_str).collect();
            let help = suggest::help(&name.to_string(), &names, "modes");
            diagnostics.error(name.span(), &format!("unknown mode `{name}`\n{help}"));
        }
        found
    }

    /// The declared modes, which `option` needs.
    fn require(&mut self, span: Span, option: &str, diagnostics: &mut Diagnostics) -> Option<&[Ident]> {
        if self.declared.is_none() && !std::mem::replace(&mut self.missed, true) {
            let message = format!(
                "`{option}` needs modes, and this lexer declares none\n\
                help: list them on the enum, the initial one first: `#[lexer(modes(Code, Text))]`"
            );
            diagnostics.error(span, &message);
            diagnostics.enum_is_wrong = true;
        }
        self.declared.as_deref().filter(|modes| !modes.is_empty())
    }
}
