//! Tokens that run from an opener through a closer.

#[path = "../common/mod.rs"]
mod common;
#[allow(dead_code)]
#[path = "../common/lexers.rs"]
mod lexers;

mod bodies;
mod closers;
mod closing_lines;
mod counts;
mod escapes;
mod suffixes;
mod unclosed;
