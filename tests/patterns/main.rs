//! Which text a rule matches, and which rule wins.

// Clippy takes two skips with the same option for a repeated attribute.
#![allow(clippy::duplicated_attributes)]

#[path = "../common/mod.rs"]
mod common;

/// Declares the enum once for each back end, and checks each pair of a text and its tokens on both.
macro_rules! check {
    ($(#[$option:meta])* enum $name:ident $rules:tt $($text:expr => $expected:expr,)+) => {
        check!(@on direct, $(#[$option])* enum $name $rules $($text => $expected,)+);
        check!(@on table, $(#[$option])* enum $name $rules $($text => $expected,)+);
    };
    (@on $backend:ident, $(#[$option:meta])* enum $name:ident $rules:tt $($text:expr => $expected:expr,)+) => {{
        #[derive(lexer_runtime::Lexer, Debug)]
        #[lexer(backend = $backend)]
        $(#[$option])*
        #[allow(dead_code, reason = "fields are only shown")]
        enum $name $rules
        $(crate::assert_lexes!($name, $text, $expected);)+
    }};
}

mod assertions;
mod bytes;
mod case_folding;
mod errors;
mod except;
mod first_match;
mod lazy;
#[cfg(feature = "count_steps")]
mod linear_time;
mod longest_match;
mod look_around;
mod lookahead;
mod priority;
mod properties;
mod repetition;
mod scripts;
mod skips;
mod unicode;
