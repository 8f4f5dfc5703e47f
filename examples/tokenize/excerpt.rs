//! What an error message shows of the bytes around it.

use crate::escape::Escaped;

/// How many bytes of an error's line are shown on each side of it.
const CONTEXT: usize = 60;

/// Whether the first bytes are known to be no character.
pub fn starts_invalid(bytes: &[u8]) -> bool {
    std::str::from_utf8(bytes).is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_some())
}

/// The line in which `before` and `after` meet, and under that place a caret.
pub fn line_with_caret(before: &[u8], after: &[u8]) -> String {
    let before = String::from_utf8_lossy(&before[boundary(before, before.len().saturating_sub(CONTEXT))..]);
    let after = String::from_utf8_lossy(&after[..boundary(after, CONTEXT)]);
    let before = Escaped(before.rsplit('\n').next().unwrap_or_default()).to_string();
    let after = Escaped(after.split('\n').next().unwrap_or_default());
    format!("    {before}{after}\n    {:1$}^", "", before.chars().count())
}

/// Moves `index` out of a character.
fn boundary(bytes: &[u8], index: usize) -> usize {
    let inside = bytes.iter().skip(index).take(3).take_while(|&byte| byte & 0xC0 == 0x80).count();
    bytes.len().min(index + inside)
}
