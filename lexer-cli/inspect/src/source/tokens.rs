//! The little of Rust's grammar that it takes to find enums. The rest of a file need not parse.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, TokenTree};

pub fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

pub fn inside(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

/// What stands between the commas in a group.
pub fn items_of(group: &Group) -> Vec<Vec<TokenTree>> {
    inside(group).split(|it| is_punct(it, ',')).filter(|it| !it.is_empty()).map(<[_]>::to_vec).collect()
}

/// From the first token to the last.
pub fn range(tokens: &[TokenTree]) -> Range<usize> {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.span().byte_range().start..last.span().byte_range().end,
        _ => 0..0,
    }
}

/// `#[..]`, or `#![..]`.
pub struct Attribute<'t> {
    pub tokens: &'t [TokenTree],
    pub brackets: &'t Group,
}

impl<'t> Attribute<'t> {
    /// The attribute that the tokens start with.
    pub fn first(tokens: &'t [TokenTree]) -> Option<Self> {
        let length = if is_punct(tokens.get(1)?, '!') { 3 } else { 2 };
        match tokens.get(..length)? {
            tokens @ [pound, .., TokenTree::Group(brackets)]
                if is_punct(pound, '#') && brackets.delimiter() == Delimiter::Bracket =>
            {
                Some(Attribute { tokens, brackets })
            }
            _ => None,
        }
    }

    /// Takes the attributes off the start of the tokens.
    pub fn take_all(tokens: &mut &'t [TokenTree]) -> Vec<Self> {
        let mut attributes = Vec::new();
        while let Some(attribute) = Self::first(tokens) {
            *tokens = &tokens[attribute.tokens.len()..];
            attributes.push(attribute);
        }
        attributes
    }

    pub fn is_inner(&self) -> bool {
        self.tokens.len() == 3
    }
}

/// The parentheses of `name(..)`.
pub fn arguments<'t>(content: &'t [TokenTree], name: &str) -> Option<&'t Group> {
    match content {
        [word, TokenTree::Group(arguments)] if is_word(word, name) => Some(arguments),
        _ => None,
    }
}

/// Variants or fields, each with the comma after it.
pub fn members(mut tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut members = Vec::new();
    while !tokens.is_empty() {
        let (mut open_angles, mut is_expression) = (0_usize, false);
        let comma = (0..tokens.len()).find(|&at| {
            let token = &tokens[at];
            is_expression |= open_angles == 0 && is_punct(token, '=');
            if is_punct(token, '<') && !is_expression {
                open_angles += 1;
            } else if is_punct(token, '>') && !(at > 0 && is_punct(&tokens[at - 1], '-')) {
                open_angles = open_angles.saturating_sub(1);
            }
            open_angles == 0 && is_punct(token, ',')
        });
        let member;
        (member, tokens) = tokens.split_at(comma.map_or(tokens.len(), |at| at + 1));
        members.push(member);
    }
    members
}
