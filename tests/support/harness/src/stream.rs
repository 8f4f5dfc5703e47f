//! A reader gives the tokens of the whole text, however the reads split it.

use std::fmt::Debug;
use std::io::{self, ErrorKind, Read};

use lexer_runtime::{ReadError, Reader, Streamable};

use crate::checks::too_many;
use crate::subject::{describe, Calls, Describe};
use crate::{Seen, Subject};

/// Every single split, one byte at a time, and pieces of some sizes with failures between them.
pub fn check_every_split(subject: &Subject, text: &[u8], whole: &[Seen]) {
    for split in 1..text.len() {
        check_reads(subject, text, whole, &[split, text.len()]);
    }
    for sizes in [&[1][..], &[3, 0], &[17, 0, 0, 2], &[usize::MAX]] {
        check_reads(subject, text, whole, sizes);
    }
}

/// Reads give at most `sizes` bytes, in turn and then again. A size of 0 is a read that fails, with
/// `WouldBlock` or `Interrupted`. At least one must be greater.
pub fn check_reads(subject: &Subject, text: &[u8], whole: &[Seen], sizes: &[usize]) {
    let tokens = (subject.read)(&mut Pieces { rest: text, sizes, reads: 0 }, too_many(text));
    assert_eq!(tokens, whole, "a reader, with reads of {sizes:?} bytes");
}

struct Pieces<'a> {
    rest: &'a [u8],
    sizes: &'a [usize],
    reads: usize,
}

impl Read for Pieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = self.sizes[self.reads % self.sizes.len()];
        self.reads += 1;
        match size {
            0 if self.reads % 3 == 1 => Err(ErrorKind::Interrupted.into()),
            0 => Err(ErrorKind::WouldBlock.into()),
            _ => (&mut self.rest).take(size as u64).read(buffer),
        }
    }
}

/// Up to `limit` tokens of a stream, which is tried again whenever it would block.
pub fn read<Token>(input: &mut dyn Read, limit: usize) -> Vec<Seen>
where
    Token: Streamable<Extras: Calls>,
    for<'b> Token::Token<'b>: Debug,
    for<'b> Token::TokenError<'b>: Describe,
{
    let (mut reader, mut tokens) = (Reader::<Token, _>::new(input), Vec::new());
    while tokens.len() < limit {
        let next = reader.next_with(|token, span| {
            let span = span.start as usize..span.end as usize;
            (describe(&token, &span), span)
        });
        match next {
            Some(Ok((what, span))) => tokens.push(Seen { what, span, calls: reader.extras().count() }),
            Some(Err(ReadError::Io { error, .. })) if error.kind() == ErrorKind::WouldBlock => {}
            Some(Err(error)) => panic!("{error}, after {tokens:?}"),
            None => break,
        }
    }
    tokens
}
