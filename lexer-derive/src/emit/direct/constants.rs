//! The tables that direct code reads, named and listed after it, so that the code stays readable.

use lexer_automata::plan::{ByteRange, ByteSet};
use proc_macro2::{Ident, Literal, Span, TokenStream};

use crate::emit::data::{ints, number};

#[derive(Default)]
pub struct Constants {
    items: Vec<TokenStream>,
    lists: Vec<(Vec<u32>, Ident)>,
    sets: Vec<(ByteSet, Ident)>,
}

impl Constants {
    pub fn add(&mut self, role: &str, ty: &TokenStream, value: &TokenStream) -> Ident {
        let name = Ident::new(&format!("__{role}_{}", self.items.len()), Span::mixed_site());
        self.items.push(code!(const #name: &#ty = &#value;));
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

    pub fn flags(&mut self, role: &str, flags: &[bool]) -> Ident {
        self.list(role, &flags.iter().map(|&flag| flag.into()).collect::<Vec<_>>())
    }

    pub fn set(&mut self, set: &ByteSet) -> Ident {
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
        let name = self.add("LOOP", &code!(__rt::Loop<#count>), &value);
        self.sets.push((set.clone(), name.clone()));
        name
    }

    pub fn into_items(self) -> TokenStream {
        self.items.into_iter().collect()
    }
}
