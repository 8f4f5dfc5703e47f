//! The code of a loop on characters beyond ASCII.

use lexer_automata::plan::Characters;
use proc_macro2::{Literal, TokenStream};

use super::Emitter;
use crate::emit::switch::any_of;

impl Emitter<'_, '_> {
    pub fn characters(&mut self, Characters { classes, pairs }: &Characters) -> TokenStream {
        let pairs =
            Literal::byte_string(&pairs.iter().flat_map(|bits| bits.to_le_bytes()).collect::<Vec<_>>());
        let pairs = self.constants.add("TWO_BYTE_SET", &code!([__rt::u8; 2048]), &code!(*#pairs));
        let classes = any_of(classes);
        let is_wanted = code!(|__class| match __class { #classes => true, _ => false });
        code!(__pos = __LEXER_TABLE.classes.run_beyond_ascii(__text, __pos, #pairs, #is_wanted);)
    }
}
