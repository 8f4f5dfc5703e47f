//! Which text a rule matches, and which rule wins.

// Clippy takes two skips with the same option for a repeated attribute.
#![allow(clippy::duplicated_attributes)]

#[path = "../common/mod.rs"]
mod common;

mod assertions;
mod bytes;
mod case_folding;
mod errors;
mod lazy;
mod longest_match;
mod lookahead;
mod priority;
mod properties;
mod repetition;
mod scripts;
mod skips;
mod unicode;
