//! How a delimited token ends: `nested`, `until`, `take` and `escape`.

use lexer_automata::{Case, Pattern, Symbols, Tree};
use syn::ext::IdentExt;
use syn::{Error, Ident, Result};

use super::closing_line;
use super::patterns::Patterns;
use crate::blueprint::{CloserPiece, Delimiter, End};
use crate::parse::{Closer, Literal, RuleKind, WrittenRule};
use crate::report::pattern::NOT_UTF8_HELP;
use crate::report::{show, suggest, Diagnostics};

/// Its `unclosed` is filled in later, by [`super::unclosed`].
pub fn of_rule(
    rule: &WrittenRule,
    opener: &Pattern,
    patterns: &mut Patterns,
    diagnostics: &mut Diagnostics,
) -> Option<Delimiter> {
    // A closer that could not be read is not a missing one.
    if !rule.damaged {
        check_options_fit(rule, diagnostics);
    }
    let end = match rule.closer.as_ref()? {
        Closer::Nested(closer) => {
            check_closer(closer, rule, patterns.symbols, diagnostics)?;
            diagnostics.ok(nested(rule, opener, closer, patterns))?
        }
        Closer::Until(closer) => {
            check_closer(closer, rule, patterns.symbols, diagnostics)?;
            diagnostics.ok(until(closer, opener))?
        }
        Closer::UntilLine(line) => {
            End::Line(Box::new(closing_line::of_rule(rule, line, opener, patterns, diagnostics)?))
        }
        Closer::Take(name) => diagnostics.ok(take(name, opener))?,
    };
    if let Some(escape) = &rule.escape {
        diagnostics.ok(check_escape(escape, &end, patterns.symbols))?;
    }
    Some(Delimiter { end, escape: rule.escape.as_ref().map(|it| it.bytes.clone()), unclosed: None })
}

/// Reports the options that mean nothing on this rule.
fn check_options_fit(rule: &WrittenRule, diagnostics: &mut Diagnostics) {
    if let (Some(escape), None | Some(Closer::UntilLine(_) | Closer::Take(_))) = (&rule.escape, &rule.closer)
    {
        let help = match &rule.closer {
            None => "add one, as in `until = \"'\"`, or remove `escape`".into(),
            Some(closer) => format!("remove `escape`; nothing hides text from `{}`", closer.describe().0),
        };
        let message = format!(
            "`escape` hides a closer of `until` or `nested`, but this rule has neither\nhelp: {help}"
        );
        diagnostics.error(escape.span, &message);
    }
    for (option, name) in [("body", &rule.body), ("unclosed", &rule.unclosed)] {
        if let (Some(name), None) = (name, &rule.closer) {
            let message = format!(
                "`{option}` is for a token with a closer, but this rule has none\n\
                help: make the pattern the opener, and add `until`, `until_line`, `nested` or `take`"
            );
            diagnostics.error(name.span(), &message);
        }
    }
    if let (Some(name), Some(_), RuleKind::Skip) = (&rule.body, &rule.closer, rule.kind) {
        diagnostics.error(
            name.span(),
            "a skip has no field for its body\nhelp: remove `body`, or move the rule to a variant",
        );
    }
}

fn check_closer(
    closer: &Literal,
    rule: &WrittenRule,
    symbols: Symbols,
    diagnostics: &mut Diagnostics,
) -> Option<()> {
    let help = "give the text that ends the token, such as \"*/\"";
    diagnostics.ok(check_text(closer, "closer", help, symbols))?;
    if looks_like_a_regex(closer, rule) {
        let message = "a closer is exact text, so this one's backslash has to be in the input too\n\
            help: write the text itself, as in \"*/\"; if the backslash is meant, write a byte string: br\"..\"";
        diagnostics.warn("CLOSER_IS_NO_REGEX", closer.span, message);
    }
    Some(())
}

