//! What makes a lexer fast is pinned here, so that losing it fails a test and not only a benchmark.

mod degrees;
mod keywords;
mod languages;
mod snapshots;

use lexer_automata::plan::{Plan, Shortcut, Words};
use lexer_codegen::{Compiled, Level};

/// Compiles an enum. It names a back end, so that the suite's features do not change the plan.
fn compile(options: &str, variants: &str) -> Compiled {
    let compiled = lexer_codegen::lower_text(&format!("#[lexer({options})] enum Token {{ {variants} }}"))
        .unwrap()
        .compile();
    let errors: Vec<_> = compiled.diagnostics.iter().filter(|it| it.level == Level::Error).collect();
    assert!(errors.is_empty(), "{errors:?}");
    compiled
}

fn plan(compiled: &Compiled) -> &Plan {
    &compiled.built.as_ref().unwrap().1.plan
}

fn words(plan: &Plan) -> impl Iterator<Item = &Words> {
    plan.nodes.iter().flat_map(|node| &node.shortcuts).filter_map(|shortcut| match shortcut {
        Shortcut::Words(words) => Some(&**words),
        _ => None,
    })
}

fn hashed_keywords(plan: &Plan) -> usize {
    words(plan).map(|words| words.keywords.values.iter().flatten().count()).sum()
}

#[track_caller]
fn assert_has_lines(compiled: &Compiled, beginnings: &[&str]) {
    let lines = compiled.describe_plan();
    for beginning in beginnings {
        assert!(lines.iter().any(|line| line.starts_with(beginning)), "no {beginning:?} in {lines:#?}");
    }
}
