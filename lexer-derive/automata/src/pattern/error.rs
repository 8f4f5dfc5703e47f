//! What can be wrong with one pattern.

use std::ops::Range;

use regex_syntax::ast;

use super::parse::range;

/// A mistake in a pattern, and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PatternError {
    /// What is wrong.
    pub kind: PatternErrorKind,
    /// The bytes at fault in [`RegexText::text`](super::RegexText::text). A mistake that shows only
    /// when a subpattern is used is placed on that use.
    pub span: Range<usize>,
}

impl PatternError {
    pub(super) fn at(kind: PatternErrorKind, span: &ast::Span) -> Self {
        PatternError { kind, span: range(span) }
    }
}

/// The kinds of mistake in a pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PatternErrorKind {
    /// It is no valid regex, in the words of regex-syntax.
    Syntax(String),
    /// `(?=` or `(?!`, elsewhere than at the end of a top-level alternative of a rule.
    Lookahead {
        /// Whether it is `(?!`.
        negated: bool,
    },
    /// `(?<=` or `(?<!`, elsewhere than at the start of one.
    Lookbehind,
    /// A look-behind that one symbol does not decide.
    LongLookbehind,
    /// A quantifier on a quantifier, where the first rule wins.
    StackedQuantifier,
    /// It can match invalid UTF-8, and the lexer reads a `str`.
    InvalidUtf8,
    /// A Unicode word boundary, and the lexer reads bytes.
    UnicodeBoundaryInBytes,
    /// A lazy repetition after which all is optional, so that it never repeats.
    LazyNeverRepeats,
    /// `(?&name)` names no subpattern that is defined so far.
    UnknownSubpattern(String),
    /// `(?&name)` names a subpattern whose own mistake has been reported.
    BrokenSubpattern,
    /// `(?&name)` stands inside a class.
    SubpatternInClass,
    /// Groups, classes, repetitions and subpatterns nest deeper than this. It cannot be raised.
    TooDeep(usize),
    /// Written out in full, it has more parts than `max_states`.
    TooBig,
}
