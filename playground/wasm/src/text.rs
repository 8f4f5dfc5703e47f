//! The library counts bytes of UTF-8, and the page counts units of UTF-16.

/// A text that knows each byte's offset in UTF-16.
pub struct Text {
    pub string: String,
    units: Vec<u32>,
}

impl Text {
    pub fn new(string: &str) -> Self {
        let mut units = Vec::with_capacity(string.len() + 1);
        let mut count = 0;
        for character in string.chars() {
            units.push(count);
            count += character.len_utf16() as u32;
            units.resize(units.len() + character.len_utf8() - 1, count);
        }
        units.push(count);
        Text { string: string.into(), units }
    }

    /// A byte lexer can stop inside a character, which then counts as read.
    pub fn offset(&self, byte: usize) -> u32 {
        self.units[byte.min(self.string.len())]
    }
}
