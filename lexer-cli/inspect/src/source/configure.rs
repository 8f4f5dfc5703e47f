//! Does to an enum what rustc does before the derive sees it: it applies `#[cfg]` and `cfg_attr`.
//!
//! On the way it notes the edits that would leave the same enum without the derive.

use std::ops::Range;

use proc_macro2::{Group, TokenStream, TokenTree};

use super::names::Names;
use super::tokens::{arguments, inside, is_punct, is_word, items_of, members, range, Attribute};
use super::Text;
use crate::{Configuration, Message};

/// An enum as the derive gets it.
#[derive(Default)]
pub struct Configured {
    pub tokens: TokenStream,
    /// The conditions that could not be decided.
    pub errors: Vec<Message>,
    /// Ranges of the clean text, and what takes their place in a generated file.
    pub edits: Vec<(Range<usize>, String)>,
    /// The enum's own `cfg(..)` attributes.
    pub conditions: Vec<TokenStream>,
    /// The path by which it derives `Lexer`, if it does.
    pub derive: Option<Vec<TokenTree>>,
}

pub struct Configurer<'c> {
    pub text: &'c Text,
    pub names: &'c Names,
    pub configuration: &'c Configuration,
    pub out: Configured,
}

/// What stands between the brackets of an attribute.
type Content = Vec<TokenTree>;

impl Configurer<'_> {
    /// `header` is all between the attributes and the variants.
    pub fn of_enum(mut self, attributes: &[Attribute], header: &[TokenTree], body: &Group) -> Configured {
        let mut tokens = TokenStream::new();
        for attribute in attributes {
            let contents = self.expand(inside(attribute.brackets));
            let conditions = contents.iter().filter(|it| arguments(it, "cfg").is_some());
            self.out.conditions.extend(conditions.map(|it| it.iter().cloned().collect::<TokenStream>()));
            self.keep(attribute, contents, &mut tokens);
        }
        if self.out.derive.is_none() {
            return self.out;
        }
        let mut on_parameters = (0..header.len()).filter_map(|at| Attribute::first(&header[at..]));
        if let Some(attribute) = on_parameters.find(|it| self.matters(&inside(it.brackets))) {
            let words = [
                "this attribute cannot be applied to a generic parameter here",
                "help: write an enum for each case",
            ];
            self.out
                .errors
                .push(Message::error(self.text.in_file(range(attribute.tokens)), words.map(String::from)));
        }
        tokens.extend(header.iter().cloned());
        tokens.extend([self.list(body, true)]);
        Configured { tokens, ..self.out }
    }

    fn list(&mut self, group: &Group, has_variants: bool) -> TokenTree {
        let mut tokens = TokenStream::new();
        for member in members(&inside(group)) {
            self.member(member, has_variants, &mut tokens);
        }
        regroup(group, tokens)
    }

    fn member(&mut self, member: &[TokenTree], is_variant: bool, tokens: &mut TokenStream) {
        let (mut rest, errors_before) = (member, self.out.errors.len());
        let attributes = Attribute::take_all(&mut rest);
        let mut expanded: Vec<_> = attributes.iter().map(|it| self.expand(inside(it.brackets))).collect();
        let mut conditions = expanded.iter().flatten().filter_map(|it| arguments(it, "cfg"));
        if conditions.any(|it| self.decide(&items_of(it).concat(), it) == Some(false)) {
            self.out.errors.truncate(errors_before);
            return self.out.edits.push((range(member), String::new()));
        }
        expanded.iter_mut().for_each(|contents| contents.retain(|it| arguments(it, "cfg").is_none()));
        for (attribute, contents) in attributes.iter().zip(expanded) {
            self.keep(attribute, contents, tokens);
        }
        for (at, token) in rest.iter().enumerate() {
            tokens.extend([match token {
                TokenTree::Group(fields) if is_variant && at == 1 => self.list(fields, false),
                _ => token.clone(),
            }]);
        }
    }

    /// The attributes that one stands for. A `cfg_attr` that cannot change the lexer is left as it is.
    fn expand(&mut self, content: Content) -> Vec<Content> {
        let Some(list) = arguments(&content, "cfg_attr").filter(|_| self.matters(&content)) else {
            return vec![content];
        };
        let mut items = items_of(list).into_iter();
        match self.decide(&items.next().unwrap_or_default(), list) {
            Some(true) => items.flat_map(|item| self.expand(item)).collect(),
            _ => Vec::new(),
        }
    }

    fn matters(&self, content: &[TokenTree]) -> bool {
        if let Some(list) = arguments(content, "cfg_attr") {
            return items_of(list).iter().skip(1).any(|item| self.matters(item));
        }
        is_ours(content) || arguments(content, "cfg").is_some() || self.our_derive(content).is_some()
    }

    fn decide(&mut self, condition: &[TokenTree], around: &Group) -> Option<bool> {
        let place = if condition.is_empty() { around.span().byte_range() } else { range(condition) };
        let value = self.configuration.holds(condition);
        value.map_err(|why| self.out.errors.push(Message::error(self.text.in_file(place), why.words()))).ok()
    }

    /// The paths in a `derive(..)`, and which of them is ours.
    fn our_derive(&self, content: &[TokenTree]) -> Option<(Vec<Vec<TokenTree>>, usize)> {
        let paths = items_of(arguments(content, "derive")?);
        let ours = paths.iter().position(|path| self.names.is_the_derive(path))?;
        Some((paths, ours))
    }

    /// Hands on what the attribute stands for, and notes what a generated file has in its place.
    fn keep(&mut self, attribute: &Attribute, contents: Vec<Content>, tokens: &mut TokenStream) {
        if self.matters(&inside(attribute.brackets)) {
            let left =
                contents.iter().filter_map(|it| self.without_the_derive(it)).map(|it| format!("#[{it}]"));
            let left: Vec<String> = left.collect();
            self.out.edits.push((range(attribute.tokens), left.join("\n")));
        }
        for content in contents {
            tokens.extend([
                attribute.tokens[0].clone(),
                regroup(attribute.brackets, content.into_iter().collect()),
            ]);
        }
    }

    fn without_the_derive(&mut self, content: &[TokenTree]) -> Option<String> {
        let whole = range(content);
        let Some((paths, ours)) = self.our_derive(content) else {
            return (!is_ours(content)).then(|| self.text.slice(whole).into());
        };
        self.out.derive = Some(paths[ours].clone());
        let gap = match (paths[..ours].last(), paths.get(ours + 1)) {
            (_, Some(next)) => range(&paths[ours]).start..range(next).start,
            (Some(previous), None) => range(previous).end..range(&paths[ours]).end,
            (None, None) => return None,
        };
        Some([whole.start..gap.start, gap.end..whole.end].map(|part| self.text.slice(part)).concat())
    }
}

fn is_ours(content: &[TokenTree]) -> bool {
    let is_path = content.get(1).is_some_and(|it| is_punct(it, ':'));
    !is_path
        && content.first().is_some_and(|name| ["lexer", "token", "regex"].iter().any(|it| is_word(name, it)))
}

/// The group's delimiters round other tokens.
fn regroup(group: &Group, tokens: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), tokens);
    new.set_span(group.span());
    new.into()
}
