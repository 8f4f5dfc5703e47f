//! Random context for any grammar: inheritance, steps, the token before, empty matches and layout.

use fastrand::Rng;

use super::patterns::spread_over_modes;
use super::pick;
use crate::spec::{Action, After, Layout, Name, Rule, Spec, Then, Variant};

#[rustfmt::skip]
const SMALL_PATTERNS: &[&str] = &[
    "[a-z]+", "[a-z]+", "[a-c]+", "[a-zé]+", "[0-9]+", "[0-9a-c]+", "/[^/\n]+/", "#[^\n]*", "'[^']*'",
    r"\(+", "[()]", "a+b", "(ab)+c", r"\\\n", "(?s)<.*?>", "(?m)^%", r"[0-9]+(?-u:\b)",
];
const SMALL_TOKENS: &[&str] = &["(", ")", "/", "a", "ab", "if", ";", "#", "'", "é", "0"];
#[rustfmt::skip]
const MAYBE_EMPTY: &[&str] = &[
    "", "", "", r"\z", r"\z", r"\z", "a*", "[0-9]*", " *", ";?", r"(?-u:\b)", "(?m)$", "(?m)^", r"\n|\z",
    "(ab)*", "(?<digits>[0-9]+)?",
];
const LINE_ENDS: &[&str] = &[r"\n", r"\n", r"\r?\n", r"\r\n?|\n", r"\n+", ";", r"\n ?", r"#[^\n]*\n"];
const MARGINS: &[&str] = &[r"[ \t\x0C\u{FEFF}]+", r"[ \t\x0C\u{FEFF}]+", r"[ \t]+", r"[ \t\x0C]", " +"];

/// A few rules that overlap, so that context has much to decide and an enum compiles quickly.
pub fn small_language(rng: &mut Rng) -> Spec {
    let mut rules = vec![Rule::skip(pick(rng, &[" +", " ", r"[ \n]+"]))];
    rules.extend((0..rng.u8(2..=4)).map(|_| Rule::regex(pick(rng, SMALL_PATTERNS))));
    rules.extend((0..rng.u8(1..=4)).map(|_| Rule::token(pick(rng, SMALL_TOKENS))));
    if rng.u8(..3) == 0 {
        rules.push(super::languages::look_ahead(rng));
    }
    if rng.u8(..3) == 0 {
        rules.push(super::languages::delimited(rng));
    }
    Spec::new(rng.u8(..5) == 0, rules)
}

/// Adds some of the options of context. The rules must have their actions already.
pub fn add_context(rng: &mut Rng, spec: &mut Spec) {
    let [modes, last_token, empties, layout] = [7, 7, 6, 5].map(|tenths| rng.u8(..10) < tenths);
    if layout {
        add_layout(rng, spec);
    }
    if modes {
        add_inheritance(rng, spec);
    }
    if layout && rng.bool() {
        spec.max_depth = Some(rng.usize(1..=3));
    }
    let variants = spec.variants();
    let can_be_trivia = |it: &&Variant| !matches!(it, Variant::Newline | Variant::Indent | Variant::Dedent);
    spec.trivia = variants.iter().filter(can_be_trivia).filter(|_| rng.u8(..6) == 0).copied().collect();
    spec.trivia.retain(|it| !matches!(it, Variant::Unclosed | Variant::UnclosedAside));
    for rule in 0..spec.rules.len() {
        // Layout has to know at the opener whether a token is trivia.
        let is_aside = spec.variant(rule).is_none_or(|it| spec.trivia.contains(&it));
        if let Some(variant) = spec.rules[rule].unclosed.as_mut().filter(|_| layout) {
            *variant = if is_aside { Variant::UnclosedAside } else { Variant::Unclosed };
        }
    }
    spec.trivia.push(Variant::UnclosedAside);
    if last_token {
        add_tests_of_the_last_token(rng, spec);
    }
    for _ in 0..if empties { rng.u8(1..=4) } else { 0 } {
        add_empty_rule(rng, spec);
    }
}

fn add_layout(rng: &mut Rng, spec: &mut Spec) {
    spec.layout = Some(Layout { blank: rng.bool(), tab: rng.bool().then(|| pick(rng, &[1, 2, 4, 4])) });
    // Most skips of white space would hide the ends of lines.
    for rule in (0..spec.rules.len()).rev() {
        let pattern = spec.rules[rule].pattern.as_bytes();
        if [&b"[ "[..], br"\s", br"[\x00- "].iter().any(|it| pattern.starts_with(it)) && rng.u8(..8) > 0 {
            spec.remove(rule);
        }
    }
    let action = pick(rng, &[Action::Skip, Action::Skip, Action::Skip, Action::CountedSkip, Action::Unit]);
    spec.rules.push(Rule { action, ..Rule::regex(pick(rng, MARGINS)) });
    for _ in 0..rng.u8(1..=2) {
        use Action::*;
        let action = if rng.u8(..4) == 0 { pick(rng, &[FailIfEven, SkipIfEven, Bump]) } else { Unit };
        spec.rules.push(Rule { ends_line: true, action, ..Rule::regex(pick(rng, LINE_ENDS)) });
    }
}

