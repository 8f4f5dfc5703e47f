//! The example programs, run as a user runs them.

mod encodings;
mod escaping;
mod highlight;
mod program;
mod tokenize;
