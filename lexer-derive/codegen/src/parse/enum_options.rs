//! `#[lexer(..)]` on the enum.

use std::rc::Rc;

pub use lexer_automata::plan::Backend;
use lexer_automata::{Case, Construction, Matching};
use proc_macro2::{Span, TokenTree};
use syn::{Error, Ident, Lifetime, LitStr, Path, Result, Type};

use super::context::{self, WrittenLayout, WrittenMode};
use super::cursor::Cursor;
use super::expression::{is_punct, Callback};
use super::literal::Literal;
use super::options::{Key, Place};
use super::rule::{RuleKind, WrittenRule};
use super::Variant;
use crate::report::Diagnostics;

/// The mode stack is part of the scanner, which has to fit on a thread's stack.
const DEPTH_CEILING: usize = 65_535;
/// States are numbered in 32 bits.
const STATES_CEILING: usize = 1_000_000_000;

#[derive(Default)]
pub struct EnumOptions {
    pub skips: Vec<Rc<WrittenRule>>,
    /// A subpattern has no literal if that was wrong.
    pub subpatterns: Vec<(Ident, Option<Literal>)>,
    pub extras: Option<Type>,
    pub error: Option<(Type, Option<Callback>)>,
    pub utf8: Option<bool>,
    pub types: Vec<(Ident, Type)>,
    pub lifetime: Option<SourceLifetime>,
    pub runtime: Option<Path>,
    /// Empty if the list was wrong.
    pub modes: Option<Vec<WrittenMode>>,
    pub max_depth: Option<(Span, usize)>,
    /// Each set's name and members.
    pub sets: Vec<(Ident, Vec<Ident>)>,
    pub layout: Option<WrittenLayout>,
    /// The name, and what to derive besides the usual.
    pub kind: Option<(Ident, Vec<Path>)>,
    pub kind_set: Option<Ident>,
    pub bulk: Option<Span>,
    pub matching: Option<Matching>,
    /// For the rules that have no `ignore(..)` of their own.
    pub case: Option<Case>,
    pub max_states: Option<usize>,
    pub construction: Option<Construction>,
    pub backend: Option<Backend>,
    pub export_dir: Option<LitStr>,
    /// Whether there is a `mode = ..`, which may have been meant to declare modes.
    pub has_stray_mode: bool,
}

pub enum SourceLifetime {
    Parameter(Lifetime),
    None,
}

impl EnumOptions {
    pub(super) fn parse(&mut self, mut cursor: Cursor, diagnostics: &mut Diagnostics) {
        Place::Enum.parse_list(&mut cursor, diagnostics, &mut |key, cursor, diagnostics| {
            self.option(key, cursor, diagnostics)
        });
    }

    /// Gives the enum's `ignore(..)` to its skips and the variants' rules, which nothing shares yet.
    pub(super) fn share_case(&mut self, variants: &mut [Variant]) {
        let rules = self.skips.iter_mut().chain(variants.iter_mut().flat_map(|variant| &mut variant.rules));
        for rule in rules.filter_map(Rc::get_mut) {
            rule.case = rule.case.or(self.case);
        }
    }

