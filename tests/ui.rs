//! Every compile error, word for word. `TRYBUILD=overwrite cargo test --test ui` records changes.

// The messages do not depend on the configuration, and compiling them is slow.
#![cfg(not(any(
    feature = "forbid_unsafe",
    feature = "table",
    feature = "followpos",
    feature = "count_steps"
)))]

#[test]
fn mistakes_get_errors_that_explain_them() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
