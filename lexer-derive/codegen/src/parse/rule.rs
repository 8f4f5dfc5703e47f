//! `#[token(..)]`, `#[regex(..)]` and `skip(..)`.

use lexer_automata::Case;
use proc_macro2::{Span, TokenTree};
use syn::{Error, Ident, Result};

use super::context::{self, Then};
use super::cursor::Cursor;
use super::expression::{is_punct, Callback};
use super::literal::Literal;
use super::options::{end_item, starts_option, with_example, Key, Place, ONE_PATTERN};
use crate::report::Diagnostics;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RuleKind {
    Token,
    Regex,
    Skip,
}

impl RuleKind {
    pub(super) fn usage(self) -> &'static str {
        match self {
            RuleKind::Token => r#"token("let")"#,
            RuleKind::Regex => r#"regex("[a-z]+")"#,
            RuleKind::Skip => r#"lexer(skip(" +"))"#,
        }
    }
}

pub struct WrittenRule {
    pub kind: RuleKind,
    pub literal: Literal,
    pub callback: Option<Callback>,
    pub except: Option<Literal>,
    pub priority: Option<usize>,
    pub case: Option<Case>,
    /// Each test, and whether it is negated.
    pub lookaheads: Vec<(Literal, bool)>,
    pub closer: Option<Closer>,
    pub escape: Option<Literal>,
    /// The field that gets the text between opener and closer.
    pub body: Option<Ident>,
    pub unclosed: Option<Ident>,
    pub suffix: Option<Literal>,
    /// Not empty.
    pub modes: Option<Vec<Ident>>,
    pub then: Option<(Span, Vec<Then>)>,
    pub after: Option<Vec<Ident>>,
    pub not_after: Option<Vec<Ident>>,
    pub allow_unreachable: Option<bool>,
    /// logos needs this for `.*`. It changes nothing here.
    allow_greedy: Option<bool>,
    /// Whether an option was wrong, so that it is not known what the rule competes with.
    pub damaged: bool,
}

pub enum Closer {
    Nested(Literal),
    Until(Literal),
    UntilLine(Literal),
    /// The group that holds the count.
    Take(Ident),
}

impl Closer {
    /// Its option, and what that does.
    pub fn describe(&self) -> (&'static str, &'static str) {
        match self {
            Closer::Nested(_) => ("nested", "counts openers and closers"),
            Closer::Until(_) => ("until", "stops at the first closer"),
            Closer::UntilLine(_) => ("until_line", "stops at a closing line"),
            Closer::Take(_) => ("take", "counts bytes"),
        }
    }
}

impl WrittenRule {
    pub fn new(kind: RuleKind, literal: Literal) -> Self {
        WrittenRule {
            kind,
            literal,
            callback: None,
            except: None,
            priority: None,
            case: None,
            lookaheads: Vec::new(),
            closer: None,
            escape: None,
            body: None,
            unclosed: None,
            suffix: None,
            modes: None,
            then: None,
            after: None,
            not_after: None,
            allow_unreachable: None,
            allow_greedy: None,
            damaged: false,
        }
    }

    pub fn case(&self) -> Case {
        self.case.unwrap_or(Case::Sensitive)
    }

    pub(super) fn parse(kind: RuleKind, mut cursor: Cursor, diagnostics: &mut Diagnostics) -> Option<Self> {
        let errors_before = diagnostics.error_count();
        let literal = cursor.literal();
        let literal = literal.map_err(|it| with_example(&it, &format!("`#[{}]`", kind.usage())));
        let mut rule = WrittenRule::new(kind, diagnostics.ok(literal)?);
        let has_alternative = is_punct(cursor.rest().first(), '|')
            && matches!(cursor.rest().get(1), Some(TokenTree::Literal(_)));
        let outcome = if has_alternative { Err(Error::new(cursor.span(), ONE_PATTERN)) } else { Ok(()) };
        end_item(outcome, &mut cursor, diagnostics);

        cursor.open_fragment();
        let is_literal = matches!(cursor.rest().first(), Some(TokenTree::Literal(_)));
        if !cursor.at_separator() && !is_literal && !starts_option(cursor.rest()) {
            let outcome = cursor.callback().map(|callback| rule.callback = Some(callback));
            end_item(outcome, &mut cursor, diagnostics);
        }
        Place::Rule.parse_list(&mut cursor, diagnostics, &mut |key, cursor, diagnostics| {
            rule.option(key, cursor, diagnostics)
        });
        rule.damaged = diagnostics.error_count() > errors_before;
        Some(rule)
    }

