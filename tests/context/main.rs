//! What lies between tokens: modes, the token before, empty matches and layout.

#[path = "../common/mod.rs"]
mod common;

mod empty_matches;
mod inheritance;
mod last_token;
mod layout;
mod modes;
