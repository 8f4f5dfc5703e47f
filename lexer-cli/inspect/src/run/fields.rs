//! Whether a field's text parses, for the types that are known without a compiler.

use std::str::FromStr;

use proc_macro2::{TokenStream, TokenTree};

/// Tells whether a text can fill a field.
pub type Check = fn(&[u8]) -> bool;

/// None for a type of the user's.
pub fn check_for(ty: TokenStream) -> Option<Check> {
    // The type without its `Option`s and the modules in its paths, as far as the first word.
    let tokens: Vec<TokenTree> = ty.into_iter().collect();
    let is_prefix = |at: usize| tokens.get(at + 1).is_some_and(|next| next.to_string() == ":");
    let mut words = (0..tokens.len()).filter(|&at| !is_prefix(at)).map(|at| tokens[at].to_string());
    Some(match words.find(|word| !["Option", "<", ":"].contains(&word.as_str()))?.as_str() {
        "&" | "Cow" | "Box" | "Rc" | "Arc" => |_| true,
        "String" => parses::<String>,
        "bool" => parses::<bool>,
        "char" => parses::<char>,
        "f32" | "f64" => parses::<f64>,
        "u8" => parses::<u8>,
        "u16" => parses::<u16>,
        "u32" => parses::<u32>,
        "u64" | "usize" => parses::<u64>,
        "u128" => parses::<u128>,
        "i8" => parses::<i8>,
        "i16" => parses::<i16>,
        "i32" => parses::<i32>,
        "i64" | "isize" => parses::<i64>,
        "i128" => parses::<i128>,
        _ => return None,
    })
}

fn parses<T: FromStr>(text: &[u8]) -> bool {
    std::str::from_utf8(text).is_ok_and(|text| text.parse::<T>().is_ok())
}
