//! Seeded random enums, really derived and compiled, against the oracle.
//!
//! They go into one scratch package, each with both back ends, and that is built with debug
//! assertions on and off. `LEXER_SEED` and `LEXER_COUNT` set the first seed and the number of enums.
//! `LEXER_OPT_LEVEL` sets the optimisation of the build without debug assertions.

mod case;
mod package;

use lexer_test_support::batch::{self, BACKENDS};
use lexer_test_support::seeds;

use case::Case;
use package::Package;

/// The most enums in one build, so that a long run reports early and stays small.
const BATCH: usize = 40;

#[test]
fn random_enums_give_the_tokens_of_the_oracle() {
    let package = Package::new();
    for seeds in seeds(BATCH as u64).collect::<Vec<_>>().chunks(BATCH) {
        let cases: Vec<Case> = seeds.iter().map(|&seed| Case::new(seed)).collect();
        package.write_lexers(&batch::source(cases.iter().map(Case::spec)));
        for debug_assertions in [true, false] {
            let program = package.build(debug_assertions);
            let subjects = cases.iter().flat_map(|case| BACKENDS.map(|backend| (case, backend)));
            let failures: Vec<String> = subjects
                .enumerate()
                .filter_map(|(index, (case, backend))| {
                    let failure = case.judge(&program.run(index, &case.input_file())).err()?;
                    Some(format!("backend = {backend}, debug assertions: {debug_assertions}, {failure}"))
                })
                .collect();
            assert!(failures.is_empty(), "{} lexers fail:\n\n{}", failures.len(), failures.join("\n"));
        }
    }
}
