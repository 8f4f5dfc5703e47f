//! regex-syntax's AST to a pattern tree and a default priority.
//!
//! This reads the AST and not the HIR, which has no spans, drops the groups under `{0}`, and
//! rewrites alternations, so that the stages would no longer show the pattern as it was written.

use std::ops::Range;

use regex_syntax::ast::{self, Ast, GroupKind, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{self, Class, ClassUnicode, ClassUnicodeRange, HirKind, LookSet};

use super::class::{Flags, Translator};
use super::parse::{parse, reference_at, MAX_DEPTH};
use super::{utf8, Node, PatternError, PatternErrorKind, Source, Syntax};
use crate::{Interner, Symbols};

/// A tree and its default priority.
type Lowered = Result<(Node, usize), PatternError>;

/// Leaves that are slow to make and often met again, such as `\w` or a folded letter.
#[derive(Default)]
pub struct Leaves {
    keys: Interner,
    nodes: Vec<Option<Node>>,
}

impl Leaves {
    /// The index in `nodes` for what is written so, under these flags.
    fn index(&mut self, text: &str, flags: Flags) -> usize {
        let mut key = vec![flags.bits()];
        for character in text.chars() {
            key.push(character as u32);
        }
        let index = self.keys.intern(&key) as usize;
        self.nodes.resize(self.keys.count(), None);
        index
    }
}

pub struct Lowering<'s> {
    syntax: &'s Syntax,
    leaves: &'s mut Leaves,
    pub groups: Vec<String>,
    /// The operator of each lazy repetition, in the order in which they end.
    pub lazy_spans: Vec<Range<usize>>,
    pub all_greedy: bool,
    size: usize,
    depth: usize,
}

/// The regex or subpattern that is being read.
struct Scope<'t> {
    text: &'t str,
    references: &'t [usize],
}

impl<'s> Lowering<'s> {
    pub fn new(syntax: &'s Syntax, leaves: &'s mut Leaves) -> Self {
        let (groups, lazy_spans) = (Vec::new(), Vec::new());
        Lowering { syntax, leaves, groups, lazy_spans, all_greedy: false, size: 0, depth: 0 }
    }

    pub fn regex(&mut self, source: &Source, inherited: Flags) -> Lowered {
        let parsed = parse(&source.text, inherited.verbose)?;
        let scope = Scope { text: &source.text, references: &parsed.references };
        self.node(&scope, &parsed.ast, &mut Flags { unicode: source.unicode, ..inherited })
    }

