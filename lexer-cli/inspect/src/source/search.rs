//! Finds the enums that derive `Lexer`, in modules and in functions too.

use std::rc::Rc;

use proc_macro2::{Group, TokenTree};

use super::configure::{Configured, Configurer};
use super::tokens::{arguments, inside, is_block, is_punct, is_word, items_of, range, Attribute};
use super::{Enum, File};
use crate::{Configuration, Level, Message};

/// What encloses some items.
#[derive(Clone, Default)]
pub struct Scope {
    /// The modules and functions, each with `::` after it.
    path: String,
    /// Whether a `#[cfg]` on one of them is known to be false.
    is_off: bool,
    is_in_macro: bool,
}

pub struct Search<'s> {
    pub file: &'s mut File,
    pub configuration: &'s Configuration,
}

impl Search<'_> {
    pub fn items(&mut self, mut tokens: &[TokenTree], mut scope: Scope) {
        while !tokens.is_empty() {
            let start = range(tokens).start;
            let (inner, attributes): (Vec<_>, Vec<_>) =
                Attribute::take_all(&mut tokens).into_iter().partition(Attribute::is_inner);
            scope.is_off |= self.turn_off(&inner);
            let end = tokens.iter().position(|it| is_block(it) || is_punct(it, ';'));
            let item;
            (item, tokens) = tokens.split_at(end.map_or(tokens.len(), |at| at + 1));
            let scope = Scope { is_off: scope.is_off || self.turn_off(&attributes), ..scope.clone() };
            let start = attributes.first().map_or(start, |first| range(first.tokens).start);
            match (name_after(item, "enum"), item.split_last()) {
                (Some(name), Some((TokenTree::Group(body), header))) => {
                    self.consider(start, name, (&attributes, header, body), scope);
                }
                _ => self.descend(item, scope),
            }
        }
    }

    fn turn_off(&self, attributes: &[Attribute]) -> bool {
        attributes.iter().any(|attribute| {
            let condition = arguments(&inside(attribute.brackets), "cfg").map(|it| items_of(it).concat());
            condition.is_some_and(|it| matches!(self.configuration.holds(&it), Ok(false)))
        })
    }

    fn descend(&mut self, item: &[TokenTree], mut scope: Scope) {
        if let Some(name) = name_after(item, "mod").or_else(|| name_after(item, "fn")) {
            scope.path += &format!("{name}::");
        }
        for (at, token) in item.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            let is_call = matches!(&item[..at], [.., TokenTree::Ident(_), bang] if is_punct(bang, '!'));
            let is_in_macro = scope.is_in_macro || is_call || is_word(&item[0], "macro_rules");
            self.items(&inside(group), Scope { is_in_macro, ..scope.clone() });
        }
    }

    fn consider(
        &mut self,
        start: usize,
        name: &TokenTree,
        parts: (&[Attribute], &[TokenTree], &Group),
        scope: Scope,
    ) {
        let (File { text, names, .. }, (attributes, header, body)) = (&*self.file, parts);
        let configurer =
            Configurer { text, names, configuration: self.configuration, out: Configured::default() };
        let configured = configurer.of_enum(attributes, header, body);
        let mentions_derive = |attribute: &Attribute| names.mentions_the_derive(attribute.tokens);
        let may_derive = !configured.errors.is_empty() && attributes.iter().any(mentions_derive);
        if configured.derive.is_none() && !may_derive {
            return;
        }
        let span = text.in_file(name.span().byte_range());
        if scope.is_in_macro {
            let title = "this enum is passed over, because it is inside a macro".into();
            let notes = vec!["help: only the compiler can expand macros; move the enum out of it".into()];
            return self.file.warnings.push(Message { level: Level::Warning, title, span, notes });
        }
        let name = name.to_string().trim_start_matches("r#").to_owned();
        self.file.enums.push(Enum {
            path: scope.path + &name,
            name,
            span,
            is_off: scope.is_off,
            item: start..body.span().byte_range().end,
            configured,
            text: Rc::clone(text),
            names: Rc::clone(names),
        });
    }
}

fn name_after<'t>(item: &'t [TokenTree], keyword: &str) -> Option<&'t TokenTree> {
    item.windows(2)
        .find(|pair| is_word(&pair[0], keyword) && !matches!(pair[1], TokenTree::Group(_)))
        .map(|pair| &pair[1])
}
