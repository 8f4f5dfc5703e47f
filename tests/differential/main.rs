//! Enums that are really derived and compiled, against the oracle: seeded random ones, and a few
//! for the corners of the fast paths.
//!
//! They go into one scratch package, each with both back ends. That is built twice: with debug
//! assertions, which scans with plain loops and here counts steps too, and without, which scans
//! with vectors. `LEXER_SEED` and `LEXER_COUNT` set the first seed and the number of random enums.
//! `LEXER_OPT_LEVEL` sets the optimisation of the second build.

// These name their back ends themselves, so that feature would only repeat them.
#![cfg(not(feature = "table"))]

mod case;
mod corners;
mod cross;
mod growth;
mod package;

use lexer_test_support::batch::{self, BACKENDS};
use lexer_test_support::product::mend;
use lexer_test_support::seeds;

use case::Case;
use package::Package;

/// The most enums in one build, so that a long run reports early and stays small.
const BATCH: usize = 64;

#[test]
fn compiled_enums_give_the_tokens_of_the_oracle() {
    let corners = corners::corners().into_iter().map(|(name, spec)| {
        let (rules, lexer) = (spec.rules.len(), mend(spec));
        assert_eq!(lexer.grammar.rules.len(), rules, "a rule of \"{name}\" does not compile");
        Case::new(name.into(), lexer, 0)
    });
    let random = seeds(32)
        .map(|seed| Case::new(format!("LEXER_SEED={seed} LEXER_COUNT=1"), batch::lexer(seed), !seed));
    let (package, mut cases) = (Package::new(), corners.chain(random).peekable());
    while cases.peek().is_some() {
        check(&package, &cases.by_ref().take(BATCH).collect::<Vec<_>>());
    }
}

fn check(package: &Package, cases: &[Case]) {
    package.write_lexers(&batch::source(cases.iter().map(|case| &case.oracle().spec)));
    for debug_assertions in [true, false] {
        let (program, mut failures) = (package.build(debug_assertions), Vec::new());
        let subjects = cases.iter().flat_map(|case| BACKENDS.map(|backend| (case, backend)));
        for (index, (case, backend)) in subjects.enumerate() {
            let oracle = case.oracle();
            let mut verdict = case.judge(&program.run(index, &case.input_file()));
            if debug_assertions && verdict.is_ok() {
                verdict = growth::judge(oracle, &program.run(index, &growth::inputs(oracle)));
            }
            if let Err(failure) = verdict {
                failures.push(format!("{}, backend = {backend}\n{}{failure}\n", case.name, oracle.spec));
            }
        }
        let (count, report) = (failures.len(), failures.join("\n"));
        assert!(count == 0, "{count} lexers fail (debug assertions: {debug_assertions})\n\n{report}");
    }
}
