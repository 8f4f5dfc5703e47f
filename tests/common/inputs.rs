//! Inputs that behave as a test says, and what a reader makes of them.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

use lexer_runtime::{ReadError, Reader, Streamable};

/// Gives one step for each read, and then the end.
pub struct Script<'t>(pub VecDeque<Result<&'t [u8], ErrorKind>>);

impl<'t> Script<'t> {
    pub fn new(steps: impl IntoIterator<Item = Result<&'t [u8], ErrorKind>>) -> Self {
        Script(steps.into_iter().filter(|step| *step != Ok(b"")).collect())
    }

    pub fn in_reads_of(size: usize, text: &'t [u8]) -> Self {
        Script::new(text.chunks(size).map(Ok))
    }

    /// Every way to cut the text in two, reads of 1, 2 and 3 bytes, and single bytes between errors.
    pub fn all_splits(text: &'t [u8]) -> impl Iterator<Item = Self> {
        let halves = (0..=text.len()).map(|at| Script::new([Ok(&text[..at]), Ok(&text[at..])]));
        let stutters =
            [ErrorKind::WouldBlock, ErrorKind::Interrupted].map(|kind| Script::stuttering(kind, text));
        halves.chain((1..=3).map(|size| Script::in_reads_of(size, text))).chain(stutters)
    }

    /// One byte for each read, with this error before each.
    pub fn stuttering(kind: ErrorKind, text: &'t [u8]) -> Self {
        Script::new(text.chunks(1).flat_map(|byte| [Err(kind), Ok(byte)]))
    }
}

impl Read for Script<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut bytes = self.0.pop_front().unwrap_or(Ok(b""))?;
        let length = bytes.read(buffer)?;
        if !bytes.is_empty() {
            self.0.push_front(Ok(bytes));
        }
        Ok(length)
    }
}

/// Each item in short: a token's span, an error's span after `!`, or a read error at its offset.
pub fn outline<T: Streamable>(reader: &mut Reader<T, impl Read>) -> String {
    let items = std::iter::from_fn(|| {
        let item =
            reader.next_with(|token, span| format!("{}{span:?}", if token.is_ok() { "" } else { "!" }))?;
        Some(item.unwrap_or_else(|error| match &error {
            ReadError::Io { error: cause, .. } => format!("{:?}@{}", cause.kind(), error.offset()),
            ReadError::InvalidUtf8 { .. } => format!("InvalidUtf8@{}", error.offset()),
            ReadError::TokenTooLong { .. } => format!("TooLong@{}", error.offset()),
            _ => panic!("{error}"),
        }))
    });
    items.collect::<Vec<_>>().join(" ")
}