    /// Exact text; `None` if it is not UTF-8 and has to be.
    pub fn literal(&mut self, bytes: &[u8], flags: Flags) -> Option<Node> {
        let mut parts = Vec::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            for character in chunk.valid().chars() {
                parts.push(self.character(character, flags));
            }
            for &byte in chunk.invalid() {
                (self.syntax.symbols == Symbols::Bytes).then(|| parts.push(Node::symbol(byte)))?;
            }
        }
        Some(Node::Concat(parts))
    }

    fn node(&mut self, scope: &Scope<'_>, ast: &Ast, flags: &mut Flags) -> Lowered {
        self.size += 1;
        // Subpatterns multiply, so stop well before memory does. The exact size is checked later.
        if self.size > self.syntax.max_size.saturating_mul(4) {
            return Err(error(PatternErrorKind::TooBig, ast.span()));
        }
        if self.depth > MAX_DEPTH {
            return Err(error(PatternErrorKind::TooDeep(MAX_DEPTH), ast.span()));
        }
        self.depth += 1;
        let lowered = match ast {
            Ast::Empty(_) => Ok((Node::Concat(Vec::new()), 0)),
            Ast::Flags(set) => {
                flags.apply(&set.flags);
                Ok((Node::Concat(Vec::new()), 0))
            }
            Ast::Concat(concat) => self.concat(scope, &concat.asts, flags),
            Ast::Alternation(alternation) => self.alternation(scope, &alternation.asts, flags),
            Ast::Repetition(repetition) => self.repetition(scope, repetition, flags),
            Ast::Group(group) => self.group(scope, group, *flags),
            Ast::Literal(literal) if flags.unicode => Ok((self.character(literal.c, *flags), 2)),
            Ast::Assertion(_) => self.leaf(scope, ast, *flags).map(|node| (node, 0)),
            _ => self.leaf(scope, ast, *flags).map(|node| (node, 2)),
        };
        self.depth -= 1;
        lowered
    }

    fn concat(&mut self, scope: &Scope<'_>, mut asts: &[Ast], flags: &mut Flags) -> Lowered {
        let (mut parts, mut priority) = (Vec::new(), 0_usize);
        while let Some(first) = asts.first() {
            // Escaped bytes that spell UTF-8 are text: a `str` lexer takes them, as characters.
            let run: Vec<u8> = asts.iter().map_while(|ast| exact_byte(ast, *flags)).collect();
            self.size += run.len();
            let (part, weight, taken) = match std::str::from_utf8(&run) {
                Ok(text) if !text.is_empty() => {
                    let parts = text.chars().map(|c| self.character(c, Flags::default())).collect();
                    (Node::Concat(parts), 2 * text.chars().count(), run.len())
                }
                Err(_) if self.syntax.symbols == Symbols::Bytes => (
                    Node::Concat(run.iter().map(|&byte| Node::symbol(byte)).collect()),
                    2 * run.len(),
                    run.len(),
                ),
                _ => self.node(scope, first, flags).map(|(part, weight)| (part, weight, 1))?,
            };
            parts.push(part);
            priority = priority.saturating_add(weight);
            asts = &asts[taken..];
        }
        Ok((Node::Concat(parts), priority))
    }

    fn alternation(&mut self, scope: &Scope<'_>, asts: &[Ast], flags: &mut Flags) -> Lowered {
        let (mut branches, mut priority) = (Vec::new(), usize::MAX);
        for ast in asts {
            let (branch, weight) = self.node(scope, ast, flags)?;
            branches.push(branch);
            priority = priority.min(weight);
        }
        Ok((Node::Alternate(branches), priority))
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
        let (body, weight) = self.node(scope, &repetition.ast, flags)?;
        let greedy = repetition.greedy != flags.swap_greed || max == Some(min) || self.all_greedy;
        if !greedy {
            self.lazy_spans.push(range(&repetition.op.span));
        }
        Ok((Node::Repeat { body: Box::new(body), min, max, greedy }, weight.saturating_mul(min as usize)))
    }

    fn group(&mut self, scope: &Scope<'_>, group: &ast::Group, mut flags: Flags) -> Lowered {
        let start = group.span.start.offset;
        if let Some(name) = reference_at(scope.text, start).filter(|_| scope.references.contains(&start)) {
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
            Some(index) => (Node::Group(index, Box::new(body)), priority),
            None => (body, priority),
        })
    }

    fn subpattern(&mut self, name: &str, span: &ast::Span, flags: Flags) -> Lowered {
        let source = match self.syntax.subpatterns.iter().find(|(known, _)| known == name) {
            Some((_, Some(source))) => source,
            Some((_, None)) => return Err(error(PatternErrorKind::BrokenSubpattern, span)),
            None => return Err(error(PatternErrorKind::UnknownSubpattern(name.to_owned()), span)),
        };
        let known = self.lazy_spans.len();
        let lowered = self.regex(source, flags).map_err(|inner| error(inner.kind, span));
        self.lazy_spans[known..].fill(range(span));
        lowered
    }

    fn character(&mut self, character: char, flags: Flags) -> Node {
        if flags.fold_ascii && character.is_ascii_alphabetic() {
            let cases = [character.to_ascii_uppercase(), character.to_ascii_lowercase()];
            return Node::Set(cases.map(|c| (c as u32, c as u32)).into());
        }
        let symbols = self.syntax.symbols;
        if flags.fold_case {
            let fold = || {
                let mut class = ClassUnicode::new([ClassUnicodeRange::new(character, character)]);
                class.case_fold_simple();
                unicode_class(&class, symbols)
            };
            // No leaf is written with two backslashes and more.
            let index = self.leaves.index(&format!("\\\\{character}"), Flags::default());
            return self.leaves.nodes[index].get_or_insert_with(fold).clone();
        }
        if symbols == Symbols::Chars || character.is_ascii() {
            return Node::symbol(character);
        }
        Node::Concat(character.encode_utf8(&mut [0; 4]).bytes().map(Node::symbol).collect())
    }

    fn leaf(&mut self, scope: &Scope<'_>, ast: &Ast, flags: Flags) -> Result<Node, PatternError> {
        let index = self.leaves.index(&scope.text[range(ast.span())], flags);
        let node = match self.leaves.nodes[index].clone() {
            Some(node) => node,
            None => self.translate(scope, ast, flags)?,
        };
        self.leaves.nodes[index] = Some(node.clone());
        self.size += node.expanded_size();
        Ok(node)
    }

    fn translate(&mut self, scope: &Scope<'_>, ast: &Ast, flags: Flags) -> Result<Node, PatternError> {
        let span = range(ast.span());
        for (offset, _) in scope.text[span.clone()].match_indices("(?&") {
            let start = span.start + offset;
            if let Some(name) =
                reference_at(scope.text, start).filter(|_| !scope.text[..start].ends_with('\\'))
            {
                let span = start..start + "(?&)".len() + name.len();
                return Err(PatternError { kind: PatternErrorKind::SubpatternInClass, span });
            }
        }
        let symbols = self.syntax.symbols;
        let translator = Translator { text: scope.text, flags, utf8: symbols == Symbols::Chars };
        let hir = translator.leaf(ast).map_err(|inner| match inner.kind() {
            hir::ErrorKind::InvalidUtf8 => error(PatternErrorKind::InvalidUtf8, inner.span()),
            other => error(PatternErrorKind::Syntax(other.to_string()), inner.span()),
        })?;
        match hir.into_kind() {
            HirKind::Look(look)
                if symbols == Symbols::Bytes && LookSet::singleton(look).contains_word_unicode() =>
            {
                Err(error(PatternErrorKind::UnicodeBoundaryInBytes, ast.span()))
            }
            HirKind::Look(look) => Ok(Node::Look(look)),
            HirKind::Class(Class::Unicode(class)) => Ok(unicode_class(&class, symbols)),
            HirKind::Class(Class::Bytes(class)) => {
                Ok(Node::Set(class.iter().map(|range| (range.start().into(), range.end().into())).collect()))
            }
            HirKind::Literal(text) => self
                .literal(&text.0, Flags::default())
                .ok_or_else(|| error(PatternErrorKind::InvalidUtf8, ast.span())),
            _ => Ok(Node::Concat(Vec::new())),
        }
    }
}

fn unicode_class(class: &ClassUnicode, symbols: Symbols) -> Node {
    match symbols {
        Symbols::Chars => {
            Node::Set(class.iter().map(|range| (range.start().into(), range.end().into())).collect())
        }
        Symbols::Bytes => utf8::expand(class),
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

fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

fn error(kind: PatternErrorKind, span: &ast::Span) -> PatternError {
    PatternError { kind, span: range(span) }
}
