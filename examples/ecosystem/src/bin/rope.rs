//! Lexes the lines on a screen from a rope, without a copy of the text and without starting at its top.

#[path = "../../../languages/python.rs"]
mod python;

use std::io::{self, Read};
use std::ops::Range;

use lexer_runtime::{ReadError, Reader, Snapshot};
use python::Token;
use ropey::iter::Chunks;
use ropey::Rope;

/// A rope's text as a stream.
struct RopeInput<'r> {
    chunk: &'r [u8],
    later: Chunks<'r>,
}

impl Read for RopeInput<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.is_empty() {
            self.chunk = self.later.find(|chunk| !chunk.is_empty()).unwrap_or_default().as_bytes();
        }
        self.chunk.read(buffer)
    }
}

/// A place between two tokens, from which lexing can go on. The default is the start of the text.
#[derive(Default)]
struct Checkpoint {
    offset: usize,
    snapshot: Snapshot<Token>,
}

impl Checkpoint {
    fn reader<'r>(&self, rope: &'r Rope) -> Reader<Token, RopeInput<'r>> {
        let input = RopeInput { chunk: &[], later: rope.byte_slice(self.offset..).chunks() };
        // The chunk that holds the byte before the offset ends with the character that the reader needs.
        let (chunk, chunk_start, ..) = rope.chunk_at_byte(self.offset.saturating_sub(1));
        Reader::resume(input, self.offset as u64, &chunk[..self.offset - chunk_start], &self.snapshot)
    }
}

/// Lexes the whole rope once, and saves the state about every `distance` bytes.
fn checkpoints(rope: &Rope, distance: usize) -> Result<Vec<Checkpoint>, ReadError> {
    let (mut reader, mut saved, mut next) = (Checkpoint::default().reader(rope), Vec::new(), 0);
    loop {
        let offset = reader.offset() as usize;
        if offset >= next {
            saved.push(Checkpoint { offset, snapshot: reader.snapshot() });
            next = offset + distance;
        }
        if reader.next().transpose()?.is_none() {
            return Ok(saved);
        }
    }
}

/// A token, or `None` for an error, and its span.
type Found = (Option<Token>, Range<usize>);

/// The tokens that overlap a range of bytes.
fn tokens_in(rope: &Rope, saved: &[Checkpoint], bytes: Range<usize>) -> Result<Vec<Found>, ReadError> {
    let nearest = saved.partition_point(|checkpoint| checkpoint.offset <= bytes.start) - 1;
    let (mut reader, mut found) = (saved[nearest].reader(rope), Vec::new());
    while let Some(token) = reader.next().transpose()? {
        let span = reader.span().start as usize..reader.span().end as usize;
        if span.start >= bytes.end {
            break;
        } else if span.end > bytes.start {
            found.push((token.ok(), span));
        }
    }
    Ok(found)
}

const SAMPLE: &str = "def größe(x):\r\n    '''One\n    😀 two'''\n    return f'{x:>{9}}' + (1,\n  2)\n";

fn main() -> Result<(), ReadError> {
    let rope = Rope::from(SAMPLE.repeat(1000));
    let saved = checkpoints(&rope, 4096)?;
    for (token, span) in tokens_in(&rope, &saved, rope.line_to_byte(4002)..rope.line_to_byte(4004))? {
        println!("{span:?} {token:?} {:?}", rope.byte_slice(span.clone()).to_string());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use lexer_runtime::Lexer;

    use super::{checkpoints, tokens_in, Rope, Token, SAMPLE};

    #[test]
    fn any_range_has_the_tokens_of_the_whole_text() {
        // Only the first mark is skipped, which a reader knows by the character before its input.
        let text = format!("\u{FEFF}{SAMPLE}").repeat(40);
        let rope = Rope::from(&*text);
        assert!(rope.chunks().count() > 2);
        let all = Vec::from_iter(Token::lexer(&text).spanned().map(|(token, span)| (token.ok(), span)));
        for distance in [1, 300] {
            let saved = checkpoints(&rope, distance).unwrap();
            for start in (0..text.len()).step_by(3) {
                let overlapping = all.iter().filter(|(_, span)| span.end > start && span.start < start + 50);
                let found = tokens_in(&rope, &saved, start..start + 50).unwrap();
                assert_eq!(found, Vec::from_iter(overlapping.cloned()), "from {start}");
            }
        }
    }

    #[test]
    fn an_empty_rope_has_no_tokens() {
        let rope = Rope::new();
        assert_eq!(tokens_in(&rope, &checkpoints(&rope, 1).unwrap(), 0..9).unwrap(), []);
    }
}
