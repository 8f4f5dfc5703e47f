//! What holds on any input: linear time, constant stack, size and soundness.

#[allow(dead_code)]
#[path = "../common/inputs.rs"]
mod inputs;
#[allow(dead_code)]
#[path = "../common/lexers.rs"]
mod lexers;

#[cfg(feature = "count_steps")]
mod delimited_time;
mod footprint;
#[cfg(feature = "count_steps")]
mod linear_time;
mod soundness;
mod stack;
