//! Enums that are really derived and compiled, against the oracle: seeded random ones, and a few
//! for the corners of the fast paths. The interpreter of `cargo lexer` is held against them too.
//!
//! They go into one scratch package, each with both back ends. That is built twice: with debug
//! assertions, which scans with plain loops and here counts steps too, and without, which scans
//! with vectors. `LEXER_SEED` and `LEXER_COUNT` set the first seed and the number of random enums.
//! `LEXER_OPT_LEVEL` sets the optimisation of the second build. `LEXER_EDITS` tests every enum as
//! `Tokens`, with so many random edits.

// These name their back ends themselves, so that feature would only repeat them.
#![cfg(not(feature = "table"))]

mod case;
mod corners;
mod cross;
mod growth;
mod interpreter;
mod package;
mod threads;

use lexer_test_support::batch::{self, BACKENDS};
use lexer_test_support::product::mend;
use lexer_test_support::spec::Spec;
use lexer_test_support::{seeds, share_of};

use case::Case;
use package::{Package, Program};
use threads::map_in_parallel;

/// The most enums in one build, so that a long run reports early and stays small.
const BATCH: usize = 64;

#[test]
fn compiled_enums_give_the_tokens_of_the_oracle() {
    let (package, mut origins) = (Package::new(), origins(share_of(32)).peekable());
    while origins.peek().is_some() {
        check(&package, &mut map_in_parallel(origins.by_ref().take(BATCH).collect(), Origin::into_case));
    }
}

/// The corners, and by default so many random enums.
fn origins(random: u64) -> impl Iterator<Item = Origin> {
    let corners = corners::corners().into_iter().map(|(name, spec)| Origin::Corner(name, Box::new(spec)));
    corners.chain(seeds(random).map(Origin::Seed))
}

enum Origin {
    Corner(&'static str, Box<Spec>),
    Seed(u64),
}

impl Origin {
    fn into_case(self) -> Case {
        match self {
            Origin::Corner(name, spec) => {
                let (rules, lexer) = (spec.rules.len(), mend(*spec));
                assert_eq!(lexer.grammar.rules.len(), rules, "a rule of \"{name}\" does not compile");
                Case::new(name.into(), lexer, 0)
            }
            Origin::Seed(seed) => {
                Case::new(format!("LEXER_SEED={seed} LEXER_COUNT=1"), batch::lexer(seed), !seed)
            }
        }
    }
}

fn check(package: &Package, cases: &mut [Case]) {
    package.write_lexers(&batch::source(cases.iter().map(|case| &case.oracle().spec)));
    for debug_assertions in [true, false] {
        assert_agrees(&package.build(debug_assertions), cases, debug_assertions);
    }
}

fn assert_agrees(program: &Program, cases: &mut [Case], debug_assertions: bool) {
    let numbered = cases.iter_mut().enumerate().collect();
    let failures =
        map_in_parallel(numbered, |(index, case)| failures(program, index, case, debug_assertions)).concat();
    let (count, report) = (failures.len(), failures.join("\n"));
    assert!(count == 0, "{count} lexers fail (debug assertions: {debug_assertions})\n\n{report}");
}

/// What is wrong with the case at this index, on each back end.
fn failures(program: &Program, index: usize, case: &Case, counts_steps: bool) -> Vec<String> {
    let (oracle, mut failures) = (case.oracle(), Vec::new());
    for (subject, backend) in (index * BACKENDS.len()..).zip(BACKENDS) {
        let output = program.run(subject, &case.input_file());
        let mut verdict = case.judge(&output);
        // Once is enough.
        if counts_steps && backend == BACKENDS[0] && verdict.is_ok() {
            verdict = interpreter::judge(&oracle.spec, case.texts(), &output);
        }
        if counts_steps && verdict.is_ok() {
            verdict = growth::judge(oracle, &program.run(subject, &growth::inputs(oracle)));
        }
        if let Err(failure) = verdict {
            failures.push(format!("{}, backend = {backend}\n{}{failure}\n", case.name, oracle.spec));
        }
    }
    failures
}
