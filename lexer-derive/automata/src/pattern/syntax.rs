//! The patterns of one lexer, and the subpatterns that they share.

use std::fmt::Write;

use super::flags::Flags;
use super::leaves::Leaves;
use super::lower::{Lowering, Subpatterns};
use super::{Pattern, PatternError, PatternErrorKind, Tree, SYMBOL_PRIORITY};
use crate::grammar::{Matching, Symbols};

/// The text of a regex.
#[derive(Clone, Debug)]
pub struct RegexText {
    /// The regex.
    pub text: String,
    /// Whether it starts in Unicode mode.
    pub unicode: bool,
}

impl RegexText {
    /// A regex from a string literal.
    pub fn text(text: &str) -> Self {
        RegexText { text: text.to_owned(), unicode: true }
    }

    /// A regex from a byte string literal.
    pub fn bytes(bytes: &[u8]) -> Self {
        let (mut text, mut is_escaped) = (String::new(), false);
        for &byte in bytes {
            if byte.is_ascii() {
                text.push(char::from(byte));
            } else {
                // A second backslash would escape the first, and leave `xFF` as text.
                let _ = write!(text, "{}x{byte:02X}", if is_escaped { "" } else { "\\" });
            }
            is_escaped = byte == b'\\' && !is_escaped;
        }
        RegexText { text, unicode: false }
    }
}

/// A rule's `ignore(..)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// None.
    Sensitive,
    /// `ignore(case)`.
    IgnoreUnicode,
    /// `ignore(ascii_case)`.
    IgnoreAscii,
}

/// Lowers patterns.
pub struct Syntax {
    /// How the lexer chooses its rule. Set it before any pattern is lowered.
    pub matching: Matching,
    max_size: usize,
    subpatterns: Subpatterns,
    leaves: Leaves,
}

impl Syntax {
    /// No pattern may have more than `max_states` parts.
    pub fn new(symbols: Symbols, max_states: usize) -> Self {
        Syntax {
            matching: Matching::Longest,
            max_size: max_states,
            subpatterns: Vec::new(),
            leaves: Leaves::new(symbols),
        }
    }

    /// Lets later patterns use `source` as `(?&name)`.
    pub fn define(&mut self, name: &str, source: RegexText) -> Result<(), PatternError> {
        // In `(?x)`, which it may inherit, a comment can hold what is otherwise a mistake.
        let checked = self.lower(&source, |lowering| lowering.regex(&source, Flags::default()));
        let verbose = Flags { verbose: true, ..Flags::default() };
        let valid = checked.is_ok() || self.lower(&source, |it| it.regex(&source, verbose)).is_ok();
        self.subpatterns.push((name.to_owned(), valid.then_some(source)));
        if valid {
            Ok(())
        } else {
            checked.map(drop)
        }
    }

    /// Defines a subpattern whose mistake has been reported, so that its uses cause no more.
    pub fn define_broken(&mut self, name: &str) {
        self.subpatterns.push((name.to_owned(), None));
    }

    /// The pattern of a `regex` or `skip` rule.
    pub fn regex(&mut self, source: &RegexText, case: Case) -> Result<Pattern, PatternError> {
        self.rule(source, case, false)
    }

    /// Like [`Syntax::regex`]. A lazy repetition at the pattern's end is normally an error, since it never
    /// repeats. It is allowed if an option of the rule, such as `except`, `can_refuse_an_end` and so make
    /// it go on.
    pub fn rule(
        &mut self,
        source: &RegexText,
        case: Case,
        can_refuse_an_end: bool,
    ) -> Result<Pattern, PatternError> {
        let mut lazy_spans = Vec::new();
        let pattern = self.lower(source, |lowering| {
            let lowered = lowering.rule(source, Flags::ignoring(case));
            lazy_spans = std::mem::take(&mut lowering.lazy_spans);
            lowered
        })?;
        let mut seen = 0;
        for (index, tree) in pattern.alternatives().iter().enumerate() {
            let looks_ahead = pattern.around.get(index).is_some_and(|around| !around.ahead.is_empty());
            if let Some(idle) = tree.first_idle_lazy(!looks_ahead && !can_refuse_an_end, &mut seen) {
                return Err(PatternError {
                    kind: PatternErrorKind::LazyNeverRepeats,
                    span: lazy_spans[idle].clone(),
                });
            }
        }
        Ok(pattern)
    }

    /// The pattern of a suffix, which has no look-around.
    pub fn suffix(&mut self, source: &RegexText, case: Case) -> Result<Pattern, PatternError> {
        self.lookahead(source, case)?;
        self.regex(source, case)
    }

    /// The pattern of a look-ahead test or of `except`. Only whether it matches counts, so nothing in it is lazy.
    pub fn lookahead(&mut self, source: &RegexText, case: Case) -> Result<Pattern, PatternError> {
        self.lower(source, |lowering| {
            lowering.all_greedy = true;
            lowering.regex(source, Flags::ignoring(case))
        })
    }

    /// The pattern of a `token` rule. A byte string is not `unicode`, and folds only ASCII.
    pub fn literal(&mut self, bytes: &[u8], unicode: bool, case: Case) -> Result<Pattern, PatternError> {
        let flags = match case {
            Case::IgnoreUnicode if !unicode => Flags::ignoring(Case::IgnoreAscii),
            _ => Flags::ignoring(case),
        };
        let source =
            if unicode { RegexText::text(&String::from_utf8_lossy(bytes)) } else { RegexText::bytes(bytes) };
        let mut pattern = self.lower(&source, |lowering| match lowering.leaves.literal(bytes, flags) {
            Some(root) => Ok((root, SYMBOL_PRIORITY * bytes.len())),
            None => Err(PatternError { kind: PatternErrorKind::InvalidUtf8, span: 0..source.text.len() }),
        })?;
        pattern.literal = true;
        Ok(pattern)
    }

    fn lower(
        &mut self,
        source: &RegexText,
        build: impl FnOnce(&mut Lowering<'_>) -> Result<(Tree, usize), PatternError>,
    ) -> Result<Pattern, PatternError> {
        let mut lowering = Lowering::new(&self.subpatterns, &mut self.leaves, self.max_size);
        // Ordered rules are copied from engines in which `++` is possessive.
        lowering.refuses_stacked_quantifiers = self.matching == Matching::First;
        let (root, default_priority) = build(&mut lowering)?;
        if root.expanded_size() > self.max_size {
            return Err(PatternError { kind: PatternErrorKind::TooBig, span: 0..source.text.len() });
        }
        Ok(Pattern {
            root,
            groups: lowering.groups,
            default_priority,
            literal: false,
            around: lowering.around,
        })
    }
}
