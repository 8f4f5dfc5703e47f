//! The same comparison on another processor, whose vector code differs. `.ci/cross` runs it.

use std::process::Output;
use std::{env, thread};

use lexer_test_support::batch::{self, BACKENDS};
use lexer_test_support::product::mend;
use lexer_test_support::seeds;

use crate::case::Case;
use crate::corners::corners;
use crate::package::{Package, Program, Target};

/// The runner is the one that cargo would use for the target.
fn target() -> Target {
    let setting = |name: &str| env::var(name).unwrap_or_else(|_| panic!("{name} is not set"));
    let triple = setting("LEXER_TARGET");
    let runner = setting(&format!("CARGO_TARGET_{}_RUNNER", triple.to_uppercase().replace('-', "_")));
    let runner = runner.split_whitespace().map(Into::into).collect();
    Target { triple, rustc: setting("LEXER_RUSTC").into(), runner }
}

#[test]
#[ignore = "needs a cross compiler and an emulator"]
fn enums_for_another_processor_give_the_tokens_of_the_oracle() {
    let corners = corners().into_iter().map(|(name, spec)| Case::new(name.into(), mend(spec), 0));
    let random = seeds(8).map(|seed| Case::new(format!("seed {seed}"), batch::lexer(seed), !seed));
    let (cases, package) = (Vec::from_iter(corners.chain(random)), Package::named("cross"));
    package.write_lexers(&batch::source(cases.iter().map(|case| &case.oracle().spec)));
    let program = package.build_for(&target());
    for (index, case) in cases.iter().enumerate() {
        let outputs = run_backends(&program, index, &case.input_file());
        for (backend, output) in BACKENDS.iter().zip(outputs) {
            if let Err(failure) = case.judge(&output) {
                panic!("{}, backend = {backend}\n{}{failure}", case.name, case.oracle().spec);
            }
        }
    }
}

/// Emulation is slow, so the back ends of a case run side by side.
fn run_backends(program: &Program<'_>, case: usize, inputs: &[u8]) -> Vec<Output> {
    let subjects = case * BACKENDS.len()..(case + 1) * BACKENDS.len();
    thread::scope(|scope| {
        let runs = Vec::from_iter(subjects.map(|subject| scope.spawn(move || program.run(subject, inputs))));
        runs.into_iter().map(|run| run.join().expect("the program starts")).collect()
    })
}
