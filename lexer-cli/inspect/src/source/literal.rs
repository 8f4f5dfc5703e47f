//! From a place in a regex to the place in the literal that spells it.

use std::ops::Range;

use lexer_automata::RegexText;

/// Where the bytes `fault` of `regex` are in `literal`, which is as it was written, with its quotes.
pub fn locate(literal: &str, regex: &str, fault: &Range<usize>) -> Option<Range<usize>> {
    let (open, close) = (literal.find('"')?, literal.rfind('"')?);
    let (is_raw, is_bytes) = (literal[..open].contains('r'), literal.starts_with('b'));
    let characters = characters(literal, open + 1..close, is_raw)?;
    let as_regex = |count: usize| {
        let values = characters[..count].iter().map(|(value, _)| *value);
        match is_bytes {
            true => RegexText::bytes(&values.map(|value| value as u8).collect::<Vec<_>>()).text,
            false => values.collect(),
        }
    };
    let shift = as_regex(characters.len()).find(regex)?;
    let counts: Vec<usize> = (1..=characters.len()).collect();
    // The character that holds this byte of the regex, or else the closing quote.
    let holder = |offset: usize| {
        let index = counts.partition_point(|&count| as_regex(count).len() <= shift + offset);
        characters.get(index).map_or(close..close + 1, |(_, place)| place.clone())
    };
    Some(holder(fault.start).start..holder(fault.end.saturating_sub(1).max(fault.start)).end)
}

/// The characters of a literal's value, each with the place of its spelling.
fn characters(literal: &str, body: Range<usize>, is_raw: bool) -> Option<Vec<(char, Range<usize>)>> {
    let (mut found, mut rest) = (Vec::new(), literal.get(body.clone())?);
    while let Some(first) = rest.chars().next() {
        let start = body.end - rest.len();
        let (value, length) = match rest.strip_prefix('\\').filter(|_| !is_raw) {
            None => (first, first.len_utf8()),
            Some(escape) if escape.starts_with('\n') => {
                rest = escape.trim_start_matches([' ', '\t', '\n', '\r']);
                continue;
            }
            Some(escape) => unescape(escape).map(|(value, length)| (value, length + 1))?,
        };
        found.push((value, start..start + length));
        rest = rest.get(length..)?;
    }
    Some(found)
}

/// The value and the length of what follows a backslash.
fn unescape(escape: &str) -> Option<(char, usize)> {
    let number = |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
    Some(match escape.chars().next()? {
        'x' => (number(escape.get(1..3)?)?, 3),
        'u' => {
            let brace = escape.find('}')?;
            (number(escape.get(2..brace)?)?, brace + 1)
        }
        'n' => ('\n', 1),
        'r' => ('\r', 1),
        't' => ('\t', 1),
        '0' => ('\0', 1),
        other => (other, 1),
    })
}
