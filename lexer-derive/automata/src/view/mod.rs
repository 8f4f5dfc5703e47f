//! The stages as graphs for people to read: [`View`] makes a [`Graph`], which renders itself.

mod graph;
mod label;
mod render;

pub use graph::{Names, View};

/// A stage as plain data. Its text is not escaped for any format.
#[derive(Default)]
pub struct Graph {
    /// The ways in.
    pub starts: Vec<Start>,
    /// The states or positions, by number.
    pub vertices: Vec<Vertex>,
}

/// A way into a graph.
pub struct Start {
    /// The mode or look-ahead test, and what must come before. Empty if there is nothing to say.
    pub label: String,
    /// The vertices that it leads to.
    pub to: Vec<u32>,
}

/// A state or a position.
#[derive(Default)]
pub struct Vertex {
    /// What a position reads. States read on their edges.
    pub reads: Option<String>,
    /// What matches here, and on what condition.
    pub accepts: Vec<String>,
    /// The label and the target of each edge that leaves it.
    pub edges: Vec<(String, u32)>,
}
