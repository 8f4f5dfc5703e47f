//! Stand-ins for parts of `std` that are slow to compile, or slow when unoptimised.

mod interner;
mod sort;

pub use interner::Interner;
pub(crate) use sort::{sort_as_set, sort_by_key};
