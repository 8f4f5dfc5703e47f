//! Look-around, which may stand at the ends of a rule's top-level alternatives.
//!
//! It is taken off here, so that the trees hold only what a token consumes.

use regex_syntax::ast::{self, Ast};

use super::flags::Flags;
use super::lower::{Lowered, Lowering, Scope};
use super::parse::{parse, range, LookGroup};
use super::{Look, Pattern, PatternError, PatternErrorKind, RegexText, SymbolSet, Tree};
use crate::grammar::Lookahead;

/// The tests at the ends of one alternative, which must all hold.
#[derive(Clone, Debug, Default)]
pub struct Around {
    /// `(?<=..)` and `(?<!..)`.
    pub behind: Vec<Lookbehind>,
    /// `(?=..)` and `(?!..)`, each with its regex as written.
    pub ahead: Vec<(Lookahead, String)>,
}

/// A test of the one symbol before a token.
#[derive(Clone, Debug, Default)]
pub struct Lookbehind {
    /// It matches a symbol of any of these.
    pub sets: Vec<SymbolSet>,
    /// Whether it also matches at the start of the input.
    pub at_start: bool,
    /// Whether the test holds when it does not match.
    pub negated: bool,
}

impl Lookbehind {
    /// Adds what the tree matches, and says whether one symbol decides that.
    fn include(&mut self, tree: &Tree) -> bool {
        match tree {
            Tree::Set(set) => self.sets.push(set.clone()),
            Tree::Look(Look::Start) => self.at_start = true,
            Tree::Look(Look::StartLF) => {
                self.at_start = true;
                return self.include(&Tree::symbol('\n'));
            }
            Tree::Alternate(branches) => return branches.iter().all(|branch| self.include(branch)),
            Tree::Concat(_) | Tree::Group(..) => {
                // Flags leave empty parts.
                let mut parts = tree.children().iter().filter(|part| **part != Tree::Concat(Vec::new()));
                return matches!((parts.next(), parts.next()), (Some(only), None) if self.include(only));
            }
            Tree::Look(_) | Tree::Repeat { .. } => return false,
        }
        true
    }
}

impl Lowering<'_> {
    /// As [`Lowering::regex`], but it takes look-around, and leaves that in `around`.
    pub fn rule(&mut self, source: &RegexText, inherited: Flags) -> Lowered {
        let parsed = parse(&source.text, inherited.verbose)?;
        let scope = Scope { text: &source.text, parsed: &parsed };
        let flags = &mut Flags { unicode: source.unicode, ..inherited };
        let alternatives = match &parsed.ast {
            Ast::Alternation(alternation) => &alternation.asts,
            whole if parsed.looks.is_empty() => return self.node(&scope, whole, flags),
            only => return self.alternative(&scope, only, flags),
        };
        let (mut branches, mut priority) = (Vec::new(), None);
        for ast in alternatives {
            let (branch, weight) = match parsed.looks.is_empty() {
                true => self.node(&scope, ast, flags)?,
                false => self.alternative(&scope, ast, flags)?,
            };
            // The `\z` of `\n|\z` must not make the line end lose to other rules.
            if branch.reads_text() {
                priority = Some(weight.min(priority.unwrap_or(weight)));
            }
            branches.push(branch);
        }
        Ok((Tree::Alternate(branches), priority.unwrap_or(0)))
    }

    fn alternative(&mut self, scope: &Scope<'_>, ast: &Ast, flags: &mut Flags) -> Lowered {
        let mut items = if let Ast::Concat(concat) = ast { &concat.asts } else { std::slice::from_ref(ast) };
        let mut around = Around::default();
        while let [first, rest @ ..] = items {
            match (first, look_group(scope, first, true)) {
                (Ast::Flags(set), _) => flags.apply(&set.flags),
                (_, Some((group, look))) => {
                    let mut test = Lookbehind { negated: look.negated, ..Lookbehind::default() };
                    if !test.include(&self.test(scope, group, *flags)?) {
                        return Err(PatternError::at(PatternErrorKind::LongLookbehind, &group.span));
                    }
                    around.behind.push(test);
                }
                _ => break,
            }
            items = rest;
        }
        let tests = items.iter().rev().map_while(|item| look_group(scope, item, false)).count();
        let (body, tests) = items.split_at(items.len() - tests);
        let lowered = self.concat(scope, body, flags)?;
        for (group, look) in tests.iter().filter_map(|item| look_group(scope, item, false)) {
            let (root, groups) = (self.test(scope, group, *flags)?, Vec::new());
            let pattern = Pattern { root, groups, default_priority: 0, literal: false, around: Vec::new() };
            let written = scope.text[range(group.ast.span())].to_owned();
            around.ahead.push((Lookahead { pattern, negated: look.negated }, written));
        }
        self.around.push(around);
        Ok(lowered)
    }

    /// Only whether a test matches counts, so nothing in it is lazy, and its groups only group.
    fn test(
        &mut self,
        scope: &Scope<'_>,
        group: &ast::Group,
        mut flags: Flags,
    ) -> Result<Tree, PatternError> {
        let groups = self.groups.len();
        self.all_greedy = true;
        let (tree, _) = self.node(scope, &group.ast, &mut flags)?;
        self.all_greedy = false;
        self.groups.truncate(groups);
        Ok(tree)
    }
}

fn look_group<'a>(scope: &Scope<'a>, ast: &'a Ast, behind: bool) -> Option<(&'a ast::Group, &'a LookGroup)> {
    let Ast::Group(group) = ast else { return None };
    Some((group, scope.parsed.look_at(group).filter(|look| look.behind == behind)?))
}
