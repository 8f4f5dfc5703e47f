//! Where a delimited token ends, by trying every place.

use std::ops::Range;

use super::matcher::{Group, Matcher};
use super::{symbol_len, Decision, Oracle};
use crate::spec::Delimiter;

/// What follows an opener.
pub struct Closed {
    pub body: Range<usize>,
    /// The end of the closer.
    pub end: usize,
}

impl Oracle {
    /// `None` if the closer is missing. A rule without one ends with its match.
    pub(super) fn close(&self, rule: usize, text: &[u8], opener: Range<usize>) -> Option<Closed> {
        let (judge, from) = (&self.judges[rule], opener.end);
        let groups = || judge.groups(text, opener.clone());
        match &self.spec.rules[rule].delimiter {
            None => Some(Closed { body: from..from, end: from }),
            Some(Delimiter::Nested(closer)) => {
                self.search(rule, text, from, Some(&text[opener.clone()]), closer.as_bytes())
            }
            Some(Delimiter::Until(template)) => {
                self.search(rule, text, from, None, &fill(template, text, &groups()))
            }
            Some(Delimiter::Line(_, tag, _)) => {
                let tag = tag.as_ref().map_or(&[][..], |name| captured(name, text, &groups()));
                let parts = judge.closing_line.as_ref().expect("the judge has read the same rule");
                closing_line(text, from, tag, parts).inspect(|_| self.note(Decision::ClosingLine))
            }
            Some(Delimiter::Take(name)) => {
                let count = String::from_utf8_lossy(captured(name, text, &groups())).parse().ok()?;
                let end = from.checked_add(count).filter(|&end| end <= text.len())?;
                self.note(Decision::Taken);
                Some(Closed { body: from..end, end })
            }
        }
    }

    /// Finds the first closer or, given an opener, the one that balances it.
    fn search(
        &self,
        rule: usize,
        text: &[u8],
        from: usize,
        opener: Option<&[u8]>,
        closer: &[u8],
    ) -> Option<Closed> {
        let escape = self.spec.rules[rule].escape.as_deref().map(str::as_bytes);
        let (mut at, mut depth) = (from, 1);
        loop {
            let here = |piece: &&[u8]| text[at..].starts_with(piece);
            if here(&closer) {
                depth -= 1;
                if depth == 0 {
                    return Some(Closed { body: from..at, end: at + closer.len() });
                }
                at += closer.len();
            } else if let Some(opener) = opener.filter(here) {
                depth += 1;
                at += opener.len();
            } else {
                if let Some(escape) = escape.filter(here) {
                    at += escape.len();
                    let hides = opener.into_iter().chain([closer]).any(|it| text[at..].starts_with(it));
                    self.note_if(hides, Decision::Escaped);
                }
                text.get(at)?;
                at += symbol_len(text, at, self.spec.bytes);
            }
        }
    }
}

fn closing_line(text: &[u8], from: usize, tag: &[u8], [before, after]: &[Matcher; 2]) -> Option<Closed> {
    let is_line_start = |&at: &usize| {
        matches!(text[..at], [.., b'\n']) || text[..at].ends_with(b"\r") && text.get(at) != Some(&b'\n')
    };
    let mut starts = (from..=text.len()).filter(is_line_start).peekable();
    let first = *starts.peek()?;
    starts.find_map(|start| {
        let line = text[start..].split(|byte| b"\r\n".contains(byte)).next()?;
        let fits = |at: usize| line[at..].starts_with(tag) && after.covers(line, at + tag.len()..line.len());
        let is_closer = before.paths(line, 0, [true; 2]).iter().any(|path| fits(path.end));
        is_closer.then_some(Closed { body: first..start, end: start + line.len() })
    })
}

/// The text of a group; none if that is absent.
pub fn captured<'t>(name: &str, text: &'t [u8], groups: &[Group]) -> &'t [u8] {
    let span = groups.iter().find(|group| group.0 == name).and_then(|group| group.1.clone());
    &text[span.unwrap_or(0..0)]
}

/// The closer that `template` stands for.
pub fn fill(template: &str, text: &[u8], groups: &[Group]) -> Vec<u8> {
    let mut closer = Vec::new();
    let mut rest = template.as_bytes();
    while let Some(&first) = rest.first() {
        let named = |(name, _): &&Group| rest.starts_with(format!("{{{name}}}").as_bytes());
        if rest.starts_with(b"{{") || rest.starts_with(b"}}") {
            closer.push(first);
            rest = &rest[2..];
        } else if let Some((name, span)) = groups.iter().find(named) {
            closer.extend(&text[span.clone().unwrap_or(0..0)]);
            rest = &rest[name.len() + 2..];
        } else {
            closer.push(first);
            rest = &rest[1..];
        }
    }
    closer
}