    fn option(&mut self, key: &Key, cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Result<()> {
        if key.name == "ignore" {
            key.set(&mut self.case, case(cursor.parentheses()?)?, diagnostics);
            return Ok(());
        }
        let value = cursor.equals()?;
        match key.name {
            "callback" => key.set(&mut self.callback, value.callback()?, diagnostics),
            "except" => key.set(&mut self.except, value.literal()?, diagnostics),
            "priority" => key.set(&mut self.priority, value.number(0, usize::MAX)?, diagnostics),
            "followed_by" => self.add_lookahead(key, value.literal()?, false, diagnostics),
            "not_followed_by" => self.add_lookahead(key, value.literal()?, true, diagnostics),
            "nested" => self.set_closer(key, Closer::Nested(value.literal()?), diagnostics),
            "until" => self.set_closer(key, Closer::Until(value.literal()?), diagnostics),
            "until_line" => self.set_closer(key, Closer::UntilLine(value.literal()?), diagnostics),
            "take" => self.set_closer(key, Closer::Take(value.word("the name of a group")?), diagnostics),
            "escape" => key.set(&mut self.escape, value.literal()?, diagnostics),
            "body" => key.set(&mut self.body, value.name("the name of a field")?, diagnostics),
            "unclosed" => key.set(&mut self.unclosed, value.name("the name of a variant")?, diagnostics),
            "suffix" => key.set(&mut self.suffix, value.literal()?, diagnostics),
            "mode" => key.set(&mut self.modes, context::modes(value)?, diagnostics),
            "then" => key.set(&mut self.then, (value.span(), context::steps(value)?), diagnostics),
            "after" => key.set(&mut self.after, context::variants(value)?, diagnostics),
            "not_after" => key.set(&mut self.not_after, context::variants(value)?, diagnostics),
            "allow_unreachable" => key.set(&mut self.allow_unreachable, value.boolean()?, diagnostics),
            "allow_greedy" => key.set(&mut self.allow_greedy, value.boolean()?, diagnostics),
            name => unreachable!("`{name}` is not listed as an option of a rule"),
        }
        Ok(())
    }

    fn add_lookahead(&mut self, key: &Key, literal: Literal, negated: bool, diagnostics: &mut Diagnostics) {
        if self.lookaheads.iter().any(|test| test.1 == negated) {
            return key.repeated(diagnostics);
        }
        self.lookaheads.insert(if negated { self.lookaheads.len() } else { 0 }, (literal, negated));
    }

    fn set_closer(&mut self, key: &Key, closer: Closer, diagnostics: &mut Diagnostics) {
        match (self.closer.as_ref().map(Closer::describe), closer.describe()) {
            (Some((old, old_job)), (new, new_job)) if old != new => diagnostics.error(
                key.span,
                &format!(
                    "a rule cannot have both `{old}` and `{new}`\nhelp: `{old}` {old_job}; `{new}` {new_job}"
                ),
            ),
            _ => key.set(&mut self.closer, closer, diagnostics),
        }
    }
}

pub(super) fn case(mut inside: Cursor) -> Result<Case> {
    let case = [Case::IgnoreUnicode, Case::IgnoreAscii][inside.choice(&["case", "ascii_case"])?];
    inside.finish().map_err(|error| Error::new(error.span(), "`ignore` takes one flag"))?;
    Ok(case)
}
