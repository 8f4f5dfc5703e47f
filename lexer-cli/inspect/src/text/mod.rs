//! Text on its way in from a file, and on its way out to a person.

pub mod encoding;
pub mod escape;

use escape::Escaped;

/// How many bytes of a text a message quotes.
const QUOTED_LENGTH: usize = 48;

/// The text as a Rust literal.
pub fn quoted(text: &[u8]) -> String {
    match std::str::from_utf8(text) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", text.escape_ascii()),
    }
}

/// The same, but only the start of a long text.
pub fn quoted_start(text: &[u8]) -> String {
    if text.len() <= QUOTED_LENGTH {
        return quoted(text);
    }
    let cut = (QUOTED_LENGTH - 3..=QUOTED_LENGTH).rfind(|&at| !is_continuation(text[at]));
    quoted(&text[..cut.unwrap_or(QUOTED_LENGTH)]) + "…"
}

/// The text on one line, and cut after so many characters.
pub fn shortened(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((cut, _)) => format!("{}…", Escaped(&text[..cut])),
        None => Escaped(text).to_string(),
    }
}

/// Whether the byte stands inside a character of UTF-8.
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}
