//! A DFA straight from the pattern trees, with no NFA.
//!
//! Each leaf is a *position*, and each pattern gets an end marker as its last. One pass computes
//! `nullable`, `firstpos` and `lastpos` for every node, and from them `followpos`: the positions
//! that can come after each. A DFA state is the set of positions that can match next. The table
//! can be quadratic in the pattern, and has no notion of preference or of assertions.

use crate::check::problem::Limit;
use crate::construct::alphabet::Alphabet;
use crate::construct::determinise::{Expansion, Items, Overflow};
use crate::construct::neighbour::Neighbour;
use crate::pattern::Tree;
use crate::util::sort_as_set;

/// What a position counts for against the limit on work, when it has to be sorted.
const STEPS_TO_SORT: usize = 4;

/// A leaf of a pattern, or its end marker.
#[derive(Clone, Debug)]
pub struct Position {
    /// The pattern's index.
    pub pattern: usize,
    /// The leaf's set, as [`Alphabet::classes_of`] takes it; an end marker has none.
    pub set: Option<u32>,
    /// The positions that can come next.
    pub followpos: Vec<u32>,
}

/// The followpos table.
#[derive(Clone, Debug, Default)]
pub struct Positions {
    /// All positions, from left to right.
    pub positions: Vec<Position>,
    /// Each pattern's `firstpos`.
    pub firstpos: Vec<Vec<u32>>,
}

/// What is known of one node.
#[derive(Default)]
struct Summary {
    nullable: bool,
    firstpos: Vec<u32>,
    lastpos: Vec<u32>,
}

impl Positions {
    /// No pattern may be lazy or have an assertion.
    pub(crate) fn new(
        patterns: &[&Tree],
        alphabet: &mut Alphabet,
        max_steps: usize,
    ) -> Result<Self, Overflow> {
        let mut builder =
            Builder { table: Positions::default(), alphabet, pattern: 0, steps_left: max_steps };
        for (pattern, root) in patterns.iter().enumerate() {
            builder.pattern = pattern;
            let (body, end) = (builder.summarise(root), builder.position(None));
            let whole = builder.concat(body, end);
            builder.table.firstpos.push(whole.firstpos);
            if builder.steps_left == 0 {
                return Err(Overflow { pattern, limit: Limit::Work });
            }
        }
        for position in &mut builder.table.positions {
            sort_as_set(&mut position.followpos);
        }
        Ok(builder.table)
    }
}

struct Builder<'b> {
    table: Positions,
    alphabet: &'b mut Alphabet,
    pattern: usize,
    steps_left: usize,
}

impl Builder<'_> {
    fn summarise(&mut self, node: &Tree) -> Summary {
        match node {
            Tree::Set(set) => {
                let set = self.alphabet.set_id(set);
                self.position(Some(set))
            }
            Tree::Alternate(branches) => branches.iter().fold(Summary::default(), |mut whole, branch| {
                let branch = self.summarise(branch);
                whole.nullable |= branch.nullable;
                whole.firstpos.extend(branch.firstpos);
                whole.lastpos.extend(branch.lastpos);
                whole
            }),
            Tree::Repeat { body, min, max, .. } => self.repeat(body, *min, *max),
            _ => node.children().iter().fold(empty(), |left, part| {
                let right = self.summarise(part);
                self.concat(left, right)
            }),
        }
    }

    /// `x{2,4}` is `xx(x(x)?)?`, and `x{2,}` is `xx+`.
    fn repeat(&mut self, body: &Tree, min: u32, max: Option<u32>) -> Summary {
        let copies: Vec<Summary> = (0..max.unwrap_or(min.max(1))).map(|_| self.summarise(body)).collect();
        if let (None, Some(last)) = (max, copies.last()) {
            self.link(&last.lastpos, &last.firstpos);
        }
        copies.into_iter().enumerate().rev().fold(empty(), |rest, (index, copy)| {
            let mut whole = self.concat(copy, rest);
            whole.nullable |= index >= min as usize;
            whole
        })
    }

    fn position(&mut self, set: Option<u32>) -> Summary {
        let id = self.table.positions.len() as u32;
        self.table.positions.push(Position { pattern: self.pattern, set, followpos: Vec::new() });
        Summary { nullable: false, firstpos: vec![id], lastpos: vec![id] }
    }

    fn concat(&mut self, mut left: Summary, mut right: Summary) -> Summary {
        self.link(&left.lastpos, &right.firstpos);
        if left.nullable {
            left.firstpos.append(&mut right.firstpos);
        }
        if right.nullable {
            right.lastpos.append(&mut left.lastpos);
        }
        Summary { nullable: left.nullable && right.nullable, firstpos: left.firstpos, lastpos: right.lastpos }
    }

    fn link(&mut self, from: &[u32], to: &[u32]) {
        let entries = from.len().saturating_mul(to.len());
        self.steps_left = self.steps_left.saturating_sub(entries.saturating_mul(STEPS_TO_SORT));
        if self.steps_left > 0 && !to.is_empty() {
            for &position in from {
                self.table.positions[position as usize].followpos.extend_from_slice(to);
            }
        }
    }
}

fn empty() -> Summary {
    Summary { nullable: true, ..Summary::default() }
}

impl Items for Positions {
    fn start(&mut self, patterns: &[usize]) -> Vec<u32> {
        let mut first = patterns.iter().flat_map(|&pattern| &self.firstpos[pattern]).copied().collect();
        sort_as_set(&mut first);
        first
    }

    fn needs_neighbour(&self, _: &[u32]) -> bool {
        false
    }

    fn expand(&mut self, positions: &[u32], _: Neighbour, _: Neighbour, found: &mut Expansion) {
        found.steps += positions.len();
        for &id in positions {
            let position = &self.positions[id as usize];
            match position.set {
                Some(set) => found.moves.push((set, id)),
                None => found.matched.push(position.pattern as u32),
            }
        }
    }

    fn follow(&mut self, moves: &mut Vec<u32>) -> usize {
        let mut union = Vec::new();
        for &id in &*moves {
            union.extend_from_slice(&self.positions[id as usize].followpos);
        }
        let steps = union.len() * STEPS_TO_SORT;
        sort_as_set(&mut union);
        *moves = union;
        steps
    }

    fn owner(&self, position: u32) -> usize {
        self.positions[position as usize].pattern
    }
}
