//! docs/stages.md shows what the tool prints today.

use crate::{explain, read};

#[test]
fn its_text_blocks_are_the_whole_output_in_order() {
    let page = read("docs/stages.md");
    assert!(page.contains("cargo run --example explain -- '(a|b)*abb' --input abbab\n"));
    let blocks: Vec<&str> = page.split("```text\n").skip(1).filter_map(|it| it.split("```").next()).collect();
    assert_eq!(blocks.join("\n"), explain(&["(a|b)*abb", "--input", "abbab"]));
}

/// What lies between each `open` and the next `close`, sorted.
fn between<'t>(text: &'t str, open: &str, close: char) -> Vec<&'t str> {
    let mut found: Vec<_> = text.split(open).skip(1).filter_map(|rest| rest.split(close).next()).collect();
    found.sort_unstable();
    found
}

#[test]
fn its_pictures_have_the_edges_and_labels_of_the_graphs() {
    let page = read("docs/stages.md");
    for stage in ["nfa", "dfa", "followpos", "minimal"] {
        assert!(page.contains(&format!("](stages/{stage}.svg)")));
        let dot = explain(&["(a|b)*abb", "--dot", "--stage", stage]);
        let svg = read(&format!("docs/stages/{stage}.svg")).replace("&#45;&gt;", " -> ");

        let edges = dot.lines().filter(|line| line.contains(" -> "));
        let mut edges: Vec<_> = edges.filter_map(|line| line.trim().split(" [").next()).collect();
        edges.sort_unstable();
        let drawn: Vec<_> =
            between(&svg, "<title>", '<').into_iter().filter(|it| it.contains(" -> ")).collect();
        assert_eq!(drawn, edges, "{stage}");

        let labels = between(&dot, "label=\"", '"').into_iter().flat_map(|label| label.split("\\n"));
        let mut labels: Vec<_> = labels.filter(|label| !label.is_empty()).collect();
        let texts = between(&svg, "<text ", '<');
        let mut texts: Vec<_> = texts.iter().filter_map(|text| Some(text.split_once('>')?.1)).collect();
        labels.sort_unstable();
        texts.sort_unstable();
        assert_eq!(texts, labels, "{stage}");
    }
}
