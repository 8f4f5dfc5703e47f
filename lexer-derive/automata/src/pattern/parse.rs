//! Regex text to regex-syntax's AST, with `(?&name)` added to the syntax.

use std::ops::Range;

use regex_syntax::ast::{self, Ast};

use super::{PatternError, PatternErrorKind};

/// How deep a pattern may nest. Later stages recurse over it, so this bounds their stack.
pub const MAX_DEPTH: usize = 250;

pub struct Parsed {
    pub ast: Ast,
    /// Where each `(?&name)` starts. The AST has a plain group there.
    pub references: Vec<usize>,
}

pub fn parse(text: &str, verbose: bool) -> Result<Parsed, PatternError> {
    let mut builder = ast::parse::ParserBuilder::new();
    builder.ignore_whitespace(verbose).nest_limit(MAX_DEPTH as u32);
    let mut patched = text.to_owned();
    let mut references = Vec::new();
    loop {
        let error = match builder.build().parse(&patched) {
            Ok(ast) => return Ok(Parsed { ast, references }),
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
            ast::ErrorKind::UnsupportedLookAround if text[span.clone()].contains('<') => {
                PatternErrorKind::Lookbehind
            }
            ast::ErrorKind::UnsupportedLookAround => {
                PatternErrorKind::Lookahead { negated: text[span.clone()].ends_with('!') }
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
