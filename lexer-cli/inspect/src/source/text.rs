//! A file as rustc reads it, and the way back to offsets in the file itself.

use std::ops::Range;

pub struct Text {
    /// Without a byte order mark, and with LF for CRLF, in literals too.
    pub clean: String,
    /// The length of the mark.
    mark: usize,
    /// The offsets in `clean` before which a CR was dropped.
    returns: Vec<usize>,
}

impl Text {
    pub fn new(file: &str) -> Self {
        let body = file.strip_prefix('\u{FEFF}').unwrap_or(file);
        let returns = body.match_indices("\r\n").enumerate().map(|(earlier, (at, _))| at - earlier).collect();
        Text { clean: body.replace("\r\n", "\n"), mark: file.len() - body.len(), returns }
    }

    /// The length of a first line such as `#!/usr/bin/env cargo`, which is no Rust.
    pub fn shebang(&self) -> usize {
        let is_shebang =
            self.clean.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('['));
        self.clean.split_inclusive('\n').next().filter(|_| is_shebang).map_or(0, str::len)
    }

    pub fn slice(&self, range: Range<usize>) -> &str {
        self.clean.get(range).unwrap_or_default()
    }

    /// Where a range of the clean text is in the file.
    pub fn in_file(&self, range: Range<usize>) -> Range<usize> {
        let offset = |at: usize| {
            let at = (0..=at.min(self.clean.len())).rfind(|&at| self.clean.is_char_boundary(at)).unwrap_or(0);
            self.mark + at + self.returns.partition_point(|&dropped| dropped < at)
        };
        offset(range.start)..offset(range.end)
    }
}
