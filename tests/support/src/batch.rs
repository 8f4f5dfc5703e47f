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

/// Whether the subject with this index gets `kind = ..` and `bulk`, and is tested as `Tokens` too. That takes time to compile,
/// so it is one in three, of both back ends, unless `LEXER_EDITS` asks for a longer test.
fn has_kinds(subject: usize) -> bool {
    subject.is_multiple_of(3) || std::env::var_os("LEXER_EDITS").is_some()
}

/// A module for each lexer and back end, and `SUBJECTS`, which lists them for `lexer-harness`.
pub fn source<'a>(specs: impl IntoIterator<Item = &'a Spec>) -> String {
    let (mut modules, mut subjects) = (String::new(), String::new());
    for (index, spec) in specs.into_iter().enumerate() {
        let (bytes, has_state) = (spec.bytes, spec.has_state());
        for (place, backend) in (index * BACKENDS.len()..).zip(BACKENDS) {
            let (kind, whole) = if has_kinds(place) {
                (", kind = Kind, bulk", format!("Some(lexer_harness::whole!(Token, bytes: {bytes}))"))
            } else {
                ("", "None".into())
            };
            modules += &format!(
                "#[allow(dead_code, deprecated)]\n\
                 mod {backend}_{index} {{\n\
                 #[derive(lexer_runtime::Lexer, Debug)]\n\
                 #[lexer(backend = {backend}{kind})]\n\
                 {spec}\
                 pub const SUBJECT: lexer_harness::Subject =\n    \
                     lexer_harness::subject!(bytes: {bytes}, has_state: {has_state}, whole: {whole});\n\
                 }}\n\n"
            );
            subjects += &format!("    {backend}_{index}::SUBJECT,\n");
        }
    }
    format!("{modules}const SUBJECTS: &[lexer_harness::Subject] = &[\n{subjects}];\n")
}
