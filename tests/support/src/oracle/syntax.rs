//! From a rule's literal to regex-syntax's tree, and the priority that follows from it.

use std::convert::Infallible;
use std::ops::Range;

use regex_syntax::ast::{self, Ast, ClassSetItem, GroupKind, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Class, Hir, HirKind};
use regex_syntax::ParserBuilder;

use crate::spec::{Case, Literal, Rule};

/// A pattern's tree, and what the tree may have lost to simplification.
pub struct Parsed {
    pub hir: Hir,
    /// Whether it has a lazy quantifier with a choice to make.
    pub lazy: bool,
    pub group_names: Vec<String>,
}

/// The rule's pattern, or `None` if it is not valid in such a lexer.
pub fn parse(rule: &Rule, bytes: bool) -> Option<Parsed> {
    let mut text = regex_text(&rule.pattern, rule.token);
    let ast = ast::parse::Parser::new().parse(&text).ok()?;
    let Ok(survey) = ast::visit(&ast, Survey::default());
    if rule.case == Case::Ascii {
        text = spell_out_ascii_case(&text, &survey);
    }
    let mut parser = ParserBuilder::new();
    parser.utf8(!bytes).unicode(matches!(rule.pattern, Literal::Str(_)));
    let hir = parser.case_insensitive(rule.case == Case::Unicode).build().parse(&text).ok()?;
    Some(Parsed { hir, lazy: survey.lazy, group_names: survey.group_names })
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
    /// The flag `U`, here and outside each open group.
    swap_greed: bool,
    outer_swap_greed: Vec<bool>,
}

impl Survey {
    fn apply(&mut self, flags: &ast::Flags) {
        self.swap_greed = flags.flag_state(ast::Flag::SwapGreed).unwrap_or(self.swap_greed);
    }

    fn add(&mut self, span: &ast::Span, negated: bool) {
        self.leaves.push((span.start.offset..span.end.offset, negated));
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
            Ast::Repetition(repeat) if repeat.greedy == self.swap_greed => {
                self.lazy |= match repeat.op.kind {
                    RepetitionKind::Range(RepetitionRange::Exactly(_)) => false,
                    RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => min < max,
                    _ => true,
                };
            }
            Ast::Flags(set) => self.apply(&set.flags),
            Ast::Group(group) => {
                self.outer_swap_greed.push(self.swap_greed);
                group.flags().into_iter().for_each(|flags| self.apply(flags));
                if let GroupKind::CaptureName { name, .. } = &group.kind {
                    self.group_names.push(name.name.clone());
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(_) = ast {
            self.swap_greed = self.outer_swap_greed.pop().expect("the group was entered");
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

/// The priority of a regex that states none.
pub fn default_priority(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Class(_) => 2,
        HirKind::Literal(run) => {
            2 * std::str::from_utf8(&run.0).map_or(run.0.len(), |text| text.chars().count())
        }
        HirKind::Capture(group) => default_priority(&group.sub),
        HirKind::Repetition(repeat) => repeat.min as usize * default_priority(&repeat.sub),
        HirKind::Concat(parts) => parts.iter().map(default_priority).sum(),
        HirKind::Alternation(parts) => parts.iter().map(default_priority).min().unwrap_or(0),
    }
}
