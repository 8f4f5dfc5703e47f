//! Seeded lexers as Rust source, for the differential test and the fuzz targets.

use fastrand::Rng;

use crate::generate;
use crate::product::{mend, Compiled};
use crate::spec::Spec;

/// The values of `backend`. Each lexer is derived once for each, in this order.
pub const BACKENDS: [&str; 2] = ["direct", "table"];

/// The lexer for a seed.
pub fn lexer(seed: u64) -> Compiled {
    mend(generate::lexer(&mut Rng::with_seed(seed)))
}

/// A module for each lexer and back end, and `SUBJECTS`, which lists them for `lexer-harness`.
pub fn source<'a>(specs: impl IntoIterator<Item = &'a Spec>) -> String {
    let (mut modules, mut subjects) = (String::new(), String::new());
    for (index, spec) in specs.into_iter().enumerate() {
        let (bytes, has_state) = (spec.bytes, spec.has_state());
        for backend in BACKENDS {
            modules += &format!(
                "#[allow(dead_code, deprecated)]\n\
                 mod {backend}_{index} {{\n\
                 #[derive(lexer_runtime::Lexer, Debug)]\n\
                 #[lexer(backend = {backend})]\n\
                 {spec}\
                 pub const SUBJECT: lexer_harness::Subject =\n    \
                     lexer_harness::subject!(bytes: {bytes}, has_state: {has_state});\n\
                 }}\n\n"
            );
            subjects += &format!("    {backend}_{index}::SUBJECT,\n");
        }
    }
    format!("{modules}const SUBJECTS: &[lexer_harness::Subject] = &[\n{subjects}];\n")
}
