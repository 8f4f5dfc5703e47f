//! From a rule's literal to regex-syntax's tree, and the priority that follows from it.

use std::convert::Infallible;
use std::ops::Range;

use regex_syntax::ast::{self, Ast, ClassSetItem, GroupKind, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Capture, Class, Hir, HirKind};
use regex_syntax::ParserBuilder;

use crate::spec::{Case, Literal, Rule};

/// A pattern's tree, and what the tree may have lost to simplification.
pub struct Parsed {
    pub hir: Hir,
    /// Whether it has a lazy quantifier with a choice to make.
    pub lazy: bool,
    pub group_names: Vec<String>,
    /// In `hir`, an empty group stands for each.
    pub around: Vec<Around<Hir>>,
}

/// One look-ahead or look-behind.
pub struct Around<Pattern> {
    /// The index of the group that stands for it.
    pub group: u32,
    pub is_behind: bool,
    pub negated: bool,
    pub pattern: Pattern,
}

/// How the names of the groups that stand for look-around start.
const AROUND: &str = "look_around_";

/// The rule's pattern, or `None` if it is not valid in such a lexer.
pub fn parse(rule: &Rule, bytes: bool) -> Option<Parsed> {
    let mut text = regex_text(&rule.pattern, rule.token);
    let ast = parse_written(&mut text)?;
    let Ok(survey) = ast::visit(&ast, Survey::default());
    if rule.case == Case::Ascii {
        text = spell_out_ascii_case(&text, &survey);
    }
    let mut parser = ParserBuilder::new();
    parser.utf8(!bytes).unicode(matches!(rule.pattern, Literal::Str(_)));
    let hir = parser.case_insensitive(rule.case == Case::Unicode).build().parse(&text).ok()?;
    let mut around = Vec::new();
    let hir = take_look_around(hir, &mut around);
    Some(Parsed { hir, lazy: survey.lazy, group_names: survey.group_names, around })
}

/// Parses a regex, after rewriting its look-around as named groups.
fn parse_written(text: &mut String) -> Option<Ast> {
    loop {
        match ast::parse::Parser::new().parse(text) {
            Ok(ast) => return Some(ast),
            // As a group, it gets the flags that hold at its place.
            Err(error) if *error.kind() == ast::ErrorKind::UnsupportedLookAround => {
                let span = error.span().start.offset..error.span().end.offset;
                let side = if text[span.clone()].contains('<') { "behind" } else { "ahead" };
                let sense = if text[span.clone()].contains('!') { "not" } else { "is" };
                text.replace_range(span.clone(), &format!("(?<{AROUND}{side}_{sense}_{}>", span.start));
            }
            Err(_) => return None,
        }
    }
}

/// Empties the groups that stand for look-around, which lies in no repetition and in no other group.
fn take_look_around(hir: Hir, around: &mut Vec<Around<Hir>>) -> Hir {
    if hir.properties().explicit_captures_len() == 0 {
        return hir;
    }
    let mut each = |parts: &[Hir]| parts.iter().map(|part| take_look_around(part.clone(), around)).collect();
    match hir.kind() {
        HirKind::Concat(parts) => Hir::concat(each(parts)),
        HirKind::Alternation(parts) => Hir::alternation(each(parts)),
        HirKind::Capture(Capture { index, name: Some(name), sub }) if name.starts_with(AROUND) => {
            let (is_behind, negated) = (name.contains("behind"), name.contains("not"));
            around.push(Around { group: *index, is_behind, negated, pattern: (**sub).clone() });
            Hir::capture(Capture { index: *index, name: None, sub: Box::new(Hir::empty()) })
        }
        _ => hir,
    }
}

fn regex_text(literal: &Literal, exact: bool) -> String {
    match literal {
        Literal::Str(text) if exact => regex_syntax::escape(text),
        Literal::Str(text) => text.clone(),
        Literal::Bytes(bytes) => bytes
            .iter()
            .map(|&byte| match byte.is_ascii() && !exact {
                true => char::from(byte).to_string(),
                false => format!(r"\x{byte:02X}"),
            })
            .collect(),
    }
}

/// Rewrites `a[^b-c]` as `[aA][^[b-cBC]]`.
fn spell_out_ascii_case(text: &str, survey: &Survey) -> String {
    let mut rewritten = text.to_owned();
    for (span, negated) in survey.leaves.iter().rev().cloned() {
        let leaf = &text[span.clone()];
        // A leaf such as `^` or `]` is no class alone, but then it holds no letter either.
        let Ok(hir) = regex_syntax::parse(&format!("[{leaf}]")) else { continue };
        // As in the regex crate, a negated class is folded before it is negated.
        let named = |letter: u8| holds(&hir, letter) != negated;
        let twins: String = (b'A'..=b'Z')
            .chain(b'a'..=b'z')
            .filter(|&letter| !named(letter) && named(letter ^ 0x20))
            .map(char::from)
            .collect();
        if !twins.is_empty() {
            let operator = if negated { "--" } else { "" };
            rewritten.replace_range(span, &format!("[{leaf}{operator}[{twins}]]"));
        }
    }
    rewritten
}

