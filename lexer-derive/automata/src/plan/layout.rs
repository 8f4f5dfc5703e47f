//! Orders the nodes so that every jump is a `break` or a `continue`.
//!
//! Rust has no `goto`, and a `match` on a state variable costs an indirect jump for each step.
//! So the strongly connected components are put in topological order, where all jumps between them
//! go forward. A component with a cycle becomes a loop: the jumps to its entries go round it, and
//! the rest of it is laid out in the same way.

use super::{Move, Node, NodeId, Target};
use crate::util::sort_by_key;

/// Each part nests the code one block deeper, and rustc recurses over that.
const MAX_PARTS: usize = 250;
/// A chain of inlined nodes is broken by a part after this many, for the same reason.
const MAX_INLINE_DEPTH: usize = 12;
/// The predecessor of a node in which a token starts.
const TOKEN_START: NodeId = NodeId::MAX;

/// The nodes in order.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// What follows the start of a token.
    pub parts: Vec<Part>,
    /// For each node, whether its code is written at the only place that leads to it. Such a node is not in
    /// `parts`.
    pub inlined: Vec<bool>,
}

/// What a forward jump can lead to.
#[derive(Clone, Debug)]
pub enum Part {
    /// A node.
    Node(NodeId),
    /// A loop.
    Loop {
        /// The nodes at which it is entered, and at which it goes round.
        entries: Vec<NodeId>,
        /// All of its nodes.
        body: Vec<Part>,
    },
}

impl Layout {
    pub(super) fn new(nodes: &[Node], roots: &[NodeId]) -> Option<Self> {
        let target = |step: Move| match step {
            Move::Stop(Target::Node(to)) | Move::Step { to: Target::Node(to), .. } => Some(to),
            _ => None,
        };
        let successors: Vec<Vec<NodeId>> =
            nodes.iter().map(|node| node.moves().into_iter().filter_map(target).collect()).collect();
        let mut predecessors = vec![Vec::new(); nodes.len()];
        for (node, successors) in successors.iter().enumerate() {
            successors.iter().for_each(|&next| predecessors[next].push(node));
        }
        roots.iter().for_each(|&root| predecessors[root].push(TOKEN_START));

        // A node's first predecessor comes before it.
        let mut depths = vec![0; nodes.len()];
        for node in 0..nodes.len() {
            if let [only] = predecessors[node][..] {
                depths[node] = (depths.get(only).unwrap_or(&0) + 1) % MAX_INLINE_DEPTH;
            }
        }
        let inlined = depths.iter().map(|&depth| depth > 0).collect();
        let mut graph = Graph { successors, predecessors, inlined, parts: 0 };
        let parts = graph.parts(&(0..nodes.len()).collect::<Vec<_>>())?;
        Some(Layout { parts, inlined: graph.inlined })
    }
}

struct Graph {
    /// Jumps that go round a loop are taken out as the loop is found.
    successors: Vec<Vec<NodeId>>,
    predecessors: Vec<Vec<NodeId>>,
    inlined: Vec<bool>,
    parts: usize,
}

impl Graph {
    fn parts(&mut self, nodes: &[NodeId]) -> Option<Vec<Part>> {
        let mut parts = Vec::new();
        for component in self.components(nodes) {
            let node = component[0];
            let has_cycle = component.len() > 1 || self.successors[node].contains(&node);
            if !has_cycle && self.inlined[node] {
                continue;
            }
            self.parts += 1;
            if self.parts > MAX_PARTS {
                return None;
            }
            parts.push(if has_cycle { self.make_loop(&component)? } else { Part::Node(node) });
        }
        Some(parts)
    }

    /// `nodes` is sorted.
    fn make_loop(&mut self, nodes: &[NodeId]) -> Option<Part> {
        let is_outside = |node: &NodeId| nodes.binary_search(node).is_err();
        let entries: Vec<NodeId> =
            nodes.iter().copied().filter(|&node| self.predecessors[node].iter().any(is_outside)).collect();
        for &node in nodes {
            self.successors[node].retain(|next| entries.binary_search(next).is_err());
        }
        Some(Part::Loop { body: self.parts(nodes)?, entries })
    }

    /// Kosaraju's algorithm, which finds the components in topological order.
    fn components(&self, nodes: &[NodeId]) -> Vec<Vec<NodeId>> {
        let mut unseen = vec![false; self.successors.len()];
        nodes.iter().for_each(|&node| unseen[node] = true);
        let mut unplaced = unseen.clone();
        let mut finished = Vec::new();
        let mut stack: Vec<(NodeId, bool)> = nodes.iter().rev().map(|&node| (node, false)).collect();
        while let Some((node, done)) = stack.pop() {
            if done {
                finished.push(node);
            } else if std::mem::take(&mut unseen[node]) {
                stack.push((node, true));
                stack.extend(self.successors[node].iter().map(|&next| (next, false)));
            }
        }
        let mut components = Vec::new();
        for &root in finished.iter().rev() {
            let mut component = Vec::from_iter(std::mem::take(&mut unplaced[root]).then_some(root));
            let mut visited = 0;
            while let Some(&node) = component.get(visited) {
                for &source in &self.predecessors[node] {
                    if unplaced.get(source) == Some(&true) && self.successors[source].contains(&node) {
                        unplaced[source] = false;
                        component.push(source);
                    }
                }
                visited += 1;
            }
            sort_by_key(&mut component, |&node| node as u32);
            components.extend((!component.is_empty()).then_some(component));
        }
        components
    }
}
