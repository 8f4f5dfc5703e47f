//! regex-syntax's AST to a pattern tree and a default priority.
//!
//! This reads the AST and not the HIR, which has no spans, drops the groups under `{0}`, and
//! rewrites alternations, so that the stages would no longer show the pattern as it was written.

use std::ops::Range;

use regex_syntax::ast::{self, Ast, GroupKind, RepetitionKind, RepetitionRange};

use super::flags::Flags;
use super::leaves::Leaves;
use super::parse::{parse, range, reference_at, Parsed, MAX_DEPTH};
use super::{Around, PatternError, PatternErrorKind, RegexText, Tree, SYMBOL_PRIORITY};
use crate::grammar::Symbols;

/// Subpatterns multiply, so lowering stops at this many times the limit, well before memory runs
/// out. The exact size is checked afterwards.
const SIZE_MARGIN: usize = 4;

/// Each subpattern's name and source. A broken one has no source.
pub type Subpatterns = Vec<(String, Option<RegexText>)>;

/// A tree and its default priority.
pub type Lowered = Result<(Tree, usize), PatternError>;

pub struct Lowering<'s> {
    subpatterns: &'s Subpatterns,
    pub leaves: &'s mut Leaves,
    max_size: usize,
    pub groups: Vec<String>,
    /// The operator of each lazy repetition, in the order in which they end.
    pub lazy_spans: Vec<Range<usize>>,
    pub all_greedy: bool,
    pub refuses_stacked_quantifiers: bool,
    pub around: Vec<Around>,
    size: usize,
    depth: usize,
}

/// The regex or subpattern that is being read.
pub struct Scope<'t> {
    pub text: &'t str,
    pub parsed: &'t Parsed,
}

impl<'s> Lowering<'s> {
    pub fn new(subpatterns: &'s Subpatterns, leaves: &'s mut Leaves, max_size: usize) -> Self {
        let (groups, lazy_spans, around) = Default::default();
        Lowering {
            subpatterns,
            leaves,
            max_size,
            groups,
            lazy_spans,
            all_greedy: false,
            refuses_stacked_quantifiers: false,
            around,
            size: 0,
            depth: 0,
        }
    }

    pub fn regex(&mut self, source: &RegexText, inherited: Flags) -> Lowered {
        let parsed = parse(&source.text, inherited.verbose)?;
        let scope = Scope { text: &source.text, parsed: &parsed };
        self.node(&scope, &parsed.ast, &mut Flags { unicode: source.unicode, ..inherited })
    }

    pub fn node(&mut self, scope: &Scope<'_>, ast: &Ast, flags: &mut Flags) -> Lowered {
        self.size += 1;
        if self.size > self.max_size.saturating_mul(SIZE_MARGIN) {
            return Err(PatternError::at(PatternErrorKind::TooBig, ast.span()));
        }
        if self.depth > MAX_DEPTH {
            return Err(PatternError::at(PatternErrorKind::TooDeep(MAX_DEPTH), ast.span()));
        }
        self.depth += 1;
        let lowered = match ast {
            Ast::Empty(_) => Ok((Tree::Concat(Vec::new()), 0)),
            Ast::Flags(set) => {
                flags.apply(&set.flags);
                Ok((Tree::Concat(Vec::new()), 0))
            }
            Ast::Concat(concat) => self.concat(scope, &concat.asts, flags),
            Ast::Alternation(alternation) => self.alternation(scope, &alternation.asts, flags),
            Ast::Repetition(repetition) => self.repetition(scope, repetition, flags),
            Ast::Group(group) => self.group(scope, group, *flags),
            Ast::Literal(literal) if flags.unicode => {
                Ok((self.leaves.character(literal.c, *flags), SYMBOL_PRIORITY))
            }
            Ast::Assertion(_) => self.leaf(scope, ast, *flags).map(|node| (node, 0)),
            _ => self.leaf(scope, ast, *flags).map(|node| (node, SYMBOL_PRIORITY)),
        };
        self.depth -= 1;
        lowered
    }

