//! Makes a file as people save it read like a clean one: no byte order mark, and `\n` for every line end.

use std::io::{self, Chain, Cursor, Read};

use crate::encoding::{self, HEAD_LENGTH};

pub struct Text<R> {
    input: Chain<Cursor<Vec<u8>>, R>,
    after_return: bool,
}

impl<R: Read> Text<R> {
    /// Fails if the first bytes show a wider encoding.
    pub fn new(mut input: R) -> io::Result<Self> {
        let mut head = Vec::new();
        input.by_ref().take(HEAD_LENGTH as u64).read_to_end(&mut head)?;
        let head = encoding::skip_mark(&head)?.to_vec();
        Ok(Text { input: Cursor::new(head).chain(input), after_return: false })
    }

    /// Changes line ends in place, and gives the new length.
    fn normalise(&mut self, bytes: &mut [u8]) -> usize {
        if !self.after_return && !bytes.contains(&b'\r') {
            return bytes.len();
        }
        let mut length = 0;
        for index in 0..bytes.len() {
            let byte = bytes[index];
            if !(self.after_return && byte == b'\n') {
                bytes[length] = if byte == b'\r' { b'\n' } else { byte };
                length += 1;
            }
            self.after_return = byte == b'\r';
        }
        length
    }
}

impl<R: Read> Read for Text<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let read = self.input.read(buffer)?;
            let length = self.normalise(&mut buffer[..read]);
            // A read of only the `\n` of a `\r\n` must not look like the end.
            if length > 0 || read == 0 {
                return Ok(length);
            }
        }
    }
}
