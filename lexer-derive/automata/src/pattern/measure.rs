//! Facts about a pattern tree.

use super::Tree;

impl Tree {
    /// The fewest symbols that it can match.
    pub fn min_symbols(&self) -> usize {
        let children = self.children().iter().map(Tree::min_symbols);
        match self {
            Tree::Set(_) => 1,
            Tree::Alternate(_) => children.min().unwrap_or(0),
            Tree::Repeat { body, min, .. } => body.min_symbols().saturating_mul(*min as usize),
            _ => children.fold(0, usize::saturating_add),
        }
    }

    /// Whether it has anything but assertions.
    pub(super) fn reads_text(&self) -> bool {
        matches!(self, Tree::Set(_)) || self.children().iter().any(Tree::reads_text)
    }

    /// How many nodes it has once counted repetitions are written out.
    pub fn expanded_size(&self) -> usize {
        let below = self.children().iter().map(Tree::expanded_size).fold(0, usize::saturating_add);
        match self {
            Tree::Repeat { min, max, .. } => {
                below.saturating_mul(max.unwrap_or(*min).max(1) as usize).saturating_add(1)
            }
            Tree::Concat(_) | Tree::Group(..) => below.max(1),
            _ => below.saturating_add(1),
        }
    }

    /// Whether it matches the empty text wherever it stands.
    fn is_optional(&self) -> bool {
        match self {
            Tree::Set(_) | Tree::Look(_) => false,
            Tree::Alternate(branches) => branches.iter().any(Tree::is_optional),
            Tree::Repeat { min: 0, .. } => true,
            _ => self.children().iter().all(Tree::is_optional),
        }
    }

    /// Whether every match sets the group.
    pub fn always_captures(&self, group: usize) -> bool {
        let captures = |node: &Tree| node.always_captures(group);
        match self {
            Tree::Group(index, _) if *index == group => true,
            Tree::Alternate(branches) => branches.iter().all(captures),
            Tree::Repeat { min: 0, .. } => false,
            _ => self.children().iter().any(captures),
        }
    }

    /// Whether it has a lazy quantifier.
    pub fn is_lazy(&self) -> bool {
        matches!(self, Tree::Repeat { greedy: false, .. }) || self.children().iter().any(Tree::is_lazy)
    }

    /// Whether it has an assertion.
    pub fn has_assertion(&self) -> bool {
        matches!(self, Tree::Look(_)) || self.children().iter().any(Tree::has_assertion)
    }

    /// Whether the followpos construction can express it.
    pub fn fits_followpos(&self) -> bool {
        !self.is_lazy() && !self.has_assertion()
    }

    /// Finds the first lazy repetition that can never repeat, because all that follows it is optional. It
    /// gives that one's index among the lazy repetitions, in the order in which they end.
    pub(super) fn first_idle_lazy(&self, rest_is_optional: bool, seen: &mut usize) -> Option<usize> {
        let children = self.children();
        let optional_from = match self {
            Tree::Concat(parts) => parts.iter().rposition(|part| !part.is_optional()).unwrap_or(0),
            // Each copy of the body but the last is followed by another.
            Tree::Repeat { body, min: 2.., .. } if !body.is_optional() => 1,
            _ => 0,
        };
        for (index, child) in children.iter().enumerate() {
            let found = child.first_idle_lazy(rest_is_optional && index >= optional_from, seen);
            if found.is_some() {
                return found;
            }
        }
        if let Tree::Repeat { greedy: false, .. } = self {
            if rest_is_optional {
                return Some(*seen);
            }
            *seen += 1;
        }
        None
    }
}
