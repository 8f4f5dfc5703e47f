//! A file or standard input, read in pieces.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use lexer_inspect::text::encoding::HEAD_LENGTH;

use crate::failure::Failure;

const PIECE: usize = 64 << 10;

pub struct Input {
    pub name: String,
    reader: Box<dyn Read>,
}

impl Input {
    /// No path, or `-`, stands for standard input.
    pub fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let Some(path) = path.filter(|&path| path != Path::new("-")) else {
            return Ok(Input { name: "standard input".into(), reader: Box::new(io::stdin().lock()) });
        };
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| format!("cannot read {name}: {error}"))?;
        Ok(Input { name, reader: Box::new(file) })
    }

    /// Enough to tell the encoding, but no more than a line that is being typed. Also whether that is all.
    pub fn head(&mut self) -> Result<(Vec<u8>, bool), Failure> {
        self.read_until(&|head| head.len() >= HEAD_LENGTH || head.contains(&b'\n'))
    }

    /// The next piece, and whether it is the last. It doubles a long token, which is lexed again with each piece.
    pub fn piece(&mut self, pending: usize) -> Result<(Vec<u8>, bool), Failure> {
        self.read_until(&|piece| piece.len() >= if pending > PIECE { pending } else { 1 })
    }

    fn read_until(&mut self, is_enough: &dyn Fn(&[u8]) -> bool) -> Result<(Vec<u8>, bool), Failure> {
        let (mut bytes, mut chunk) = (Vec::new(), vec![0; PIECE]);
        while !is_enough(&bytes) {
            match self.reader.read(&mut chunk) {
                Ok(0) => return Ok((bytes, true)),
                Ok(length) => bytes.extend_from_slice(&chunk[..length]),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(format!("cannot read {}: {error}", self.name).into()),
            }
        }
        Ok((bytes, false))
    }
}
