//! Where a delimited token ends, by trying every place.

use super::matcher::Group;

/// The end of the closer that balances an opener which ends at `at`.
pub fn nested_end(text: &[u8], mut at: usize, open: &[u8], close: &[u8]) -> Option<usize> {
    let mut depth = 1;
    while depth > 0 {
        if text[at..].starts_with(close) {
            depth -= 1;
            at += close.len();
        } else if text[at..].starts_with(open) {
            depth += 1;
            at += open.len();
        } else if at < text.len() {
            at += 1;
        } else {
            return None;
        }
    }
    Some(at)
}

/// The end of the first closer from `from` on.
pub fn until_end(text: &[u8], from: usize, template: &str, groups: &[Group]) -> Option<usize> {
    let closer = fill(template, text, groups);
    (from..=text.len()).find(|&at| text[at..].starts_with(&closer)).map(|at| at + closer.len())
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