fn add_inheritance(rng: &mut Rng, spec: &mut Spec) {
    spread_over_modes(rng, spec, 3);
    let mut order: Vec<_> = (0..spec.modes).collect();
    if rng.u8(..3) == 0 {
        rng.shuffle(&mut order);
    }
    for heir in 1..spec.modes {
        if rng.u8(..5) > 0 {
            spec.parents.push((order[heir], pick(rng, &order[..heir])));
        }
    }
    for rule in &mut spec.rules {
        match rng.u8(..3) {
            0 => rule.modes = vec![order[0]],
            1 => rule.modes = vec![rng.usize(..spec.modes)],
            _ => {}
        }
        if rule.then.is_some() && rng.bool() {
            rule.later_steps = (0..rng.u8(1..=2)).map(|_| step(rng, spec.modes)).collect();
        }
    }
}

fn step(rng: &mut Rng, modes: usize) -> Then {
    let mode = rng.usize(..modes);
    pick(rng, &[Then::Push(mode), Then::Pop, Then::Switch(mode)])
}

fn add_tests_of_the_last_token(rng: &mut Rng, spec: &mut Spec) {
    for _ in 0..rng.u8(..3) {
        let members = names(rng, spec);
        spec.sets.extend((!members.is_empty()).then_some(members));
    }
    for _ in 0..rng.u8(1..=4) {
        let Some(mut rule) = rng.choice(0..spec.rules.len()) else { return };
        // A twin, for which the test has to break the tie.
        if rng.u8(..3) == 0 {
            spec.rules.push(spec.rules[rule].clone());
            rule = spec.rules.len() - 1;
            // Its own variant is no trivia, so that of its `unclosed` must not be.
            if spec.variant(rule) == Some(Variant::Own(rule)) {
                if let Some(unclosed @ Variant::UnclosedAside) = &mut spec.rules[rule].unclosed {
                    *unclosed = Variant::Unclosed;
                }
            }
        }
        spec.rules[rule].after = tests(rng, spec, &[&[false], &[false], &[true], &[true], &[false, true]]);
    }
}

/// Tests that are negated as one of the choices says.
fn tests(rng: &mut Rng, spec: &Spec, choices: &[&[bool]]) -> Vec<After> {
    let tests = pick(rng, choices).iter().map(|&negated| After { names: names(rng, spec), negated });
    tests.filter(|test| !test.names.is_empty()).collect()
}

fn names(rng: &mut Rng, spec: &Spec) -> Vec<Name> {
    let variants = spec.variants().into_iter().filter(|it| !spec.trivia.contains(it));
    let mut names: Vec<_> = variants.map(Name::Variant).collect();
    rng.shuffle(&mut names);
    names.truncate(rng.usize(1..=3.max(names.len() / 3)));
    names.extend(rng.choice(0..spec.sets.len()).filter(|_| rng.bool()).map(Name::Set));
    names
}

fn add_empty_rule(rng: &mut Rng, spec: &mut Spec) {
    use Action::*;
    let pattern = pick(rng, MAYBE_EMPTY);
    let mut rule = Rule { modes: vec![rng.usize(..spec.modes)], ..Rule::regex(pattern) };
    rule.action = pick(rng, &[Unit, Unit, Unit, Skip, Skip, Shared, Parse, FailIfEven, SkipIfEven, Bump]);
    if pattern.contains("(?<") {
        rule.action = Captures;
    }
    rule.ends_line = spec.layout.is_some() && rule.action == Unit && rng.u8(..3) == 0;
    if spec.modes > 1 && rng.u8(..4) > 0 {
        rule.then = Some(if rng.bool() { Then::Pop } else { step(rng, spec.modes) });
        rule.later_steps.extend((rng.u8(..4) == 0).then(|| step(rng, spec.modes)));
    }
    if rule.then.is_none() || rng.u8(..3) == 0 {
        rule.after = tests(rng, spec, &[&[false]]);
    }
    match rng.u8(..8) {
        0 => rule = rule.followed_by(pick(rng, &["[a-z]", r" *\(", "[0-9]+;"])),
        1 => rule = rule.not_followed_by(pick(rng, &["[a-z]", " ", r"\z"])),
        _ => {}
    }
    spec.rules.push(rule);
}
