//! What a match yields: values, callbacks, kinds and errors.

#[path = "../common/mod.rs"]
mod common;

mod callbacks;
mod captures;
mod closures;
mod error_kinds;
mod error_types;
mod kind_sets;
mod kinds;
mod text_fields;
mod values;
