//! The code of a loop on characters beyond ASCII.

use lexer_automata::plan::{Characters, Node, Run};
use proc_macro2::{Literal, TokenStream};

use super::Emitter;
use crate::emit::switch::any_of;

impl Emitter<'_, '_> {
    pub fn characters(&mut self, characters: &Characters) -> TokenStream {
        let has_it =
            |node: &Node| matches!(&node.run, Some(Run::Characters(it)) if it.classes == characters.classes);
        let first = self.plan.nodes.iter().position(has_it).unwrap_or_default();
        let set = self.constants.shared("CHARACTERS", first, || (code!(__rt::CharacterSet), set(characters)));
        let classes = any_of(&characters.classes);
        let is_wanted = code!(|__class| match __class { #classes => true, _ => false });
        code!(__pos = __LEXER_TABLE.classes.run_beyond_ascii(__text, __pos, #set, #is_wanted);)
    }
}

fn set(characters: &Characters) -> TokenStream {
    let Characters { pairs, blocks, bitmaps, range, .. } = characters;
    let (pairs, blocks, bitmaps) =
        (little_endian(pairs), Literal::byte_string(blocks), little_endian(bitmaps));
    let range = match range.map(|bounds| bounds.map(|bytes| Literal::byte_string(&bytes))) {
        Some([low, high]) => code!(__rt::Some(__rt::BlockRange(*#low, *#high))),
        None => code!(__rt::None),
    };
    code!(__rt::CharacterSet { pairs: #pairs, blocks: #blocks, bitmaps: #bitmaps, range: #range })
}

fn little_endian(bitmaps: &[u64]) -> Literal {
    let mut bytes = Vec::with_capacity(8 * bitmaps.len());
    bitmaps.iter().for_each(|bitmap| bytes.extend_from_slice(&bitmap.to_le_bytes()));
    Literal::byte_string(&bytes)
}
