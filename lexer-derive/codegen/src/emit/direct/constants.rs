//! The tables that direct code reads, named and listed after it, so that the code stays readable.

use lexer_automata::plan::{ByteRange, ByteSet, END_OF_INPUT};
use proc_macro2::{Ident, Literal, Span, TokenStream};

use crate::emit::data::{ints, number};

#[derive(Default)]
pub struct Constants {
    items: Vec<TokenStream>,
    lists: Vec<(Vec<u32>, Ident)>,
    sets: Vec<(ByteSet, Ident)>,
    shared: Vec<((&'static str, usize), Ident)>,
}

impl Constants {
    /// The number in the name keeps it apart from the others.
    pub fn add(&mut self, role: &str, ty: &TokenStream, value: &TokenStream) -> Ident {
        let name = Ident::new(&format!("__{role}_{}", self.items.len()), Span::mixed_site());
        self.items.push(code!(const #name: &#ty = &#value;));
        name
    }

    /// A constant that is made only the first time that it is asked for. `make` gives its type and its value.
    pub fn shared(
        &mut self,
        role: &'static str,
        id: usize,
        make: impl FnOnce() -> (TokenStream, TokenStream),
    ) -> Ident {
        if let Some((_, name)) = self.shared.iter().find(|(known, _)| *known == (role, id)) {
            return name.clone();
        }
        let (ty, value) = make();
        let name = self.add(role, &ty, &value);
        self.shared.push(((role, id), name.clone()));
        name
    }

    pub fn list(&mut self, role: &str, values: &[u32]) -> Ident {
        if let Some((_, name)) = self.lists.iter().find(|(known, _)| known == values) {
            return name.clone();
        }
        let name = self.add(role, &code!(__rt::Ints), &ints(values));
        self.lists.push((values.to_vec(), name.clone()));
        name
    }

    /// A list that a byte indexes, with a comment that says which bytes do not have the `usual` value.
    pub fn by_byte(&mut self, role: &str, values: &[u32], usual: u32) -> Ident {
        let known = self.lists.len();
        let name = self.list(role, values);
        if self.lists.len() > known {
            let (legend, item) = (legend(values, usual), self.items.pop());
            self.items.push(code!(#[doc = #legend] #item));
        }
        name
    }

    pub fn set(&mut self, role: &str, set: &ByteSet) -> Ident {
        if let Some((_, name)) = self.sets.iter().find(|(known, _)| known == set) {
            return name.clone();
        }
        let ranges = set.ranges.iter().map(|&ByteRange { fold, first, last }| {
            let (fold, first, last) =
                (number(fold.into()), Literal::byte_character(first), Literal::byte_character(last));
            code!(__rt::ByteRange(#fold, #first, #last))
        });
        let (count, negated) = (number(set.ranges.len()), set.negated);
        let table =
            Literal::byte_string(&set.members.iter().map(|&member| member.into()).collect::<Vec<_>>());
        let value = code!(__rt::Loop { set: __rt::ByteSet { ranges: [#(#ranges),*], negated: #negated }, table: #table });
        let name = self.add(role, &code!(__rt::Loop<#count>), &value);
        self.sets.push((set.clone(), name.clone()));
        name
    }

    pub fn into_items(self) -> TokenStream {
        self.items.into_iter().collect()
    }
}

/// Such as `1 for [(], 2 for [0-9], else 0`, marked as code so that no lint reads it as Markdown.
fn legend(values: &[u32], usual: u32) -> String {
    let spell = |byte: usize| match byte {
        END_OF_INPUT => "(end)".into(),
        _ => (byte as u8).escape_ascii().to_string(),
    };
    let (mut bytes_of_value, mut byte) = (Vec::<String>::new(), 0);
    while byte < values.len() {
        let (first, value) = (byte, values[byte]);
        while byte < values.len() && values[byte] == value {
            byte += 1;
        }
        if value != usual {
            bytes_of_value.resize(bytes_of_value.len().max(value as usize + 1), String::new());
            let bytes = &mut bytes_of_value[value as usize];
            *bytes += &spell(first);
            if byte - 1 > first {
                *bytes += &format!("-{}", spell(byte - 1));
            }
        }
    }
    let mut legend = String::new();
    for (value, bytes) in bytes_of_value.iter().enumerate().filter(|(_, bytes)| !bytes.is_empty()) {
        legend += &format!("{value} for [{bytes}], ");
    }
    format!("``{legend}else {usual}``")
}
