//! A lexer as data: what generated code would have as tables, constants and `match` arms.

use std::ops::Range;

use lexer_automata::{Automaton, Situations, Step, Tables};
use lexer_codegen::blueprint::{Blueprint, Effect, Layout, Output};
use lexer_codegen::Machine;
use lexer_runtime::private::{Input, Table};
use lexer_runtime::LexErrorKind;
use quote::ToTokens;

use super::closer::{Closed, Closer};
use super::fields::{check_for, Check};
use super::groups::Finder;
use super::tables::Owned;
use super::Kind;
use crate::source::Names;
use crate::Guess;

pub struct Program {
    /// Its actions are the rules' indices.
    pub table: Owned<Table>,
    pub actions: Vec<Action>,
    pub variants: Vec<Role>,
    pub situations: Situations,
    pub layout: Option<Layout>,
    pub max_depth: usize,
    pub reads_bytes: bool,
}

/// What a variant means for the tokens after it.
pub struct Role {
    pub is_trivia: bool,
    /// Its class as the last token.
    pub class: usize,
}

/// What happens once a rule has won.
pub struct Action {
    /// The variant that the derive expects of it, which layout goes by.
    pub variant: Option<usize>,
    pub guess: Option<Guess>,
    then: Vec<Step>,
    groups: Finder,
    closer: Option<Closer>,
    fields: Vec<(Part, Check)>,
}

/// What fills a field.
#[derive(Clone, Copy)]
enum Part {
    Token,
    Body,
    Group(usize),
}

/// What a match comes to.
pub struct Acted<'a> {
    pub kind: Kind,
    pub end: usize,
    /// The changes of mode that are due.
    pub then: &'a [Step],
}

impl Program {
    pub fn new(blueprint: &Blueprint, automaton: &Automaton, machine: &Machine, names: &Names) -> Self {
        let reads_bytes = blueprint.header.bytes;
        let action = |(index, effect): (usize, &Effect)| {
            let groups = Finder::new(effect.groups(), machine.groups[index].captures.as_ref());
            Action::new(effect, groups, reads_bytes, names)
        };
        let by_rule: Vec<u32> = (0..blueprint.effects.len() as u32).collect();
        Program {
            table: Owned::table(&Tables::new(automaton, &by_rule)),
            actions: blueprint.effects.iter().enumerate().map(action).collect(),
            variants: blueprint
                .variants
                .iter()
                .map(|it| Role { is_trivia: it.is_trivia, class: it.class })
                .collect(),
            situations: automaton.situations,
            layout: blueprint.layout.clone(),
            max_depth: blueprint.header.max_depth,
            reads_bytes,
        }
    }

    pub fn is_newline(&self, variant: usize) -> bool {
        self.layout.as_ref().is_some_and(|layout| layout.newline == variant)
    }
}

impl Action {
    fn new(effect: &Effect, groups: Finder, reads_bytes: bool, names: &Names) -> Self {
        let types = match &effect.output {
            Output::Value { ty, callback: None, .. } => vec![(Part::Token, ty.to_token_stream())],
            Output::Captures { fields, .. } => fields
                .iter()
                .map(|it| (it.group.map_or(Part::Body, Part::Group), it.ty.to_token_stream()))
                .collect(),
            _ => Vec::new(),
        };
        let fields: Vec<_> =
            types.iter().filter_map(|(part, ty)| Some((*part, check_for(ty.clone())?))).collect();
        let guess = match &effect.output {
            Output::Skip { callback: Some(_) } => Some(Guess::Skips),
            Output::Unit { callback: Some(callback), .. }
            | Output::Value { callback: Some(callback), .. } => {
                Some(if names.always_skips(callback) { Guess::Skips } else { Guess::Yields })
            }
            _ => (fields.len() < types.len()).then_some(Guess::Parses),
        };
        let closer = effect.delimiter.as_ref().map(|it| Closer::new(it, effect.suffix.as_ref(), reads_bytes));
        Action { variant: effect.output.variant(), guess, then: effect.then.clone(), groups, closer, fields }
    }

    /// None if it takes more input to tell.
    pub fn carry_out(&self, table: &Table, input: Input<'_>, matched: Range<usize>) -> Option<Acted<'_>> {
        let kind =
            self.variant.filter(|_| self.guess != Some(Guess::Skips)).map_or(Kind::Skip, Kind::Variant);
        let (mut end, mut body) = (matched.end, 0..0);
        if self.closer.is_none() && self.fields.is_empty() {
            return Some(Acted { kind, end, then: &self.then });
        }
        let groups = self.groups.find(table, input.text, matched.clone());
        if let Some(closer) = &self.closer {
            match closer.find(input, matched.clone(), &groups)? {
                Closed { end: closer_end, body: Ok(between) } => (end, body) = (closer_end, between),
                Closed { end, body: Err(error) } => {
                    let unclosed = closer.unclosed.filter(|_| error == LexErrorKind::UnterminatedToken);
                    return Some(Acted {
                        kind: unclosed.map_or(Kind::Error(error), Kind::Variant),
                        end,
                        then: &[],
                    });
                }
            }
        }
        let text_of = |part: Part| match part {
            Part::Token => input.text.get(matched.start..end),
            Part::Body => input.text.get(body.clone()),
            Part::Group(group) => groups.get(group),
        };
        Some(match self.fields.iter().all(|&(part, check)| text_of(part).map_or(true, check)) {
            true => Acted { kind, end, then: &self.then },
            false => Acted { kind: Kind::Error(LexErrorKind::InvalidValue), end, then: &[] },
        })
    }
}
