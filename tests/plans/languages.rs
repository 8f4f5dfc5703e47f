//! The example languages get every fast path that they can use.

use lexer_automata::plan::{Arm, Inlining, Plan, Shortcut};
use lexer_codegen::Compiled;

use crate::{assert_has_lines, compile, hashed_keywords, plan};

fn example(name: &str) -> Compiled {
    let path = format!("{}/examples/languages/{name}.rs", env!("CARGO_MANIFEST_DIR"));
    let file = syn::parse_file(&std::fs::read_to_string(path).unwrap()).unwrap();
    let token = file.items.iter().find(|item| matches!(item, syn::Item::Enum(it) if it.ident == "Token"));
    let compiled = lexer_codegen::lower(quote::quote!(#[lexer(backend = direct)] #token)).unwrap().compile();
    let plan = plan(&compiled);
    assert!(plan.is_complete && plan.losses.is_empty(), "{name}: {:#?}", compiled.describe_plan());
    // Without `backend = direct`, 600 would be the limit.
    assert!(plan.nodes.len() < 300, "{name}: {}", plan.nodes.len());
    compiled
}

#[test]
fn languages_have_their_keywords_in_a_hash_and_their_operators_in_a_table() {
    for (name, keywords) in
        [("c", 44), ("rust", 38), ("lua", 22), ("go", 25), ("python", 35), ("javascript", 35)]
    {
        let compiled = example(name);
        assert!(hashed_keywords(plan(&compiled)) >= keywords, "{name}");
        assert_has_lines(&compiled, &["words: ", "loop: [0-9] is a vector scan"]);
        if name != "lua" {
            assert_has_lines(&compiled, &["operators: "]);
        }
    }
}

#[test]
fn json_scans_its_strings_by_vector_and_is_inlined_whole() {
    let json = example("json");
    assert_has_lines(
        &json,
        &[r#"loop: [^\x00-\x1f"\\] is a vector scan"#, r#"start: ["] has a branch"#, "operators: "],
    );
    assert!(matches!(json.built.unwrap().1.inlining, Inlining::Whole));
}

#[test]
fn a_large_lexer_inlines_only_its_common_tokens() {
    let Inlining::Common(common) = example("c").built.unwrap().1.inlining else { panic!("C is not split") };
    assert!(common.nodes.len() <= 4 && hashed_keywords(&common) >= 44);
}

#[test]
fn a_block_comment_is_searched_for_its_closer() {
    let compiled = compile(r#"backend = direct, skip r"/\*(?s:.)*?\*/""#, r#"#[regex(r"\p{L}+")] Word"#);
    assert_has_lines(&compiled, &[r#"loop: a vector search for "*/""#, "loop: characters beyond ASCII"]);
}

#[test]
fn a_lexer_that_picks_tokens_out_of_prose_tests_for_errors_early() {
    let compiled =
        compile("backend = direct", r#"#[regex("[0-9]+")] Number, #[regex("https?://[^ ]+")] Link"#);
    assert_has_lines(&compiled, &["errors: "]);
}

#[test]
fn only_the_bytes_that_depend_on_the_text_before_look_at_it() {
    let options = r#"backend = direct, skip r"\A#!.*", skip " +", skip("\n", not_after = Name)"#;
    let compiled = compile(options, r#"#[regex("[a-z]+")] Name, #[token("\n", after = Name)] End"#);
    assert_eq!(forks(plan(&compiled)), [(true, false), (false, true)]);
}

/// For each fork, whether it asks for the entry and for the character before.
fn forks(plan: &Plan) -> Vec<(bool, bool)> {
    let likely = plan.nodes.iter().flat_map(|node| &node.shortcuts).filter_map(|shortcut| match shortcut {
        Shortcut::Likely { arm, .. } => Some(arm),
        _ => None,
    });
    let fork = |arm: &Arm| match arm {
        Arm::Fork(fork) => Some((fork.by_entry, fork.by_neighbour)),
        _ => None,
    };
    likely.chain(plan.nodes.iter().flat_map(|node| &node.arms)).filter_map(fork).collect()
}
