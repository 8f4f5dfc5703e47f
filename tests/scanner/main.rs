//! A scanner's methods, its sources, and lines and columns.

#[path = "../common/mod.rs"]
mod common;
#[allow(dead_code)]
#[path = "../common/lexers.rs"]
mod lexers;

mod lines;
mod methods;
mod moving;
mod sources;
mod truncating;
