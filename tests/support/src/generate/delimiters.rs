//! Random delimited rules, with every way to end and every option.

use fastrand::Rng;

use super::languages::delimited;
use super::pick;
use crate::spec::{Action, Case, Delimiter, Rule, Spec, Variant};

#[rustfmt::skip]
const LINE_OPENERS: &[&str] = &[
    "<<(?<tag>[A-Cé]+)", "<<(?<tag>[ab]*);", r"<<(?<tag>[ab]+)?\n", r"@(?<tag>[ab]{1,2})\r", "(?<tag>`{2,})",
    r"%(?<tag>[a\n ]+)%", r"@(?<tag>a+)(?<rest>[^\r\n]*)\r?\n",
];
const BEFORE_TAGS: &[&str] = &["", "", r"\t*", " {0,3}", "[ab]*", ".*", "^(?:end|é) ", "a??", r"\s*"];
const AFTER_TAGS: &[&str] = &["", "", ";?", "`* *", "[ab]*b", ".*", r"(?-u:\b).*", "a{2}$", r"\s*?"];
#[rustfmt::skip]
const COUNTS: &[&str] = &[
    "(?<count>[0-9]):", "(?<count>[0-9]+):", r"\$(?<count>[0-9]{1,2})\r?\n", "~(?<count>0*[0-4])",
    "(?<count>1?[0-9])(?<kind>[hé])", "=(?<count>[0-9]|1844674407370955161[4-7]);",
];
const ESCAPES: &[&str] = &["\\", "\\", "\\", "é", "^^", "*", "a", "]=", "\"\\"];
const SUFFIXES: &[&str] = &["[a-c]+", "_[a-zé]*", r"\r\n?|\n", "a(?:b[0-9]*)?"];

/// Adds a few. The rules must not have their actions yet.
pub fn add_delimited_rules(rng: &mut Rng, spec: &mut Spec) {
    for end in [line, counted, delimited, quoted] {
        if rng.u8(..4) == 0 {
            continue;
        }
        let mut rule = end(rng);
        if matches!(rule.delimiter, Some(Delimiter::Nested(_) | Delimiter::Until(_))) && rng.u8(..3) > 0 {
            rule.escape = Some(pick(rng, ESCAPES).into());
        }
        rule.suffix = (rng.u8(..4) == 0).then(|| pick(rng, SUFFIXES).into());
        rule.unclosed =
            rng.bool().then(|| pick(rng, &[Variant::Unclosed, Variant::Unclosed, Variant::Shared]));
        if rule.action == Action::Unit && rng.bool() {
            (rule.action, rule.body) = (Action::Captures, true);
        }
        spec.rules.push(rule);
    }
}

fn line(rng: &mut Rng) -> Rule {
    let tag = (rng.u8(..5) > 0).then(|| "tag".into());
    let delimiter = Delimiter::Line(pick(rng, BEFORE_TAGS).into(), tag, pick(rng, AFTER_TAGS).into());
    let case = if rng.u8(..5) == 0 { Case::Ascii } else { Case::Exact };
    Rule { delimiter: Some(delimiter), case, ..Rule::regex(pick(rng, LINE_OPENERS)) }
}

fn counted(rng: &mut Rng) -> Rule {
    Rule { delimiter: Some(Delimiter::Take("count".into())), ..Rule::regex(pick(rng, COUNTS)) }
}

/// Closers that overlap themselves or an escape.
fn quoted(rng: &mut Rng) -> Rule {
    let (opener, closer) =
        pick(rng, &[("\"", "\""), ("'''", "'''"), ("\\[", "\\]"), ("|", "aab"), ("^", "é^")]);
    let end = if opener != closer && rng.bool() { Delimiter::Nested } else { Delimiter::Until };
    Rule { delimiter: Some(end(closer.into())), ..Rule::token(opener) }
}