fn check_text(text: &Literal, what: &str, help_if_empty: &str, symbols: Symbols) -> Result<()> {
    if text.bytes.is_empty() {
        return Err(Error::new(text.span, format!("the {what} is empty\nhelp: {help_if_empty}")));
    }
    if symbols == Symbols::Chars && std::str::from_utf8(&text.bytes).is_err() {
        let message = format!("this {what} is invalid UTF-8, but the lexer reads a `str`\n{NOT_UTF8_HELP}");
        return Err(Error::new(text.span, message));
    }
    Ok(())
}

fn check_escape(escape: &Literal, end: &End, symbols: Symbols) -> Result<()> {
    const WITH_MODES: &str = "remove `escape`, or nest with modes: `then = push(..)` and `then = pop`";
    const AS_REGEX: &str =
        "where a doubled quote stands for one, write the whole token as a regex, such as `'([^']|'')*'`";
    check_text(escape, "escape", r#"give the text that hides the next character, such as "\\""#, symbols)?;
    let starts_with = |mark: &[u8]| escape.bytes.starts_with(mark);
    let (mark, help) = match end {
        End::Nested { close, .. } if starts_with(close) => ("closer", WITH_MODES),
        End::Nested { open, .. } if starts_with(open) => ("opener", WITH_MODES),
        End::Until(pieces) if matches!(&pieces[..], [CloserPiece::Text(close)] if starts_with(close)) => {
            ("closer", AS_REGEX)
        }
        _ => return Ok(()),
    };
    let message = format!(
        "this escape would never hide anything: it starts with the {mark}, which counts first\nhelp: {help}"
    );
    Err(Error::new(escape.span, message))
}

fn take(name: &Ident, opener: &Pattern) -> Result<End> {
    let text = name.unraw().to_string();
    let mistake = |message: String| Err(Error::new(name.span(), message));
    let Some(group) = opener.groups.iter().position(|group| *group == text) else {
        return mistake(no_group(&text, opener, &format!("write `(?<{text}>[0-9]+)` in a regex")));
    };
    let mut is_decimal = true;
    opener.root.walk(&mut |node| {
        if matches!(node, Tree::Group(index, _) if *index == group) {
            is_decimal &= node.min_symbols() > 0 && has_only_digits(node);
        }
    });
    if !is_decimal {
        return mistake(format!(
            "`take` reads the group `{text}` as a decimal count, but it can match other text, or none\n\
            help: write `(?<{text}>[0-9]+)`, since `\\d` has the digits of all scripts; give `-1` a rule of its own"
        ));
    }
    if !opener.root.always_captures(group) {
        return mistake(format!(
            "`take` needs a count, but the group `{text}` may be absent from a match\n\
            help: make it part of every match, and write another rule for the token without a count"
        ));
    }
    Ok(End::Take(group))
}

fn has_only_digits(node: &Tree) -> bool {
    match node {
        Tree::Set(set) => set.iter().all(|&(first, last)| u32::from('0') <= first && last <= u32::from('9')),
        _ => node.children().iter().all(has_only_digits),
    }
}

/// Whether the closer has a regex escape such as `\*`. It does not count if the opener matches a backslash,
/// because then the language has real ones, as TeX does.
fn looks_like_a_regex(closer: &Literal, rule: &WrittenRule) -> bool {
    let is_escape = |pair: &[u8]| pair[0] == b'\\' && b"*+?.|^$()[]{}/nrts".contains(&pair[1]);
    let backslash = if rule.kind == RuleKind::Token { r"\" } else { r"\\" };
    closer.unicode && closer.bytes.windows(2).any(is_escape) && !rule.literal.text().contains(backslash)
}

fn nested(rule: &WrittenRule, opener: &Pattern, closer: &Literal, patterns: &mut Patterns) -> Result<End> {
    let symbols = patterns.symbols;
    let as_written = patterns.lower(rule, Case::Sensitive).ok();
    let Some(open) = as_written.and_then(|pattern| exact_text(&pattern.root, symbols)) else {
        let message = "`nested` counts openers, so this pattern must be one exact text\n\
            help: use `#[token]`, or use `until` to stop at the first closer";
        return Err(Error::new(rule.literal.span, message));
    };
    let has_case = |c: char| c.is_lowercase() || c.is_uppercase();
    if rule.case.is_some()
        && (exact_text(&opener.root, symbols).is_none() || closer.text().contains(has_case))
    {
        let message = "`nested` matches its opener and closer exactly, so it cannot ignore case\n\
            help: remove `ignore(..)`, or nest with modes: `then = push(..)` and `then = pop`";
        return Err(Error::new(closer.span, message));
    }
    if open == closer.bytes {
        let message = "the closer is the same as the opener, so nothing can nest\n\
            help: write `until` in place of `nested`";
        return Err(Error::new(closer.span, message));
    }
    Ok(End::Nested { open, close: closer.bytes.clone() })
}

/// The one text that the node matches.
fn exact_text(node: &Tree, symbols: Symbols) -> Option<Vec<u8>> {
    match node {
        Tree::Set(set) => match (&**set, symbols) {
            (&[(first, last)], _) if first != last => None,
            (&[(byte, _)], Symbols::Bytes) => Some(vec![u8::try_from(byte).ok()?]),
            (&[(c, _)], Symbols::Chars) => Some(char::from_u32(c)?.to_string().into_bytes()),
            _ => None,
        },
        Tree::Repeat { body, min, max, .. } if Some(*min) == *max => {
            Some(exact_text(body, symbols)?.repeat(*min as usize))
        }
        Tree::Concat(_) | Tree::Group(..) => {
            let mut text = Vec::new();
            for part in node.children() {
                text.extend(exact_text(part, symbols)?);
            }
            Some(text)
        }
        _ => None,
    }
}

fn until(closer: &Literal, opener: &Pattern) -> Result<End> {
    const BRACES: &str = "`{{` and `}}` for the braces themselves";
    let mut pieces = Vec::new();
    let mut rest = &closer.bytes[..];
    while let [byte, after @ ..] = rest {
        rest = after;
        if matches!(byte, b'{' | b'}') {
            if after.first() == Some(byte) {
                rest = &after[1..];
            } else {
                let end = after.iter().position(|&it| it == b'}').filter(|&end| end > 0 && *byte == b'{');
                let end = end.ok_or_else(|| stray_brace(closer, char::from(*byte)))?;
                pieces.push(CloserPiece::Group(group(&after[..end], closer, opener, BRACES)?));
                rest = &after[end + 1..];
                continue;
            }
        }
        match pieces.last_mut() {
            Some(CloserPiece::Text(text)) => text.push(*byte),
            _ => pieces.push(CloserPiece::Text(vec![*byte])),
        }
    }
    Ok(End::Until(pieces))
}

fn stray_brace(closer: &Literal, brace: char) -> Error {
    let message = format!(
        "this closer has a `{brace}` that is not part of a `{{name}}`\n\
        help: write `{brace}{brace}` for the brace itself, or `{{name}}` for the text of a group"
    );
    Error::new(closer.span, message)
}

/// The opener's group that `{name}` stands for. `braces` says how the closer spells a plain brace.
pub fn group(name: &[u8], closer: &Literal, opener: &Pattern, braces: &str) -> Result<usize> {
    opener.groups.iter().position(|group| group.as_bytes() == name).ok_or_else(|| {
        let name = show::printable(name);
        Error::new(
            closer.span,
            no_group(&name, opener, &format!("write `(?<{name}>..)` in a regex, or {braces}")),
        )
    })
}

fn no_group(name: &str, opener: &Pattern, help_if_none: &str) -> String {
    let groups: Vec<&str> = opener.groups.iter().map(String::as_str).collect();
    let help = if groups.is_empty() {
        format!("help: {help_if_none}")
    } else {
        suggest::help(name, &groups, "groups")
    };
    format!("the pattern has no group named `{name}`\n{help}")
}
