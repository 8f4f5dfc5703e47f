//! Random look-around, exceptions, order and case for any grammar.

use fastrand::Rng;

use super::{pattern, pick, Letters, Mix};
use crate::spec::{Case, Delimiter, Literal, Rule, Spec};

/// Which of them a grammar gets.
#[derive(Clone, Copy, Debug)]
pub struct PatternOptions {
    /// Look-ahead and look-behind in patterns.
    pub around: bool,
    /// `except`.
    pub except: bool,
    /// `matching = first`.
    pub ordered: bool,
    /// `ignore(..)` on the enum.
    pub case: bool,
}

impl PatternOptions {
    /// Each now and then.
    pub fn random(rng: &mut Rng) -> Self {
        let [around, except, ordered, case] = [7, 5, 4, 3].map(|tenths| rng.u8(..10) < tenths);
        PatternOptions { around, except, ordered, case }
    }
}

/// Adds the options, with new patterns from `mix`. The rules must not have their actions yet.
pub fn add_pattern_options(rng: &mut Rng, spec: &mut Spec, mix: Mix, options: PatternOptions) {
    if options.case {
        spec.case = pick(rng, &[Case::Unicode, Case::Ascii]);
    }
    if mix.letters == Letters::Words && options.around {
        let lazy = [r"'.*?'(?=[ ;]|\z)", r"(?s)<.+?(?=>>|\z)", r"[a-z]+?(?![a-c]*[0-9])", r" +(?![^ ])| +"];
        spec.rules.push(Rule::regex(pick(rng, &lazy)));
    }
    let rarity = 2.max(spec.rules.len() / 3);
    for rule in &mut spec.rules {
        if options.except && !matches!(rule.delimiter, Some(Delimiter::Nested(_))) && rng.usize(..rarity) == 0
        {
            rule.except = Some(exception(rng, rule, mix));
        }
        let Literal::Str(text) = &mut rule.pattern else { continue };
        if rule.token || text.contains("(?=") || text.contains("(?!") {
            continue;
        }
        if options.case && rng.u8(..6) == 0 {
            *text = format!("(?-i:{text})");
        }
        if options.around && rng.usize(..rarity) == 0 {
            *text = with_look_around(rng, text, mix, spec.bytes);
            for extra in (0..pick(rng, &[0, 0, 1, 1, 2])).filter(|_| rule.delimiter.is_none()) {
                let size = rng.usize(1..=3);
                let other = pattern(rng, mix, size).replace("(?<g", &format!("(?<h{extra}_"));
                let other = format!("(?:{other}){}", pick(rng, &["a", "[ab]", "[bc]+"]));
                *text += &format!(
                    "|{}",
                    if rng.bool() { with_look_around(rng, &other, mix, spec.bytes) } else { other }
                );
            }
            // The default is left open for stray bytes.
            rule.priority = rule.priority.or(text.contains(r"(?-u:\x").then_some(3));
        }
    }
    if options.ordered {
        spec.ordered = true;
        spec.rules.iter_mut().for_each(|rule| rule.priority = None);
    }
}

fn with_look_around(rng: &mut Rng, body: &str, mix: Mix, bytes: bool) -> String {
    let (behind, ahead) = pick(rng, &[(0, 1), (0, 1), (0, 1), (1, 0), (1, 1), (0, 2), (2, 0)]);
    let mut text = String::new();
    for _ in 0..behind {
        let edge = if mix.assertions { "^|a" } else { "c" };
        let class = match mix.letters {
            Letters::Abc => pick(rng, &["a", "b", "[ab]", "[bc]", edge]),
            _ => pick(rng, &["a", "[a-z]", " ", r"[ \n]", edge, if bytes { r"(?-u:[^a])" } else { "[é€]" }]),
        };
        text += &format!("(?<{}{class})", pick(rng, &["=", "!"]));
    }
    text += &format!("(?:{body})");
    for _ in 0..ahead {
        let size = rng.usize(1..=3);
        let test = pattern(rng, Mix { groups: false, ..mix }, size);
        // A test that matches the empty text is refused.
        let last = pick(rng, &["", "", "a", "[bc]"]);
        text += &format!("(?{}{test}{last})", pick(rng, &["=", "!"]));
    }
    text
}

fn exception(rng: &mut Rng, rule: &Rule, mix: Mix) -> String {
    let size = rng.usize(1..=3);
    let part = pattern(rng, Mix { groups: false, ..mix }, size);
    match rng.u8(..6) {
        _ if rule.token => part,
        0 => format!("(?:{part})(?s:.)*"),
        1 => format!("(?s:.)*(?:{part})"),
        2 => format!("(?s:.)*(?:{part})(?s:.)*"),
        3 => pick(rng, &["(?s:..)", "(?s:..)+", "(?s:.{1,3})", "(?s:.{3,})"]).into(),
        _ => part,
    }
}
