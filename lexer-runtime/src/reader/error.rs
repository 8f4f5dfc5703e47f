//! Why a stream gave no token.

use core::fmt;
use std::io;

/// Why a [`Reader`](crate::Reader) has no token. Every token before it has been yielded.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// The input failed, would block, or has nothing new for a reader that [follows](crate::Reader::set_follow)
    /// it. Nothing is lost, and the next call reads again. So an input
    /// that keeps failing keeps giving this error: stop at one that you do not expect to pass.
    #[non_exhaustive]
    Io {
        /// How many bytes have been read.
        offset: u64,
        /// What the input returned. It is never `Interrupted`, which the reader retries.
        error: io::Error,
    },
    /// The input of a `str` lexer is not UTF-8, or ends inside a character. The text before was lexed
    /// as if it ended here. The next call goes on after the bad bytes, as if a text began there.
    #[non_exhaustive]
    InvalidUtf8 {
        /// Where the bad bytes start.
        offset: u64,
    },
    /// A token is past the [limit](crate::Reader::set_token_limit). The reader yields nothing more,
    /// unless the limit is raised.
    #[non_exhaustive]
    TokenTooLong {
        /// Where the token starts.
        offset: u64,
        /// The limit, in bytes.
        limit: usize,
    },
}

impl ReadError {
    /// Where in the stream it happened.
    pub fn offset(&self) -> u64 {
        match *self {
            Self::Io { offset, .. } | Self::InvalidUtf8 { offset } | Self::TokenTooLong { offset, .. } => {
                offset
            }
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io { offset, error } => write!(f, "cannot read at byte {offset}: {error}"),
            Self::InvalidUtf8 { offset } => write!(f, "invalid UTF-8 at byte {offset}"),
            Self::TokenTooLong { offset, limit } => {
                write!(f, "the token at byte {offset} is longer than the limit of {limit} bytes")
            }
        }
    }
}

impl core::error::Error for ReadError {}

/// An error from the operating system comes back as it was, with its code. Any other is wrapped, offset
/// and all: an I/O error keeps its kind, and the rest are `InvalidData`.
impl From<ReadError> for io::Error {
    fn from(error: ReadError) -> Self {
        let kind = match error {
            ReadError::Io { error, .. } if error.raw_os_error().is_some() => return error,
            ReadError::Io { ref error, .. } => error.kind(),
            _ => io::ErrorKind::InvalidData,
        };
        io::Error::new(kind, error)
    }
}
