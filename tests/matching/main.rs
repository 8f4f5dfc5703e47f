//! The matching rules by example, and the bounds on stack and time.

// Clippy takes two skips with the same option for a repeated attribute.
#![allow(clippy::duplicated_attributes)]

mod assertions;
mod bytes;
mod case_folding;
mod errors;
mod lazy;
#[cfg(feature = "count_steps")]
mod linear_time;
mod longest_match;
mod priority;
mod repetition;
mod skips;
mod stack;
mod unicode;

use std::fmt::Debug;

use lexer_runtime::Lexer;

/// The tokens of a text as `Name(text)`, with `!(text)` for an error.
fn lex<'s, Token>(text: &'s str) -> String
where
    Token: Lexer<'s, Source = str, Extras = ()> + Debug,
{
    let shown = Token::lexer(text).spanned().take(text.len() + 1).map(|(token, span)| match token {
        Ok(token) => format!("{token:?}({})", &text[span]),
        Err(_) => format!("!({})", &text[span]),
    });
    shown.collect::<Vec<_>>().join(" ")
}
