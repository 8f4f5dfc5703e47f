//! `until_line`. The tag is known only at run time, so the parts before and after it have an automaton each.

use std::ops::Range;

use lexer_automata::{Change, Grammar, Pattern, PatternErrorKind, Problem, Rule, Step, Tables, Tree};
use syn::{Error, Result};

use super::delimiter::group;
use super::patterns::Patterns;
use crate::blueprint::ClosingLine;
use crate::parse::{Literal, WrittenRule};
use crate::report::problem::RAISE_LIMIT_HELP;
use crate::report::{Diagnostic, Diagnostics, InPattern};

/// The runtime has a bit of a `u128` for each state of the part after the tag, and one for the dead state.
const MAX_STATES_AFTER_TAG: usize = 127;

pub fn of_rule(
    rule: &WrittenRule,
    literal: &Literal,
    opener: &Pattern,
    patterns: &mut Patterns,
    diagnostics: &mut Diagnostics,
) -> Option<ClosingLine> {
    let (mut regex, mut name) = (literal.clone(), None);
    match &tags(&literal.bytes)[..] {
        [] => {}
        [tag] => {
            // An empty group marks the tag's place in the tree.
            let text = &literal.bytes[tag.start + 1..tag.end - 1];
            regex.bytes.splice(tag.clone(), [b"(?<", text, b">)"].concat());
            name = Some(text);
        }
        _ => {
            let message = "the closing line can hold only one `{name}`\n\
                help: put one group round all that the line repeats, or write `\\{` for a brace";
            diagnostics.error(literal.span, message);
            return None;
        }
    }
    let known = diagnostics.all.len();
    let pattern = patterns.test(rule, &regex, diagnostics);
    diagnostics.all[known..].iter_mut().for_each(|diagnostic| reword(diagnostic, literal));
    let pattern = pattern?;
    let line = Line { literal, pattern: &pattern, patterns };
    diagnostics.ok(line.cut_at(name, opener))
}

/// Makes an error in the regex speak of the line as it was written, with `{name}` and not its mark.
fn reword(diagnostic: &mut Diagnostic, literal: &Literal) {
    const MARK_IS_LONGER_BY: usize = "(?<>)".len() - "{}".len();
    let Some(InPattern { regex: Some(regex), error }) = &mut diagnostic.in_pattern else { return };
    *regex = literal.source().text;
    if let Some(tag) = tags(regex.as_bytes()).first() {
        let as_written =
            |at: usize| if at <= tag.start { at } else { at.saturating_sub(MARK_IS_LONGER_BY).max(tag.end) };
        error.span = as_written(error.span.start)..as_written(error.span.end);
    }
    if matches!(error.kind, PatternErrorKind::Lookahead { .. } | PatternErrorKind::Lookbehind) {
        diagnostic.title = "a closing line cannot hold look-around".into();
        diagnostic.notes =
            vec!["help: the pattern matches the whole line, so write all that the line may hold".into()];
    }
}

/// Where each `{name}` is. Other braces belong to a count, a class, or an escape such as `\p{L}`.
fn tags(regex: &[u8]) -> Vec<Range<usize>> {
    let braced = |at: usize| {
        regex[at..].strip_prefix(b"{")?.split_inclusive(|&it| it == b'}').next()?.strip_suffix(b"}")
    };
    let is_name = |name: &&[u8]| {
        name.first().is_some_and(|first| !first.is_ascii_digit())
            && name.iter().all(|&it| it.is_ascii_alphanumeric() || it == b'_' || !it.is_ascii())
    };
    let (mut tags, mut at, mut open_classes) = (Vec::new(), 0, 0);
    while at < regex.len() {
        at += match regex[at..] {
            [b'\\', letter, ..] => match (letter, braced(at + 2)) {
                (b'p' | b'P' | b'x' | b'u' | b'U', Some(inside))
                | (b'b', Some(inside @ (b"start" | b"end"))) => inside.len() + 4,
                _ => 2,
            },
            [b'[', ..] => {
                open_classes += 1;
                // A `]` that comes first is a member.
                [&b"[^]"[..], b"[]"].iter().find(|it| regex[at..].starts_with(it)).map_or(1, |it| it.len())
            }
            [b']', ..] if open_classes > 0 => {
                open_classes -= 1;
                1
            }
            _ => {
                let name = braced(at).filter(|_| open_classes == 0).filter(is_name);
                tags.extend(name.map(|name| at..at + name.len() + 2));
                1
            }
        };
    }
    tags
}

