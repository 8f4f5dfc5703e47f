//! Regex text to regex-syntax's AST, with `(?&name)` and look-around added to the syntax.

use std::ops::Range;

use regex_syntax::ast::{self, Ast};

use super::{PatternError, PatternErrorKind};

/// How deep a pattern may nest. Later stages recurse over it, so this bounds their stack.
pub const MAX_DEPTH: usize = 250;

pub struct Parsed {
    pub ast: Ast,
    /// Where each `(?&name)` starts. The AST has a plain group there.
    pub references: Vec<usize>,
    pub looks: Vec<LookGroup>,
}

/// `(?=`, `(?!`, `(?<=` or `(?<!`. The AST has a group with meaningless flags there.
pub struct LookGroup {
    pub opener: Range<usize>,
    pub behind: bool,
    pub negated: bool,
}

impl Parsed {
    pub fn look_at(&self, group: &ast::Group) -> Option<&LookGroup> {
        self.looks.iter().find(|look| look.opener.start == group.span.start.offset)
    }
}

impl LookGroup {
    pub fn misplaced(&self) -> PatternError {
        let negated = self.negated;
        let kind =
            if self.behind { PatternErrorKind::Lookbehind } else { PatternErrorKind::Lookahead { negated } };
        PatternError { kind, span: self.opener.clone() }
    }
}

pub fn parse(text: &str, verbose: bool) -> Result<Parsed, PatternError> {
    let mut builder = ast::parse::ParserBuilder::new();
    builder.ignore_whitespace(verbose).nest_limit(MAX_DEPTH as u32);
    let mut patched = text.to_owned();
    let (mut references, mut looks) = (Vec::new(), Vec::new());
    loop {
        let error = match builder.build().parse(&patched) {
            Ok(ast) => return Ok(Parsed { ast, references, looks }),
            Err(error) => error,
        };
        let span = range(error.span());
        // Only the parser knows whether `(?&` is a group here, and not in a class or a comment.
        let group = span.start.saturating_sub(2);
        if *error.kind() == ast::ErrorKind::FlagUnrecognized && reference_at(&patched, group).is_some() {
            patched.replace_range(span, ":");
            references.push(group);
            continue;
        }
        let kind = match error.kind() {
            ast::ErrorKind::UnsupportedLookAround => {
                let opener = &text[span.clone()];
                let (behind, negated) =
                    (opener.ends_with("<=") || opener.ends_with("<!"), opener.ends_with('!'));
                // As long as what it replaces, so that all spans stay right.
                let patch = if behind { "s:" } else { ":" };
                patched.replace_range(span.end - patch.len()..span.end, patch);
                looks.push(LookGroup { opener: span, behind, negated });
                continue;
            }
            ast::ErrorKind::NestLimitExceeded(_) => PatternErrorKind::TooDeep(MAX_DEPTH),
            other => PatternErrorKind::Syntax(other.to_string()),
        };
        return Err(PatternError { kind, span });
    }
}

pub fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// The name in the `(?&name)` that starts at `offset`.
pub fn reference_at(text: &str, offset: usize) -> Option<&str> {
    let rest = text.get(offset..)?.strip_prefix("(?&")?;
    let end = rest.find(|c: char| !c.is_alphanumeric() && c != '_')?;
    (end > 0 && rest[end..].starts_with(')')).then(|| &rest[..end])
}
