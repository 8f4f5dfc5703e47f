//! Which part of the code is copied into every call of `next()`.
//!
//! A compiler inlines a large function only if it has one caller, and a call costs a tenth or more of a
//! token's time. Copying all of the code would make a parser with many calls slow to build. So a large
//! lexer copies only the code for words, operators and blanks, and calls the whole for other tokens.

use super::{Arm, Layout, Move, Node, NodeId, Plan, Run, Shortcut, Start, Target};

/// About two kilobytes of machine code, counted in states.
const MAX_COPIED_SIZE: usize = 36;
const SIZE_OF_WORDS: usize = 8;
/// Past about this many states, the compiler does not inline the whole lexer even into its only caller. The
/// copied part then gets a few more short tokens.
const MAX_INLINED_ONCE: usize = 100;
const MAX_SHORT_TOKENS: usize = 8;
const HAND_OVER: Move = Move::Stop(Target::HandOver);

/// What every call of `next()` gets a copy of.
#[derive(Clone, Debug)]
pub enum Inlining {
    /// All of the code.
    Whole,
    /// This plan, which hands over to the whole one.
    Common(Box<Plan>),
    /// Nothing, unless the compiler wants to.
    Nothing,
}

impl Plan {
    /// As much as is small.
    pub fn inlining(&self) -> Inlining {
        let shortcuts = self.nodes.iter().flat_map(|node| &node.shortcuts);
        let words = shortcuts.filter(|it| matches!(it, Shortcut::Words(_))).count();
        if self.nodes.len() + SIZE_OF_WORDS * words <= MAX_COPIED_SIZE {
            return Inlining::Whole;
        }
        self.common().map_or(Inlining::Nothing, |plan| Inlining::Common(Box::new(plan)))
    }

    /// The shortcuts of the first start, and the nodes that end their tokens.
    fn common(&self) -> Option<Plan> {
        let Start { entries, target } = self.starts.first()?;
        let mut nodes = vec![self.nodes[target.node()?].clone()];
        let mut shortcuts = std::mem::take(&mut nodes[0].shortcuts);
        let mut arms = std::mem::take(&mut nodes[0].arms);
        let mut keep = |target: &mut Target, is_wanted: fn(&Node) -> bool| {
            let node = target.node().map(|id| &self.nodes[id]).filter(|node| is_wanted(node));
            *target = node.map_or(Target::HandOver, |node| {
                nodes.push(Node { arms: node.arms.iter().map(only_ending).collect(), ..node.clone() });
                Target::Node(nodes.len() - 1)
            });
            node.is_some()
        };
        shortcuts.retain_mut(|shortcut| match shortcut {
            Shortcut::Words(words) => {
                // The last detour takes all higher codes too.
                words.detours.truncate(1);
                words.detours.fill(Target::HandOver);
                !words.is_prefixed && keep(&mut words.then, |_| true)
            }
            Shortcut::Operators(_) => true,
            Shortcut::Likely { arm: Arm::Byte(Move::Step { mark: None, guard: false, to }), .. } => {
                matches!(to, Target::Accept(_))
                    || keep(to, |node| matches!(node.run, Some(Run::Blanks { .. })))
            }
            Shortcut::Likely { .. } => false,
        });
        let mut room = if self.nodes.len() > MAX_INLINED_ONCE { MAX_SHORT_TOKENS } else { 0 };
        for arm in &mut arms {
            let is_kept = match arm {
                Arm::Byte(Move::Step { mark: None, guard: false, to }) if room > 0 => {
                    matches!(to, Target::Accept(_)) || keep(to, is_short_token)
                }
                _ => false,
            };
            room -= usize::from(is_kept);
            if !is_kept {
                *arm = Arm::Byte(HAND_OVER);
            }
        }
        if shortcuts.is_empty() {
            return None;
        }
        // The bytes of the shortcuts that were left out now come to the arms.
        nodes[0].arm_of_byte.iter_mut().for_each(|arm| *arm = arm.or(Some(arms.len() as u16)));
        arms.push(Arm::Byte(HAND_OVER));
        (nodes[0].shortcuts, nodes[0].arms) = (shortcuts, arms);
        nodes.iter_mut().for_each(merge_equal_arms);

        let root: NodeId = 0;
        let mut starts = vec![Start { entries: entries.clone(), target: Target::Node(root) }];
        starts
            .extend((self.starts.len() > 1).then(|| Start { entries: Vec::new(), target: Target::HandOver }));
        Some(Plan {
            starts,
            layout: Layout::new(&nodes, &[root])?,
            nodes,
            deciders: self.deciders.clone(),
            has_empties: self.has_empties,
            ..Plan::default()
        })
    }
}

/// Whether the token nearly always ends in this node: at most two of its arms go on. An example is a quote
/// that may also begin `"""`.
fn is_short_token(node: &Node) -> bool {
    let go_on = node.arms.iter().filter(|arm| only_ending(arm) == Arm::Byte(HAND_OVER)).count();
    node.run.is_none() && go_on < node.arms.len() && go_on <= 2
}

/// The arm itself if it ends the token at once, and otherwise a hand-over.
fn only_ending(arm: &Arm) -> Arm {
    match arm {
        Arm::Byte(Move::Stop(Target::Accept(_) | Target::Decide { .. })) => arm.clone(),
        _ => Arm::Byte(HAND_OVER),
    }
}

fn merge_equal_arms(node: &mut Node) {
    let arms = std::mem::take(&mut node.arms);
    let merged: Vec<usize> =
        arms.into_iter().map(|arm| super::build::index_in(&mut node.arms, arm)).collect();
    node.arm_of_byte.iter_mut().flatten().for_each(|arm| *arm = merged[usize::from(*arm)] as u16);
}
