//! The wording of a mistake in one pattern.

use lexer_automata::{PatternError, PatternErrorKind};

use super::{suggest, Diagnostics};
use crate::parse::Literal;

pub const NOT_UTF8_HELP: &str = "help: to read `[u8]` instead, put `#[lexer(utf8 = false)]` on the enum";

/// What a message needs to know beside the error.
pub struct Setting<'c> {
    /// The regex; none for exact text.
    pub regex: Option<&'c str>,
    pub max_states: usize,
    /// The names of all subpatterns, whether they are defined yet or not.
    pub subpatterns: &'c [&'c str],
}

/// The message, unless the mistake has been reported elsewhere.
pub fn message(error: &PatternError, setting: &Setting) -> Option<String> {
    // An operator that lacks its operand has an empty span.
    let span = error.span.start..error.span.end.max(error.span.start + 1);
    let fault = setting.regex.and_then(|regex| regex.get(span)).unwrap_or("");
    let (what, help): (String, String) = match &error.kind {
        PatternErrorKind::BrokenSubpattern => return None,
        PatternErrorKind::Syntax(reason) => (format!("invalid regex: {reason}"), syntax_help(reason, fault)),
        PatternErrorKind::Lookahead { negated } => {
            let option = if *negated { "not_followed_by" } else { "followed_by" };
            (
                "a look-ahead can stand only at the end of a rule's pattern, or of a top-level alternative".into(),
                format!(
                    "help: move it there, outside all groups: write `a(?=x)|b` for `(a(?=x)|b)`, or add `{option} = \"regex\"`\n\
                    help: to rule out some of the texts that the pattern matches, add `except = \"regex\"`"
                ),
            )
        }
        PatternErrorKind::Lookbehind => (
            "a look-behind can stand only at the start of a rule's pattern, or of a top-level alternative".into(),
            "help: move it there, outside all groups; inside a token, match the character itself: \
            write `[^x]y` for `.(?<!x)y`"
                .into(),
        ),
        PatternErrorKind::LongLookbehind => (
            "a look-behind can test only one character, or one byte with `utf8 = false`".into(),
            "help: write a class, such as `(?<=[a-z)])`, or `(?<!(?-u:\\w))` for a byte\n\
            help: to test the token before, add `after = Variant`; for more context, use `modes`"
                .into(),
        ),
        PatternErrorKind::StackedQuantifier => (
            "with `matching = first`, a quantifier cannot follow a quantifier".into(),
            "help: there are no possessive quantifiers; remove this one, \
            or to repeat a repetition, put that in a group: `(?:a{2})+`"
                .into(),
        ),
        PatternErrorKind::InvalidUtf8 => {
            ("this pattern can match invalid UTF-8, but the lexer reads a `str`".into(), NOT_UTF8_HELP.into())
        }
        PatternErrorKind::UnicodeBoundaryInBytes => (
            "a lexer with `utf8 = false` cannot test for a Unicode word boundary".into(),
            "help: use the ASCII form, such as `(?-u:\\b)`".into(),
        ),
        PatternErrorKind::LazyNeverRepeats => (
            "this lazy repetition never repeats, because all that follows it is optional".into(),
            "help: add the text that it should stop at, or `(?=text)` to stop before it; `followed_by` does not make it go on\n\
            help: to take all that it can instead, drop the `?` that makes it lazy"
                .into(),
        ),
        PatternErrorKind::UnknownSubpattern(name) => unknown_subpattern(name, setting.subpatterns),
        PatternErrorKind::SubpatternInClass => (
            "a subpattern cannot stand inside a class".into(),
            "help: write an alternative instead, such as `(?:[a-z]|(?&name))`".into(),
        ),
        PatternErrorKind::TooDeep(limit) => (
            format!("this pattern nests more than {limit} levels deep"),
            "help: this limit is fixed; remove groups, or split the rule into several".into(),
        ),
        PatternErrorKind::TooBig => (
            format!(
                "this pattern is too big: written out in full, it passes the limit of {} states",
                setting.max_states
            ),
            format!(
                "help: match with `+` or `*`, and check the length in a callback\n{}",
                super::problem::RAISE_LIMIT_HELP
            ),
        ),
    };
    let mut lines = vec![what];
    lines.extend(Some(help).filter(|help| !help.is_empty()));
    Some(lines.join("\n"))
}

fn syntax_help(reason: &str, fault: &str) -> String {
    match fault {
        "(" | "[" | "{" if reason.contains("unclosed") => {
            format!("help: close it, or write `\\{fault}` in a raw string to match `{fault}` itself")
        }
        ")" | "{" | "*" | "+" | "?" | "\\" => format!(
            "help: to match `{fault}` itself, write `\\{fault}` in a raw string, or use `#[token]` for exact text"
        ),
        _ if reason.contains("backreference") => {
            "help: to end a token with text from its start, use a named group and `until = \"{name}\"`"
                .into()
        }
        _ if reason.contains("duplicate capture group") => {
            "help: to fill one field from either alternative, give each a rule of its own".into()
        }
        _ => String::new(),
    }
}

fn unknown_subpattern(name: &str, all: &[&str]) -> (String, String) {
    if all.contains(&name) {
        return (
            format!("the subpattern `{name}` is not defined yet"),
            "help: a subpattern can use only those before it, and not itself".into(),
        );
    }
    let help = if all.is_empty() {
        format!("help: define it on the enum: `#[lexer(subpattern {name} = \"regex\")]`")
    } else {
        suggest::help(name, all, "subpatterns")
    };
    (format!("unknown subpattern `{name}`"), help)
}

/// Warns of each range in the regex that takes in punctuation between letters or digits.
pub fn warn_of_ranges(regex: &Literal, diagnostics: &mut Diagnostics) {
    for range in regex.source().ranges_across_punctuation() {
        let (first, last) = (*range.start(), *range.end());
        let punctuation: String = range.filter(char::is_ascii_punctuation).collect();
        let mut meant = String::new();
        for (low, high) in [('0', '9'), ('A', 'Z'), ('a', 'z')] {
            match (low.max(first), high.min(last)) {
                (low, high) if low < high => meant.extend([low, '-', high]),
                (low, high) if low == high => meant.push(low),
                _ => {}
            }
        }
        let message = format!(
            "the range `{first}-{last}` also matches the punctuation {punctuation}\n\
            help: write `{meant}`, or `\\x{:02X}-\\x{:02X}` if you mean the punctuation too",
            first as u32, last as u32
        );
        diagnostics.warn("RANGE_WITH_PUNCTUATION", regex.span, &message);
    }
}