fn holds(class: &Hir, letter: u8) -> bool {
    match class.kind() {
        HirKind::Literal(literal) => *literal.0 == [letter],
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&letter.into()))
        }
        _ => false,
    }
}

#[derive(Default)]
struct Survey {
    /// The places that name characters, each with whether it is negated.
    leaves: Vec<(Range<usize>, bool)>,
    lazy: bool,
    group_names: Vec<String>,
    /// What holds here, and outside each open group.
    scope: Scope,
    outer_scopes: Vec<Scope>,
}

#[derive(Clone, Copy, Default)]
struct Scope {
    /// The flag `U`.
    swap_greed: bool,
    /// `(?-i)`.
    keeps_case: bool,
    is_look_around: bool,
}

impl Survey {
    fn apply(&mut self, flags: &ast::Flags) {
        let Scope { swap_greed, keeps_case, .. } = &mut self.scope;
        *swap_greed = flags.flag_state(ast::Flag::SwapGreed).unwrap_or(*swap_greed);
        *keeps_case = flags.flag_state(ast::Flag::CaseInsensitive).map_or(*keeps_case, |folds| !folds);
    }

    fn add(&mut self, span: &ast::Span, negated: bool) {
        if !self.scope.keeps_case {
            self.leaves.push((span.start.offset..span.end.offset, negated));
        }
    }
}

impl ast::Visitor for Survey {
    type Output = Self;
    type Err = Infallible;

    fn finish(self) -> Result<Self::Output, Infallible> {
        Ok(self)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        match ast {
            Ast::Literal(_) => self.add(ast.span(), false),
            Ast::ClassUnicode(class) => self.add(ast.span(), class.is_negated()),
            Ast::Repetition(repeat)
                if repeat.greedy == self.scope.swap_greed && !self.scope.is_look_around =>
            {
                self.lazy |= match repeat.op.kind {
                    RepetitionKind::Range(RepetitionRange::Exactly(_)) => false,
                    RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => min < max,
                    _ => true,
                };
            }
            Ast::Flags(set) => self.apply(&set.flags),
            Ast::Group(group) => {
                self.outer_scopes.push(self.scope);
                group.flags().into_iter().for_each(|flags| self.apply(flags));
                if let GroupKind::CaptureName { name, .. } = &group.kind {
                    self.scope.is_look_around |= name.name.starts_with(AROUND);
                    self.group_names.extend((!self.scope.is_look_around).then(|| name.name.clone()));
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(_) = ast {
            self.scope = self.outer_scopes.pop().expect("the group was entered");
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        match item {
            ClassSetItem::Literal(_) | ClassSetItem::Range(_) => self.add(item.span(), false),
            ClassSetItem::Ascii(class) => self.add(item.span(), class.negated),
            ClassSetItem::Unicode(class) => self.add(item.span(), class.is_negated()),
            _ => {}
        }
        Ok(())
    }
}

/// The priority of a regex that states none. A top-level alternative without a character does not
/// count, which only the pattern as written shows.
pub fn default_priority(rule: &Rule, hir: &Hir, bytes: bool) -> Option<usize> {
    let mut text = regex_text(&rule.pattern, rule.token);
    let ast = parse_written(&mut text)?;
    let Ast::Alternation(alternation) = &ast else { return Some(weight(hir)) };
    let counted = alternation.asts.iter().filter(|it| has_character(it));
    let kept = Vec::from_iter(counted.map(|it| &text[it.span().start.offset..it.span().end.offset]));
    if kept.len() == alternation.asts.len() {
        return Some(weight(hir));
    }
    let pattern = match rule.pattern {
        Literal::Str(_) => Literal::Str(kept.join("|")),
        Literal::Bytes(_) => Literal::Bytes(kept.join("|").into()),
    };
    Some(weight(&parse(&Rule { pattern, ..rule.clone() }, bytes)?.hir))
}

fn has_character(ast: &Ast) -> bool {
    match ast {
        Ast::Empty(_) | Ast::Flags(_) | Ast::Assertion(_) => false,
        Ast::Group(group) => match &group.kind {
            GroupKind::CaptureName { name, .. } if name.name.starts_with(AROUND) => false,
            _ => has_character(&group.ast),
        },
        Ast::Repetition(repeat) => has_character(&repeat.ast),
        Ast::Alternation(parts) => parts.asts.iter().any(has_character),
        Ast::Concat(parts) => parts.asts.iter().any(has_character),
        _ => true,
    }
}

fn weight(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Class(_) => 2,
        HirKind::Literal(run) => {
            2 * std::str::from_utf8(&run.0).map_or(run.0.len(), |text| text.chars().count())
        }
        HirKind::Capture(group) => weight(&group.sub),
        HirKind::Repetition(repeat) => repeat.min as usize * weight(&repeat.sub),
        HirKind::Concat(parts) => parts.iter().map(weight).sum(),
        HirKind::Alternation(parts) => parts.iter().map(weight).min().unwrap_or(0),
    }
}