    pub fn concat(&mut self, scope: &Scope<'_>, mut asts: &[Ast], flags: &mut Flags) -> Lowered {
        let (mut parts, mut priority) = (Vec::new(), 0_usize);
        while let Some(first) = asts.first() {
            // Escaped bytes that spell UTF-8 are text: a `str` lexer takes them, as characters.
            let run: Vec<u8> = asts.iter().map_while(|ast| exact_byte(ast, *flags)).collect();
            self.size += run.len();
            let (part, weight, taken) = match std::str::from_utf8(&run) {
                Ok(text) if !text.is_empty() => {
                    let parts = text.chars().map(|c| self.leaves.character(c, Flags::default())).collect();
                    (Tree::Concat(parts), SYMBOL_PRIORITY * text.chars().count(), run.len())
                }
                Err(_) if self.leaves.symbols == Symbols::Bytes => (
                    Tree::Concat(run.iter().map(|&byte| Tree::symbol(byte)).collect()),
                    SYMBOL_PRIORITY * run.len(),
                    run.len(),
                ),
                _ => self.node(scope, first, flags).map(|(part, weight)| (part, weight, 1))?,
            };
            parts.push(part);
            priority = priority.saturating_add(weight);
            asts = &asts[taken..];
        }
        Ok((Tree::Concat(parts), priority))
    }

    fn alternation(&mut self, scope: &Scope<'_>, asts: &[Ast], flags: &mut Flags) -> Lowered {
        let (mut branches, mut priority) = (Vec::new(), usize::MAX);
        for ast in asts {
            let (branch, weight) = self.node(scope, ast, flags)?;
            branches.push(branch);
            priority = priority.min(weight);
        }
        Ok((Tree::Alternate(branches), priority))
    }

    fn repetition(&mut self, scope: &Scope<'_>, repetition: &ast::Repetition, flags: &mut Flags) -> Lowered {
        let (min, max) = match repetition.op.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        if self.refuses_stacked_quantifiers && matches!(*repetition.ast, Ast::Repetition(_)) {
            return Err(PatternError::at(PatternErrorKind::StackedQuantifier, &repetition.op.span));
        }
        let (body, weight) = self.node(scope, &repetition.ast, flags)?;
        let greedy = repetition.greedy != flags.swap_greed || max == Some(min) || self.all_greedy;
        if !greedy {
            self.lazy_spans.push(range(&repetition.op.span));
        }
        Ok((Tree::Repeat { body: Box::new(body), min, max, greedy }, weight.saturating_mul(min as usize)))
    }

    fn group(&mut self, scope: &Scope<'_>, group: &ast::Group, mut flags: Flags) -> Lowered {
        if let Some(look) = scope.parsed.look_at(group) {
            return Err(look.misplaced());
        }
        let start = group.span.start.offset;
        if let Some(name) =
            reference_at(scope.text, start).filter(|_| scope.parsed.references.contains(&start))
        {
            return self.subpattern(name, &group.span, flags);
        }
        let index = match &group.kind {
            GroupKind::CaptureName { name, .. } => {
                Some(self.groups.iter().position(|known| *known == name.name).unwrap_or_else(|| {
                    self.groups.push(name.name.clone());
                    self.groups.len() - 1
                }))
            }
            GroupKind::NonCapturing(changes) => {
                flags.apply(changes);
                None
            }
            GroupKind::CaptureIndex(_) => None,
        };
        let (body, priority) = self.node(scope, &group.ast, &mut flags)?;
        Ok(match index {
            Some(index) => (Tree::Group(index, Box::new(body)), priority),
            None => (body, priority),
        })
    }

    fn subpattern(&mut self, name: &str, span: &ast::Span, flags: Flags) -> Lowered {
        let source = match self.subpatterns.iter().find(|(known, _)| known == name) {
            Some((_, Some(source))) => source,
            Some((_, None)) => return Err(PatternError::at(PatternErrorKind::BrokenSubpattern, span)),
            None => return Err(PatternError::at(PatternErrorKind::UnknownSubpattern(name.to_owned()), span)),
        };
        let known = self.lazy_spans.len();
        let lowered = self.regex(source, flags).map_err(|inner| PatternError::at(inner.kind, span));
        self.lazy_spans[known..].fill(range(span));
        lowered
    }

    fn leaf(&mut self, scope: &Scope<'_>, ast: &Ast, flags: Flags) -> Result<Tree, PatternError> {
        let node = self.leaves.leaf(scope.text, ast, flags)?;
        self.size += node.expanded_size();
        Ok(node)
    }
}

/// The one byte that a literal such as `a` or `\xC3` matches outside Unicode mode.
fn exact_byte(ast: &Ast, flags: Flags) -> Option<u8> {
    let byte = match ast {
        _ if flags.unicode => None,
        Ast::Literal(literal) if literal.c.is_ascii() => Some(literal.c as u8),
        Ast::Literal(literal) => literal.byte(),
        _ => None,
    };
    byte.filter(|byte| !(byte.is_ascii_alphabetic() && (flags.fold_case || flags.fold_ascii)))
}
