//! What lies between tokens: modes, the token before, empty matches and layout.

#[path = "../common/mod.rs"]
mod common;

mod modes;
