//! `match` expressions on numbers.

use proc_macro2::TokenStream;

use super::data::number;

/// A `match` that is built arm by arm. The last arm takes all other values too.
#[derive(Default)]
pub struct Switch {
    patterns: Vec<TokenStream>,
    bodies: Vec<TokenStream>,
}

impl Switch {
    pub fn case(&mut self, values: &[usize], body: TokenStream) {
        self.patterns.push(any_of(values));
        self.bodies.push(body);
    }

    /// The `match`, or just the body if there is no choice.
    pub fn on(self, value: &TokenStream) -> TokenStream {
        let Switch { patterns, mut bodies } = self;
        let last = bodies.pop().unwrap_or_default();
        if bodies.is_empty() {
            return last;
        }
        code!(match #value { #(#patterns => { #bodies })* _ => { #last } })
    }
}

/// The pattern `1 | 2 | 3`.
pub fn any_of(values: &[usize]) -> TokenStream {
    let values = values.iter().map(|&value| number(value));
    code!(#(#values)|*)
}
