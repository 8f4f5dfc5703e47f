//! Shows text so that it cannot command a terminal, or break or reorder the line that it is on.

use std::fmt::{self, Write};

/// Displays as one line.
pub struct Escaped<'t>(pub &'t str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().flat_map(character).try_for_each(|shown| f.write_char(shown))
    }
}

/// The character itself, or an escape such as `\n` or `\u{202e}`.
pub fn character(character: char) -> impl Iterator<Item = char> {
    let escape = disturbs_layout(character).then(|| character.escape_default());
    let plain = escape.is_none().then_some(character);
    escape.into_iter().flatten().chain(plain)
}

/// The joiners U+200C and U+200D are left alone: emoji and several scripts are spelled with them.
fn disturbs_layout(character: char) -> bool {
    match character {
        // Marks, embeddings, overrides and isolates of direction, and the deprecated controls beside them.
        '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{206F}' => true,
        // The separators of lines and of paragraphs.
        '\u{2028}' | '\u{2029}' => true,
        // Invisible characters that allow or forbid a line break.
        '\u{AD}' | '\u{180E}' | '\u{200B}' | '\u{2060}' | '\u{FEFF}' => true,
        // Annotations, which lift text out of its line.
        '\u{FFF9}'..='\u{FFFB}' => true,
        _ => character.is_control(),
    }
}
