//! Input that comes in parts: `Reader` and partial scanners.

#[allow(dead_code)]
#[path = "../common/inputs.rs"]
mod inputs;
#[allow(dead_code)]
#[path = "../common/lexers.rs"]
mod lexers;

mod auto_traits;
mod counted;
mod delimited;
mod following;
mod large_state;
mod locating;
mod memory;
mod partial;
mod reader;
#[cfg(feature = "count_steps")]
mod rescanning;
mod rest;
mod resuming;
mod splits;
mod stream_spans;
