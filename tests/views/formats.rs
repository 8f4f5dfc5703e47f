//! DOT and Mermaid, and what each must escape.

use lexer_automata::view::{Graph, Start, Vertex};

use crate::{assert_has, explain};

/// A graph with the text in every place that holds some.
fn everywhere(text: &str) -> Graph {
    let vertex =
        Vertex { reads: Some(text.into()), accepts: vec![text.into()], edges: vec![(text.into(), 0)] };
    Graph { starts: vec![Start { label: text.into(), to: vec![0] }], vertices: vec![vertex] }
}

#[test]
fn text_stays_text_in_dot() {
    for (text, escaped) in [
        (r#"x"\N\"#, r#"x\"\\N\\"#),
        ("<b>&lt;#`", "<b>&amp;lt;#`"),
        ("x\n\0\u{202E}", r"x\\n\\u{0}\\u{202e}"),
    ] {
        assert_eq!(everywhere(text).dot().matches(escaped).count(), 4, "{text:?}");
    }
}

#[test]
fn text_stays_text_in_mermaid() {
    for (text, escaped) in [
        (r#""\n|"#, "#34;#92;#8288;n#124;"),
        ("<b>&#35;", "#60;b#62;#38;#35;35#59;"),
        ("`*a*_$$%%", "#96;#42;a#42;#95;#36;#8288;#36;#8288;#37;#37;"),
        ("- [a-z]", "#45; [a-z]"),
        ("x\n", "x#92;#8288;n"),
        ("fa:fa-car", "fa#58;#8288;fa-car"),
        ("direction TB", "direction#32;TB"),
    ] {
        assert_eq!(everywhere(text).mermaid().matches(escaped).count(), 4, "{text:?}");
    }
}

#[test]
fn a_graph_has_its_start_its_edges_and_its_accepting_states() {
    let dot = explain(&["[a-z]+", "--dot"]);
    assert!(dot.starts_with("digraph {\n") && dot.ends_with("}\n"));
    assert_has(&dot, &["start0 -> s0", r#"s0 -> s1 [label="[a-z]"]"#, r#"s1 [label="1\n[a-z]+", shape"#]);
    let mermaid = explain(&["[a-z]+", "--mermaid"]);
    assert!(mermaid.starts_with("flowchart LR\n"));
    assert_has(&mermaid, &["start0 --> s0", r#"s0 -->|"[a-z]"| s1"#, r#"s1("1<br>[a-z]#43;"):::accepts"#]);
}

#[test]
fn each_stage_can_be_chosen() {
    for (stage, count) in [("nfa", 11), ("dfa", 5), ("minimal", 4), ("followpos", 6), ("followpos-dfa", 4)] {
        let graph = explain(&["(a|b)*abb", "--mermaid", "--stage", stage]);
        assert_eq!(graph.lines().filter(|line| line.contains("(\"")).count(), count, "{stage}");
    }
}
