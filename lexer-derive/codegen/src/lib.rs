//! From an enum and its attributes to a lexer, as an ordinary library.
//!
//! This crate is an internal part of `lexer-derive`, and any release may change its API.
//! [`lower`] and then [`Lowered::compile`] show the way through it. Neither touches a file.

#![forbid(unsafe_code)]
#![allow(missing_docs)]

pub mod blueprint;
mod emit;
mod export;
mod groups;
mod lanes;
mod machine;
pub mod parse;
mod report;
#[cfg(test)]
mod tests;
mod validate;

use lexer_automata::Stages;
use proc_macro2::TokenStream;

use blueprint::Blueprint;
pub use export::{names, ExportedFile};
pub use machine::Machine;
use parse::{Definition, EnumOptions};
use report::{problem, Diagnostics};
pub use report::{Diagnostic, InPattern, Level};

/// All that the derive macro does.
pub fn derive(input: TokenStream) -> TokenStream {
    let mut compiled = match lower(input) {
        Ok(lowered) => lowered.compile(),
        Err(diagnostic) => return diagnostic.to_tokens(),
    };
    if export::is_for_this_build() {
        let failure = compiled.exported_files().iter().find_map(|file| file.write().err());
        compiled.diagnostics.extend(failure.map(|failure| *failure));
    }
    let mut output: TokenStream = compiled.diagnostics.iter().map(Diagnostic::to_tokens).collect();
    output.extend(compiled.code());
    output
}

/// Reads and checks an enum. It fails only if the input is no item at all.
pub fn lower(input: TokenStream) -> Result<Lowered, Box<Diagnostic>> {
    let input = syn::parse2(input).map_err(|error| Box::new(Diagnostic::from(error)))?;
    let mut diagnostics = Diagnostics::default();
    let definition = parse::definition(&input, &mut diagnostics);
    Ok(Lowered { blueprint: validate::blueprint(&definition, &mut diagnostics), diagnostics })
}

/// The same for an enum that is given as text.
pub fn lower_text(text: &str) -> Result<Lowered, Box<Diagnostic>> {
    lower(text.parse().map_err(|error: proc_macro2::LexError| Box::new(syn::Error::from(error).into()))?)
}

/// The same for rules that belong to no enum. They are the `skips` of the options.
pub fn lower_rules(options: EnumOptions) -> Lowered {
    let definition = Definition {
        input: &syn::parse_quote!(
            enum Token {}
        ),
        options,
        variants: Vec::new(),
    };
    let mut diagnostics = Diagnostics::default();
    Lowered { blueprint: validate::blueprint(&definition, &mut diagnostics), diagnostics }
}

/// An enum whose rules have become patterns. A rule with a mistake may be missing.
pub struct Lowered {
    pub blueprint: Blueprint,
    diagnostics: Diagnostics,
}

impl Lowered {
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics.all
    }

    /// Builds the automaton. It does so for an enum with mistakes too, to find more.
    pub fn compile(self) -> Compiled {
        let Lowered { blueprint, mut diagnostics } = self;
        let built = lexer_automata::stages(&blueprint.patterns).and_then(|stages| {
            for hidden in &stages.automaton.hidden {
                problem::warn_hidden(hidden, &blueprint, &mut diagnostics);
            }
            if diagnostics.error_count() > 0 {
                return Ok(None);
            }
            let machine = Machine::new(&blueprint, &stages.automaton).map_err(|problem| vec![problem])?;
            report::warn_of_taken_indentation(&stages.automaton, &blueprint, &mut diagnostics);
            report::warn_of_losses(&machine.plan, &blueprint, &mut diagnostics);
            Ok(Some((stages, machine)))
        });
        for problem in built.as_ref().err().into_iter().flatten() {
            problem::report(problem, &blueprint, &mut diagnostics);
        }
        let Diagnostics { all, enum_is_wrong, .. } = diagnostics;
        Compiled { blueprint, built: built.ok().flatten(), diagnostics: all, enum_is_wrong }
    }
}

/// A lexer, or what is wrong with it.
pub struct Compiled {
    pub blueprint: Blueprint,
    /// None if there is an error.
    pub built: Option<(Stages, Machine)>,
    pub diagnostics: Vec<Diagnostic>,
    enum_is_wrong: bool,
}

impl Compiled {
    /// The lexer as Rust, without the diagnostics. After an error it is a stub, which causes no more.
    pub fn code(&self) -> TokenStream {
        match &self.built {
            Some((_, machine)) => emit::lexer(&self.blueprint, machine),
            None => emit::stub(&self.blueprint, !self.enum_is_wrong),
        }
    }

    /// What `export_dir` asks for.
    pub fn exported_files(&self) -> Vec<ExportedFile> {
        let files =
            |(stages, machine): &(Stages, Machine)| export::files(&self.blueprint, stages, &machine.plan);
        self.built.as_ref().map_or(Vec::new(), files)
    }

    /// What the code does to be fast, and the rules for which it cannot. Empty after an error.
    pub fn describe_plan(&self) -> Vec<String> {
        let describe =
            |(_, machine): &(Stages, Machine)| machine.plan.describe(&export::names(&self.blueprint).rules);
        self.built.as_ref().map_or(Vec::new(), describe)
    }
}
