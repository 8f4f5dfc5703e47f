//! What the differential tests and the fuzz targets share: lexer definitions as data, seeded
//! generators of definitions and inputs, and an oracle that says what each lexer must yield.

pub mod batch;
pub mod generate;
pub mod oracle;
pub mod product;
mod render;
mod seeds;
pub mod spec;

pub use fastrand::Rng;
pub use seeds::{for_each_seed, seeds, share_of};
