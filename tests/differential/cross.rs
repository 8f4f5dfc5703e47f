//! The same comparison on another processor, whose vector code differs. `.ci/cross` runs it.

use std::env;

use lexer_test_support::batch;

use crate::package::{Package, Target};
use crate::threads::map_in_parallel;
use crate::{assert_agrees, origins, Origin};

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
    let (mut cases, package) =
        (map_in_parallel(origins(8).collect(), Origin::into_case), Package::named("cross"));
    package.write_lexers(&batch::source(cases.iter().map(|case| &case.oracle().spec)));
    assert_agrees(&package.build_for(&target()), &mut cases, false);
}
