//! Input that comes in parts, and what it leans on: delimiters, positions and soundness.

mod delimiters;
mod inputs;
mod lexers;
mod lines;
mod memory;
mod partial;
mod reader;
#[cfg(feature = "count_steps")]
mod rescanning;
mod soundness;
mod splits;
