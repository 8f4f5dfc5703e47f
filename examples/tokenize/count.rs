//! Counts tokens by kind, one at a time or for a whole file at once.

use std::fmt::Debug;
use std::io::{Cursor, Read};
use std::path::Path;

use lexer_runtime::tokens::Tokenizable;
use lexer_runtime::Tokens;

/// A larger file is read as a stream. Its tokens could take nine times its size.
const FILE_LIMIT: u64 = 32 << 20;

/// A `Reader` refuses a token or a skip of about this many bytes.
const TOKEN_LIMIT: usize = 8 << 20;

#[derive(Clone)]
pub struct Counts<Kind> {
    index: fn(Kind) -> usize,
    counts: Vec<Option<(Kind, u64)>>,
}

impl<Kind: Copy + Debug> Counts<Kind> {
    pub fn new(index: fn(Kind) -> usize) -> Self {
        Counts { index, counts: Vec::new() }
    }

    pub fn add(&mut self, kind: Kind) {
        let index = (self.index)(kind);
        if index >= self.counts.len() {
            self.counts.resize(index + 1, None);
        }
        self.counts[index].get_or_insert((kind, 0)).1 += 1;
    }

    pub fn by_name(self) -> impl Iterator<Item = (String, u64)> {
        self.counts.into_iter().flatten().map(|(kind, count)| (format!("{kind:?}"), count))
    }

    /// Counts a whole file with `Tokens`, and gives `None`. If there is anything to report, it counts
    /// nothing and gives the stream back as it was, so that a `Reader` words and places every error.
    pub fn add_file<Token>(&mut self, mut stream: Box<dyn Read>) -> Option<Box<dyn Read>>
    where
        Token: Tokenizable<Kind = Kind, Source = str, Extras = ()>,
    {
        let mut bytes = Vec::new();
        // The file may have grown since `fits_in_memory`.
        let read = stream.by_ref().take(FILE_LIMIT + 1).read_to_end(&mut bytes);
        let text =
            std::str::from_utf8(&bytes).ok().filter(|_| read.is_ok_and(|len| len as u64 <= FILE_LIMIT));
        match text.and_then(|text| self.clone().with_text::<Token>(text)) {
            Some(counts) => *self = counts,
            None => return Some(Box::new(Cursor::new(bytes).chain(stream))),
        }
        None
    }

    fn with_text<Token>(mut self, text: &str) -> Option<Self>
    where
        Token: Tokenizable<Kind = Kind, Source = str, Extras = ()>,
    {
        let (mut end, mut longest) = (0, 0);
        for (kind, span) in &Tokens::<Token>::new(text) {
            self.add(kind.ok()?);
            (end, longest) = (span.end, longest.max(span.end - end));
        }
        (longest.max(text.len() - end) < TOKEN_LIMIT).then_some(self)
    }
}

/// A pipe or a device is no file, and stays a stream.
pub fn fits_in_memory(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| file.is_file() && file.len() <= FILE_LIMIT)
}
