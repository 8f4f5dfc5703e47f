//! Graphs as DOT and as Mermaid. Whatever a label holds stays text.

use std::fmt::Write;

use super::{Graph, Vertex};

/// Appends one character of a label, at the start of a line or not.
type Escape = fn(&mut String, char, bool);

/// What Mermaid still reads as markup when it is escaped, and how to write it. `#8288;` is a word
/// joiner, which takes no room.
const MERMAID_MARKUP: &[(&str, &str)] = &[
    ("direction ", "direction#32;"),      // a statement
    ("#92;n", "#92;#8288;n"),             // a line break
    ("#36;#36;", "#36;#8288;#36;#8288;"), // a formula
    ("#58;fa-", "#58;#8288;fa-"),         // an icon
    ("#176;", "#8288;#176;"),             // `ﬂ°` and `¶ß` stand for its own escapes
    ("#182;", "#182;#8288;"),
];

impl Graph {
    /// The graph for Graphviz.
    pub fn dot(&self) -> String {
        let mut out = String::from(
            "digraph {\n  rankdir=LR\n  node [shape=circle, fontname=monospace]\n  edge [fontname=monospace]\n",
        );
        for (id, start) in self.starts.iter().enumerate() {
            let shape = if start.label.is_empty() { "point" } else { "plaintext" };
            let label = escaped(&start.label, dot_char);
            let _ = writeln!(out, "  start{id} [label=\"{label}\", shape={shape}]");
            for to in &start.to {
                let _ = writeln!(out, "  start{id} -> s{to}");
            }
        }
        for (id, vertex) in self.vertices.iter().enumerate() {
            let shape = match (vertex.accepts.is_empty(), &vertex.reads) {
                (true, None) => "",
                (true, Some(_)) => ", shape=box, style=rounded",
                (false, _) => ", shape=box, style=rounded, peripheries=2",
            };
            let _ = writeln!(out, "  s{id} [label=\"{}\"{shape}]", caption(id, vertex, "\\n", dot_char));
            for (label, to) in &vertex.edges {
                let _ = writeln!(out, "  s{id} -> s{to} [label=\"{}\"]", escaped(label, dot_char));
            }
        }
        out + "}\n"
    }

    /// The graph as a Mermaid flowchart.
    pub fn mermaid(&self) -> String {
        let mut out = String::from(
            "flowchart LR\n  classDef start fill:none,stroke:none\n  classDef accepts stroke-width:4px\n",
        );
        for (id, start) in self.starts.iter().enumerate() {
            let label = escaped(if start.label.is_empty() { "start" } else { &start.label }, mermaid_char);
            let _ = writeln!(out, "  start{id}[\"{label}\"]:::start");
            for to in &start.to {
                let _ = writeln!(out, "  start{id} --> s{to}");
            }
        }
        for (id, vertex) in self.vertices.iter().enumerate() {
            let (open, close) = match (vertex.accepts.is_empty(), &vertex.reads) {
                (true, None) => ("((", "))"),
                (true, Some(_)) => ("(", ")"),
                (false, _) => ("(", "):::accepts"),
            };
            let _ = writeln!(out, "  s{id}{open}\"{}\"{close}", caption(id, vertex, "<br>", mermaid_char));
            for (label, to) in &vertex.edges {
                let _ = match label.as_str() {
                    "" => writeln!(out, "  s{id} --> s{to}"),
                    _ => writeln!(out, "  s{id} -->|\"{}\"| s{to}", escaped(label, mermaid_char)),
                };
            }
        }
        for (markup, text) in MERMAID_MARKUP {
            out = out.replace(markup, text);
        }
        out
    }
}

fn caption(id: usize, vertex: &Vertex, line_break: &str, escape: Escape) -> String {
    let mut caption = id.to_string();
    for lines in [vertex.reads.as_slice(), &vertex.accepts] {
        for line in lines {
            caption += line_break;
            caption += &escaped(line, escape);
        }
    }
    caption
}

fn escaped(text: &str, escape: Escape) -> String {
    let mut out = String::new();
    for (at, c) in text.char_indices() {
        if c == ' ' || super::label::is_visible(c) {
            escape(&mut out, c, at == 0);
        } else {
            for c in c.escape_default() {
                escape(&mut out, c, false);
            }
        }
    }
    out
}

fn dot_char(out: &mut String, c: char, _first: bool) {
    match c {
        '"' => *out += "\\\"",
        '\\' => *out += "\\\\",
        // Graphviz decodes entities in plain labels too.
        '&' => *out += "&amp;",
        _ => out.push(c),
    }
}

/// A Mermaid label passes through Markdown, HTML and KaTeX, so only what none of them reads is kept.
fn mermaid_char(out: &mut String, c: char, first: bool) {
    if c.is_alphanumeric() || matches!(c, '[' | ']' | '^' | ',') || (!first && matches!(c, '-' | ' ')) {
        out.push(c);
    } else {
        let _ = write!(out, "#{};", c as u32);
    }
}
