//! `nested` and `until`.

use lexer_automata::{Case, Pattern, Symbols, Tree};
use syn::{Error, Result};

use super::patterns::Patterns;
use crate::blueprint::{CloserPiece, Delimiter};
use crate::parse::{Closer, Literal, RuleKind, WrittenRule};
use crate::report::pattern::NOT_UTF8_HELP;
use crate::report::{show, suggest, Diagnostics};

pub fn of_rule(
    rule: &WrittenRule,
    opener: &Pattern,
    patterns: &mut Patterns,
    diagnostics: &mut Diagnostics,
) -> Option<Delimiter> {
    let closer = rule.closer.as_ref()?;
    let (Closer::Nested(literal) | Closer::Until(literal)) = closer;
    diagnostics.ok(check_closer(literal, patterns.symbols))?;
    if looks_like_a_regex(literal, rule) {
        let message = "a closer is exact text, so this one's backslash has to be in the input too\n\
            help: write the text itself, as in \"*/\"; if the backslash is meant, write a byte string: br\"..\"";
        diagnostics.warn("CLOSER_IS_NO_REGEX", literal.span, message);
    }
    diagnostics.ok(match closer {
        Closer::Nested(_) => nested(rule, opener, literal, patterns),
        Closer::Until(_) => until(literal, opener),
    })
}

fn check_closer(closer: &Literal, symbols: Symbols) -> Result<()> {
    if closer.bytes.is_empty() {
        let message = "the closer is empty\nhelp: give the text that ends the token, such as \"*/\"";
        return Err(Error::new(closer.span, message));
    }
    if symbols == Symbols::Chars && std::str::from_utf8(&closer.bytes).is_err() {
        let message = format!("this closer is invalid UTF-8, but the lexer reads a `str`\n{NOT_UTF8_HELP}");
        return Err(Error::new(closer.span, message));
    }
    Ok(())
}

/// An escape in the closer, unless the opener shows that the language has backslashes, as TeX does.
fn looks_like_a_regex(closer: &Literal, rule: &WrittenRule) -> bool {
    let is_escape = |pair: &[u8]| pair[0] == b'\\' && b"*+?.|^$()[]{}/nrts".contains(&pair[1]);
    let backslash = if rule.kind == RuleKind::Token { r"\" } else { r"\\" };
    closer.unicode && closer.bytes.windows(2).any(is_escape) && !rule.literal.text().contains(backslash)
}

fn nested(
    rule: &WrittenRule,
    opener: &Pattern,
    closer: &Literal,
    patterns: &mut Patterns,
) -> Result<Delimiter> {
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
    Ok(Delimiter::Nested { open, close: closer.bytes.clone() })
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

fn until(closer: &Literal, opener: &Pattern) -> Result<Delimiter> {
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
                pieces.push(CloserPiece::Group(group(&after[..end], closer, opener)?));
                rest = &after[end + 1..];
                continue;
            }
        }
        match pieces.last_mut() {
            Some(CloserPiece::Text(text)) => text.push(*byte),
            _ => pieces.push(CloserPiece::Text(vec![*byte])),
        }
    }
    Ok(Delimiter::Until(pieces))
}

fn stray_brace(closer: &Literal, brace: char) -> Error {
    let message = format!(
        "this closer has a `{brace}` that is not part of a `{{name}}`\n\
        help: write `{brace}{brace}` for the brace itself, or `{{name}}` for the text of a group"
    );
    Error::new(closer.span, message)
}

fn group(name: &[u8], closer: &Literal, opener: &Pattern) -> Result<usize> {
    opener.groups.iter().position(|group| group.as_bytes() == name).ok_or_else(|| {
        let name = show::printable(name);
        let groups: Vec<&str> = opener.groups.iter().map(String::as_str).collect();
        let help = if groups.is_empty() {
            format!("help: write `(?<{name}>..)` in a regex, or `{{{{` and `}}}}` for the braces themselves")
        } else {
            suggest::help(&name, &groups, "groups")
        };
        Error::new(closer.span, format!("the pattern has no group named `{name}`\n{help}"))
    })
}
