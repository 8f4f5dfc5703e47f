//! Which enums and attributes the macro takes.

#[path = "../common/mod.rs"]
mod common;

mod attributes;
mod generics;
mod hygiene;
