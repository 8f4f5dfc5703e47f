//! Puts a user's text in a message, short and printable.

use std::fmt::Write;
use std::ops::Range;

/// How many characters of a long text are shown.
const ROOM: usize = 72;

/// The text with control characters escaped, and with `\xNN` for what is not UTF-8.
pub fn printable(bytes: &[u8]) -> String {
    let mut shown = String::new();
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            if c.is_control() {
                shown.extend(c.escape_debug());
            } else {
                shown.push(c);
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(shown, "\\x{byte:02X}");
        }
    }
    shown
}

/// The text as a Rust literal.
pub fn quoted(bytes: &[u8]) -> String {
    shortened(&match std::str::from_utf8(bytes) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
    })
}

/// The text, without its middle if it is long.
pub fn shortened(text: &str) -> String {
    let chars: Vec<char> = printable(text.as_bytes()).chars().collect();
    if chars.len() <= ROOM {
        return chars.iter().collect();
    }
    let (head, tail) = (&chars[..ROOM / 2], &chars[chars.len() - ROOM / 4..]);
    head.iter().chain(&['…']).chain(tail).collect()
}

/// Two lines: the pattern, and carets under `span`. Stable Rust has no spans inside a literal.
pub fn with_carets(pattern: &str, span: &Range<usize>) -> String {
    let mut before = pattern.get(..span.start).unwrap_or(pattern);
    let mut fault = pattern.get(span.clone()).unwrap_or("");
    let mut after = &pattern[before.len() + fault.len()..];
    if pattern.contains("(?x") {
        // Line breaks are layout here, so show just the line at fault.
        before = before.rsplit('\n').next().unwrap_or("").trim_start();
        after = after.lines().next().filter(|_| !fault.contains('\n')).unwrap_or("");
        fault = fault.lines().next().unwrap_or("");
    }
    let mut before: Vec<char> = printable(before.as_bytes()).chars().collect();
    if before.len() > ROOM {
        before.splice(..before.len() - ROOM / 2, ['…']);
    }
    let mut after: Vec<char> = printable(after.as_bytes()).chars().collect();
    if after.len() > ROOM {
        after.splice(ROOM / 2.., ['…']);
    }
    let (before, after) = (String::from_iter(before), String::from_iter(after));
    let fault = shortened(fault);
    let (indent, carets) = (" ".repeat(width(&before)), "^".repeat(width(&fault).max(1)));
    format!("    {before}{fault}{after}\n    {indent}{carets}")
}

/// Columns on a terminal. Knowing the main wide and combining blocks is enough to place a caret.
fn width(text: &str) -> usize {
    let columns = |c: char| match u32::from(c) {
        0x300..=0x36F | 0x200B..=0x200F | 0xFE00..=0xFE0F => 0,
        0x2E80..=0xA4CF | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF | 0xFF01..=0xFF60 => 2,
        0x1F300..=0x1FAFF | 0x20000..=0x3FFFD => 2,
        _ => 1,
    };
    text.chars().map(columns).sum()
}