    fn option(&mut self, key: &Key, cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Result<()> {
        match key.name {
            "skip" => self.skips.extend(
                match cursor.parentheses() {
                    Ok(inside) => WrittenRule::parse(RuleKind::Skip, inside, diagnostics),
                    Err(_) => Some(WrittenRule::new(RuleKind::Skip, cursor.literal()?)),
                }
                .map(Rc::new),
            ),
            "subpattern" => {
                let name = cursor.word("a name for the subpattern")?;
                match cursor.equals().and_then(Cursor::literal) {
                    Ok(literal) => self.subpatterns.push((name, Some(literal))),
                    Err(error) => {
                        self.subpatterns.push((name, None));
                        return Err(error);
                    }
                }
            }
            "ignore" => key.set(&mut self.case, super::rule::case(cursor.parentheses()?)?, diagnostics),
            "error" => key.set(&mut self.error, error_type(cursor)?, diagnostics),
            "type" => self.types.push((cursor.name("a type parameter")?, cursor.equals()?.ty()?)),
            "modes" => {
                let modes = context::declared_modes(cursor);
                key.set(&mut self.modes, modes.clone().unwrap_or_default(), diagnostics);
                modes?;
            }
            "set" => {
                self.sets.push((cursor.name("a name for the set")?, context::variants(cursor.equals()?)?))
            }
            "layout" => key.set(&mut self.layout, context::layout(key.span, cursor)?, diagnostics),
            "kind" => key.set(&mut self.kind, kind(cursor)?, diagnostics),
            "bulk" => key.set(&mut self.bulk, key.span, diagnostics),
            "mode" => {
                self.has_stray_mode = true;
                let message = "`mode` is an option of a rule, not of the enum\n\
                    help: declare modes with `modes(Code, Text)`, and put a skip in one with `skip(\" +\", mode = Text)`";
                return Err(Error::new(key.span, message));
            }
            "source" => return Err(self.obsolete_source(key, cursor)),
            _ => self.assignment(key, cursor.equals()?, diagnostics)?,
        }
        Ok(())
    }

    fn assignment(&mut self, key: &Key, value: &mut Cursor, diagnostics: &mut Diagnostics) -> Result<()> {
        match key.name {
            "extras" => key.set(&mut self.extras, value.ty()?, diagnostics),
            "utf8" => key.set(&mut self.utf8, value.boolean()?, diagnostics),
            "lifetime" => {
                let lifetime = match value.choice(&["none"]) {
                    Ok(_) => SourceLifetime::None,
                    Err(_) => SourceLifetime::Parameter(value.lifetime()?),
                };
                key.set(&mut self.lifetime, lifetime, diagnostics);
            }
            "crate" => key.set(&mut self.runtime, value.path()?, diagnostics),
            "max_depth" => {
                key.set(&mut self.max_depth, (key.span, value.number(1, DEPTH_CEILING)?), diagnostics);
            }
            "kind_set" => key.set(&mut self.kind_set, value.name("a name for the new type")?, diagnostics),
            "max_states" => key.set(&mut self.max_states, value.number(1, STATES_CEILING)?, diagnostics),
            "matching" => {
                let all = [Matching::Longest, Matching::First];
                key.set(&mut self.matching, all[value.choice(&["longest", "first"])?], diagnostics);
            }
            "construction" => {
                let all = [Construction::Thompson, Construction::Followpos];
                key.set(&mut self.construction, all[value.choice(&["thompson", "followpos"])?], diagnostics);
            }
            "backend" => {
                let all = [Backend::Direct, Backend::Table];
                key.set(&mut self.backend, all[value.choice(&["direct", "table"])?], diagnostics);
            }
            "export_dir" => {
                let path = value.string()?;
                key.set(&mut self.export_dir, LitStr::new(&path.text(), path.span), diagnostics);
            }
            name => unreachable!("`{name}` is not listed as an option of the enum"),
        }
        Ok(())
    }

    fn obsolete_source(&mut self, key: &Key, cursor: &mut Cursor) -> Error {
        // What was meant, lest every byte pattern be an error too.
        if let Ok(Type::Slice(_)) = cursor.equals().and_then(Cursor::ty) {
            self.utf8.get_or_insert(false);
        }
        let message = "there is no `source` option\n\
            help: a lexer reads a `str`; for one that reads `[u8]`, write `utf8 = false`";
        Error::new(key.span, message)
    }
}

fn error_type(cursor: &mut Cursor) -> Result<(Type, Option<Callback>)> {
    let Ok(mut inside) = cursor.parentheses() else { return Ok((cursor.equals()?.ty()?, None)) };
    let ty = inside.ty()?;
    let mut callback = None;
    if inside.eat(',') && !inside.rest().is_empty() {
        if matches!(inside.rest(), [TokenTree::Ident(_), next, ..] if is_punct(Some(next), '=')) {
            inside.choice(&["callback"])?;
            inside.equals()?;
        }
        callback = Some(inside.callback()?);
    }
    inside.finish()?;
    Ok((ty, callback))
}

/// `= Kind`, or `(Kind, derive(A, B))`.
fn kind(cursor: &mut Cursor) -> Result<(Ident, Vec<Path>)> {
    const NAME: &str = "a name for the new enum";
    let Ok(mut inside) = cursor.parentheses() else { return Ok((cursor.equals()?.name(NAME)?, Vec::new())) };
    let (name, mut derives) = (inside.name(NAME)?, Vec::new());
    if inside.eat(',') && !inside.rest().is_empty() {
        inside.choice(&["derive"])?;
        derives = inside.parentheses()?.list(&mut Cursor::path)?;
    }
    inside.finish()?;
    Ok((name, derives))
}
