//! What the lexers read.

pub mod awkward;
pub mod corpus;
pub mod generated;
pub mod other;
pub mod real;
pub mod sources;
pub mod vocabulary;

use std::path::PathBuf;

use anyhow::Result;

use crate::system;

/// re2c needs one NUL after the input, and flex two.
const END: [u8; 2] = [0; 2];

pub struct Input {
    buffer: Vec<u8>,
    is_utf8: bool,
}

impl Input {
    pub fn new(bytes: impl Into<Vec<u8>>) -> Self {
        let mut buffer = bytes.into();
        buffer.extend(END);
        let is_utf8 = str::from_utf8(&buffer).is_ok();
        Self { buffer, is_utf8 }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.buffer[..self.buffer.len() - END.len()]
    }

    /// Keeps a copy for a profiler, and returns its path.
    pub fn save(&self, name: &str) -> Result<PathBuf> {
        let path = system::scratch().join("inputs").join(name);
        system::write(&path, self.bytes())?;
        Ok(path)
    }

    pub fn megabytes(&self) -> f64 {
        self.bytes().len() as f64 / 1e6
    }

    pub fn is_utf8(&self) -> bool {
        self.is_utf8
    }

    pub fn as_mut_ptr(&mut self) -> *mut u8 {
        self.buffer.as_mut_ptr()
    }

    /// The first `len` bytes, less any part of a character.
    pub fn prefix(&self, len: usize) -> Self {
        let bytes = &self.bytes()[..len];
        match str::from_utf8(bytes) {
            Err(error) if self.is_utf8 => Self::new(&bytes[..error.valid_up_to()]),
            _ => Self::new(bytes),
        }
    }
}
