//! Writes the seeded enums that the targets `lexers`, `reader` and `edits` run.

use std::path::PathBuf;

use lexer_test_support::{batch, seeds};

fn main() {
    println!("cargo::rerun-if-env-changed=LEXER_SEED");
    println!("cargo::rerun-if-env-changed=LEXER_COUNT");
    println!("cargo::rerun-if-env-changed=LEXER_EDITS");
    let seeds = seeds(16);
    let specs: Vec<_> = seeds.clone().map(|seed| batch::lexer(seed).oracle.spec).collect();
    let source = format!("{}const FIRST_SEED: u64 = {};\n", batch::source(&specs), seeds.start);
    let directory = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    std::fs::write(directory.join("lexers.rs"), source).expect("a writable OUT_DIR");
}