struct Line<'l> {
    literal: &'l Literal,
    pattern: &'l Pattern,
    patterns: &'l Patterns,
}

impl Line<'_> {
    fn cut_at(&self, name: Option<&[u8]>, opener: &Pattern) -> Result<ClosingLine> {
        let mut parts = Vec::new();
        in_sequence(&self.pattern.root, &mut parts);
        // In a comment of `(?x)`, a name makes no group.
        let mark = self.pattern.groups.iter().position(|group| Some(group.as_bytes()) == name);
        let (Some(name), Some(mark)) = (name, mark) else {
            return Ok(ClosingLine { before: self.tables(&parts, usize::MAX)?, tag: None, after: None });
        };
        let tag = Some(group(name, self.literal, opener, "`\\{` for a brace")?);
        let is_mark = |part: &&Tree| matches!(part, Tree::Group(group, _) if *group == mark);
        let Some(place) = parts.iter().position(is_mark) else {
            return Err(self.error(&format!(
                "`{{{}}}` cannot be inside a repetition or an alternative\n\
                help: keep it outside, as in `(a|b){{tag}};?`, or write a rule for each form",
                String::from_utf8_lossy(name)
            )));
        };
        let before = self.tables(&parts[..place], usize::MAX)?;
        Ok(ClosingLine { before, tag, after: self.tables(&parts[place + 1..], MAX_STATES_AFTER_TAG)? })
    }

    fn tables(&self, parts: &[&Tree], most_states: usize) -> Result<Option<Tables>> {
        if parts.is_empty() {
            return Ok(None);
        }
        let mut pattern = self.pattern.clone();
        pattern.root = Tree::Concat(parts.iter().map(|&part| part.clone()).collect());
        keep_within_a_line(&mut pattern.root);
        // A part may match the empty text, but the automata crate allows that only for a rule that changes
        // the context. So pretend that it pops. Its empty match then counts at entry 0, which the runtime
        // uses.
        let if_empty = Some(Change { steps: vec![Step::Pop], last_token: None });
        let mut grammar = Grammar::new(self.patterns.symbols, vec![Rule { if_empty, ..Rule::new(pattern) }]);
        grammar.max_states = self.patterns.max_states;
        match lexer_automata::compile(&grammar).as_ref().map_err(Vec::as_slice) {
            Ok(automaton) if automaton.dfa.states() <= most_states => Ok(Some(Tables::new(automaton, &[0]))),
            Ok(_) => Err(self.error(&format!(
                "what follows the tag needs more than {most_states} states\n\
                help: simplify it, for example with `*` in place of a large count"
            ))),
            Err([Problem::TooBig { .. }, ..]) => Err(self.error(&format!(
                "this closing line needs more than the limit of {} states\nhelp: simplify it\n{RAISE_LIMIT_HELP}",
                grammar.max_states
            ))),
            Err(_) => Err(self.error(
                "no line matches this pattern\nhelp: it is matched against one line without its end, so leave out `\\n` and `\\r`",
            )),
        }
    }

    fn error(&self, message: &str) -> Error {
        Error::new(self.literal.span, message)
    }
}

/// The nodes that follow each other in every match. An empty group stays, since it may mark the tag.
fn in_sequence<'t>(node: &'t Tree, parts: &mut Vec<&'t Tree>) {
    match node {
        Tree::Group(_, body) if body.children().is_empty() => parts.push(node),
        Tree::Concat(_) | Tree::Group(..) => {
            node.children().iter().for_each(|child| in_sequence(child, parts))
        }
        _ => parts.push(node),
    }
}

/// Takes line ends out of every set.
fn keep_within_a_line(node: &mut Tree) {
    const BETWEEN_LINE_ENDS: [(u32, u32); 3] = [(0, 0x09), (0x0B, 0x0C), (0x0E, u32::MAX)];
    match node {
        Tree::Set(set) => {
            let overlaps =
                |&(first, last): &(u32, u32)| BETWEEN_LINE_ENDS.map(|it| (first.max(it.0), last.min(it.1)));
            *set = set.iter().flat_map(overlaps).filter(|(first, last)| first <= last).collect();
        }
        Tree::Look(_) => {}
        Tree::Concat(parts) | Tree::Alternate(parts) => parts.iter_mut().for_each(keep_within_a_line),
        Tree::Repeat { body, .. } | Tree::Group(_, body) => keep_within_a_line(body),
    }
}
