//! A plan in words, for people who want to know why their lexer is as fast as it is.

use super::byte_set::count;
use super::{Action, Arm, Cause, Move, Plan, Run, Shortcut, Target, Words};

const MAX_NAMED_RULES: usize = 8;

impl Plan {
    /// One line for each thing that the code does. `rules` are the names of the rules.
    pub fn describe(&self, rules: &[String]) -> Vec<String> {
        let rest = if self.is_complete { "only rare cases" } else { "the other states" };
        let mut lines = vec![match self.nodes.len() {
            0 => "the tables do all the scanning".into(),
            nodes => format!("code for {}; the tables take {rest}", counted(nodes, "state")),
        }];
        let shortcuts = self.nodes.iter().flat_map(|node| &node.shortcuts).map(shortcut);
        let runs = self.nodes.iter().filter_map(|node| node.run.as_ref()).map(run);
        let deciders =
            (!self.deciders.is_empty()).then(|| "look-ahead: a small table after the token".into());
        for line in shortcuts.chain(runs).chain(deciders) {
            lines.extend((!lines.contains(&line)).then_some(line));
        }
        for cause in [Cause::TooManyStates, Cause::TestInsideToken] {
            let slow = self.losses.iter().filter(|loss| loss.cause == cause);
            let mut names: Vec<String> = slow.map(|loss| format!("`{}`", rules[loss.rule])).collect();
            names.dedup();
            if names.len() > MAX_NAMED_RULES {
                let others = names.drain(MAX_NAMED_RULES - 1..).count();
                names.push(format!("and {others} more"));
            }
            if !names.is_empty() {
                let (reason, remedy) = cause.advice();
                lines.push(format!("slow: the tables take {}, because {reason}", names.join(", ")));
                lines.push(format!("help: {remedy}"));
            }
        }
        lines
    }
}

fn shortcut(shortcut: &Shortcut) -> String {
    match shortcut {
        Shortcut::Words(it) => words(it),
        Shortcut::Operators(_) => "operators: tokens of one or two bytes come from a table".into(),
        Shortcut::Likely {
            first,
            arm: Arm::Byte(Move::Step { to: Target::Accept(Action::Unexpected), .. }),
        } => {
            format!("errors: {} starts no token, and is tested early", class(first))
        }
        Shortcut::Likely { first, .. } => format!("start: {} has a branch of its own", class(first)),
    }
}

fn words(words: &Words) -> String {
    let keywords = counted(words.keywords.values.iter().flatten().count(), "keyword");
    let case = if words.keywords.fold == 0 { "" } else { " in any case" };
    let kinds = if words.classifier.is_some() { ", and a small table for the other words" } else { "" };
    let (first, rest) = (class(&words.first), class(&words.set.members));
    format!("words: {first}{rest}* is one vector scan, with a hash of {keywords}{case}{kinds}")
}

fn run(run: &Run) -> String {
    match run {
        Run::Bytes { set, .. } => format!("loop: {} is a vector scan", class(&set.members)),
        Run::Blanks { set, .. } => {
            format!("loop: {} is passed by branches, then by vector", class(&set.members))
        }
        Run::UntilPair(pair) => format!("loop: a vector search for \"{}\"", pair.escape_ascii()),
        Run::Characters(_) => "loop: characters beyond ASCII are looked up in a set".into(),
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A set of the 256 bytes, written as in a regex.
fn class(members: &[bool]) -> String {
    let is_negated = count(members) > 128;
    let is_listed = |byte: u8| members[usize::from(byte)] != is_negated;
    let mut text = String::from(if is_negated { "[^" } else { "[" });
    for byte in (0..=u8::MAX).filter(|&byte| is_listed(byte)) {
        let follows = |distance: u8| byte.checked_sub(distance).is_some_and(is_listed);
        if follows(1) && byte.checked_add(1).is_some_and(is_listed) {
            continue;
        }
        if follows(1) && follows(2) {
            text.push('-');
        }
        match byte {
            b'[' | b']' | b'^' | b'-' => text.extend(['\\', char::from(byte)]),
            b'"' | b'\'' => text.push(char::from(byte)),
            _ => text.extend(byte.escape_ascii().map(char::from)),
        }
    }
    text + "]"
}
