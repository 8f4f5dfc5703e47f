//! Patterns as small trees over symbols, and the way there from regex syntax.

mod around;
mod error;
mod flags;
mod leaves;
mod lower;
mod measure;
mod parse;
mod ranges;
mod syntax;
mod translate;
mod utf8;

use std::rc::Rc;

pub use around::{Around, Lookbehind};
pub use error::{PatternError, PatternErrorKind};
pub use regex_syntax::hir::Look;
pub use syntax::{Case, RegexText, Syntax};

/// What each symbol that a pattern must match adds to its default priority.
const SYMBOL_PRIORITY: usize = 2;

/// Sorted, disjoint, inclusive ranges of symbols. Shared, because `\w` has hundreds.
pub type SymbolSet = Rc<[(u32, u32)]>;

/// A pattern tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tree {
    /// Any one symbol of the set.
    Set(SymbolSet),
    /// An assertion.
    Look(Look),
    /// Each in turn. With no parts, the empty text.
    Concat(Vec<Tree>),
    /// Any one, the earlier preferred.
    Alternate(Vec<Tree>),
    /// The body, between `min` and `max` times.
    Repeat {
        /// What is repeated.
        body: Box<Tree>,
        /// The least count.
        min: u32,
        /// The greatest count, if there is one.
        max: Option<u32>,
        /// Whether more is preferred to less.
        greedy: bool,
    },
    /// A named group, by its index in [`Pattern::groups`].
    Group(usize, Box<Tree>),
}

/// A lowered pattern.
#[derive(Clone, Debug)]
pub struct Pattern {
    /// Its tree.
    pub root: Tree,
    /// The names of its named groups, in order of first appearance.
    pub groups: Vec<String>,
    /// The priority of a rule that states none.
    pub default_priority: usize,
    /// Whether it was written as exact text.
    pub literal: bool,
    /// The look-around of each top-level alternative. Empty if none has any.
    pub around: Vec<Around>,
}

impl Pattern {
    /// The trees that `around` speaks of, or else the whole.
    pub fn alternatives(&self) -> &[Tree] {
        if self.around.len() > 1 {
            self.root.children()
        } else {
            std::slice::from_ref(&self.root)
        }
    }
}

impl Tree {
    /// The one symbol.
    pub fn symbol(symbol: impl Into<u32>) -> Self {
        let symbol = symbol.into();
        Tree::Set(Rc::new([(symbol, symbol)]))
    }

    /// The nodes directly below this one.
    pub fn children(&self) -> &[Tree] {
        match self {
            Tree::Set(_) | Tree::Look(_) => &[],
            Tree::Concat(parts) | Tree::Alternate(parts) => parts,
            Tree::Repeat { body, .. } | Tree::Group(_, body) => std::slice::from_ref(body),
        }
    }

    /// Calls `visit` on this node and all below it.
    pub fn walk<'n>(&'n self, visit: &mut dyn FnMut(&'n Tree)) {
        visit(self);
        for child in self.children() {
            child.walk(visit);
        }
    }
}
